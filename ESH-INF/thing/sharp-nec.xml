<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the model tables. See docs/development/adding-a-model.md; do not edit. -->
<thing:thing-descriptions bindingId="prodisplay"
	xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
	xmlns:thing="https://openhab.org/schemas/thing-description/v1.0.0"
	xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd">
	<thing-type id="sharp-nec">
		<supported-bridge-type-refs>
			<bridge-type-ref id="serial"/>
			<bridge-type-ref id="tcp"/>
		</supported-bridge-type-refs>
		<label>Sharp/NEC MultiSync</label>
		<description>An NEC MultiSync large display, or a successor from Sharp that is set to Command Format N.</description>
		<category>Screen</category>
		<channels>
			<channel id="power" typeId="system.power">
				<label>Power</label>
				<description>Switches the display on, or to standby.</description>
			</channel>
			<channel id="input" typeId="sharp-nec-input"/>
			<channel id="volume" typeId="system.volume">
				<label>Volume</label>
				<description>The loudness of the speakers.</description>
			</channel>
			<channel id="mute" typeId="system.mute">
				<label>Mute</label>
				<description>Silences the sound.</description>
			</channel>
			<channel id="backlight" typeId="backlight"/>
			<channel id="picture-mode" typeId="sharp-nec-picture-mode"/>
			<channel id="power-state" typeId="power-state"/>
			<channel id="input-id" typeId="sharp-nec-input-id"/>
			<channel id="remote-key" typeId="sharp-nec-remote-key"/>
			<channel id="screen" typeId="screen"/>
			<channel id="contrast" typeId="contrast"/>
			<channel id="sharpness" typeId="sharp-nec-sharpness"/>
			<channel id="saturation" typeId="saturation"/>
			<channel id="black-level" typeId="black-level"/>
			<channel id="gamma" typeId="sharp-nec-gamma"/>
			<channel id="color-temperature" typeId="sharp-nec-color-temperature"/>
			<channel id="red-gain" typeId="sharp-nec-red-gain"/>
			<channel id="green-gain" typeId="sharp-nec-green-gain"/>
			<channel id="blue-gain" typeId="sharp-nec-blue-gain"/>
			<channel id="color-space" typeId="sharp-nec-color-space"/>
			<channel id="color-range" typeId="sharp-nec-color-range"/>
			<channel id="dynamic-contrast" typeId="sharp-nec-dynamic-contrast"/>
			<channel id="aspect-ratio" typeId="sharp-nec-aspect-ratio"/>
			<channel id="ambient-light-sensor" typeId="ambient-light-sensor"/>
			<channel id="white-point" typeId="sharp-nec-white-point"/>
			<channel id="film-mode" typeId="sharp-nec-film-mode"/>
			<channel id="dynamic-backlight" typeId="sharp-nec-dynamic-backlight"/>
			<channel id="local-dimming" typeId="local-dimming"/>
			<channel id="hdr" typeId="hdr"/>
			<channel id="uniformity" typeId="sharp-nec-uniformity"/>
			<channel id="red-hue" typeId="sharp-nec-red-hue"/>
			<channel id="yellow-hue" typeId="sharp-nec-yellow-hue"/>
			<channel id="green-hue" typeId="sharp-nec-green-hue"/>
			<channel id="cyan-hue" typeId="sharp-nec-cyan-hue"/>
			<channel id="blue-hue" typeId="sharp-nec-blue-hue"/>
			<channel id="magenta-hue" typeId="sharp-nec-magenta-hue"/>
			<channel id="scan-mode" typeId="sharp-nec-scan-mode"/>
			<channel id="zoom" typeId="sharp-nec-zoom"/>
			<channel id="horizontal-zoom" typeId="sharp-nec-horizontal-zoom"/>
			<channel id="vertical-zoom" typeId="sharp-nec-vertical-zoom"/>
			<channel id="zoom-horizontal-position" typeId="sharp-nec-zoom-horizontal-position"/>
			<channel id="zoom-vertical-position" typeId="sharp-nec-zoom-vertical-position"/>
			<channel id="picture-flip" typeId="sharp-nec-picture-flip"/>
			<channel id="border-brightness" typeId="border-brightness"/>
			<channel id="sound-mode" typeId="sharp-nec-sound-mode"/>
			<channel id="treble" typeId="sharp-nec-treble"/>
			<channel id="bass" typeId="sharp-nec-bass"/>
			<channel id="balance" typeId="sharp-nec-balance"/>
			<channel id="audio-source" typeId="sharp-nec-audio-source"/>
			<channel id="surround" typeId="surround"/>
			<channel id="mono" typeId="mono"/>
			<channel id="audio-out-variable" typeId="audio-out-variable"/>
			<channel id="audio-delay" typeId="audio-delay"/>
			<channel id="audio-delay-time" typeId="sharp-nec-audio-delay-time"/>
			<channel id="signal" typeId="sharp-nec-signal"/>
			<channel id="auto-search" typeId="sharp-nec-auto-search"/>
			<channel id="displayport-version" typeId="sharp-nec-displayport-version"/>
			<channel id="edid-version" typeId="sharp-nec-edid-version"/>
			<channel id="cec" typeId="cec"/>
			<channel id="pip-mode" typeId="sharp-nec-pip-mode"/>
			<channel id="pip-input" typeId="sharp-nec-pip-input"/>
			<channel id="pip-size" typeId="sharp-nec-pip-size"/>
			<channel id="quick-input-change" typeId="quick-input-change"/>
			<channel id="cec-power-link" typeId="cec-power-link"/>
			<channel id="usb-source" typeId="sharp-nec-usb-source"/>
			<channel id="usb-power" typeId="sharp-nec-usb-power"/>
			<channel id="keypad-lock" typeId="sharp-nec-keypad-lock"/>
			<channel id="remote-lock" typeId="remote-lock"/>
			<channel id="keypad-remote-lock" typeId="keypad-remote-lock"/>
			<channel id="language" typeId="sharp-nec-language"/>
			<channel id="menu-rotation" typeId="sharp-nec-menu-rotation"/>
			<channel id="menu-timeout" typeId="sharp-nec-menu-timeout"/>
			<channel id="led" typeId="led"/>
			<channel id="auto-daylight-saving" typeId="auto-daylight-saving"/>
			<channel id="menu-size" typeId="sharp-nec-menu-size"/>
			<channel id="menu-transparency" typeId="menu-transparency"/>
			<channel id="key-guide" typeId="key-guide"/>
			<channel id="address-message" typeId="address-message"/>
			<channel id="power-save-message" typeId="power-save-message"/>
			<channel id="pixel-shift-interval" typeId="sharp-nec-pixel-shift-interval"/>
			<channel id="power-save" typeId="sharp-nec-power-save"/>
			<channel id="switch-on-delay" typeId="sharp-nec-switch-on-delay"/>
			<channel id="sleep-timer" typeId="sharp-nec-sleep-timer"/>
			<channel id="presence-sensor" typeId="sharp-nec-presence-sensor"/>
			<channel id="presence-timeout" typeId="sharp-nec-presence-timeout"/>
			<channel id="no-signal-sleep" typeId="sharp-nec-no-signal-sleep"/>
			<channel id="quick-start" typeId="quick-start"/>
			<channel id="staggered-start" typeId="staggered-start"/>
			<channel id="tiling" typeId="tiling"/>
			<channel id="tiling-columns" typeId="sharp-nec-tiling-columns"/>
			<channel id="tiling-rows" typeId="sharp-nec-tiling-rows"/>
			<channel id="tiling-position" typeId="sharp-nec-tiling-position"/>
			<channel id="bezel-compensation" typeId="bezel-compensation"/>
			<channel id="tile-horizontal-position" typeId="sharp-nec-tile-horizontal-position"/>
			<channel id="tile-vertical-position" typeId="sharp-nec-tile-vertical-position"/>
			<channel id="tile-width" typeId="sharp-nec-tile-width"/>
			<channel id="tile-height" typeId="sharp-nec-tile-height"/>
			<channel id="fan" typeId="sharp-nec-fan"/>
			<channel id="fault" typeId="sharp-nec-fault"/>
			<channel id="fan-level" typeId="sharp-nec-fan-level"/>
			<channel id="illuminance" typeId="sharp-nec-illuminance"/>
			<channel id="temperature" typeId="sharp-nec-temperature"/>
			<channel id="operating-hours" typeId="sharp-nec-operating-hours"/>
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
				<description>The monitor ID in the menu of the display. Each display on a bridge needs its own. (1..100)</description>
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
				<default>610</default>
				<advanced>true</advanced>
			</parameter>
			<parameter name="warmUp" type="integer" unit="s" groupName="power">
				<label>Warm-Up Time</label>
				<description>How long commands are held while the display starts. (0..3600 s)</description>
				<default>90</default>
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
	<channel-type id="sharp-nec-input">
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
				<option value="DISPLAYPORT3">DisplayPort 3</option>
				<option value="DVI">DVI</option>
				<option value="DVI2">DVI 2</option>
				<option value="VGA">VGA</option>
				<option value="BNC">BNC</option>
				<option value="COMPONENT">Component</option>
				<option value="AV">AV</option>
				<option value="TV">TV</option>
				<option value="OPS">OPS</option>
				<option value="MEDIA_PLAYER">Media Player</option>
				<option value="COMPUTE_MODULE">Compute Module</option>
				<option value="USB_C">USB C</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="sharp-nec-picture-mode">
		<item-type>String</item-type>
		<label>Picture Mode</label>
		<description>A preset of the picture settings.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="SRGB">sRGB</option>
				<option value="HIGH_BRIGHT">High Bright</option>
				<option value="STANDARD">Standard</option>
				<option value="CINEMA">Cinema</option>
				<option value="CUSTOM1">Custom 1</option>
				<option value="CUSTOM2">Custom 2</option>
				<option value="SPECTRAVIEW1">SpectraView 1</option>
				<option value="SPECTRAVIEW2">SpectraView 2</option>
				<option value="SPECTRAVIEW3">SpectraView 3</option>
				<option value="SPECTRAVIEW4">SpectraView 4</option>
				<option value="SPECTRAVIEW5">SpectraView 5</option>
				<option value="DYNAMIC">Dynamic</option>
				<option value="ENERGY_SAVING">Energy Saving</option>
				<option value="HDR_VIDEO">HDR Video</option>
				<option value="RETAIL">Retail</option>
				<option value="CONFERENCING">Conferencing</option>
				<option value="TRANSPORTATION">Transportation</option>
				<option value="NATIVE">Native</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="sharp-nec-input-id" advanced="true">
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
				<option value="18">DisplayPort 3</option>
				<option value="9">DVI</option>
				<option value="20">DVI 2</option>
				<option value="10">VGA</option>
				<option value="32">BNC</option>
				<option value="11">Component</option>
				<option value="12">AV</option>
				<option value="31">TV</option>
				<option value="13">OPS</option>
				<option value="22">Media Player</option>
				<option value="60">Compute Module</option>
				<option value="7">USB C</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="sharp-nec-remote-key" advanced="true">
		<item-type>String</item-type>
		<label>Remote Key</label>
		<description>Presses a key of the remote control.</description>
		<category>mediacontrol</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<command>
			<options>
				<option value="DIGIT_1">Digit 1</option>
				<option value="DIGIT_2">Digit 2</option>
				<option value="DIGIT_3">Digit 3</option>
				<option value="DIGIT_4">Digit 4</option>
				<option value="DIGIT_5">Digit 5</option>
				<option value="DIGIT_6">Digit 6</option>
				<option value="DIGIT_7">Digit 7</option>
				<option value="DIGIT_8">Digit 8</option>
				<option value="DIGIT_9">Digit 9</option>
				<option value="DIGIT_0">Digit 0</option>
				<option value="DOWN">Down</option>
				<option value="UP">Up</option>
				<option value="VOLUME_DOWN">Volume Down</option>
				<option value="VOLUME_UP">Volume Up</option>
				<option value="INFO">Info</option>
				<option value="MUTE">Mute</option>
				<option value="EXIT">Exit</option>
				<option value="MENU">Menu</option>
				<option value="LEFT">Left</option>
				<option value="RIGHT">Right</option>
				<option value="OK">OK</option>
				<option value="FREEZE">Freeze</option>
				<option value="FORMAT">Format</option>
				<option value="CHANNEL_DOWN">Channel Down</option>
				<option value="CHANNEL_UP">Channel Up</option>
			</options>
		</command>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="sharp-nec-sharpness" advanced="true">
		<item-type>Number</item-type>
		<label>Sharpness</label>
		<description>How strongly edges are emphasized.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="24" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="sharp-nec-gamma" advanced="true">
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
				<option value="2.2">Gamma 2.2</option>
				<option value="DICOM">DICOM</option>
				<option value="PROGRAMMABLE1">Programmable 1</option>
				<option value="S_CURVE">S Curve</option>
				<option value="2.4">Gamma 2.4</option>
				<option value="CUSTOM">Custom</option>
				<option value="SRGB">sRGB</option>
				<option value="L_STAR">L Star</option>
				<option value="PROGRAMMABLE2">Programmable 2</option>
				<option value="PROGRAMMABLE3">Programmable 3</option>
				<option value="BT1886">BT.1886</option>
				<option value="HLG">HLG</option>
				<option value="PQ">PQ</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="sharp-nec-color-temperature" advanced="true">
		<item-type>String</item-type>
		<label>Color Temperature</label>
		<description>How warm or cool white looks.</description>
		<category>colorwheel</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="NATIVE">Native</option>
				<option value="10000K">10000 Kelvin</option>
				<option value="CUSTOM">Custom</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="sharp-nec-red-gain" advanced="true">
		<item-type>Number</item-type>
		<label>Red Gain</label>
		<description>Red in the light parts, with the custom color temperature.</description>
		<category>rgb</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="255" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="sharp-nec-green-gain" advanced="true">
		<item-type>Number</item-type>
		<label>Green Gain</label>
		<description>Green in the light parts, with the custom color temperature.</description>
		<category>rgb</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="255" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="sharp-nec-blue-gain" advanced="true">
		<item-type>Number</item-type>
		<label>Blue Gain</label>
		<description>Blue in the light parts, with the custom color temperature.</description>
		<category>rgb</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="255" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="sharp-nec-color-space" advanced="true">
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
				<option value="RGB">RGB</option>
				<option value="BT601">BT.601</option>
				<option value="BT709">BT.709</option>
				<option value="BT2020">BT.2020</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="sharp-nec-color-range" advanced="true">
		<item-type>String</item-type>
		<label>Color Range</label>
		<description>Whether the signal uses all levels, or the limited video range.</description>
		<category>colorwheel</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="LIMITED">Limited</option>
				<option value="FULL">Full</option>
				<option value="AUTO">Auto</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="sharp-nec-dynamic-contrast" advanced="true">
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
	<channel-type id="sharp-nec-aspect-ratio" advanced="true">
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
				<option value="WIDE">Wide</option>
				<option value="16_9">16 by 9</option>
				<option value="ZOOM">Zoom</option>
				<option value="DYNAMIC">Dynamic</option>
				<option value="UNSCALED">Unscaled</option>
				<option value="AUTO_ZOOM">Auto Zoom</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="sharp-nec-white-point" advanced="true">
		<item-type>String</item-type>
		<label>White Point</label>
		<description>The color temperature in Kelvin, while no preset sets it.</description>
		<category>colorwheel</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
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
	<channel-type id="sharp-nec-film-mode" advanced="true">
		<item-type>String</item-type>
		<label>Film Mode</label>
		<description>Detects film in interlaced video, and restores its frames.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="OFF">Off</option>
				<option value="AUTO">Auto</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="sharp-nec-dynamic-backlight" advanced="true">
		<item-type>String</item-type>
		<label>Dynamic Backlight</label>
		<description>Adapts the backlight to what is shown.</description>
		<category>light</category>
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
	<channel-type id="sharp-nec-uniformity" advanced="true">
		<item-type>Number</item-type>
		<label>Uniformity</label>
		<description>How strongly brightness and color are evened out over the panel.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="5" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="sharp-nec-red-hue" advanced="true">
		<item-type>Number</item-type>
		<label>Red Hue</label>
		<description>Shifts red between magenta and yellow.</description>
		<category>colorwheel</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="200" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="sharp-nec-yellow-hue" advanced="true">
		<item-type>Number</item-type>
		<label>Yellow Hue</label>
		<description>Shifts yellow between red and green.</description>
		<category>colorwheel</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="200" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="sharp-nec-green-hue" advanced="true">
		<item-type>Number</item-type>
		<label>Green Hue</label>
		<description>Shifts green between yellow and cyan.</description>
		<category>colorwheel</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="200" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="sharp-nec-cyan-hue" advanced="true">
		<item-type>Number</item-type>
		<label>Cyan Hue</label>
		<description>Shifts cyan between green and blue.</description>
		<category>colorwheel</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="200" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="sharp-nec-blue-hue" advanced="true">
		<item-type>Number</item-type>
		<label>Blue Hue</label>
		<description>Shifts blue between cyan and magenta.</description>
		<category>colorwheel</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="200" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="sharp-nec-magenta-hue" advanced="true">
		<item-type>Number</item-type>
		<label>Magenta Hue</label>
		<description>Shifts magenta between blue and red.</description>
		<category>colorwheel</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="200" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="sharp-nec-scan-mode" advanced="true">
		<item-type>String</item-type>
		<label>Scan Mode</label>
		<description>Whether the edges of the picture are cut off or framed.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="UNDERSCAN">Underscan</option>
				<option value="OVERSCAN">Overscan</option>
				<option value="AUTO">Auto</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="sharp-nec-zoom" advanced="true">
		<item-type>Number</item-type>
		<label>Zoom</label>
		<description>The size of the zoomed picture, in percent.</description>
		<category>zoom</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="90" max="300" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="sharp-nec-horizontal-zoom" advanced="true">
		<item-type>Number</item-type>
		<label>Horizontal Zoom</label>
		<description>The width of the zoomed picture, in percent.</description>
		<category>zoom</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="90" max="300" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="sharp-nec-vertical-zoom" advanced="true">
		<item-type>Number</item-type>
		<label>Vertical Zoom</label>
		<description>The height of the zoomed picture, in percent.</description>
		<category>zoom</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="90" max="300" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="sharp-nec-zoom-horizontal-position" advanced="true">
		<item-type>Number</item-type>
		<label>Zoom Horizontal Position</label>
		<description>Moves the zoomed picture sideways.</description>
		<category>movecontrol</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="200" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="sharp-nec-zoom-vertical-position" advanced="true">
		<item-type>Number</item-type>
		<label>Zoom Vertical Position</label>
		<description>Moves the zoomed picture up or down.</description>
		<category>movecontrol</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="200" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="sharp-nec-picture-flip" advanced="true">
		<item-type>String</item-type>
		<label>Picture Flip</label>
		<description>Mirrors the picture, or turns it upside down.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="OFF">Off</option>
				<option value="HORIZONTAL">Horizontal</option>
				<option value="VERTICAL">Vertical</option>
				<option value="BOTH">Both</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="sharp-nec-sound-mode" advanced="true">
		<item-type>String</item-type>
		<label>Sound Mode</label>
		<description>A preset of the sound settings.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="RETAIL">Retail</option>
				<option value="CONFERENCING">Conferencing</option>
				<option value="HIGH_BRIGHT">High Bright</option>
				<option value="TRANSPORTATION">Transportation</option>
				<option value="CUSTOM1">Custom 1</option>
				<option value="NATIVE">Native</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="sharp-nec-treble" advanced="true">
		<item-type>Number</item-type>
		<label>Treble</label>
		<description>The level of the high tones.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="sharp-nec-bass" advanced="true">
		<item-type>Number</item-type>
		<label>Bass</label>
		<description>The level of the low tones.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="sharp-nec-balance" advanced="true">
		<item-type>Number</item-type>
		<label>Balance</label>
		<description>Shifts the sound between left and right.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="60" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="sharp-nec-audio-source" advanced="true">
		<item-type>String</item-type>
		<label>Audio Source</label>
		<description>Where the sound comes from.</description>
		<category>receiver</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="AUDIO_IN">Audio In</option>
				<option value="HDMI1">HDMI 1</option>
				<option value="OPS">OPS</option>
				<option value="DISPLAYPORT">DisplayPort</option>
				<option value="DISPLAYPORT2">DisplayPort 2</option>
				<option value="HDMI2">HDMI 2</option>
				<option value="HDMI3">HDMI 3</option>
				<option value="HDMI4">HDMI 4</option>
				<option value="MEDIA_PLAYER">Media Player</option>
				<option value="COMPUTE_MODULE">Compute Module</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="sharp-nec-audio-delay-time" advanced="true">
		<item-type>Number</item-type>
		<label>Audio Delay Time</label>
		<description>How far the sound is held back, in the steps of the menu.</description>
		<category>time</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="sharp-nec-signal" advanced="true">
		<item-type>Switch</item-type>
		<label>Signal</label>
		<description>ON while the input has a stable signal.</description>
		<category>qualityofservice</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true"/>
	</channel-type>
	<channel-type id="sharp-nec-auto-search" advanced="true">
		<item-type>String</item-type>
		<label>Auto Search</label>
		<description>Looks for another input when the signal is lost.</description>
		<category>receiver</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="ON">On</option>
				<option value="LAST_DETECTED">Last Detected</option>
				<option value="OFF">Off</option>
				<option value="FAILOVER">Failover</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="sharp-nec-displayport-version" advanced="true">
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
				<option value="1.4">Version 1.4</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="sharp-nec-edid-version" advanced="true">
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
	<channel-type id="sharp-nec-pip-mode" advanced="true">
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
				<option value="QUAD">Four Pictures</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="sharp-nec-pip-input" advanced="true">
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
				<option value="DISPLAYPORT3">DisplayPort 3</option>
				<option value="DVI">DVI</option>
				<option value="DVI2">DVI 2</option>
				<option value="VGA">VGA</option>
				<option value="BNC">BNC</option>
				<option value="COMPONENT">Component</option>
				<option value="AV">AV</option>
				<option value="TV">TV</option>
				<option value="OPS">OPS</option>
				<option value="MEDIA_PLAYER">Media Player</option>
				<option value="COMPUTE_MODULE">Compute Module</option>
				<option value="USB_C">USB C</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="sharp-nec-pip-size" advanced="true">
		<item-type>String</item-type>
		<label>PIP Size</label>
		<description>How large the second picture is.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="SMALL">Small</option>
				<option value="MEDIUM">Medium</option>
				<option value="LARGE">Large</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="sharp-nec-usb-source" advanced="true">
		<item-type>String</item-type>
		<label>USB Source</label>
		<description>The computer that the USB devices and touch are connected to.</description>
		<category>receiver</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="AUTO">Auto</option>
				<option value="EXTERNAL_PC">External PC</option>
				<option value="OPS">OPS</option>
				<option value="COMPUTE_MODULE">Compute Module</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="sharp-nec-usb-power" advanced="true">
		<item-type>String</item-type>
		<label>USB Power</label>
		<description>Whether the USB socket has power always, or only with the display.</description>
		<category>energy</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="ON">On</option>
				<option value="AUTO">Auto</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="sharp-nec-keypad-lock" advanced="true">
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
	<channel-type id="sharp-nec-language" advanced="true">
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
				<option value="SPANISH">Spanish</option>
				<option value="JAPANESE">Japanese</option>
				<option value="ITALIAN">Italian</option>
				<option value="SWEDISH">Swedish</option>
				<option value="RUSSIAN">Russian</option>
				<option value="SIMPLIFIED_CHINESE">Simplified Chinese</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="sharp-nec-menu-rotation" advanced="true">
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
				<option value="AUTO">Auto</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="sharp-nec-menu-timeout" advanced="true">
		<item-type unitHint="s">Number:Time</item-type>
		<label>Menu Timeout</label>
		<description>How long the on-screen menu stays open.</description>
		<category>time</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="10" max="240" step="1" pattern="%.0f s"/>
	</channel-type>
	<channel-type id="sharp-nec-menu-size" advanced="true">
		<item-type>String</item-type>
		<label>Menu Size</label>
		<description>How large the on-screen menu is.</description>
		<category>text</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="MEDIUM">Medium</option>
				<option value="LARGE">Large</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="sharp-nec-pixel-shift-interval" advanced="true">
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
			</options>
		</state>
	</channel-type>
	<channel-type id="sharp-nec-power-save" advanced="true">
		<item-type>String</item-type>
		<label>Power Save</label>
		<description>How much power is saved when idle. Warning: a display that saves more may not answer in standby.</description>
		<category>energy</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="ON">On</option>
				<option value="STANDBY">Standby</option>
				<option value="OFF">Off</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="sharp-nec-switch-on-delay" advanced="true">
		<item-type unitHint="s">Number:Time</item-type>
		<label>Switch-On Delay</label>
		<description>Delays the start, so that a wall does not start all at once.</description>
		<category>time</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="50" step="1" pattern="%.0f s"/>
	</channel-type>
	<channel-type id="sharp-nec-sleep-timer" advanced="true">
		<item-type unitHint="min">Number:Time</item-type>
		<label>Sleep Timer</label>
		<description>Goes to standby after this time. 0 is never.</description>
		<category>time</category>
		<tags>
			<tag>Control</tag>
			<tag>Duration</tag>
		</tags>
		<state min="0" max="1440" step="1" pattern="%.0f min"/>
	</channel-type>
	<channel-type id="sharp-nec-presence-sensor" advanced="true">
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
				<option value="STANDBY">Standby</option>
				<option value="CUSTOM">Custom</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="sharp-nec-presence-timeout" advanced="true">
		<item-type>String</item-type>
		<label>Presence Timeout</label>
		<description>How long the screen stays lit with nobody in front of it.</description>
		<category>presence</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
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
			</options>
		</state>
	</channel-type>
	<channel-type id="sharp-nec-no-signal-sleep" advanced="true">
		<item-type>String</item-type>
		<label>No Signal Sleep</label>
		<description>Sleeps after this time without a signal, and wakes when it returns.</description>
		<category>time</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="5_S">5 Seconds</option>
				<option value="10_S">10 Seconds</option>
				<option value="15_S">15 Seconds</option>
				<option value="20_S">20 Seconds</option>
				<option value="25_S">25 Seconds</option>
				<option value="30_S">30 Seconds</option>
				<option value="35_S">35 Seconds</option>
				<option value="40_S">40 Seconds</option>
				<option value="45_S">45 Seconds</option>
				<option value="50_S">50 Seconds</option>
				<option value="55_S">55 Seconds</option>
				<option value="1_MIN">1 Minute</option>
				<option value="65_S">65 Seconds</option>
				<option value="70_S">70 Seconds</option>
				<option value="75_S">75 Seconds</option>
				<option value="80_S">80 Seconds</option>
				<option value="85_S">85 Seconds</option>
				<option value="90_S">90 Seconds</option>
				<option value="95_S">95 Seconds</option>
				<option value="100_S">100 Seconds</option>
				<option value="105_S">105 Seconds</option>
				<option value="110_S">110 Seconds</option>
				<option value="115_S">115 Seconds</option>
				<option value="2_MIN">2 Minutes</option>
				<option value="125_S">125 Seconds</option>
				<option value="130_S">130 Seconds</option>
				<option value="135_S">135 Seconds</option>
				<option value="140_S">140 Seconds</option>
				<option value="145_S">145 Seconds</option>
				<option value="150_S">150 Seconds</option>
				<option value="155_S">155 Seconds</option>
				<option value="160_S">160 Seconds</option>
				<option value="165_S">165 Seconds</option>
				<option value="170_S">170 Seconds</option>
				<option value="175_S">175 Seconds</option>
				<option value="3_MIN">3 Minutes</option>
				<option value="185_S">185 Seconds</option>
				<option value="190_S">190 Seconds</option>
				<option value="195_S">195 Seconds</option>
				<option value="200_S">200 Seconds</option>
				<option value="205_S">205 Seconds</option>
				<option value="210_S">210 Seconds</option>
				<option value="215_S">215 Seconds</option>
				<option value="220_S">220 Seconds</option>
				<option value="225_S">225 Seconds</option>
				<option value="230_S">230 Seconds</option>
				<option value="235_S">235 Seconds</option>
				<option value="4_MIN">4 Minutes</option>
				<option value="245_S">245 Seconds</option>
				<option value="250_S">250 Seconds</option>
				<option value="255_S">255 Seconds</option>
				<option value="260_S">260 Seconds</option>
				<option value="265_S">265 Seconds</option>
				<option value="270_S">270 Seconds</option>
				<option value="275_S">275 Seconds</option>
				<option value="280_S">280 Seconds</option>
				<option value="285_S">285 Seconds</option>
				<option value="290_S">290 Seconds</option>
				<option value="295_S">295 Seconds</option>
				<option value="5_MIN">5 Minutes</option>
				<option value="305_S">305 Seconds</option>
				<option value="310_S">310 Seconds</option>
				<option value="315_S">315 Seconds</option>
				<option value="320_S">320 Seconds</option>
				<option value="325_S">325 Seconds</option>
				<option value="330_S">330 Seconds</option>
				<option value="335_S">335 Seconds</option>
				<option value="340_S">340 Seconds</option>
				<option value="345_S">345 Seconds</option>
				<option value="350_S">350 Seconds</option>
				<option value="355_S">355 Seconds</option>
				<option value="6_MIN">6 Minutes</option>
				<option value="365_S">365 Seconds</option>
				<option value="370_S">370 Seconds</option>
				<option value="375_S">375 Seconds</option>
				<option value="380_S">380 Seconds</option>
				<option value="385_S">385 Seconds</option>
				<option value="390_S">390 Seconds</option>
				<option value="395_S">395 Seconds</option>
				<option value="400_S">400 Seconds</option>
				<option value="405_S">405 Seconds</option>
				<option value="410_S">410 Seconds</option>
				<option value="415_S">415 Seconds</option>
				<option value="7_MIN">7 Minutes</option>
				<option value="425_S">425 Seconds</option>
				<option value="430_S">430 Seconds</option>
				<option value="435_S">435 Seconds</option>
				<option value="440_S">440 Seconds</option>
				<option value="445_S">445 Seconds</option>
				<option value="450_S">450 Seconds</option>
				<option value="455_S">455 Seconds</option>
				<option value="460_S">460 Seconds</option>
				<option value="465_S">465 Seconds</option>
				<option value="470_S">470 Seconds</option>
				<option value="475_S">475 Seconds</option>
				<option value="8_MIN">8 Minutes</option>
				<option value="485_S">485 Seconds</option>
				<option value="490_S">490 Seconds</option>
				<option value="495_S">495 Seconds</option>
				<option value="500_S">500 Seconds</option>
				<option value="505_S">505 Seconds</option>
				<option value="510_S">510 Seconds</option>
				<option value="515_S">515 Seconds</option>
				<option value="520_S">520 Seconds</option>
				<option value="525_S">525 Seconds</option>
				<option value="530_S">530 Seconds</option>
				<option value="535_S">535 Seconds</option>
				<option value="9_MIN">9 Minutes</option>
				<option value="545_S">545 Seconds</option>
				<option value="550_S">550 Seconds</option>
				<option value="555_S">555 Seconds</option>
				<option value="560_S">560 Seconds</option>
				<option value="565_S">565 Seconds</option>
				<option value="570_S">570 Seconds</option>
				<option value="575_S">575 Seconds</option>
				<option value="580_S">580 Seconds</option>
				<option value="585_S">585 Seconds</option>
				<option value="590_S">590 Seconds</option>
				<option value="595_S">595 Seconds</option>
				<option value="10_MIN">10 Minutes</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="sharp-nec-tiling-columns" advanced="true">
		<item-type>Number</item-type>
		<label>Tiling Columns</label>
		<description>How many displays wide the wall is.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="1" max="10" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="sharp-nec-tiling-rows" advanced="true">
		<item-type>Number</item-type>
		<label>Tiling Rows</label>
		<description>How many displays high the wall is.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="1" max="10" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="sharp-nec-tiling-position" advanced="true">
		<item-type>Number</item-type>
		<label>Tiling Position</label>
		<description>The place of this display in the wall, counted from 1.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="1" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="sharp-nec-tile-horizontal-position" advanced="true">
		<item-type>Number</item-type>
		<label>Tile Horizontal Position</label>
		<description>Moves this part of the wall's picture sideways.</description>
		<category>movecontrol</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="-100" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="sharp-nec-tile-vertical-position" advanced="true">
		<item-type>Number</item-type>
		<label>Tile Vertical Position</label>
		<description>Moves this part of the wall's picture up or down.</description>
		<category>movecontrol</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="-100" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="sharp-nec-tile-width" advanced="true">
		<item-type>Number</item-type>
		<label>Tile Width</label>
		<description>Stretches this part of the wall's picture in width.</description>
		<category>movecontrol</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="-100" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="sharp-nec-tile-height" advanced="true">
		<item-type>Number</item-type>
		<label>Tile Height</label>
		<description>Stretches this part of the wall's picture in height.</description>
		<category>movecontrol</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="-100" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="sharp-nec-fan" advanced="true">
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
			</options>
		</state>
	</channel-type>
	<channel-type id="sharp-nec-fault" advanced="true">
		<item-type>String</item-type>
		<label>Fault</label>
		<description>NONE, or what the display reports as faulty, separated by commas.</description>
		<category>error</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true"/>
	</channel-type>
	<channel-type id="sharp-nec-fan-level" advanced="true">
		<item-type>String</item-type>
		<label>Fan Level</label>
		<description>How fast the cooling fan turns while it runs.</description>
		<category>fan</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="HIGH">High</option>
				<option value="LOW">Low</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="sharp-nec-illuminance" advanced="true">
		<item-type>Number</item-type>
		<label>Illuminance</label>
		<description>The light in the room in lux, as the sensor of the display sees it.</description>
		<category>sun</category>
		<tags>
			<tag>Measurement</tag>
		</tags>
		<state pattern="%d" readOnly="true"/>
	</channel-type>
	<channel-type id="sharp-nec-temperature" advanced="true">
		<item-type>Number:Temperature</item-type>
		<label>Temperature</label>
		<description>The temperature inside the display.</description>
		<category>temperature</category>
		<tags>
			<tag>Measurement</tag>
		</tags>
		<state pattern="%.0f %unit%" readOnly="true"/>
	</channel-type>
	<channel-type id="sharp-nec-operating-hours" advanced="true">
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
