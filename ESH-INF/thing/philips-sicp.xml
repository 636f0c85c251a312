<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the model tables. See docs/development/adding-a-model.md; do not edit. -->
<thing:thing-descriptions bindingId="prodisplay"
	xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
	xmlns:thing="https://openhab.org/schemas/thing-description/v1.0.0"
	xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd">
	<thing-type id="philips-sicp">
		<supported-bridge-type-refs>
			<bridge-type-ref id="serial"/>
			<bridge-type-ref id="tcp"/>
		</supported-bridge-type-refs>
		<label>Philips Signage</label>
		<description>A Philips professional display with BDL in its name, which speaks SICP.</description>
		<category>Screen</category>
		<channels>
			<channel id="power" typeId="system.power">
				<label>Power</label>
				<description>Switches the display on, or to standby.</description>
			</channel>
			<channel id="input" typeId="philips-sicp-input"/>
			<channel id="volume" typeId="system.volume">
				<label>Volume</label>
				<description>The loudness of the speakers.</description>
			</channel>
			<channel id="mute" typeId="system.mute">
				<label>Mute</label>
				<description>Silences the sound.</description>
			</channel>
			<channel id="picture-mode" typeId="philips-sicp-picture-mode"/>
			<channel id="power-state" typeId="power-state"/>
			<channel id="input-id" typeId="philips-sicp-input-id"/>
			<channel id="remote-key" typeId="philips-sicp-remote-key"/>
			<channel id="screen" typeId="screen"/>
			<channel id="av-mute" typeId="av-mute"/>
			<channel id="brightness" typeId="brightness"/>
			<channel id="contrast" typeId="contrast"/>
			<channel id="sharpness" typeId="philips-sicp-sharpness"/>
			<channel id="saturation" typeId="saturation"/>
			<channel id="hue" typeId="philips-sicp-hue"/>
			<channel id="black-level" typeId="black-level"/>
			<channel id="gamma" typeId="philips-sicp-gamma"/>
			<channel id="color-temperature" typeId="philips-sicp-color-temperature"/>
			<channel id="red-gain" typeId="philips-sicp-red-gain"/>
			<channel id="green-gain" typeId="philips-sicp-green-gain"/>
			<channel id="blue-gain" typeId="philips-sicp-blue-gain"/>
			<channel id="red-offset" typeId="philips-sicp-red-offset"/>
			<channel id="green-offset" typeId="philips-sicp-green-offset"/>
			<channel id="blue-offset" typeId="philips-sicp-blue-offset"/>
			<channel id="noise-reduction" typeId="philips-sicp-noise-reduction"/>
			<channel id="aspect-ratio" typeId="philips-sicp-aspect-ratio"/>
			<channel id="ambient-light-sensor" typeId="ambient-light-sensor"/>
			<channel id="white-point" typeId="philips-sicp-white-point"/>
			<channel id="motion-smoothing" typeId="philips-sicp-motion-smoothing"/>
			<channel id="picture-rotation" typeId="philips-sicp-picture-rotation"/>
			<channel id="overscan" typeId="philips-sicp-overscan"/>
			<channel id="scan-conversion" typeId="philips-sicp-scan-conversion"/>
			<channel id="test-pattern" typeId="philips-sicp-test-pattern"/>
			<channel id="vga-horizontal-position" typeId="vga-horizontal-position"/>
			<channel id="vga-vertical-position" typeId="vga-vertical-position"/>
			<channel id="treble" typeId="philips-sicp-treble"/>
			<channel id="bass" typeId="philips-sicp-bass"/>
			<channel id="audio-out-volume" typeId="philips-sicp-audio-out-volume"/>
			<channel id="signal" typeId="philips-sicp-signal"/>
			<channel id="auto-search" typeId="philips-sicp-auto-search"/>
			<channel id="pip-mode" typeId="philips-sicp-pip-mode"/>
			<channel id="pip-input" typeId="philips-sicp-pip-input"/>
			<channel id="pip-position" typeId="philips-sicp-pip-position"/>
			<channel id="keypad-lock" typeId="philips-sicp-keypad-lock"/>
			<channel id="remote-lock" typeId="remote-lock"/>
			<channel id="touch" typeId="touch"/>
			<channel id="menu-rotation" typeId="philips-sicp-menu-rotation"/>
			<channel id="logo" typeId="logo"/>
			<channel id="usb-lock" typeId="usb-lock"/>
			<channel id="info-box-time" typeId="philips-sicp-info-box-time"/>
			<channel id="pixel-shift-interval" typeId="philips-sicp-pixel-shift-interval"/>
			<channel id="eco-mode" typeId="eco-mode"/>
			<channel id="wake-on-lan" typeId="wake-on-lan"/>
			<channel id="switch-on-state" typeId="philips-sicp-switch-on-state"/>
			<channel id="switch-on-delay" typeId="philips-sicp-switch-on-delay"/>
			<channel id="energy-saving" typeId="philips-sicp-energy-saving"/>
			<channel id="off-timer" typeId="philips-sicp-off-timer"/>
			<channel id="presence-sensor" typeId="philips-sicp-presence-sensor"/>
			<channel id="tiling" typeId="tiling"/>
			<channel id="tiling-position" typeId="philips-sicp-tiling-position"/>
			<channel id="bezel-compensation" typeId="bezel-compensation"/>
			<channel id="bezel-horizontal" typeId="philips-sicp-bezel-horizontal"/>
			<channel id="bezel-vertical" typeId="philips-sicp-bezel-vertical"/>
			<channel id="fan" typeId="philips-sicp-fan"/>
			<channel id="temperature" typeId="philips-sicp-temperature"/>
			<channel id="operating-hours" typeId="philips-sicp-operating-hours"/>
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
	<channel-type id="philips-sicp-input">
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
				<option value="DISPLAYPORT">DisplayPort</option>
				<option value="DISPLAYPORT2">DisplayPort 2</option>
				<option value="DVI">DVI</option>
				<option value="DVI_CARD">DVI Card</option>
				<option value="VGA">VGA</option>
				<option value="VGA2">VGA 2</option>
				<option value="VGA3">VGA 3</option>
				<option value="WHITEBOARD">Whiteboard</option>
				<option value="AV">AV</option>
				<option value="S_VIDEO">S-Video</option>
				<option value="COMPONENT">Component</option>
				<option value="OPS">OPS</option>
				<option value="USB">USB</option>
				<option value="USB2">USB 2</option>
				<option value="BROWSER">Browser</option>
				<option value="CMS">CMS</option>
				<option value="MEDIA_SERVER">Media Server</option>
				<option value="INTERNAL_STORAGE">Internal Storage</option>
				<option value="MEDIA_PLAYER">Media Player</option>
				<option value="PDF">PDF</option>
				<option value="CUSTOM_APP">Custom App</option>
				<option value="HDMI4">HDMI 4</option>
				<option value="WEB_CMS">Web CMS</option>
				<option value="HOME">Home</option>
				<option value="USB_C">USB C</option>
				<option value="KIOSK">Kiosk</option>
				<option value="SMART_INFO">Smart Info</option>
				<option value="TV">TV</option>
				<option value="GOOGLE_CAST">Google Cast</option>
				<option value="INTERACT">Interact</option>
				<option value="USB_C2">USB C 2</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="philips-sicp-picture-mode">
		<item-type>String</item-type>
		<label>Picture Mode</label>
		<description>A preset of the picture settings.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="HIGH_BRIGHT">High Bright</option>
				<option value="SRGB">sRGB</option>
				<option value="VIVID">Vivid</option>
				<option value="NATURAL">Natural</option>
				<option value="STANDARD">Standard</option>
				<option value="VIDEO">Video</option>
				<option value="SIGNAGE">Signage</option>
				<option value="TEXT">Text</option>
				<option value="ENERGY_SAVING">Energy Saving</option>
				<option value="SOFT">Soft</option>
				<option value="CUSTOM">Custom</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="philips-sicp-input-id" advanced="true">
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
				<option value="6">DisplayPort</option>
				<option value="17">DisplayPort 2</option>
				<option value="9">DVI</option>
				<option value="77">DVI Card</option>
				<option value="10">VGA</option>
				<option value="85">VGA 2</option>
				<option value="86">VGA 3</option>
				<option value="42">Whiteboard</option>
				<option value="12">AV</option>
				<option value="87">S-Video</option>
				<option value="11">Component</option>
				<option value="13">OPS</option>
				<option value="25">USB</option>
				<option value="26">USB 2</option>
				<option value="23">Browser</option>
				<option value="80">CMS</option>
				<option value="70">Media Server</option>
				<option value="27">Internal Storage</option>
				<option value="22">Media Player</option>
				<option value="28">PDF</option>
				<option value="29">Custom App</option>
				<option value="16">HDMI 4</option>
				<option value="72">Web CMS</option>
				<option value="30">Home</option>
				<option value="7">USB C</option>
				<option value="73">Kiosk</option>
				<option value="74">Smart Info</option>
				<option value="31">TV</option>
				<option value="75">Google Cast</option>
				<option value="76">Interact</option>
				<option value="19">USB C 2</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="philips-sicp-remote-key" advanced="true">
		<item-type>String</item-type>
		<label>Remote Key</label>
		<description>Presses a key of the remote control.</description>
		<category>mediacontrol</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<command>
			<options>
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
				<option value="BACK">Back</option>
				<option value="MUTE">Mute</option>
				<option value="INFO">Info</option>
				<option value="VOLUME_UP">Volume Up</option>
				<option value="VOLUME_DOWN">Volume Down</option>
				<option value="FAST_FORWARD">Fast Forward</option>
				<option value="REWIND">Rewind</option>
				<option value="PLAY">Play</option>
				<option value="PAUSE">Pause</option>
				<option value="STOP">Stop</option>
				<option value="INPUT">Input</option>
				<option value="OPTIONS">Options</option>
				<option value="HOME">Home</option>
				<option value="UP">Up</option>
				<option value="DOWN">Down</option>
				<option value="LEFT">Left</option>
				<option value="RIGHT">Right</option>
				<option value="OK">OK</option>
				<option value="RED">Red</option>
				<option value="GREEN">Green</option>
				<option value="YELLOW">Yellow</option>
				<option value="BLUE">Blue</option>
				<option value="LIST">List</option>
				<option value="ADJUST">Adjust</option>
				<option value="FORMAT">Format</option>
			</options>
		</command>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="philips-sicp-sharpness" advanced="true">
		<item-type>Number</item-type>
		<label>Sharpness</label>
		<description>How strongly edges are emphasized.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="philips-sicp-hue" advanced="true">
		<item-type>Number</item-type>
		<label>Hue</label>
		<description>Shifts the tint of all colors.</description>
		<category>colorwheel</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="philips-sicp-gamma" advanced="true">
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
	<channel-type id="philips-sicp-color-temperature" advanced="true">
		<item-type>String</item-type>
		<label>Color Temperature</label>
		<description>How warm or cool white looks.</description>
		<category>colorwheel</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="CUSTOM">Custom</option>
				<option value="NATIVE">Native</option>
				<option value="10000K">10000 Kelvin</option>
				<option value="9300K">9300 Kelvin</option>
				<option value="7500K">7500 Kelvin</option>
				<option value="6500K">6500 Kelvin</option>
				<option value="5000K">5000 Kelvin</option>
				<option value="4000K">4000 Kelvin</option>
				<option value="3000K">3000 Kelvin</option>
				<option value="CUSTOM2">Custom 2</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="philips-sicp-red-gain" advanced="true">
		<item-type>Number</item-type>
		<label>Red Gain</label>
		<description>Red in the light parts, with the custom color temperature.</description>
		<category>rgb</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="255" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="philips-sicp-green-gain" advanced="true">
		<item-type>Number</item-type>
		<label>Green Gain</label>
		<description>Green in the light parts, with the custom color temperature.</description>
		<category>rgb</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="255" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="philips-sicp-blue-gain" advanced="true">
		<item-type>Number</item-type>
		<label>Blue Gain</label>
		<description>Blue in the light parts, with the custom color temperature.</description>
		<category>rgb</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="255" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="philips-sicp-red-offset" advanced="true">
		<item-type>Number</item-type>
		<label>Red Offset</label>
		<description>Red in the dark parts, with the custom color temperature.</description>
		<category>rgb</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="255" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="philips-sicp-green-offset" advanced="true">
		<item-type>Number</item-type>
		<label>Green Offset</label>
		<description>Green in the dark parts, with the custom color temperature.</description>
		<category>rgb</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="255" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="philips-sicp-blue-offset" advanced="true">
		<item-type>Number</item-type>
		<label>Blue Offset</label>
		<description>Blue in the dark parts, with the custom color temperature.</description>
		<category>rgb</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="255" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="philips-sicp-noise-reduction" advanced="true">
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
				<option value="DEFAULT">Default</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="philips-sicp-aspect-ratio" advanced="true">
		<item-type>String</item-type>
		<label>Aspect Ratio</label>
		<description>How the picture is fitted to the screen.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="4_3">4 by 3</option>
				<option value="CUSTOM">Custom</option>
				<option value="UNSCALED">Unscaled</option>
				<option value="WIDE">Wide</option>
				<option value="21_9">21 by 9</option>
				<option value="DYNAMIC">Dynamic</option>
				<option value="16_9">16 by 9</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="philips-sicp-white-point" advanced="true">
		<item-type>String</item-type>
		<label>White Point</label>
		<description>The color temperature in Kelvin, while no preset sets it.</description>
		<category>colorwheel</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="2000K">2000 Kelvin</option>
				<option value="2100K">2100 Kelvin</option>
				<option value="2200K">2200 Kelvin</option>
				<option value="2300K">2300 Kelvin</option>
				<option value="2400K">2400 Kelvin</option>
				<option value="2500K">2500 Kelvin</option>
				<option value="2600K">2600 Kelvin</option>
				<option value="2700K">2700 Kelvin</option>
				<option value="2800K">2800 Kelvin</option>
				<option value="2900K">2900 Kelvin</option>
				<option value="3000K">3000 Kelvin</option>
				<option value="3100K">3100 Kelvin</option>
				<option value="3200K">3200 Kelvin</option>
				<option value="3300K">3300 Kelvin</option>
				<option value="3400K">3400 Kelvin</option>
				<option value="3500K">3500 Kelvin</option>
				<option value="3600K">3600 Kelvin</option>
				<option value="3700K">3700 Kelvin</option>
				<option value="3800K">3800 Kelvin</option>
				<option value="3900K">3900 Kelvin</option>
				<option value="4000K">4000 Kelvin</option>
				<option value="4100K">4100 Kelvin</option>
				<option value="4200K">4200 Kelvin</option>
				<option value="4300K">4300 Kelvin</option>
				<option value="4400K">4400 Kelvin</option>
				<option value="4500K">4500 Kelvin</option>
				<option value="4600K">4600 Kelvin</option>
				<option value="4700K">4700 Kelvin</option>
				<option value="4800K">4800 Kelvin</option>
				<option value="4900K">4900 Kelvin</option>
				<option value="5000K">5000 Kelvin</option>
				<option value="5100K">5100 Kelvin</option>
				<option value="5200K">5200 Kelvin</option>
				<option value="5300K">5300 Kelvin</option>
				<option value="5400K">5400 Kelvin</option>
				<option value="5500K">5500 Kelvin</option>
				<option value="5600K">5600 Kelvin</option>
				<option value="5700K">5700 Kelvin</option>
				<option value="5800K">5800 Kelvin</option>
				<option value="5900K">5900 Kelvin</option>
				<option value="6000K">6000 Kelvin</option>
				<option value="6100K">6100 Kelvin</option>
				<option value="6200K">6200 Kelvin</option>
				<option value="6300K">6300 Kelvin</option>
				<option value="6400K">6400 Kelvin</option>
				<option value="6500K">6500 Kelvin</option>
				<option value="6600K">6600 Kelvin</option>
				<option value="6700K">6700 Kelvin</option>
				<option value="6800K">6800 Kelvin</option>
				<option value="6900K">6900 Kelvin</option>
				<option value="7000K">7000 Kelvin</option>
				<option value="7100K">7100 Kelvin</option>
				<option value="7200K">7200 Kelvin</option>
				<option value="7300K">7300 Kelvin</option>
				<option value="7400K">7400 Kelvin</option>
				<option value="7500K">7500 Kelvin</option>
				<option value="7600K">7600 Kelvin</option>
				<option value="7700K">7700 Kelvin</option>
				<option value="7800K">7800 Kelvin</option>
				<option value="7900K">7900 Kelvin</option>
				<option value="8000K">8000 Kelvin</option>
				<option value="8100K">8100 Kelvin</option>
				<option value="8200K">8200 Kelvin</option>
				<option value="8300K">8300 Kelvin</option>
				<option value="8400K">8400 Kelvin</option>
				<option value="8500K">8500 Kelvin</option>
				<option value="8600K">8600 Kelvin</option>
				<option value="8700K">8700 Kelvin</option>
				<option value="8800K">8800 Kelvin</option>
				<option value="8900K">8900 Kelvin</option>
				<option value="9000K">9000 Kelvin</option>
				<option value="9100K">9100 Kelvin</option>
				<option value="9200K">9200 Kelvin</option>
				<option value="9300K">9300 Kelvin</option>
				<option value="9400K">9400 Kelvin</option>
				<option value="9500K">9500 Kelvin</option>
				<option value="9600K">9600 Kelvin</option>
				<option value="9700K">9700 Kelvin</option>
				<option value="9800K">9800 Kelvin</option>
				<option value="9900K">9900 Kelvin</option>
				<option value="10000K">10000 Kelvin</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="philips-sicp-motion-smoothing" advanced="true">
		<item-type>String</item-type>
		<label>Motion Smoothing</label>
		<description>Computes frames in between, against blur and judder.</description>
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
	<channel-type id="philips-sicp-picture-rotation" advanced="true">
		<item-type>String</item-type>
		<label>Picture Rotation</label>
		<description>The orientation of the picture from an input.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="LANDSCAPE">Landscape</option>
				<option value="PORTRAIT">Portrait</option>
				<option value="CLOCKWISE">Clockwise</option>
				<option value="COUNTERCLOCKWISE">Counterclockwise</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="philips-sicp-overscan" advanced="true">
		<item-type>String</item-type>
		<label>Overscan</label>
		<description>Cuts off the edges of the picture.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="ON">On</option>
				<option value="UNDERSCAN">Underscan</option>
				<option value="OFF">Off</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="philips-sicp-scan-conversion" advanced="true">
		<item-type>String</item-type>
		<label>Scan Conversion</label>
		<description>Whether the picture is drawn progressive or interlaced.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="PROGRESSIVE">Progressive</option>
				<option value="INTERLACED">Interlaced</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="philips-sicp-test-pattern" advanced="true">
		<item-type>String</item-type>
		<label>Test Pattern</label>
		<description>Shows a built-in picture in place of the input.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="OFF">Off</option>
				<option value="WHITE">White</option>
				<option value="RED">Red</option>
				<option value="GREEN">Green</option>
				<option value="BLUE">Blue</option>
				<option value="BLACK">Black</option>
				<option value="WHITE_TOP">White Top</option>
				<option value="WHITE_BOTTOM">White Bottom</option>
				<option value="RAMP">Ramp</option>
				<option value="GRAY_12">Gray 12</option>
				<option value="GRAY_25">Gray 25</option>
				<option value="GRAY_65">Gray 65</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="philips-sicp-treble" advanced="true">
		<item-type>Number</item-type>
		<label>Treble</label>
		<description>The level of the high tones.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="philips-sicp-bass" advanced="true">
		<item-type>Number</item-type>
		<label>Bass</label>
		<description>The level of the low tones.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="philips-sicp-audio-out-volume" advanced="true">
		<item-type>Number</item-type>
		<label>Audio Out Volume</label>
		<description>The level at the audio output socket.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="philips-sicp-signal" advanced="true">
		<item-type>Switch</item-type>
		<label>Signal</label>
		<description>ON while the input has a stable signal.</description>
		<category>qualityofservice</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true"/>
	</channel-type>
	<channel-type id="philips-sicp-auto-search" advanced="true">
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
				<option value="PC_SOURCES">PC Sources</option>
				<option value="VIDEO_SOURCES">Video Sources</option>
				<option value="FAILOVER">Failover</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="philips-sicp-pip-mode" advanced="true">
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
				<option value="POP">Picture outside Picture</option>
				<option value="QUICK_SWAP">Quick Swap</option>
				<option value="PBP">Side by Side</option>
				<option value="THREE_WINDOWS">Three Windows</option>
				<option value="FOUR_WINDOWS">Four Windows</option>
				<option value="THREE_WINDOWS1">Three Windows 1</option>
				<option value="THREE_WINDOWS2">Three Windows 2</option>
				<option value="FOUR_WINDOWS1">Four Windows 1</option>
				<option value="CUSTOM">Custom</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="philips-sicp-pip-input" advanced="true">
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
				<option value="DISPLAYPORT">DisplayPort</option>
				<option value="DISPLAYPORT2">DisplayPort 2</option>
				<option value="DVI">DVI</option>
				<option value="DVI_CARD">DVI Card</option>
				<option value="VGA">VGA</option>
				<option value="VGA2">VGA 2</option>
				<option value="VGA3">VGA 3</option>
				<option value="WHITEBOARD">Whiteboard</option>
				<option value="AV">AV</option>
				<option value="S_VIDEO">S-Video</option>
				<option value="COMPONENT">Component</option>
				<option value="OPS">OPS</option>
				<option value="USB">USB</option>
				<option value="USB2">USB 2</option>
				<option value="BROWSER">Browser</option>
				<option value="CMS">CMS</option>
				<option value="MEDIA_SERVER">Media Server</option>
				<option value="INTERNAL_STORAGE">Internal Storage</option>
				<option value="MEDIA_PLAYER">Media Player</option>
				<option value="PDF">PDF</option>
				<option value="CUSTOM_APP">Custom App</option>
				<option value="WEB_CMS">Web CMS</option>
				<option value="USB_C">USB C</option>
				<option value="KIOSK">Kiosk</option>
				<option value="SMART_INFO">Smart Info</option>
				<option value="TV">TV</option>
				<option value="GOOGLE_CAST">Google Cast</option>
				<option value="INTERACT">Interact</option>
				<option value="USB_C2">USB C 2</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="philips-sicp-pip-position" advanced="true">
		<item-type>String</item-type>
		<label>PIP Position</label>
		<description>Where the second picture is.</description>
		<category>movecontrol</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="BOTTOM_LEFT">Bottom Left</option>
				<option value="TOP_LEFT">Top Left</option>
				<option value="TOP_RIGHT">Top Right</option>
				<option value="BOTTOM_RIGHT">Bottom Right</option>
				<option value="CENTER">Center</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="philips-sicp-keypad-lock" advanced="true">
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
				<option value="ALL_BUT_POWER">Locked Except Power</option>
				<option value="ALL_BUT_VOLUME">Locked Except Volume</option>
				<option value="ALL_BUT_POWER_AND_VOLUME">Only Power and Volume</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="philips-sicp-menu-rotation" advanced="true">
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
	<channel-type id="philips-sicp-info-box-time" advanced="true">
		<item-type unitHint="s">Number:Time</item-type>
		<label>Info Box Time</label>
		<description>How long the input and its signal are shown. 0 is not at all.</description>
		<category>time</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="60" step="1" pattern="%.0f s"/>
	</channel-type>
	<channel-type id="philips-sicp-pixel-shift-interval" advanced="true">
		<item-type>String</item-type>
		<label>Pixel Shift Interval</label>
		<description>How often the burn-in protection runs.</description>
		<category>time</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="OFF">Off</option>
				<option value="10_S">10 Seconds</option>
				<option value="20_S">20 Seconds</option>
				<option value="30_S">30 Seconds</option>
				<option value="40_S">40 Seconds</option>
				<option value="50_S">50 Seconds</option>
				<option value="1_MIN">1 Minute</option>
				<option value="70_S">70 Seconds</option>
				<option value="80_S">80 Seconds</option>
				<option value="90_S">90 Seconds</option>
				<option value="100_S">100 Seconds</option>
				<option value="110_S">110 Seconds</option>
				<option value="2_MIN">2 Minutes</option>
				<option value="130_S">130 Seconds</option>
				<option value="140_S">140 Seconds</option>
				<option value="150_S">150 Seconds</option>
				<option value="160_S">160 Seconds</option>
				<option value="170_S">170 Seconds</option>
				<option value="3_MIN">3 Minutes</option>
				<option value="190_S">190 Seconds</option>
				<option value="200_S">200 Seconds</option>
				<option value="210_S">210 Seconds</option>
				<option value="220_S">220 Seconds</option>
				<option value="230_S">230 Seconds</option>
				<option value="4_MIN">4 Minutes</option>
				<option value="250_S">250 Seconds</option>
				<option value="260_S">260 Seconds</option>
				<option value="270_S">270 Seconds</option>
				<option value="280_S">280 Seconds</option>
				<option value="290_S">290 Seconds</option>
				<option value="5_MIN">5 Minutes</option>
				<option value="310_S">310 Seconds</option>
				<option value="320_S">320 Seconds</option>
				<option value="330_S">330 Seconds</option>
				<option value="340_S">340 Seconds</option>
				<option value="350_S">350 Seconds</option>
				<option value="6_MIN">6 Minutes</option>
				<option value="370_S">370 Seconds</option>
				<option value="380_S">380 Seconds</option>
				<option value="390_S">390 Seconds</option>
				<option value="400_S">400 Seconds</option>
				<option value="410_S">410 Seconds</option>
				<option value="7_MIN">7 Minutes</option>
				<option value="430_S">430 Seconds</option>
				<option value="440_S">440 Seconds</option>
				<option value="450_S">450 Seconds</option>
				<option value="460_S">460 Seconds</option>
				<option value="470_S">470 Seconds</option>
				<option value="8_MIN">8 Minutes</option>
				<option value="490_S">490 Seconds</option>
				<option value="500_S">500 Seconds</option>
				<option value="510_S">510 Seconds</option>
				<option value="520_S">520 Seconds</option>
				<option value="530_S">530 Seconds</option>
				<option value="9_MIN">9 Minutes</option>
				<option value="550_S">550 Seconds</option>
				<option value="560_S">560 Seconds</option>
				<option value="570_S">570 Seconds</option>
				<option value="580_S">580 Seconds</option>
				<option value="590_S">590 Seconds</option>
				<option value="10_MIN">10 Minutes</option>
				<option value="610_S">610 Seconds</option>
				<option value="620_S">620 Seconds</option>
				<option value="630_S">630 Seconds</option>
				<option value="640_S">640 Seconds</option>
				<option value="650_S">650 Seconds</option>
				<option value="11_MIN">11 Minutes</option>
				<option value="670_S">670 Seconds</option>
				<option value="680_S">680 Seconds</option>
				<option value="690_S">690 Seconds</option>
				<option value="700_S">700 Seconds</option>
				<option value="710_S">710 Seconds</option>
				<option value="12_MIN">12 Minutes</option>
				<option value="730_S">730 Seconds</option>
				<option value="740_S">740 Seconds</option>
				<option value="750_S">750 Seconds</option>
				<option value="760_S">760 Seconds</option>
				<option value="770_S">770 Seconds</option>
				<option value="13_MIN">13 Minutes</option>
				<option value="790_S">790 Seconds</option>
				<option value="800_S">800 Seconds</option>
				<option value="810_S">810 Seconds</option>
				<option value="820_S">820 Seconds</option>
				<option value="830_S">830 Seconds</option>
				<option value="14_MIN">14 Minutes</option>
				<option value="850_S">850 Seconds</option>
				<option value="860_S">860 Seconds</option>
				<option value="870_S">870 Seconds</option>
				<option value="880_S">880 Seconds</option>
				<option value="890_S">890 Seconds</option>
				<option value="15_MIN">15 Minutes</option>
				<option value="AUTO">Auto</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="philips-sicp-switch-on-state" advanced="true">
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
	<channel-type id="philips-sicp-switch-on-delay" advanced="true">
		<item-type unitHint="s">Number:Time</item-type>
		<label>Switch-On Delay</label>
		<description>Delays the start, so that a wall does not start all at once.</description>
		<category>time</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="255" step="1" pattern="%.0f s"/>
	</channel-type>
	<channel-type id="philips-sicp-energy-saving" advanced="true">
		<item-type>String</item-type>
		<label>Energy Saving</label>
		<description>How far the picture is dimmed to save power.</description>
		<category>energy</category>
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
	<channel-type id="philips-sicp-off-timer" advanced="true">
		<item-type unitHint="h">Number:Time</item-type>
		<label>Off Timer</label>
		<description>Goes to standby after this many hours. 0 is never.</description>
		<category>time</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="24" step="1" pattern="%.0f h"/>
	</channel-type>
	<channel-type id="philips-sicp-presence-sensor" advanced="true">
		<item-type>String</item-type>
		<label>Presence Sensor</label>
		<description>What the display does when nobody is near it.</description>
		<category>presence</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="OFF">Off</option>
				<option value="10_MIN">10 Minutes</option>
				<option value="20_MIN">20 Minutes</option>
				<option value="30_MIN">30 Minutes</option>
				<option value="40_MIN">40 Minutes</option>
				<option value="50_MIN">50 Minutes</option>
				<option value="60_MIN">60 Minutes</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="philips-sicp-tiling-position" advanced="true">
		<item-type>Number</item-type>
		<label>Tiling Position</label>
		<description>The place of this display in the wall, counted from 1.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="1" max="150" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="philips-sicp-bezel-horizontal" advanced="true">
		<item-type>Number</item-type>
		<label>Horizontal Bezel</label>
		<description>The frame width that is compensated horizontally.</description>
		<category>movecontrol</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="philips-sicp-bezel-vertical" advanced="true">
		<item-type>Number</item-type>
		<label>Vertical Bezel</label>
		<description>The frame width that is compensated vertically.</description>
		<category>movecontrol</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="philips-sicp-fan" advanced="true">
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
				<option value="AUTO">Auto</option>
				<option value="LOW">Low</option>
				<option value="MEDIUM">Medium</option>
				<option value="HIGH">High</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="philips-sicp-temperature" advanced="true">
		<item-type>Number:Temperature</item-type>
		<label>Temperature</label>
		<description>The temperature inside the display.</description>
		<category>temperature</category>
		<tags>
			<tag>Measurement</tag>
		</tags>
		<state pattern="%.0f %unit%" readOnly="true"/>
	</channel-type>
	<channel-type id="philips-sicp-operating-hours" advanced="true">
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
