<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the model tables. See docs/development/adding-a-model.md; do not edit. -->
<thing:thing-descriptions bindingId="prodisplay"
	xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
	xmlns:thing="https://openhab.org/schemas/thing-description/v1.0.0"
	xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd">
	<thing-type id="benq-rp03">
		<supported-bridge-type-refs>
			<bridge-type-ref id="serial"/>
			<bridge-type-ref id="tcp"/>
		</supported-bridge-type-refs>
		<label>BenQ RP03 Series</label>
		<description>A BenQ RP6503, RP7503 or RP8603 interactive display.</description>
		<category>Screen</category>
		<channels>
			<channel id="power" typeId="system.power">
				<label>Power</label>
				<description>Switches the display on, or to standby.</description>
			</channel>
			<channel id="input" typeId="benq-rp03-input"/>
			<channel id="volume" typeId="system.volume">
				<label>Volume</label>
				<description>The loudness of the speakers.</description>
			</channel>
			<channel id="mute" typeId="system.mute">
				<label>Mute</label>
				<description>Silences the sound.</description>
			</channel>
			<channel id="backlight" typeId="backlight"/>
			<channel id="picture-mode" typeId="benq-rp03-picture-mode"/>
			<channel id="power-state" typeId="power-state"/>
			<channel id="input-id" typeId="benq-rp03-input-id"/>
			<channel id="remote-key" typeId="benq-rp03-remote-key"/>
			<channel id="brightness" typeId="brightness"/>
			<channel id="contrast" typeId="contrast"/>
			<channel id="sharpness" typeId="benq-rp03-sharpness"/>
			<channel id="saturation" typeId="saturation"/>
			<channel id="hue" typeId="benq-rp03-hue"/>
			<channel id="color-temperature" typeId="benq-rp03-color-temperature"/>
			<channel id="dynamic-contrast" typeId="benq-rp03-dynamic-contrast"/>
			<channel id="noise-reduction" typeId="benq-rp03-noise-reduction"/>
			<channel id="aspect-ratio" typeId="benq-rp03-aspect-ratio"/>
			<channel id="eye-care" typeId="eye-care"/>
			<channel id="eye-care-mode" typeId="benq-rp03-eye-care-mode"/>
			<channel id="ambient-light-sensor" typeId="ambient-light-sensor"/>
			<channel id="sound-mode" typeId="benq-rp03-sound-mode"/>
			<channel id="treble" typeId="benq-rp03-treble"/>
			<channel id="bass" typeId="benq-rp03-bass"/>
			<channel id="balance" typeId="benq-rp03-balance"/>
			<channel id="equalizer-120hz" typeId="equalizer-120hz"/>
			<channel id="equalizer-500hz" typeId="equalizer-500hz"/>
			<channel id="equalizer-1500hz" typeId="equalizer-1500hz"/>
			<channel id="equalizer-5000hz" typeId="equalizer-5000hz"/>
			<channel id="equalizer-10000hz" typeId="equalizer-10000hz"/>
			<channel id="signal" typeId="benq-rp03-signal"/>
			<channel id="edid-version" typeId="benq-rp03-edid-version"/>
			<channel id="hdmi-out" typeId="hdmi-out"/>
			<channel id="keypad-lock" typeId="benq-rp03-keypad-lock"/>
			<channel id="remote-lock" typeId="remote-lock"/>
			<channel id="keypad-remote-lock" typeId="keypad-remote-lock"/>
			<channel id="language" typeId="benq-rp03-language"/>
			<channel id="pixel-shift" typeId="pixel-shift"/>
			<channel id="power-save" typeId="benq-rp03-power-save"/>
			<channel id="wake-on-lan" typeId="wake-on-lan"/>
			<channel id="switch-on-state" typeId="benq-rp03-switch-on-state"/>
			<channel id="operating-hours" typeId="benq-rp03-operating-hours"/>
			<channel id="co2" typeId="benq-rp03-co2"/>
			<channel id="air-ionizer" typeId="air-ionizer"/>
			<channel id="reachable" typeId="reachable"/>
			<channel id="last-seen" typeId="last-seen"/>
			<channel id="event" typeId="event"/>
		</channels>
		<properties>
			<property name="thingTypeVersion">2</property>
		</properties>
		<representation-property>uniqueId</representation-property>
		<config-description>
			<parameter-group name="polling">
				<label>Polling</label>
			</parameter-group>
			<parameter-group name="power">
				<label>Switching On and Off</label>
			</parameter-group>
			<parameter name="model" type="text">
				<label>Model</label>
				<description>The id of a model file in the folder prodisplay of the configuration, or of a built-in model.</description>
				<limitToOptions>false</limitToOptions>
				<advanced>true</advanced>
			</parameter>
			<parameter name="displayId" type="integer">
				<label>Display ID</label>
				<description>The monitor ID in the menu of the display. Each display on a bridge needs its own. (1..99)</description>
				<default>1</default>
			</parameter>
			<parameter name="refreshInterval" type="integer" unit="s" groupName="polling">
				<label>Refresh Interval</label>
				<description>How often power, input, volume and mute are read. (1..86400 s)</description>
				<default>5</default>
			</parameter>
			<parameter name="settingsInterval" type="integer" unit="s" groupName="polling">
				<label>Settings Interval</label>
				<description>How often the other linked channels are read. (1..86400 s)</description>
				<default>60</default>
				<advanced>true</advanced>
			</parameter>
			<parameter name="commandGap" type="integer" unit="ms" groupName="polling">
				<label>Command Gap</label>
				<description>The least pause between a reply of this display and its next request. Raise it if the display misses commands. (0..10000 ms)</description>
				<default>50</default>
				<advanced>true</advanced>
			</parameter>
			<parameter name="warmUp" type="integer" unit="s" groupName="power">
				<label>Warm-Up Time</label>
				<description>How long commands are held while the display starts. (0..3600 s)</description>
				<default>60</default>
				<advanced>true</advanced>
			</parameter>
			<parameter name="standby" type="text" groupName="power">
				<label>Standby</label>
				<description>Whether the display answers in standby. One that does goes OFFLINE when it stops. One that is silent is presumed to be off. AUTO counts it as answering once it has done so five minutes into a standby.</description>
				<default>AUTO</default>
				<options>
					<option value="AUTO">Find Out</option>
					<option value="ANSWERS">Answers</option>
					<option value="SILENT">Is Silent</option>
				</options>
				<limitToOptions>false</limitToOptions>
			</parameter>
			<parameter name="macAddress" type="text" groupName="power">
				<label>MAC Address</label>
				<description>Wakes the display by Wake-on-LAN, such as 00:22:64:7E:2C:82. With it, a silent display counts as in standby, not as offline.</description>
			</parameter>
			<parameter name="wakeAddress" type="text" groupName="power">
				<label>Wake-on-LAN Address</label>
				<description>Where the wake-up packet goes, as host or host:port. By default it is broadcast to port 9 on each network of this machine.</description>
				<advanced>true</advanced>
			</parameter>
			<parameter name="verifyModel" type="boolean">
				<label>Verify Model</label>
				<description>Checks the model before anything is changed, because one code means different things on different models.</description>
				<default>true</default>
				<advanced>true</advanced>
			</parameter>
			<parameter name="syncClock" type="boolean">
				<label>Synchronize Clock</label>
				<description>Keeps the clock of the display right, in the time zone of openHAB.</description>
				<default>false</default>
			</parameter>
			<parameter name="powerOff" type="text" groupName="power">
				<label>Power Off Method</label>
				<description>SCREEN switches only the screen off. STANDBY saves more power but shuts down the LAN port. AUTO is SCREEN over LAN and STANDBY over RS232.</description>
				<default>AUTO</default>
				<options>
					<option value="AUTO">Automatic</option>
					<option value="SCREEN">Screen Only</option>
					<option value="STANDBY">Standby</option>
				</options>
				<limitToOptions>false</limitToOptions>
			</parameter>
		</config-description>
	</thing-type>
	<channel-type id="benq-rp03-input">
		<item-type>String</item-type>
		<label>Input</label>
		<description>The source that the display shows.</description>
		<category>receiver</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="HDMI">HDMI</option>
				<option value="HDMI1">HDMI 1</option>
				<option value="HDMI2">HDMI 2</option>
				<option value="DISPLAYPORT">DisplayPort</option>
				<option value="USB_C">USB C</option>
				<option value="VGA">VGA</option>
				<option value="OPS">OPS</option>
				<option value="ANDROID">Android</option>
				<option value="WIFI">WiFi</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="benq-rp03-picture-mode">
		<item-type>String</item-type>
		<label>Picture Mode</label>
		<description>A preset of the picture settings.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="STANDARD">Standard</option>
				<option value="BRIGHT">Bright</option>
				<option value="SOFT">Soft</option>
				<option value="ECO">Eco</option>
				<option value="CUSTOM1">Custom 1</option>
				<option value="CUSTOM2">Custom 2</option>
				<option value="CUSTOM3">Custom 3</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="benq-rp03-input-id" advanced="true">
		<item-type>Number</item-type>
		<label>Input Number</label>
		<description>The input as a number that is the same on every model, for HomeKit.</description>
		<category>receiver</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="4">HDMI</option>
				<option value="1">HDMI 1</option>
				<option value="2">HDMI 2</option>
				<option value="6">DisplayPort</option>
				<option value="7">USB C</option>
				<option value="10">VGA</option>
				<option value="13">OPS</option>
				<option value="14">Android</option>
				<option value="15">WiFi</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="benq-rp03-remote-key" advanced="true">
		<item-type>String</item-type>
		<label>Remote Key</label>
		<description>Presses a key of the remote control.</description>
		<category>mediacontrol</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<command>
			<options>
				<option value="VOLUME_UP">Volume Up</option>
				<option value="VOLUME_DOWN">Volume Down</option>
				<option value="UP">Up</option>
				<option value="DOWN">Down</option>
				<option value="LEFT">Left</option>
				<option value="RIGHT">Right</option>
				<option value="OK">OK</option>
				<option value="MENU">Menu</option>
				<option value="BACK">Back</option>
				<option value="BLANK">Blank</option>
				<option value="FREEZE">Freeze</option>
			</options>
		</command>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="benq-rp03-sharpness" advanced="true">
		<item-type>Number</item-type>
		<label>Sharpness</label>
		<description>How strongly edges are emphasized.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="benq-rp03-hue" advanced="true">
		<item-type>Number</item-type>
		<label>Hue</label>
		<description>Shifts the tint of all colors.</description>
		<category>colorwheel</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="benq-rp03-color-temperature" advanced="true">
		<item-type>String</item-type>
		<label>Color Temperature</label>
		<description>How warm or cool white looks.</description>
		<category>colorwheel</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="COOL">Cool</option>
				<option value="NEUTRAL">Neutral</option>
				<option value="WARM">Warm</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="benq-rp03-dynamic-contrast" advanced="true">
		<item-type>String</item-type>
		<label>Dynamic Contrast</label>
		<description>Adapts the contrast to what is shown.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="OFF">Off</option>
				<option value="ON">On</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="benq-rp03-noise-reduction" advanced="true">
		<item-type>String</item-type>
		<label>Noise Reduction</label>
		<description>Smooths grain in the picture.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="OFF">Off</option>
				<option value="ON">On</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="benq-rp03-aspect-ratio" advanced="true">
		<item-type>String</item-type>
		<label>Aspect Ratio</label>
		<description>How the picture is fitted to the screen.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="16_9">16 by 9</option>
				<option value="UNSCALED">Unscaled</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="benq-rp03-eye-care-mode" advanced="true">
		<item-type>String</item-type>
		<label>Eye Care Mode</label>
		<description>Whether eye care reacts to people near the screen.</description>
		<category>presence</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="STANDARD">Standard</option>
				<option value="BODY_DETECTION">Body Detection</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="benq-rp03-sound-mode" advanced="true">
		<item-type>String</item-type>
		<label>Sound Mode</label>
		<description>A preset of the sound settings.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="MOVIE">Movie</option>
				<option value="STANDARD">Standard</option>
				<option value="CUSTOM">Custom</option>
				<option value="MUSIC">Music</option>
				<option value="NEWS">News</option>
				<option value="SPORT">Sport</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="benq-rp03-treble" advanced="true">
		<item-type>Number</item-type>
		<label>Treble</label>
		<description>The level of the high tones.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state pattern="%d" readOnly="true"/>
	</channel-type>
	<channel-type id="benq-rp03-bass" advanced="true">
		<item-type>Number</item-type>
		<label>Bass</label>
		<description>The level of the low tones.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state pattern="%d" readOnly="true"/>
	</channel-type>
	<channel-type id="benq-rp03-balance" advanced="true">
		<item-type>Number</item-type>
		<label>Balance</label>
		<description>Shifts the sound between left and right.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="benq-rp03-signal" advanced="true">
		<item-type>Switch</item-type>
		<label>Signal</label>
		<description>ON while the input has a stable signal.</description>
		<category>qualityofservice</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true"/>
	</channel-type>
	<channel-type id="benq-rp03-edid-version" advanced="true">
		<item-type>String</item-type>
		<label>EDID Version</label>
		<description>The HDMI version that the display announces to its sources.</description>
		<category>settings</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="1.4">Version 1.4</option>
				<option value="2.0">Version 2.0</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="benq-rp03-keypad-lock" advanced="true">
		<item-type>String</item-type>
		<label>Keypad Lock</label>
		<description>Locks the keys on the display. ON locks all of them.</description>
		<category>lock</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="OFF">Unlocked</option>
				<option value="ON">Locked</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="benq-rp03-language" advanced="true">
		<item-type>String</item-type>
		<label>Menu Language</label>
		<description>The language of the on-screen menu.</description>
		<category>text</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="ENGLISH">English</option>
				<option value="FRENCH">French</option>
				<option value="SPANISH">Spanish</option>
				<option value="TRADITIONAL_CHINESE">Traditional Chinese</option>
				<option value="SIMPLIFIED_CHINESE">Simplified Chinese</option>
				<option value="PORTUGUESE">Portuguese</option>
				<option value="GERMAN">German</option>
				<option value="DUTCH">Dutch</option>
				<option value="POLISH">Polish</option>
				<option value="RUSSIAN">Russian</option>
				<option value="CZECH">Czech</option>
				<option value="DANISH">Danish</option>
				<option value="SWEDISH">Swedish</option>
				<option value="ITALIAN">Italian</option>
				<option value="ROMANIAN">Romanian</option>
				<option value="NORWEGIAN">Norwegian</option>
				<option value="FINNISH">Finnish</option>
				<option value="GREEK">Greek</option>
				<option value="ARABIC">Arabic</option>
				<option value="JAPANESE">Japanese</option>
				<option value="THAI">Thai</option>
				<option value="KOREAN">Korean</option>
				<option value="HUNGARIAN">Hungarian</option>
				<option value="PERSIAN">Persian</option>
				<option value="VIETNAMESE">Vietnamese</option>
				<option value="INDONESIAN">Indonesian</option>
				<option value="HEBREW">Hebrew</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="benq-rp03-power-save" advanced="true">
		<item-type>String</item-type>
		<label>Power Save</label>
		<description>How much power is saved when idle. Warning: a display that saves more may not answer in standby.</description>
		<category>energy</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="OFF">Off</option>
				<option value="LOW">Low</option>
				<option value="HIGH">High</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="benq-rp03-switch-on-state" advanced="true">
		<item-type>String</item-type>
		<label>Switch-On State</label>
		<description>What the display does when mains power returns.</description>
		<category>poweroutlet</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="STANDBY">Standby</option>
				<option value="ON">On</option>
				<option value="LAST_STATE">Last State</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="benq-rp03-operating-hours" advanced="true">
		<item-type unitHint="h">Number:Time</item-type>
		<label>Operating Hours</label>
		<description>How long the display has been on in its life.</description>
		<category>time</category>
		<tags>
			<tag>Measurement</tag>
			<tag>Duration</tag>
		</tags>
		<state pattern="%.0f h" readOnly="true"/>
	</channel-type>
	<channel-type id="benq-rp03-co2" advanced="true">
		<item-type unitHint="ppm">Number:Dimensionless</item-type>
		<label>Carbon Dioxide</label>
		<description>The share of carbon dioxide in the air of the room.</description>
		<category>carbondioxide</category>
		<tags>
			<tag>Measurement</tag>
		</tags>
		<state pattern="%.0f ppm" readOnly="true"/>
	</channel-type>
</thing:thing-descriptions>
