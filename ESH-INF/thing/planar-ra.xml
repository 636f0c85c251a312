<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the model tables. See docs/development/adding-a-model.md; do not edit. -->
<thing:thing-descriptions bindingId="prodisplay"
	xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
	xmlns:thing="https://openhab.org/schemas/thing-description/v1.0.0"
	xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd">
	<thing-type id="planar-ra">
		<supported-bridge-type-refs>
			<bridge-type-ref id="serial"/>
			<bridge-type-ref id="tcp"/>
		</supported-bridge-type-refs>
		<label>Planar RA Series</label>
		<description>A Planar RA4980 or RA5580 video wall display.</description>
		<category>Screen</category>
		<channels>
			<channel id="power" typeId="system.power">
				<label>Power</label>
				<description>Switches the display on, or to standby.</description>
			</channel>
			<channel id="input" typeId="planar-ra-input"/>
			<channel id="volume" typeId="system.volume">
				<label>Volume</label>
				<description>The loudness of the speakers.</description>
			</channel>
			<channel id="mute" typeId="system.mute">
				<label>Mute</label>
				<description>Silences the sound.</description>
			</channel>
			<channel id="backlight" typeId="backlight"/>
			<channel id="picture-mode" typeId="planar-ra-picture-mode"/>
			<channel id="power-state" typeId="power-state"/>
			<channel id="input-id" typeId="planar-ra-input-id"/>
			<channel id="remote-key" typeId="planar-ra-remote-key"/>
			<channel id="brightness" typeId="brightness"/>
			<channel id="contrast" typeId="contrast"/>
			<channel id="sharpness" typeId="planar-ra-sharpness"/>
			<channel id="saturation" typeId="saturation"/>
			<channel id="hue" typeId="planar-ra-hue"/>
			<channel id="gamma" typeId="planar-ra-gamma"/>
			<channel id="color-temperature" typeId="planar-ra-color-temperature"/>
			<channel id="red-gain" typeId="planar-ra-red-gain"/>
			<channel id="green-gain" typeId="planar-ra-green-gain"/>
			<channel id="blue-gain" typeId="planar-ra-blue-gain"/>
			<channel id="red-offset" typeId="planar-ra-red-offset"/>
			<channel id="green-offset" typeId="planar-ra-green-offset"/>
			<channel id="blue-offset" typeId="planar-ra-blue-offset"/>
			<channel id="color-enhancement" typeId="planar-ra-color-enhancement"/>
			<channel id="color-space" typeId="planar-ra-color-space"/>
			<channel id="dynamic-contrast" typeId="planar-ra-dynamic-contrast"/>
			<channel id="noise-reduction" typeId="planar-ra-noise-reduction"/>
			<channel id="mpeg-artifact-reduction" typeId="mpeg-artifact-reduction"/>
			<channel id="advanced-sharpness" typeId="advanced-sharpness"/>
			<channel id="aspect-ratio" typeId="planar-ra-aspect-ratio"/>
			<channel id="picture-shift" typeId="planar-ra-picture-shift"/>
			<channel id="horizontal-position" typeId="planar-ra-horizontal-position"/>
			<channel id="vertical-position" typeId="planar-ra-vertical-position"/>
			<channel id="vga-resolution" typeId="planar-ra-vga-resolution"/>
			<channel id="sound-mode" typeId="planar-ra-sound-mode"/>
			<channel id="treble" typeId="planar-ra-treble"/>
			<channel id="bass" typeId="planar-ra-bass"/>
			<channel id="balance" typeId="planar-ra-balance"/>
			<channel id="audio-out-volume" typeId="planar-ra-audio-out-volume"/>
			<channel id="speakers" typeId="speakers"/>
			<channel id="surround" typeId="surround"/>
			<channel id="auto-volume" typeId="auto-volume"/>
			<channel id="clear-sound" typeId="clear-sound"/>
			<channel id="auto-search" typeId="planar-ra-auto-search"/>
			<channel id="failover-order" typeId="planar-ra-failover-order"/>
			<channel id="displayport-version" typeId="planar-ra-displayport-version"/>
			<channel id="cec" typeId="cec"/>
			<channel id="keypad-lock" typeId="planar-ra-keypad-lock"/>
			<channel id="remote-lock" typeId="remote-lock"/>
			<channel id="menu-timeout" typeId="planar-ra-menu-timeout"/>
			<channel id="info-box" typeId="info-box"/>
			<channel id="logo" typeId="logo"/>
			<channel id="led" typeId="led"/>
			<channel id="daylight-saving" typeId="daylight-saving"/>
			<channel id="pixel-shift" typeId="pixel-shift"/>
			<channel id="eco-mode" typeId="eco-mode"/>
			<channel id="smart-power" typeId="smart-power"/>
			<channel id="wake-on-lan" typeId="wake-on-lan"/>
			<channel id="switch-on-state" typeId="planar-ra-switch-on-state"/>
			<channel id="switch-on-delay" typeId="planar-ra-switch-on-delay"/>
			<channel id="sleep-timer" typeId="planar-ra-sleep-timer"/>
			<channel id="auto-standby" typeId="planar-ra-auto-standby"/>
			<channel id="tiling" typeId="tiling"/>
			<channel id="tiling-columns" typeId="planar-ra-tiling-columns"/>
			<channel id="tiling-rows" typeId="planar-ra-tiling-rows"/>
			<channel id="tiling-position" typeId="planar-ra-tiling-position"/>
			<channel id="bezel-compensation" typeId="bezel-compensation"/>
			<channel id="bezel-horizontal" typeId="planar-ra-bezel-horizontal"/>
			<channel id="bezel-vertical" typeId="planar-ra-bezel-vertical"/>
			<channel id="fan" typeId="planar-ra-fan"/>
			<channel id="temperature" typeId="planar-ra-temperature"/>
			<channel id="operating-hours" typeId="planar-ra-operating-hours"/>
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
			<parameter name="syncClock" type="boolean">
				<label>Synchronize Clock</label>
				<description>Keeps the clock of the display right, in the time zone of openHAB.</description>
				<default>false</default>
			</parameter>
		</config-description>
	</thing-type>
	<channel-type id="planar-ra-input">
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
				<option value="OPS">OPS</option>
				<option value="DVI">DVI</option>
				<option value="COMPONENT">Component</option>
				<option value="AV">AV</option>
				<option value="VGA">VGA</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="planar-ra-picture-mode">
		<item-type>String</item-type>
		<label>Picture Mode</label>
		<description>A preset of the picture settings.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="PERSONAL">Personal</option>
				<option value="VIVID">Vivid</option>
				<option value="NATURAL">Natural</option>
				<option value="STANDARD">Standard</option>
				<option value="MOVIE">Movie</option>
				<option value="PHOTO">Photo</option>
				<option value="ENERGY_SAVING">Energy Saving</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="planar-ra-input-id" advanced="true">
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
				<option value="13">OPS</option>
				<option value="9">DVI</option>
				<option value="11">Component</option>
				<option value="12">AV</option>
				<option value="10">VGA</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="planar-ra-remote-key" advanced="true">
		<item-type>String</item-type>
		<label>Remote Key</label>
		<description>Presses a key of the remote control.</description>
		<category>mediacontrol</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<command>
			<options>
				<option value="POWER">Power</option>
				<option value="MENU">Menu</option>
				<option value="INPUT">Input</option>
				<option value="VOLUME_UP">Volume Up</option>
				<option value="VOLUME_DOWN">Volume Down</option>
				<option value="MUTE">Mute</option>
				<option value="UP">Up</option>
				<option value="DOWN">Down</option>
				<option value="LEFT">Left</option>
				<option value="RIGHT">Right</option>
				<option value="OK">OK</option>
				<option value="BACK">Back</option>
				<option value="RED">Red</option>
				<option value="GREEN">Green</option>
				<option value="YELLOW">Yellow</option>
				<option value="BLUE">Blue</option>
				<option value="FORMAT">Format</option>
				<option value="INFO">Info</option>
				<option value="DIGIT_0">Digit 0</option>
				<option value="DIGIT_1">Digit 1</option>
				<option value="DIGIT_2">Digit 2</option>
				<option value="DIGIT_3">Digit 3</option>
				<option value="DIGIT_4">Digit 4</option>
				<option value="DIGIT_5">Digit 5</option>
				<option value="DIGIT_6">Digit 6</option>
				<option value="DIGIT_7">Digit 7</option>
				<option value="DIGIT_8">Digit 8</option>
				<option value="DIGIT_9">Digit 9</option>
			</options>
		</command>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="planar-ra-sharpness" advanced="true">
		<item-type>Number</item-type>
		<label>Sharpness</label>
		<description>How strongly edges are emphasized.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="20" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="planar-ra-hue" advanced="true">
		<item-type>Number</item-type>
		<label>Hue</label>
		<description>Shifts the tint of all colors.</description>
		<category>colorwheel</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="-50" max="50" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="planar-ra-gamma" advanced="true">
		<item-type>String</item-type>
		<label>Gamma</label>
		<description>The curve from dark to light.</description>
		<category>line</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="1.8">Gamma 1.8</option>
				<option value="1.9">Gamma 1.9</option>
				<option value="2.0">Gamma 2.0</option>
				<option value="2.1">Gamma 2.1</option>
				<option value="2.2">Gamma 2.2</option>
				<option value="2.3">Gamma 2.3</option>
				<option value="2.4">Gamma 2.4</option>
				<option value="2.5">Gamma 2.5</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="planar-ra-color-temperature" advanced="true">
		<item-type>String</item-type>
		<label>Color Temperature</label>
		<description>How warm or cool white looks.</description>
		<category>colorwheel</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="10000K">10000 Kelvin</option>
				<option value="9300K">9300 Kelvin</option>
				<option value="6500K">6500 Kelvin</option>
				<option value="3200K">3200 Kelvin</option>
				<option value="CUSTOM">Custom</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="planar-ra-red-gain" advanced="true">
		<item-type>Number</item-type>
		<label>Red Gain</label>
		<description>Red in the light parts, with the custom color temperature.</description>
		<category>rgb</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="255" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="planar-ra-green-gain" advanced="true">
		<item-type>Number</item-type>
		<label>Green Gain</label>
		<description>Green in the light parts, with the custom color temperature.</description>
		<category>rgb</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="255" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="planar-ra-blue-gain" advanced="true">
		<item-type>Number</item-type>
		<label>Blue Gain</label>
		<description>Blue in the light parts, with the custom color temperature.</description>
		<category>rgb</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="255" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="planar-ra-red-offset" advanced="true">
		<item-type>Number</item-type>
		<label>Red Offset</label>
		<description>Red in the dark parts, with the custom color temperature.</description>
		<category>rgb</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="255" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="planar-ra-green-offset" advanced="true">
		<item-type>Number</item-type>
		<label>Green Offset</label>
		<description>Green in the dark parts, with the custom color temperature.</description>
		<category>rgb</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="255" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="planar-ra-blue-offset" advanced="true">
		<item-type>Number</item-type>
		<label>Blue Offset</label>
		<description>Blue in the dark parts, with the custom color temperature.</description>
		<category>rgb</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="255" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="planar-ra-color-enhancement" advanced="true">
		<item-type>String</item-type>
		<label>Color Enhancement</label>
		<description>Makes colors more vivid.</description>
		<category>colorwheel</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="OFF">Off</option>
				<option value="LOW">Low</option>
				<option value="MEDIUM">Medium</option>
				<option value="HIGH">High</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="planar-ra-color-space" advanced="true">
		<item-type>String</item-type>
		<label>Color Space</label>
		<description>How the colors of the signal are encoded.</description>
		<category>colorwheel</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="AUTO">Auto</option>
				<option value="RGB_VIDEO">RGB Video</option>
				<option value="RGB_PC">RGB PC</option>
				<option value="YUV">YUV</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="planar-ra-dynamic-contrast" advanced="true">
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
				<option value="LOW">Low</option>
				<option value="MEDIUM">Medium</option>
				<option value="HIGH">High</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="planar-ra-noise-reduction" advanced="true">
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
				<option value="LOW">Low</option>
				<option value="MEDIUM">Medium</option>
				<option value="HIGH">High</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="planar-ra-aspect-ratio" advanced="true">
		<item-type>String</item-type>
		<label>Aspect Ratio</label>
		<description>How the picture is fitted to the screen.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="AUTO_ZOOM">Auto Zoom</option>
				<option value="16_9">16 by 9</option>
				<option value="WIDE">Wide</option>
				<option value="UNSCALED">Unscaled</option>
				<option value="4_3">4 by 3</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="planar-ra-picture-shift" advanced="true">
		<item-type>String</item-type>
		<label>Picture Shift</label>
		<description>Moves the picture by one step.</description>
		<category>movecontrol</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<command>
			<options>
				<option value="UP">Up</option>
				<option value="DOWN">Down</option>
				<option value="LEFT">Left</option>
				<option value="RIGHT">Right</option>
			</options>
		</command>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="planar-ra-horizontal-position" advanced="true">
		<item-type>Number</item-type>
		<label>Horizontal Position</label>
		<description>Where the picture is, sideways: 0 to 100 on analog inputs, 0 to 32 around 16 on digital ones.</description>
		<category>movecontrol</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state pattern="%d" readOnly="true"/>
	</channel-type>
	<channel-type id="planar-ra-vertical-position" advanced="true">
		<item-type>Number</item-type>
		<label>Vertical Position</label>
		<description>Where the picture is, in height: 0 to 100 on analog inputs, 0 to 32 around 16 on digital ones.</description>
		<category>movecontrol</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state pattern="%d" readOnly="true"/>
	</channel-type>
	<channel-type id="planar-ra-vga-resolution" advanced="true">
		<item-type>String</item-type>
		<label>VGA Resolution</label>
		<description>Chooses among VGA resolutions that the display cannot tell apart. NONE if the signal leaves no choice.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="1366X768">1366 by 768</option>
				<option value="1360X768">1360 by 768</option>
				<option value="1280X768">1280 by 768</option>
				<option value="1024X768">1024 by 768</option>
				<option value="1680X1050">1680 by 1050</option>
				<option value="1440X1050">1440 by 1050</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="planar-ra-sound-mode" advanced="true">
		<item-type>String</item-type>
		<label>Sound Mode</label>
		<description>A preset of the sound settings.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="PERSONAL">Personal</option>
				<option value="ORIGINAL">Original</option>
				<option value="MOVIE">Movie</option>
				<option value="MUSIC">Music</option>
				<option value="GAME">Game</option>
				<option value="NEWS">News</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="planar-ra-treble" advanced="true">
		<item-type>Number</item-type>
		<label>Treble</label>
		<description>The level of the high tones.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="-8" max="8" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="planar-ra-bass" advanced="true">
		<item-type>Number</item-type>
		<label>Bass</label>
		<description>The level of the low tones.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="-8" max="8" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="planar-ra-balance" advanced="true">
		<item-type>Number</item-type>
		<label>Balance</label>
		<description>Shifts the sound between left and right.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="-8" max="8" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="planar-ra-audio-out-volume" advanced="true">
		<item-type>Number</item-type>
		<label>Audio Out Volume</label>
		<description>The level at the audio output socket.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="60" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="planar-ra-auto-search" advanced="true">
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
				<option value="FAILOVER">Failover</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="planar-ra-failover-order" advanced="true">
		<item-type>String</item-type>
		<label>Failover Order</label>
		<description>The inputs that failover tries, first choice first, separated by commas.</description>
		<category>receiver</category>
		<tags>
			<tag>Control</tag>
		</tags>
	</channel-type>
	<channel-type id="planar-ra-displayport-version" advanced="true">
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
	<channel-type id="planar-ra-keypad-lock" advanced="true">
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
	<channel-type id="planar-ra-menu-timeout" advanced="true">
		<item-type unitHint="s">Number:Time</item-type>
		<label>Menu Timeout</label>
		<description>How long the on-screen menu stays open.</description>
		<category>time</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="60" step="1" pattern="%.0f s"/>
	</channel-type>
	<channel-type id="planar-ra-switch-on-state" advanced="true">
		<item-type>String</item-type>
		<label>Switch-On State</label>
		<description>What the display does when mains power returns.</description>
		<category>poweroutlet</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="ON">On</option>
				<option value="STANDBY">Standby</option>
				<option value="LAST_STATE">Last State</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="planar-ra-switch-on-delay" advanced="true">
		<item-type unitHint="s">Number:Time</item-type>
		<label>Switch-On Delay</label>
		<description>Delays the start, so that a wall does not start all at once.</description>
		<category>time</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="60" step="1" pattern="%.0f s"/>
	</channel-type>
	<channel-type id="planar-ra-sleep-timer" advanced="true">
		<item-type unitHint="min">Number:Time</item-type>
		<label>Sleep Timer</label>
		<description>Goes to standby after this time. 0 is never.</description>
		<category>time</category>
		<tags>
			<tag>Control</tag>
			<tag>Duration</tag>
		</tags>
		<state min="0" max="240" step="1" pattern="%.0f min"/>
	</channel-type>
	<channel-type id="planar-ra-auto-standby" advanced="true">
		<item-type unitHint="min">Number:Time</item-type>
		<label>Auto Standby</label>
		<description>The delay of the automatic power management. 0 is off.</description>
		<category>time</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="60" step="1" pattern="%.0f min"/>
	</channel-type>
	<channel-type id="planar-ra-tiling-columns" advanced="true">
		<item-type>Number</item-type>
		<label>Tiling Columns</label>
		<description>How many displays wide the wall is.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="1" max="10" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="planar-ra-tiling-rows" advanced="true">
		<item-type>Number</item-type>
		<label>Tiling Rows</label>
		<description>How many displays high the wall is.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="1" max="10" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="planar-ra-tiling-position" advanced="true">
		<item-type>Number</item-type>
		<label>Tiling Position</label>
		<description>The place of this display in the wall, counted from 1.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="1" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="planar-ra-bezel-horizontal" advanced="true">
		<item-type>Number</item-type>
		<label>Horizontal Bezel</label>
		<description>The frame width that is compensated horizontally.</description>
		<category>movecontrol</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="800" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="planar-ra-bezel-vertical" advanced="true">
		<item-type>Number</item-type>
		<label>Vertical Bezel</label>
		<description>The frame width that is compensated vertically.</description>
		<category>movecontrol</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="800" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="planar-ra-fan" advanced="true">
		<item-type>String</item-type>
		<label>Fan</label>
		<description>When the cooling fan runs. Warning: the display may overheat without it.</description>
		<category>fan</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="OFF">Off</option>
				<option value="ON">On</option>
				<option value="AUTO">Auto</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="planar-ra-temperature" advanced="true">
		<item-type>Number:Temperature</item-type>
		<label>Temperature</label>
		<description>The temperature inside the display.</description>
		<category>temperature</category>
		<tags>
			<tag>Measurement</tag>
		</tags>
		<state pattern="%.0f %unit%" readOnly="true"/>
	</channel-type>
	<channel-type id="planar-ra-operating-hours" advanced="true">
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
