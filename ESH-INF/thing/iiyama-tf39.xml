<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the model tables. See docs/development/adding-a-model.md; do not edit. -->
<thing:thing-descriptions bindingId="prodisplay"
	xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
	xmlns:thing="https://openhab.org/schemas/thing-description/v1.0.0"
	xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd">
	<thing-type id="iiyama-tf39">
		<supported-bridge-type-refs>
			<bridge-type-ref id="serial"/>
			<bridge-type-ref id="tcp"/>
		</supported-bridge-type-refs>
		<label>iiyama ProLite TFxx39</label>
		<description>An iiyama ProLite touch monitor of the TFxx39 series, such as the TF3239.</description>
		<category>Screen</category>
		<channels>
			<channel id="power" typeId="system.power">
				<label>Power</label>
				<description>Switches the display on, or to standby.</description>
			</channel>
			<channel id="input" typeId="iiyama-tf39-input"/>
			<channel id="volume" typeId="system.volume">
				<label>Volume</label>
				<description>The loudness of the speakers.</description>
			</channel>
			<channel id="mute" typeId="system.mute">
				<label>Mute</label>
				<description>Silences the sound.</description>
			</channel>
			<channel id="backlight" typeId="backlight"/>
			<channel id="picture-mode" typeId="iiyama-tf39-picture-mode"/>
			<channel id="power-state" typeId="power-state"/>
			<channel id="input-id" typeId="iiyama-tf39-input-id"/>
			<channel id="brightness" typeId="brightness"/>
			<channel id="contrast" typeId="contrast"/>
			<channel id="sharpness" typeId="iiyama-tf39-sharpness"/>
			<channel id="saturation" typeId="saturation"/>
			<channel id="hue" typeId="iiyama-tf39-hue"/>
			<channel id="black-level" typeId="black-level"/>
			<channel id="gamma" typeId="iiyama-tf39-gamma"/>
			<channel id="color-temperature" typeId="iiyama-tf39-color-temperature"/>
			<channel id="red-gain" typeId="iiyama-tf39-red-gain"/>
			<channel id="green-gain" typeId="iiyama-tf39-green-gain"/>
			<channel id="blue-gain" typeId="iiyama-tf39-blue-gain"/>
			<channel id="dynamic-contrast" typeId="iiyama-tf39-dynamic-contrast"/>
			<channel id="aspect-ratio" typeId="iiyama-tf39-aspect-ratio"/>
			<channel id="vga-clock" typeId="iiyama-tf39-vga-clock"/>
			<channel id="vga-phase" typeId="iiyama-tf39-vga-phase"/>
			<channel id="vga-horizontal-position" typeId="vga-horizontal-position"/>
			<channel id="vga-vertical-position" typeId="vga-vertical-position"/>
			<channel id="treble" typeId="iiyama-tf39-treble"/>
			<channel id="bass" typeId="iiyama-tf39-bass"/>
			<channel id="balance" typeId="iiyama-tf39-balance"/>
			<channel id="audio-out-volume" typeId="iiyama-tf39-audio-out-volume"/>
			<channel id="audio-source" typeId="iiyama-tf39-audio-source"/>
			<channel id="audio-output" typeId="iiyama-tf39-audio-output"/>
			<channel id="auto-search" typeId="iiyama-tf39-auto-search"/>
			<channel id="displayport-version" typeId="iiyama-tf39-displayport-version"/>
			<channel id="keypad-lock" typeId="iiyama-tf39-keypad-lock"/>
			<channel id="touch" typeId="touch"/>
			<channel id="touch-mode" typeId="iiyama-tf39-touch-mode"/>
			<channel id="language" typeId="iiyama-tf39-language"/>
			<channel id="menu-rotation" typeId="iiyama-tf39-menu-rotation"/>
			<channel id="info-box" typeId="info-box"/>
			<channel id="clock-display" typeId="clock-display"/>
			<channel id="logo" typeId="logo"/>
			<channel id="screen-wash" typeId="iiyama-tf39-screen-wash"/>
			<channel id="dot-wash" typeId="dot-wash"/>
			<channel id="power-save" typeId="iiyama-tf39-power-save"/>
			<channel id="fan" typeId="iiyama-tf39-fan"/>
			<channel id="operating-hours" typeId="iiyama-tf39-operating-hours"/>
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
				<description>The monitor ID in the menu of the display. Each display on a bridge needs its own. (1..255)</description>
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
		</config-description>
	</thing-type>
	<channel-type id="iiyama-tf39-input">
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
				<option value="DISPLAYPORT">DisplayPort</option>
				<option value="VGA">VGA</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="iiyama-tf39-picture-mode">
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
				<option value="VIVID">Vivid</option>
				<option value="CINEMA">Cinema</option>
				<option value="CUSTOM">Custom</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="iiyama-tf39-input-id" advanced="true">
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
				<option value="6">DisplayPort</option>
				<option value="10">VGA</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="iiyama-tf39-sharpness" advanced="true">
		<item-type>Number</item-type>
		<label>Sharpness</label>
		<description>How strongly edges are emphasized.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="63" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="iiyama-tf39-hue" advanced="true">
		<item-type>Number</item-type>
		<label>Hue</label>
		<description>Shifts the tint of all colors.</description>
		<category>colorwheel</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="iiyama-tf39-gamma" advanced="true">
		<item-type>String</item-type>
		<label>Gamma</label>
		<description>The curve from dark to light.</description>
		<category>line</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="NATIVE">Native</option>
				<option value="S_CURVE">S Curve</option>
				<option value="2.2">Gamma 2.2</option>
				<option value="2.4">Gamma 2.4</option>
				<option value="DICOM">DICOM</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="iiyama-tf39-color-temperature" advanced="true">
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
				<option value="CUSTOM">Custom</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="iiyama-tf39-red-gain" advanced="true">
		<item-type>Number</item-type>
		<label>Red Gain</label>
		<description>Red in the light parts, with the custom color temperature.</description>
		<category>rgb</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="255" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="iiyama-tf39-green-gain" advanced="true">
		<item-type>Number</item-type>
		<label>Green Gain</label>
		<description>Green in the light parts, with the custom color temperature.</description>
		<category>rgb</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="255" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="iiyama-tf39-blue-gain" advanced="true">
		<item-type>Number</item-type>
		<label>Blue Gain</label>
		<description>Blue in the light parts, with the custom color temperature.</description>
		<category>rgb</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="255" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="iiyama-tf39-dynamic-contrast" advanced="true">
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
	<channel-type id="iiyama-tf39-aspect-ratio" advanced="true">
		<item-type>String</item-type>
		<label>Aspect Ratio</label>
		<description>How the picture is fitted to the screen.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="NORMAL">Normal</option>
				<option value="16_10">16 by 10</option>
				<option value="5_4">5 by 4</option>
				<option value="4_3">4 by 3</option>
				<option value="UNSCALED">Unscaled</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="iiyama-tf39-vga-clock" advanced="true">
		<item-type>Number</item-type>
		<label>VGA Clock</label>
		<description>The sampling rate of the VGA signal, which sets the picture width.</description>
		<category>settings</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="-50" max="50" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="iiyama-tf39-vga-phase" advanced="true">
		<item-type>Number</item-type>
		<label>VGA Phase</label>
		<description>The sampling moment of the VGA signal, against blur and flicker.</description>
		<category>settings</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="63" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="iiyama-tf39-treble" advanced="true">
		<item-type>Number</item-type>
		<label>Treble</label>
		<description>The level of the high tones.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="10" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="iiyama-tf39-bass" advanced="true">
		<item-type>Number</item-type>
		<label>Bass</label>
		<description>The level of the low tones.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="10" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="iiyama-tf39-balance" advanced="true">
		<item-type>Number</item-type>
		<label>Balance</label>
		<description>Shifts the sound between left and right.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="-33" max="33" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="iiyama-tf39-audio-out-volume" advanced="true">
		<item-type>Number</item-type>
		<label>Audio Out Volume</label>
		<description>The level at the audio output socket.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="iiyama-tf39-audio-source" advanced="true">
		<item-type>String</item-type>
		<label>Audio Source</label>
		<description>Where the sound comes from.</description>
		<category>receiver</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="AUTO">Auto</option>
				<option value="AUDIO_IN">Audio In</option>
				<option value="HDMI1">HDMI 1</option>
				<option value="HDMI2">HDMI 2</option>
				<option value="DISPLAYPORT">DisplayPort</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="iiyama-tf39-audio-output" advanced="true">
		<item-type>String</item-type>
		<label>Audio Output</label>
		<description>Where the sound goes.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="INTERNAL">Internal</option>
				<option value="LINE_OUT">Line Out</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="iiyama-tf39-auto-search" advanced="true">
		<item-type>String</item-type>
		<label>Auto Search</label>
		<description>Looks for another input when the signal is lost.</description>
		<category>receiver</category>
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
	<channel-type id="iiyama-tf39-displayport-version" advanced="true">
		<item-type>String</item-type>
		<label>DisplayPort Version</label>
		<description>The version that the DisplayPort input uses.</description>
		<category>settings</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="1.1">Version 1.1</option>
				<option value="1.2">Version 1.2</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="iiyama-tf39-keypad-lock" advanced="true">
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
				<option value="POWER_ONLY">Power Key Locked</option>
				<option value="ALL_BUT_POWER">Locked Except Power</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="iiyama-tf39-touch-mode" advanced="true">
		<item-type>String</item-type>
		<label>Touch Mode</label>
		<description>Adapts the touch sensor to gloves or a cover glass.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="NORMAL">Normal</option>
				<option value="GLOVE">Glove</option>
				<option value="THROUGH_GLASS">Through Glass</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="iiyama-tf39-language" advanced="true">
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
				<option value="GERMAN">German</option>
				<option value="FRENCH">French</option>
				<option value="ITALIAN">Italian</option>
				<option value="SPANISH">Spanish</option>
				<option value="RUSSIAN">Russian</option>
				<option value="POLISH">Polish</option>
				<option value="DUTCH">Dutch</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="iiyama-tf39-menu-rotation" advanced="true">
		<item-type>String</item-type>
		<label>Menu Rotation</label>
		<description>The orientation of the on-screen menu.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="LANDSCAPE">Landscape</option>
				<option value="PORTRAIT">Portrait</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="iiyama-tf39-screen-wash" advanced="true">
		<item-type>String</item-type>
		<label>Screen Wash</label>
		<description>The timed wash against image retention.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="OFF">Off</option>
				<option value="15_MIN">15 Minutes</option>
				<option value="30_MIN">30 Minutes</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="iiyama-tf39-power-save" advanced="true">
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
	<channel-type id="iiyama-tf39-fan" advanced="true">
		<item-type>String</item-type>
		<label>Fan</label>
		<description>When the cooling fan runs. Warning: the display may overheat without it.</description>
		<category>fan</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="AUTO">Auto</option>
				<option value="ON">On</option>
				<option value="OFF">Off</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="iiyama-tf39-operating-hours" advanced="true">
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
