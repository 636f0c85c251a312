<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the model tables. See docs/development/adding-a-model.md; do not edit. -->
<thing:thing-descriptions bindingId="prodisplay"
	xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
	xmlns:thing="https://openhab.org/schemas/thing-description/v1.0.0"
	xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd">
	<thing-type id="viewsonic-lfd">
		<supported-bridge-type-refs>
			<bridge-type-ref id="serial"/>
			<bridge-type-ref id="tcp"/>
		</supported-bridge-type-refs>
		<label>ViewSonic CDE and IFP</label>
		<description>A ViewSonic CDE commercial display or IFP ViewBoard.</description>
		<category>Screen</category>
		<channels>
			<channel id="power" typeId="system.power">
				<label>Power</label>
				<description>Switches the display on, or to standby.</description>
			</channel>
			<channel id="input" typeId="viewsonic-lfd-input"/>
			<channel id="volume" typeId="system.volume">
				<label>Volume</label>
				<description>The loudness of the speakers.</description>
			</channel>
			<channel id="mute" typeId="system.mute">
				<label>Mute</label>
				<description>Silences the sound.</description>
			</channel>
			<channel id="backlight" typeId="backlight"/>
			<channel id="power-state" typeId="power-state"/>
			<channel id="input-id" typeId="viewsonic-lfd-input-id"/>
			<channel id="remote-key" typeId="viewsonic-lfd-remote-key"/>
			<channel id="screen" typeId="screen"/>
			<channel id="freeze" typeId="freeze"/>
			<channel id="brightness" typeId="brightness"/>
			<channel id="contrast" typeId="contrast"/>
			<channel id="sharpness" typeId="viewsonic-lfd-sharpness"/>
			<channel id="saturation" typeId="saturation"/>
			<channel id="hue" typeId="viewsonic-lfd-hue"/>
			<channel id="color-temperature" typeId="viewsonic-lfd-color-temperature"/>
			<channel id="aspect-ratio" typeId="viewsonic-lfd-aspect-ratio"/>
			<channel id="treble" typeId="viewsonic-lfd-treble"/>
			<channel id="bass" typeId="viewsonic-lfd-bass"/>
			<channel id="balance" typeId="viewsonic-lfd-balance"/>
			<channel id="surround" typeId="surround"/>
			<channel id="signal" typeId="viewsonic-lfd-signal"/>
			<channel id="pip-mode" typeId="viewsonic-lfd-pip-mode"/>
			<channel id="pip-input" typeId="viewsonic-lfd-pip-input"/>
			<channel id="pip-position" typeId="viewsonic-lfd-pip-position"/>
			<channel id="pip-sound" typeId="viewsonic-lfd-pip-sound"/>
			<channel id="keypad-lock" typeId="viewsonic-lfd-keypad-lock"/>
			<channel id="remote-lock" typeId="remote-lock"/>
			<channel id="touch" typeId="touch"/>
			<channel id="language" typeId="viewsonic-lfd-language"/>
			<channel id="power-lock" typeId="power-lock"/>
			<channel id="menu-lock" typeId="menu-lock"/>
			<channel id="tiling" typeId="tiling"/>
			<channel id="tiling-columns" typeId="viewsonic-lfd-tiling-columns"/>
			<channel id="tiling-rows" typeId="viewsonic-lfd-tiling-rows"/>
			<channel id="tiling-position" typeId="viewsonic-lfd-tiling-position"/>
			<channel id="bezel-compensation" typeId="bezel-compensation"/>
			<channel id="temperature" typeId="viewsonic-lfd-temperature"/>
			<channel id="operating-hours" typeId="viewsonic-lfd-operating-hours"/>
			<channel id="reachable" typeId="reachable"/>
			<channel id="last-seen" typeId="last-seen"/>
			<channel id="event" typeId="event"/>
		</channels>
		<properties>
			<property name="thingTypeVersion">1</property>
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
				<description>The monitor ID in the menu of the display. Each display on a bridge needs its own. (1..98)</description>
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
		</config-description>
	</thing-type>
	<channel-type id="viewsonic-lfd-input">
		<item-type>String</item-type>
		<label>Input</label>
		<description>The source that the display shows.</description>
		<category>receiver</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="HDMI1">HDMI 1</option>
				<option value="HDMI2">HDMI 2</option>
				<option value="HDMI3">HDMI 3</option>
				<option value="HDMI4">HDMI 4</option>
				<option value="DISPLAYPORT">DisplayPort</option>
				<option value="DISPLAYPORT2">DisplayPort 2</option>
				<option value="USB_C">USB C</option>
				<option value="USB_C2">USB C 2</option>
				<option value="DVI">DVI</option>
				<option value="VGA">VGA</option>
				<option value="VGA2">VGA 2</option>
				<option value="VGA3">VGA 3</option>
				<option value="OPS">OPS</option>
				<option value="ANDROID">Android</option>
				<option value="INTERNAL_STORAGE">Internal Storage</option>
				<option value="COMPONENT">Component</option>
				<option value="S_VIDEO">S-Video</option>
				<option value="AV">AV</option>
				<option value="TV">TV</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="viewsonic-lfd-input-id" advanced="true">
		<item-type>Number</item-type>
		<label>Input Number</label>
		<description>The input as a number that is the same on every model, for HomeKit.</description>
		<category>receiver</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="1">HDMI 1</option>
				<option value="2">HDMI 2</option>
				<option value="3">HDMI 3</option>
				<option value="16">HDMI 4</option>
				<option value="6">DisplayPort</option>
				<option value="17">DisplayPort 2</option>
				<option value="7">USB C</option>
				<option value="19">USB C 2</option>
				<option value="9">DVI</option>
				<option value="10">VGA</option>
				<option value="85">VGA 2</option>
				<option value="86">VGA 3</option>
				<option value="13">OPS</option>
				<option value="14">Android</option>
				<option value="27">Internal Storage</option>
				<option value="11">Component</option>
				<option value="87">S-Video</option>
				<option value="12">AV</option>
				<option value="31">TV</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="viewsonic-lfd-remote-key" advanced="true">
		<item-type>String</item-type>
		<label>Remote Key</label>
		<description>Presses a key of the remote control.</description>
		<category>mediacontrol</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<command>
			<options>
				<option value="UP">Up</option>
				<option value="DOWN">Down</option>
				<option value="LEFT">Left</option>
				<option value="RIGHT">Right</option>
				<option value="OK">OK</option>
				<option value="INPUT">Input</option>
				<option value="MENU">Menu</option>
				<option value="BACK">Back</option>
			</options>
		</command>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="viewsonic-lfd-sharpness" advanced="true">
		<item-type>Number</item-type>
		<label>Sharpness</label>
		<description>How strongly edges are emphasized.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="viewsonic-lfd-hue" advanced="true">
		<item-type>Number</item-type>
		<label>Hue</label>
		<description>Shifts the tint of all colors.</description>
		<category>colorwheel</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="viewsonic-lfd-color-temperature" advanced="true">
		<item-type>String</item-type>
		<label>Color Temperature</label>
		<description>How warm or cool white looks.</description>
		<category>colorwheel</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="NEUTRAL">Neutral</option>
				<option value="WARM">Warm</option>
				<option value="COOL">Cool</option>
				<option value="CUSTOM">Custom</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="viewsonic-lfd-aspect-ratio" advanced="true">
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
				<option value="4_3">4 by 3</option>
				<option value="UNSCALED">Unscaled</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="viewsonic-lfd-treble" advanced="true">
		<item-type>Number</item-type>
		<label>Treble</label>
		<description>The level of the high tones.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="viewsonic-lfd-bass" advanced="true">
		<item-type>Number</item-type>
		<label>Bass</label>
		<description>The level of the low tones.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="viewsonic-lfd-balance" advanced="true">
		<item-type>Number</item-type>
		<label>Balance</label>
		<description>Shifts the sound between left and right.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="viewsonic-lfd-signal" advanced="true">
		<item-type>Switch</item-type>
		<label>Signal</label>
		<description>ON while the input has a stable signal.</description>
		<category>qualityofservice</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true"/>
	</channel-type>
	<channel-type id="viewsonic-lfd-pip-mode" advanced="true">
		<item-type>String</item-type>
		<label>PIP Mode</label>
		<description>Shows a second input, in a window or side by side.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="OFF">Off</option>
				<option value="PIP">Picture in Picture</option>
				<option value="PBP">Side by Side</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="viewsonic-lfd-pip-input" advanced="true">
		<item-type>String</item-type>
		<label>PIP Input</label>
		<description>The source of the second picture.</description>
		<category>receiver</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="HDMI1">HDMI 1</option>
				<option value="HDMI2">HDMI 2</option>
				<option value="HDMI3">HDMI 3</option>
				<option value="HDMI4">HDMI 4</option>
				<option value="DISPLAYPORT">DisplayPort</option>
				<option value="DISPLAYPORT2">DisplayPort 2</option>
				<option value="USB_C">USB C</option>
				<option value="USB_C2">USB C 2</option>
				<option value="DVI">DVI</option>
				<option value="VGA">VGA</option>
				<option value="VGA2">VGA 2</option>
				<option value="VGA3">VGA 3</option>
				<option value="OPS">OPS</option>
				<option value="ANDROID">Android</option>
				<option value="INTERNAL_STORAGE">Internal Storage</option>
				<option value="COMPONENT">Component</option>
				<option value="S_VIDEO">S-Video</option>
				<option value="AV">AV</option>
				<option value="TV">TV</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="viewsonic-lfd-pip-position" advanced="true">
		<item-type>String</item-type>
		<label>PIP Position</label>
		<description>Where the second picture is.</description>
		<category>movecontrol</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="UP">Up</option>
				<option value="DOWN">Down</option>
				<option value="LEFT">Left</option>
				<option value="RIGHT">Right</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="viewsonic-lfd-pip-sound" advanced="true">
		<item-type>String</item-type>
		<label>PIP Sound</label>
		<description>Which of the two pictures is heard.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="MAIN">Main Picture</option>
				<option value="SUB">Second Picture</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="viewsonic-lfd-keypad-lock" advanced="true">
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
	<channel-type id="viewsonic-lfd-language" advanced="true">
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
			</options>
		</state>
	</channel-type>
	<channel-type id="viewsonic-lfd-tiling-columns" advanced="true">
		<item-type>Number</item-type>
		<label>Tiling Columns</label>
		<description>How many displays wide the wall is.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="1" max="9" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="viewsonic-lfd-tiling-rows" advanced="true">
		<item-type>Number</item-type>
		<label>Tiling Rows</label>
		<description>How many displays high the wall is.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="1" max="9" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="viewsonic-lfd-tiling-position" advanced="true">
		<item-type>Number</item-type>
		<label>Tiling Position</label>
		<description>The place of this display in the wall, counted from 1.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="1" max="25" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="viewsonic-lfd-temperature" advanced="true">
		<item-type>Number:Temperature</item-type>
		<label>Temperature</label>
		<description>The temperature inside the display.</description>
		<category>temperature</category>
		<tags>
			<tag>Measurement</tag>
		</tags>
		<state pattern="%.0f %unit%" readOnly="true"/>
	</channel-type>
	<channel-type id="viewsonic-lfd-operating-hours" advanced="true">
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
</thing:thing-descriptions>
