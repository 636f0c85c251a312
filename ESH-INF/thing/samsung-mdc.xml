<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the model tables. See docs/development/adding-a-model.md; do not edit. -->
<thing:thing-descriptions bindingId="prodisplay"
	xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
	xmlns:thing="https://openhab.org/schemas/thing-description/v1.0.0"
	xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd">
	<thing-type id="samsung-mdc">
		<supported-bridge-type-refs>
			<bridge-type-ref id="serial"/>
			<bridge-type-ref id="tcp"/>
		</supported-bridge-type-refs>
		<label>Samsung Signage</label>
		<description>A Samsung signage or video wall display that speaks MDC.</description>
		<category>Screen</category>
		<channels>
			<channel id="power" typeId="system.power">
				<label>Power</label>
				<description>Switches the display on, or to standby.</description>
			</channel>
			<channel id="input" typeId="samsung-mdc-input"/>
			<channel id="volume" typeId="system.volume">
				<label>Volume</label>
				<description>The loudness of the speakers.</description>
			</channel>
			<channel id="mute" typeId="system.mute">
				<label>Mute</label>
				<description>Silences the sound.</description>
			</channel>
			<channel id="backlight" typeId="backlight"/>
			<channel id="picture-mode" typeId="samsung-mdc-picture-mode"/>
			<channel id="power-state" typeId="power-state"/>
			<channel id="input-id" typeId="samsung-mdc-input-id"/>
			<channel id="remote-key" typeId="samsung-mdc-remote-key"/>
			<channel id="screen" typeId="screen"/>
			<channel id="freeze" typeId="freeze"/>
			<channel id="brightness" typeId="brightness"/>
			<channel id="contrast" typeId="contrast"/>
			<channel id="sharpness" typeId="samsung-mdc-sharpness"/>
			<channel id="saturation" typeId="saturation"/>
			<channel id="hue" typeId="samsung-mdc-hue"/>
			<channel id="gamma" typeId="samsung-mdc-gamma"/>
			<channel id="color-temperature" typeId="samsung-mdc-color-temperature"/>
			<channel id="color-enhancement" typeId="samsung-mdc-color-enhancement"/>
			<channel id="color-range" typeId="samsung-mdc-color-range"/>
			<channel id="dynamic-contrast" typeId="samsung-mdc-dynamic-contrast"/>
			<channel id="noise-reduction" typeId="samsung-mdc-noise-reduction"/>
			<channel id="advanced-sharpness" typeId="advanced-sharpness"/>
			<channel id="aspect-ratio" typeId="samsung-mdc-aspect-ratio"/>
			<channel id="ambient-light-sensor" typeId="ambient-light-sensor"/>
			<channel id="white-point" typeId="samsung-mdc-white-point"/>
			<channel id="black-tone" typeId="samsung-mdc-black-tone"/>
			<channel id="color-gamut" typeId="samsung-mdc-color-gamut"/>
			<channel id="film-mode" typeId="samsung-mdc-film-mode"/>
			<channel id="motion-smoothing" typeId="samsung-mdc-motion-smoothing"/>
			<channel id="game-mode" typeId="game-mode"/>
			<channel id="invert-colors" typeId="invert-colors"/>
			<channel id="dynamic-backlight" typeId="samsung-mdc-dynamic-backlight"/>
			<channel id="backlight-schedule" typeId="samsung-mdc-backlight-schedule"/>
			<channel id="pc-brightness" typeId="pc-brightness"/>
			<channel id="pc-contrast" typeId="pc-contrast"/>
			<channel id="picture-rotation" typeId="samsung-mdc-picture-rotation"/>
			<channel id="rotated-aspect-ratio" typeId="samsung-mdc-rotated-aspect-ratio"/>
			<channel id="sound-mode" typeId="samsung-mdc-sound-mode"/>
			<channel id="equalizer-500hz" typeId="equalizer-500hz"/>
			<channel id="equalizer-5000hz" typeId="equalizer-5000hz"/>
			<channel id="equalizer-10000hz" typeId="equalizer-10000hz"/>
			<channel id="audio-source" typeId="samsung-mdc-audio-source"/>
			<channel id="audio-output" typeId="samsung-mdc-audio-output"/>
			<channel id="surround" typeId="surround"/>
			<channel id="auto-volume" typeId="auto-volume"/>
			<channel id="equalizer-100hz" typeId="equalizer-100hz"/>
			<channel id="equalizer-200hz" typeId="equalizer-200hz"/>
			<channel id="equalizer-300hz" typeId="equalizer-300hz"/>
			<channel id="equalizer-1000hz" typeId="equalizer-1000hz"/>
			<channel id="equalizer-2000hz" typeId="equalizer-2000hz"/>
			<channel id="equalizer-3000hz" typeId="equalizer-3000hz"/>
			<channel id="signal" typeId="samsung-mdc-signal"/>
			<channel id="auto-search" typeId="samsung-mdc-auto-search"/>
			<channel id="failover-order" typeId="samsung-mdc-failover-order"/>
			<channel id="cec" typeId="cec"/>
			<channel id="pip-mode" typeId="samsung-mdc-pip-mode"/>
			<channel id="pip-input" typeId="samsung-mdc-pip-input"/>
			<channel id="pip-position" typeId="samsung-mdc-pip-position"/>
			<channel id="pip-sound" typeId="samsung-mdc-pip-sound"/>
			<channel id="pip-size" typeId="samsung-mdc-pip-size"/>
			<channel id="pip-rotation" typeId="samsung-mdc-pip-rotation"/>
			<channel id="failover-return" typeId="failover-return"/>
			<channel id="displayport-out" typeId="samsung-mdc-displayport-out"/>
			<channel id="launcher" typeId="samsung-mdc-launcher"/>
			<channel id="launcher-url" typeId="samsung-mdc-launcher-url"/>
			<channel id="player-channel" typeId="samsung-mdc-player-channel"/>
			<channel id="player-rotation" typeId="samsung-mdc-player-rotation"/>
			<channel id="keypad-lock" typeId="samsung-mdc-keypad-lock"/>
			<channel id="remote-lock" typeId="remote-lock"/>
			<channel id="keypad-remote-lock" typeId="keypad-remote-lock"/>
			<channel id="menu-rotation" typeId="samsung-mdc-menu-rotation"/>
			<channel id="info-box" typeId="info-box"/>
			<channel id="safety-lock" typeId="safety-lock"/>
			<channel id="on-screen-display" typeId="on-screen-display"/>
			<channel id="no-signal-message" typeId="no-signal-message"/>
			<channel id="resolution-message" typeId="resolution-message"/>
			<channel id="control-message" typeId="control-message"/>
			<channel id="schedule-message" typeId="schedule-message"/>
			<channel id="menu-size" typeId="samsung-mdc-menu-size"/>
			<channel id="show-id" typeId="show-id"/>
			<channel id="ticker" typeId="ticker"/>
			<channel id="ticker-text" typeId="samsung-mdc-ticker-text"/>
			<channel id="ticker-hours" typeId="samsung-mdc-ticker-hours"/>
			<channel id="pixel-shift" typeId="pixel-shift"/>
			<channel id="pixel-shift-horizontal" typeId="samsung-mdc-pixel-shift-horizontal"/>
			<channel id="pixel-shift-vertical" typeId="samsung-mdc-pixel-shift-vertical"/>
			<channel id="screen-saver" typeId="samsung-mdc-screen-saver"/>
			<channel id="power-save" typeId="samsung-mdc-power-save"/>
			<channel id="smart-power" typeId="smart-power"/>
			<channel id="switch-on-state" typeId="samsung-mdc-switch-on-state"/>
			<channel id="switch-on-delay" typeId="samsung-mdc-switch-on-delay"/>
			<channel id="energy-saving" typeId="samsung-mdc-energy-saving"/>
			<channel id="no-signal-standby" typeId="samsung-mdc-no-signal-standby"/>
			<channel id="idle-standby" typeId="samsung-mdc-idle-standby"/>
			<channel id="weekly-restart" typeId="samsung-mdc-weekly-restart"/>
			<channel id="tiling" typeId="tiling"/>
			<channel id="tiling-columns" typeId="samsung-mdc-tiling-columns"/>
			<channel id="tiling-rows" typeId="samsung-mdc-tiling-rows"/>
			<channel id="tiling-position" typeId="samsung-mdc-tiling-position"/>
			<channel id="tiling-format" typeId="samsung-mdc-tiling-format"/>
			<channel id="fan" typeId="samsung-mdc-fan"/>
			<channel id="fault" typeId="samsung-mdc-fault"/>
			<channel id="fan-speed" typeId="fan-speed"/>
			<channel id="temperature-limit" typeId="samsung-mdc-temperature-limit"/>
			<channel id="temperature" typeId="samsung-mdc-temperature"/>
			<channel id="operating-hours" typeId="samsung-mdc-operating-hours"/>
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
				<description>The monitor ID in the menu of the display. Each display on a bridge needs its own. (0..253)</description>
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
	<channel-type id="samsung-mdc-input">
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
				<option value="VGA">VGA</option>
				<option value="BNC">BNC</option>
				<option value="COMPONENT">Component</option>
				<option value="S_VIDEO">S-Video</option>
				<option value="AV">AV</option>
				<option value="AV2">AV 2</option>
				<option value="SCART">SCART</option>
				<option value="TV">TV</option>
				<option value="OPS">OPS</option>
				<option value="HDBASET">HDBaseT</option>
				<option value="MAGICINFO">MagicInfo</option>
				<option value="MAGICINFO_PC">MagicInfo PC</option>
				<option value="USB">USB</option>
				<option value="URL_LAUNCHER">URL Launcher</option>
				<option value="WHITEBOARD">Whiteboard</option>
				<option value="BROWSER">Browser</option>
				<option value="REMOTE_WORKSPACE">Remote Workspace</option>
				<option value="WIFI">WiFi</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="samsung-mdc-picture-mode">
		<item-type>String</item-type>
		<label>Picture Mode</label>
		<description>A preset of the picture settings.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="DYNAMIC">Dynamic</option>
				<option value="STANDARD">Standard</option>
				<option value="MOVIE">Movie</option>
				<option value="CUSTOM_VIDEO">Custom Video</option>
				<option value="NATURAL">Natural</option>
				<option value="CALIBRATION_VIDEO">Calibration Video</option>
				<option value="ENTERTAIN">Entertain</option>
				<option value="INTERNET">Internet</option>
				<option value="TEXT">Text</option>
				<option value="CUSTOM">Custom</option>
				<option value="ADVERTISEMENT">Advertisement</option>
				<option value="INFORMATION">Information</option>
				<option value="CALIBRATION">Calibration</option>
				<option value="SHOP_VIDEO">Shop Video</option>
				<option value="SHOP_TEXT">Shop Text</option>
				<option value="OFFICE_VIDEO">Office Video</option>
				<option value="OFFICE_TEXT">Office Text</option>
				<option value="TERMINAL_VIDEO">Terminal Video</option>
				<option value="TERMINAL_TEXT">Terminal Text</option>
				<option value="VIDEO_WALL_VIDEO">Video Wall Video</option>
				<option value="VIDEO_WALL_TEXT">Video Wall Text</option>
				<option value="OFF">Off</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="samsung-mdc-input-id" advanced="true">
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
				<option value="10">VGA</option>
				<option value="32">BNC</option>
				<option value="11">Component</option>
				<option value="87">S-Video</option>
				<option value="12">AV</option>
				<option value="44">AV 2</option>
				<option value="45">SCART</option>
				<option value="31">TV</option>
				<option value="13">OPS</option>
				<option value="21">HDBaseT</option>
				<option value="40">MagicInfo</option>
				<option value="41">MagicInfo PC</option>
				<option value="25">USB</option>
				<option value="24">URL Launcher</option>
				<option value="42">Whiteboard</option>
				<option value="23">Browser</option>
				<option value="43">Remote Workspace</option>
				<option value="15">WiFi</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="samsung-mdc-remote-key" advanced="true">
		<item-type>String</item-type>
		<label>Remote Key</label>
		<description>Presses a key of the remote control.</description>
		<category>mediacontrol</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<command>
			<options>
				<option value="INPUT">Input</option>
				<option value="POWER">Power</option>
				<option value="DIGIT_1">Digit 1</option>
				<option value="DIGIT_2">Digit 2</option>
				<option value="DIGIT_3">Digit 3</option>
				<option value="VOLUME_UP">Volume Up</option>
				<option value="DIGIT_4">Digit 4</option>
				<option value="DIGIT_5">Digit 5</option>
				<option value="DIGIT_6">Digit 6</option>
				<option value="VOLUME_DOWN">Volume Down</option>
				<option value="DIGIT_7">Digit 7</option>
				<option value="DIGIT_8">Digit 8</option>
				<option value="DIGIT_9">Digit 9</option>
				<option value="MUTE">Mute</option>
				<option value="CHANNEL_DOWN">Channel Down</option>
				<option value="DIGIT_0">Digit 0</option>
				<option value="CHANNEL_UP">Channel Up</option>
				<option value="GREEN">Green</option>
				<option value="YELLOW">Yellow</option>
				<option value="BLUE">Blue</option>
				<option value="MENU">Menu</option>
				<option value="INFO">Info</option>
				<option value="EXIT">Exit</option>
				<option value="REWIND">Rewind</option>
				<option value="STOP">Stop</option>
				<option value="PLAY">Play</option>
				<option value="FAST_FORWARD">Fast Forward</option>
				<option value="PAUSE">Pause</option>
				<option value="TOOLS">Tools</option>
				<option value="BACK">Back</option>
				<option value="UP">Up</option>
				<option value="DOWN">Down</option>
				<option value="RIGHT">Right</option>
				<option value="LEFT">Left</option>
				<option value="OK">OK</option>
				<option value="RED">Red</option>
				<option value="HOME">Home</option>
				<option value="MAGICINFO">MagicInfo</option>
				<option value="LOCK">Lock</option>
			</options>
		</command>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="samsung-mdc-sharpness" advanced="true">
		<item-type>Number</item-type>
		<label>Sharpness</label>
		<description>How strongly edges are emphasized.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="samsung-mdc-hue" advanced="true">
		<item-type>Number</item-type>
		<label>Hue</label>
		<description>Shifts the tint of all colors.</description>
		<category>colorwheel</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="samsung-mdc-gamma" advanced="true">
		<item-type>String</item-type>
		<label>Gamma</label>
		<description>The curve from dark to light.</description>
		<category>line</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="NATURAL">Natural</option>
				<option value="MODE1">Mode 1</option>
				<option value="MODE2">Mode 2</option>
				<option value="MODE3">Mode 3</option>
				<option value="MODE4">Mode 4</option>
				<option value="MODE5">Mode 5</option>
				<option value="MINUS1">Minus 1</option>
				<option value="MINUS2">Minus 2</option>
				<option value="MINUS3">Minus 3</option>
				<option value="MINUS4">Minus 4</option>
				<option value="MINUS5">Minus 5</option>
				<option value="CUSTOM">Custom</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="samsung-mdc-color-temperature" advanced="true">
		<item-type>String</item-type>
		<label>Color Temperature</label>
		<description>How warm or cool white looks.</description>
		<category>colorwheel</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="COOL2">Cool 2</option>
				<option value="COOL">Cool</option>
				<option value="NEUTRAL">Neutral</option>
				<option value="WARM">Warm</option>
				<option value="WARM2">Warm 2</option>
				<option value="NATURAL">Natural</option>
				<option value="OFF">Off</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="samsung-mdc-color-enhancement" advanced="true">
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
				<option value="ON">On</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="samsung-mdc-color-range" advanced="true">
		<item-type>String</item-type>
		<label>Color Range</label>
		<description>Whether the signal uses all levels, or the limited video range.</description>
		<category>colorwheel</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="FULL">Full</option>
				<option value="LIMITED">Limited</option>
				<option value="AUTO">Auto</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="samsung-mdc-dynamic-contrast" advanced="true">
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
	<channel-type id="samsung-mdc-noise-reduction" advanced="true">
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
				<option value="AUTO">Auto</option>
				<option value="AUTO_VISUALIZATION">Auto Visualization</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="samsung-mdc-aspect-ratio" advanced="true">
		<item-type>String</item-type>
		<label>Aspect Ratio</label>
		<description>How the picture is fitted to the screen.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="AUTO_WIDE">Auto Wide</option>
				<option value="16_9">16 by 9</option>
				<option value="ZOOM">Zoom</option>
				<option value="ZOOM1">Zoom 1</option>
				<option value="ZOOM2">Zoom 2</option>
				<option value="SCREEN_FIT">Screen Fit</option>
				<option value="4_3">4 by 3</option>
				<option value="WIDE_FIT">Wide Fit</option>
				<option value="CUSTOM">Custom</option>
				<option value="SMART_VIEW1">Smart View 1</option>
				<option value="SMART_VIEW2">Smart View 2</option>
				<option value="WIDE_ZOOM">Wide Zoom</option>
				<option value="21_9">21 by 9</option>
				<option value="ORIGINAL">Original</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="samsung-mdc-white-point" advanced="true">
		<item-type>String</item-type>
		<label>White Point</label>
		<description>The color temperature in Kelvin, while no preset sets it.</description>
		<category>colorwheel</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="2800K">2800 Kelvin</option>
				<option value="3000K">3000 Kelvin</option>
				<option value="3500K">3500 Kelvin</option>
				<option value="4000K">4000 Kelvin</option>
				<option value="4500K">4500 Kelvin</option>
				<option value="5000K">5000 Kelvin</option>
				<option value="5500K">5500 Kelvin</option>
				<option value="6000K">6000 Kelvin</option>
				<option value="6500K">6500 Kelvin</option>
				<option value="7000K">7000 Kelvin</option>
				<option value="7500K">7500 Kelvin</option>
				<option value="8000K">8000 Kelvin</option>
				<option value="8500K">8500 Kelvin</option>
				<option value="9000K">9000 Kelvin</option>
				<option value="9500K">9500 Kelvin</option>
				<option value="10000K">10000 Kelvin</option>
				<option value="10500K">10500 Kelvin</option>
				<option value="11000K">11000 Kelvin</option>
				<option value="11500K">11500 Kelvin</option>
				<option value="12000K">12000 Kelvin</option>
				<option value="12500K">12500 Kelvin</option>
				<option value="13000K">13000 Kelvin</option>
				<option value="13500K">13500 Kelvin</option>
				<option value="14000K">14000 Kelvin</option>
				<option value="14500K">14500 Kelvin</option>
				<option value="15000K">15000 Kelvin</option>
				<option value="15500K">15500 Kelvin</option>
				<option value="16000K">16000 Kelvin</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="samsung-mdc-black-tone" advanced="true">
		<item-type>String</item-type>
		<label>Black Tone</label>
		<description>Deepens the dark parts of the picture.</description>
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
	<channel-type id="samsung-mdc-color-gamut" advanced="true">
		<item-type>String</item-type>
		<label>Color Gamut</label>
		<description>The range of colors that the panel shows.</description>
		<category>colorwheel</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="AUTO">Auto</option>
				<option value="NATIVE">Native</option>
				<option value="CUSTOM">Custom</option>
				<option value="DCI_P3">DCI P3</option>
				<option value="ADOBE_RGB">Adobe RGB</option>
				<option value="BT709">BT 709</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="samsung-mdc-film-mode" advanced="true">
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
				<option value="AUTO1">Auto 1</option>
				<option value="AUTO2">Auto 2</option>
				<option value="CINEMA_SMOOTH">Cinema Smooth</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="samsung-mdc-motion-smoothing" advanced="true">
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
				<option value="CLEAR">Clear</option>
				<option value="STANDARD">Standard</option>
				<option value="SMOOTH">Smooth</option>
				<option value="CUSTOM">Custom</option>
				<option value="DEMO">Demo</option>
				<option value="AUTO">Auto</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="samsung-mdc-dynamic-backlight" advanced="true">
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
				<option value="LOW">Low</option>
				<option value="MEDIUM">Medium</option>
				<option value="HIGH">High</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="samsung-mdc-backlight-schedule" advanced="true">
		<item-type>String</item-type>
		<label>Backlight Schedule</label>
		<description>The backlight by day and by night, with their times.</description>
		<category>time</category>
		<tags>
			<tag>Control</tag>
		</tags>
	</channel-type>
	<channel-type id="samsung-mdc-picture-rotation" advanced="true">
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
				<option value="LANDSCAPE_FLIPPED">Landscape Flipped</option>
				<option value="PORTRAIT_FLIPPED">Portrait Flipped</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="samsung-mdc-rotated-aspect-ratio" advanced="true">
		<item-type>String</item-type>
		<label>Rotated Aspect Ratio</label>
		<description>How a rotated picture is fitted to the screen.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="FULL">Full</option>
				<option value="ORIGINAL">Original</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="samsung-mdc-sound-mode" advanced="true">
		<item-type>String</item-type>
		<label>Sound Mode</label>
		<description>A preset of the sound settings.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="STANDARD">Standard</option>
				<option value="MUSIC">Music</option>
				<option value="MOVIE">Movie</option>
				<option value="SPEECH">Speech</option>
				<option value="CUSTOM">Custom</option>
				<option value="AMPLIFY">Amplify</option>
				<option value="OPTIMIZED">Optimized</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="samsung-mdc-audio-source" advanced="true">
		<item-type>String</item-type>
		<label>Audio Source</label>
		<description>Where the sound comes from.</description>
		<category>receiver</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="HDMI">HDMI</option>
				<option value="AUDIO_IN">Audio In</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="samsung-mdc-audio-output" advanced="true">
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
	<channel-type id="samsung-mdc-signal" advanced="true">
		<item-type>Switch</item-type>
		<label>Signal</label>
		<description>ON while the input has a stable signal.</description>
		<category>qualityofservice</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true"/>
	</channel-type>
	<channel-type id="samsung-mdc-auto-search" advanced="true">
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
				<option value="FAILOVER">Failover</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="samsung-mdc-failover-order" advanced="true">
		<item-type>String</item-type>
		<label>Failover Order</label>
		<description>The inputs that failover tries, first choice first, separated by commas.</description>
		<category>receiver</category>
		<tags>
			<tag>Control</tag>
		</tags>
	</channel-type>
	<channel-type id="samsung-mdc-pip-mode" advanced="true">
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
			</options>
		</state>
	</channel-type>
	<channel-type id="samsung-mdc-pip-input" advanced="true">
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
				<option value="VGA">VGA</option>
				<option value="BNC">BNC</option>
				<option value="COMPONENT">Component</option>
				<option value="S_VIDEO">S-Video</option>
				<option value="AV">AV</option>
				<option value="AV2">AV 2</option>
				<option value="SCART">SCART</option>
				<option value="TV">TV</option>
				<option value="OPS">OPS</option>
				<option value="HDBASET">HDBaseT</option>
				<option value="MAGICINFO">MagicInfo</option>
				<option value="MAGICINFO_PC">MagicInfo PC</option>
				<option value="USB">USB</option>
				<option value="URL_LAUNCHER">URL Launcher</option>
				<option value="WHITEBOARD">Whiteboard</option>
				<option value="BROWSER">Browser</option>
				<option value="REMOTE_WORKSPACE">Remote Workspace</option>
				<option value="WIFI">WiFi</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="samsung-mdc-pip-position" advanced="true">
		<item-type>String</item-type>
		<label>PIP Position</label>
		<description>Where the second picture is.</description>
		<category>movecontrol</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="TOP_LEFT">Top Left</option>
				<option value="TOP_RIGHT">Top Right</option>
				<option value="BOTTOM_RIGHT">Bottom Right</option>
				<option value="BOTTOM_LEFT">Bottom Left</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="samsung-mdc-pip-sound" advanced="true">
		<item-type>String</item-type>
		<label>PIP Sound</label>
		<description>Which of the two pictures is heard.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="SUB">Second Picture</option>
				<option value="MAIN">Main Picture</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="samsung-mdc-pip-size" advanced="true">
		<item-type>String</item-type>
		<label>PIP Size</label>
		<description>How large the second picture is.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="OFF">Off</option>
				<option value="DOUBLE1">Double 1</option>
				<option value="DOUBLE2">Double 2</option>
				<option value="MEDIUM">Medium</option>
				<option value="LARGE">Large</option>
				<option value="SMALL">Small</option>
				<option value="DOUBLE3">Double 3</option>
				<option value="CUSTOM">Custom</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="samsung-mdc-pip-rotation" advanced="true">
		<item-type>String</item-type>
		<label>PIP Rotation</label>
		<description>The orientation of the second picture.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="LANDSCAPE">Landscape</option>
				<option value="PORTRAIT">Portrait</option>
				<option value="LANDSCAPE_FLIPPED">Landscape Flipped</option>
				<option value="PORTRAIT_FLIPPED">Portrait Flipped</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="samsung-mdc-displayport-out" advanced="true">
		<item-type>String</item-type>
		<label>DisplayPort Out</label>
		<description>Whether the next display shows the same picture or its own.</description>
		<category>video</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="CLONE">Clone</option>
				<option value="EXPAND">Expand</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="samsung-mdc-launcher" advanced="true">
		<item-type>String</item-type>
		<label>Launcher</label>
		<description>The built-in app that plays the content.</description>
		<category>player</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="MAGICINFO">MagicInfo</option>
				<option value="URL_LAUNCHER">URL Launcher</option>
				<option value="WHITEBOARD">Whiteboard</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="samsung-mdc-launcher-url" advanced="true">
		<item-type>String</item-type>
		<label>Launcher URL</label>
		<description>The address that the URL launcher opens.</description>
		<category>network</category>
		<tags>
			<tag>Control</tag>
		</tags>
	</channel-type>
	<channel-type id="samsung-mdc-player-channel" advanced="true">
		<item-type>Number</item-type>
		<label>Player Channel</label>
		<description>Switches the built-in player to a channel of its schedule.</description>
		<category>player</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="65535" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="samsung-mdc-player-rotation" advanced="true">
		<item-type>String</item-type>
		<label>Player Rotation</label>
		<description>The orientation of what the built-in player shows.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="LANDSCAPE">Landscape</option>
				<option value="PORTRAIT">Portrait</option>
				<option value="LANDSCAPE_FLIPPED">Landscape Flipped</option>
				<option value="PORTRAIT_FLIPPED">Portrait Flipped</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="samsung-mdc-keypad-lock" advanced="true">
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
	<channel-type id="samsung-mdc-menu-rotation" advanced="true">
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
				<option value="LANDSCAPE_FLIPPED">Landscape Flipped</option>
				<option value="PORTRAIT_FLIPPED">Portrait Flipped</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="samsung-mdc-menu-size" advanced="true">
		<item-type>String</item-type>
		<label>Menu Size</label>
		<description>How large the on-screen menu is.</description>
		<category>text</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="ORIGINAL">Original</option>
				<option value="MEDIUM">Medium</option>
				<option value="SMALL">Small</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="samsung-mdc-ticker-text" advanced="true">
		<item-type>String</item-type>
		<label>Ticker Text</label>
		<description>What the ticker says.</description>
		<category>text</category>
		<tags>
			<tag>Control</tag>
		</tags>
	</channel-type>
	<channel-type id="samsung-mdc-ticker-hours" advanced="true">
		<item-type>String</item-type>
		<label>Ticker Hours</label>
		<description>From when to when the ticker shows each day.</description>
		<category>time</category>
		<tags>
			<tag>Control</tag>
		</tags>
	</channel-type>
	<channel-type id="samsung-mdc-pixel-shift-horizontal" advanced="true">
		<item-type>Number</item-type>
		<label>Horizontal Pixel Shift</label>
		<description>How many pixels the picture moves sideways.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="4" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="samsung-mdc-pixel-shift-vertical" advanced="true">
		<item-type>Number</item-type>
		<label>Vertical Pixel Shift</label>
		<description>How many pixels the picture moves up and down.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="4" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="samsung-mdc-screen-saver" advanced="true">
		<item-type>String</item-type>
		<label>Screen Saver</label>
		<description>Starts or ends a pattern against image retention.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="OFF">Off</option>
				<option value="SIGNAL_PATTERN">Signal Pattern</option>
				<option value="ALL_WHITE">All White</option>
				<option value="SCROLL">Scroll</option>
				<option value="BAR">Bar</option>
				<option value="ERASER">Eraser</option>
				<option value="PIXEL">Pixel</option>
				<option value="ROLLING_BAR">Rolling Bar</option>
				<option value="FADING_SCREEN">Fading Screen</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="samsung-mdc-power-save" advanced="true">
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
				<option value="ON">On</option>
				<option value="AUTO">Auto</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="samsung-mdc-switch-on-state" advanced="true">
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
			</options>
		</state>
	</channel-type>
	<channel-type id="samsung-mdc-switch-on-delay" advanced="true">
		<item-type unitHint="s">Number:Time</item-type>
		<label>Switch-On Delay</label>
		<description>Delays the start, so that a wall does not start all at once.</description>
		<category>time</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="255" step="1" pattern="%.0f s"/>
	</channel-type>
	<channel-type id="samsung-mdc-energy-saving" advanced="true">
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
				<option value="PICTURE_OFF">Picture Off</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="samsung-mdc-no-signal-standby" advanced="true">
		<item-type>String</item-type>
		<label>No Signal Standby</label>
		<description>Goes to standby after this time without a signal.</description>
		<category>time</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="OFF">Off</option>
				<option value="15_MIN">15 Minutes</option>
				<option value="30_MIN">30 Minutes</option>
				<option value="60_MIN">60 Minutes</option>
				<option value="10_MIN">10 Minutes</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="samsung-mdc-idle-standby" advanced="true">
		<item-type>String</item-type>
		<label>Idle Standby</label>
		<description>Goes to standby after this time without being operated.</description>
		<category>time</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="OFF">Off</option>
				<option value="4_H">4 Hours</option>
				<option value="6_H">6 Hours</option>
				<option value="8_H">8 Hours</option>
				<option value="16_H">16 Hours</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="samsung-mdc-weekly-restart" advanced="true">
		<item-type>String</item-type>
		<label>Weekly Restart</label>
		<description>The days and the time at which the display restarts itself.</description>
		<category>time</category>
		<tags>
			<tag>Control</tag>
		</tags>
	</channel-type>
	<channel-type id="samsung-mdc-tiling-columns" advanced="true">
		<item-type>Number</item-type>
		<label>Tiling Columns</label>
		<description>How many displays wide the wall is.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="1" max="15" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="samsung-mdc-tiling-rows" advanced="true">
		<item-type>Number</item-type>
		<label>Tiling Rows</label>
		<description>How many displays high the wall is.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="1" max="15" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="samsung-mdc-tiling-position" advanced="true">
		<item-type>Number</item-type>
		<label>Tiling Position</label>
		<description>The place of this display in the wall, counted from 1.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="1" max="225" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="samsung-mdc-tiling-format" advanced="true">
		<item-type>String</item-type>
		<label>Tiling Format</label>
		<description>Whether the picture fills the wall or keeps its proportions.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="NATURAL">Natural</option>
				<option value="FULL">Full</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="samsung-mdc-fan" advanced="true">
		<item-type>String</item-type>
		<label>Fan</label>
		<description>When the cooling fan runs. Warning: the display may overheat without it.</description>
		<category>fan</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="MANUAL">Manual</option>
				<option value="AUTO">Auto</option>
				<option value="OFF">Off</option>
				<option value="ON">On</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="samsung-mdc-fault" advanced="true">
		<item-type>String</item-type>
		<label>Fault</label>
		<description>NONE, or what the display reports as faulty, separated by commas.</description>
		<category>error</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true"/>
	</channel-type>
	<channel-type id="samsung-mdc-temperature-limit" advanced="true">
		<item-type>Number:Temperature</item-type>
		<label>Temperature Limit</label>
		<description>Above this the display protects itself from heat.</description>
		<category>temperature</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="75" max="124" step="1" pattern="%.0f %unit%"/>
	</channel-type>
	<channel-type id="samsung-mdc-temperature" advanced="true">
		<item-type>Number:Temperature</item-type>
		<label>Temperature</label>
		<description>The temperature inside the display.</description>
		<category>temperature</category>
		<tags>
			<tag>Measurement</tag>
		</tags>
		<state pattern="%.0f %unit%" readOnly="true"/>
	</channel-type>
	<channel-type id="samsung-mdc-operating-hours" advanced="true">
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
