<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the model tables. See docs/development/adding-a-model.md; do not edit. -->
<thing:thing-descriptions bindingId="prodisplay"
	xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
	xmlns:thing="https://openhab.org/schemas/thing-description/v1.0.0"
	xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd">
	<thing-type id="lg-signage">
		<supported-bridge-type-refs>
			<bridge-type-ref id="serial"/>
			<bridge-type-ref id="tcp"/>
		</supported-bridge-type-refs>
		<label>LG Signage</label>
		<description>An LG signage or video wall display.</description>
		<category>Screen</category>
		<channels>
			<channel id="power" typeId="system.power">
				<label>Power</label>
				<description>Switches the display on, or to standby.</description>
			</channel>
			<channel id="input" typeId="lg-signage-input"/>
			<channel id="volume" typeId="system.volume">
				<label>Volume</label>
				<description>The loudness of the speakers.</description>
			</channel>
			<channel id="mute" typeId="system.mute">
				<label>Mute</label>
				<description>Silences the sound.</description>
			</channel>
			<channel id="backlight" typeId="backlight"/>
			<channel id="picture-mode" typeId="lg-signage-picture-mode"/>
			<channel id="power-state" typeId="power-state"/>
			<channel id="input-id" typeId="lg-signage-input-id"/>
			<channel id="remote-key" typeId="lg-signage-remote-key"/>
			<channel id="screen" typeId="screen"/>
			<channel id="brightness" typeId="brightness"/>
			<channel id="contrast" typeId="contrast"/>
			<channel id="sharpness" typeId="lg-signage-sharpness"/>
			<channel id="saturation" typeId="saturation"/>
			<channel id="hue" typeId="lg-signage-hue"/>
			<channel id="color-temperature" typeId="lg-signage-color-temperature"/>
			<channel id="aspect-ratio" typeId="lg-signage-aspect-ratio"/>
			<channel id="vga-horizontal-position" typeId="vga-horizontal-position"/>
			<channel id="vga-vertical-position" typeId="vga-vertical-position"/>
			<channel id="sound-mode" typeId="lg-signage-sound-mode"/>
			<channel id="treble" typeId="lg-signage-treble"/>
			<channel id="bass" typeId="lg-signage-bass"/>
			<channel id="balance" typeId="lg-signage-balance"/>
			<channel id="speakers" typeId="speakers"/>
			<channel id="auto-volume" typeId="auto-volume"/>
			<channel id="signal" typeId="lg-signage-signal"/>
			<channel id="auto-search" typeId="lg-signage-auto-search"/>
			<channel id="keypad-lock" typeId="lg-signage-keypad-lock"/>
			<channel id="keypad-remote-lock" typeId="keypad-remote-lock"/>
			<channel id="language" typeId="lg-signage-language"/>
			<channel id="logo" typeId="logo"/>
			<channel id="led" typeId="led"/>
			<channel id="on-screen-display" typeId="on-screen-display"/>
			<channel id="pixel-shift-pattern" typeId="lg-signage-pixel-shift-pattern"/>
			<channel id="power-save" typeId="lg-signage-power-save"/>
			<channel id="wake-on-lan" typeId="lg-signage-wake-on-lan"/>
			<channel id="switch-on-state" typeId="lg-signage-switch-on-state"/>
			<channel id="sleep-timer" typeId="lg-signage-sleep-timer"/>
			<channel id="energy-saving" typeId="lg-signage-energy-saving"/>
			<channel id="no-signal-standby" typeId="lg-signage-no-signal-standby"/>
			<channel id="idle-standby" typeId="lg-signage-idle-standby"/>
			<channel id="no-signal-sleep" typeId="lg-signage-no-signal-sleep"/>
			<channel id="scheduled-on" typeId="scheduled-on"/>
			<channel id="scheduled-off" typeId="scheduled-off"/>
			<channel id="tiling" typeId="tiling"/>
			<channel id="tiling-columns" typeId="lg-signage-tiling-columns"/>
			<channel id="tiling-rows" typeId="lg-signage-tiling-rows"/>
			<channel id="tiling-position" typeId="lg-signage-tiling-position"/>
			<channel id="bezel-compensation" typeId="bezel-compensation"/>
			<channel id="tile-horizontal-position" typeId="lg-signage-tile-horizontal-position"/>
			<channel id="tile-vertical-position" typeId="lg-signage-tile-vertical-position"/>
			<channel id="tile-width" typeId="lg-signage-tile-width"/>
			<channel id="tile-height" typeId="lg-signage-tile-height"/>
			<channel id="fault" typeId="lg-signage-fault"/>
			<channel id="temperature" typeId="lg-signage-temperature"/>
			<channel id="operating-hours" typeId="lg-signage-operating-hours"/>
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
				<description>The monitor ID in the menu of the display. Each display on a bridge needs its own. (1..1000)</description>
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
				<default>100</default>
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
	<channel-type id="lg-signage-input">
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
				<option value="USB_C">USB C</option>
				<option value="HDBASET">HDBaseT</option>
				<option value="DVI">DVI</option>
				<option value="OPS">OPS</option>
				<option value="VGA">VGA</option>
				<option value="COMPONENT">Component</option>
				<option value="AV">AV</option>
				<option value="TV">TV</option>
				<option value="MEDIA_PLAYER">Media Player</option>
				<option value="OTHER">Other</option>
				<option value="MULTI_SCREEN">Multi Screen</option>
				<option value="URL_LAUNCHER">URL Launcher</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="lg-signage-picture-mode">
		<item-type>String</item-type>
		<label>Picture Mode</label>
		<description>A preset of the picture settings.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="VIVID_OR_MALL">Vivid or Mall</option>
				<option value="STANDARD">Standard</option>
				<option value="CINEMA_OR_CORPORATE">Cinema or Corporate</option>
				<option value="SPORT_OR_TRANSPORT">Sport or Transport</option>
				<option value="GAME_OR_EDUCATION">Game or Education</option>
				<option value="EXPERT1">Expert 1</option>
				<option value="EXPERT2">Expert 2</option>
				<option value="ENERGY_SAVING">Energy Saving</option>
				<option value="PHOTO">Photo</option>
				<option value="CALIBRATION">Calibration</option>
				<option value="HOSPITAL">Hospital</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="lg-signage-input-id" advanced="true">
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
				<option value="7">USB C</option>
				<option value="21">HDBaseT</option>
				<option value="9">DVI</option>
				<option value="13">OPS</option>
				<option value="10">VGA</option>
				<option value="11">Component</option>
				<option value="12">AV</option>
				<option value="31">TV</option>
				<option value="22">Media Player</option>
				<option value="51">Other</option>
				<option value="50">Multi Screen</option>
				<option value="24">URL Launcher</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="lg-signage-remote-key" advanced="true">
		<item-type>String</item-type>
		<label>Remote Key</label>
		<description>Presses a key of the remote control.</description>
		<category>mediacontrol</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<command>
			<options>
				<option value="CHANNEL_UP">Channel Up</option>
				<option value="CHANNEL_DOWN">Channel Down</option>
				<option value="VOLUME_UP">Volume Up</option>
				<option value="VOLUME_DOWN">Volume Down</option>
				<option value="RIGHT">Right</option>
				<option value="LEFT">Left</option>
				<option value="POWER">Power</option>
				<option value="MUTE">Mute</option>
				<option value="INPUT">Input</option>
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
				<option value="UP">Up</option>
				<option value="DOWN">Down</option>
				<option value="MENU">Menu</option>
				<option value="OK">OK</option>
				<option value="EXIT">Exit</option>
				<option value="BLUE">Blue</option>
				<option value="YELLOW">Yellow</option>
				<option value="GREEN">Green</option>
				<option value="RED">Red</option>
				<option value="FORMAT">Format</option>
				<option value="HOME">Home</option>
				<option value="FAST_FORWARD">Fast Forward</option>
				<option value="REWIND">Rewind</option>
				<option value="INFO">Info</option>
				<option value="PLAY">Play</option>
				<option value="STOP">Stop</option>
				<option value="PAUSE">Pause</option>
				<option value="SIMPLE_MENU">Simple Menu</option>
				<option value="PICTURE_MODE">Picture Mode</option>
				<option value="TILE">Tile</option>
				<option value="ENERGY_SAVING">Energy Saving</option>
				<option value="PAGE_UP">Page Up</option>
				<option value="PAGE_DOWN">Page Down</option>
			</options>
		</command>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="lg-signage-sharpness" advanced="true">
		<item-type>Number</item-type>
		<label>Sharpness</label>
		<description>How strongly edges are emphasized.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="lg-signage-hue" advanced="true">
		<item-type>Number</item-type>
		<label>Hue</label>
		<description>Shifts the tint of all colors.</description>
		<category>colorwheel</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="-50" max="50" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="lg-signage-color-temperature" advanced="true">
		<item-type>String</item-type>
		<label>Color Temperature</label>
		<description>How warm or cool white looks.</description>
		<category>colorwheel</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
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
				<option value="10100K">10100 Kelvin</option>
				<option value="10200K">10200 Kelvin</option>
				<option value="10300K">10300 Kelvin</option>
				<option value="10400K">10400 Kelvin</option>
				<option value="10500K">10500 Kelvin</option>
				<option value="10600K">10600 Kelvin</option>
				<option value="10700K">10700 Kelvin</option>
				<option value="10800K">10800 Kelvin</option>
				<option value="10900K">10900 Kelvin</option>
				<option value="11000K">11000 Kelvin</option>
				<option value="11100K">11100 Kelvin</option>
				<option value="11200K">11200 Kelvin</option>
				<option value="11300K">11300 Kelvin</option>
				<option value="11400K">11400 Kelvin</option>
				<option value="11500K">11500 Kelvin</option>
				<option value="11600K">11600 Kelvin</option>
				<option value="11700K">11700 Kelvin</option>
				<option value="11800K">11800 Kelvin</option>
				<option value="11900K">11900 Kelvin</option>
				<option value="12000K">12000 Kelvin</option>
				<option value="12100K">12100 Kelvin</option>
				<option value="12200K">12200 Kelvin</option>
				<option value="12300K">12300 Kelvin</option>
				<option value="12400K">12400 Kelvin</option>
				<option value="12500K">12500 Kelvin</option>
				<option value="12600K">12600 Kelvin</option>
				<option value="12700K">12700 Kelvin</option>
				<option value="12800K">12800 Kelvin</option>
				<option value="12900K">12900 Kelvin</option>
				<option value="13000K">13000 Kelvin</option>
				<option value="WARM50">Warm 50</option>
				<option value="WARM40">Warm 40</option>
				<option value="WARM30">Warm 30</option>
				<option value="WARM20">Warm 20</option>
				<option value="WARM10">Warm 10</option>
				<option value="NEUTRAL">Neutral</option>
				<option value="COOL10">Cool 10</option>
				<option value="COOL20">Cool 20</option>
				<option value="COOL30">Cool 30</option>
				<option value="COOL40">Cool 40</option>
				<option value="COOL50">Cool 50</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="lg-signage-aspect-ratio" advanced="true">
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
				<option value="16_9">16 by 9</option>
				<option value="ZOOM">Zoom</option>
				<option value="ORIGINAL">Original</option>
				<option value="UNSCALED">Unscaled</option>
				<option value="CINEMA_ZOOM1">Cinema Zoom 1</option>
				<option value="CINEMA_ZOOM2">Cinema Zoom 2</option>
				<option value="CINEMA_ZOOM3">Cinema Zoom 3</option>
				<option value="CINEMA_ZOOM4">Cinema Zoom 4</option>
				<option value="CINEMA_ZOOM5">Cinema Zoom 5</option>
				<option value="CINEMA_ZOOM6">Cinema Zoom 6</option>
				<option value="CINEMA_ZOOM7">Cinema Zoom 7</option>
				<option value="CINEMA_ZOOM8">Cinema Zoom 8</option>
				<option value="CINEMA_ZOOM9">Cinema Zoom 9</option>
				<option value="CINEMA_ZOOM10">Cinema Zoom 10</option>
				<option value="CINEMA_ZOOM11">Cinema Zoom 11</option>
				<option value="CINEMA_ZOOM12">Cinema Zoom 12</option>
				<option value="CINEMA_ZOOM13">Cinema Zoom 13</option>
				<option value="CINEMA_ZOOM14">Cinema Zoom 14</option>
				<option value="CINEMA_ZOOM15">Cinema Zoom 15</option>
				<option value="CINEMA_ZOOM16">Cinema Zoom 16</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="lg-signage-sound-mode" advanced="true">
		<item-type>String</item-type>
		<label>Sound Mode</label>
		<description>A preset of the sound settings.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="CLEAR_VOICE">Clear Voice</option>
				<option value="STANDARD">Standard</option>
				<option value="MUSIC">Music</option>
				<option value="CINEMA">Cinema</option>
				<option value="SPORT">Sport</option>
				<option value="GAME">Game</option>
				<option value="CUSTOM">Custom</option>
				<option value="NEWS">News</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="lg-signage-treble" advanced="true">
		<item-type>Number</item-type>
		<label>Treble</label>
		<description>The level of the high tones.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="lg-signage-bass" advanced="true">
		<item-type>Number</item-type>
		<label>Bass</label>
		<description>The level of the low tones.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="lg-signage-balance" advanced="true">
		<item-type>Number</item-type>
		<label>Balance</label>
		<description>Shifts the sound between left and right.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="-50" max="50" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="lg-signage-signal" advanced="true">
		<item-type>Switch</item-type>
		<label>Signal</label>
		<description>ON while the input has a stable signal.</description>
		<category>qualityofservice</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true"/>
	</channel-type>
	<channel-type id="lg-signage-auto-search" advanced="true">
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
	<channel-type id="lg-signage-keypad-lock" advanced="true">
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
				<option value="ALL_BUT_POWER">Locked Except Power</option>
				<option value="ON">Locked</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="lg-signage-language" advanced="true">
		<item-type>String</item-type>
		<label>Menu Language</label>
		<description>The language of the on-screen menu.</description>
		<category>text</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="CZECH">Czech</option>
				<option value="DANISH">Danish</option>
				<option value="GERMAN">German</option>
				<option value="ENGLISH">English</option>
				<option value="SPANISH">Spanish</option>
				<option value="GREEK">Greek</option>
				<option value="FRENCH">French</option>
				<option value="ITALIAN">Italian</option>
				<option value="DUTCH">Dutch</option>
				<option value="NORWEGIAN">Norwegian</option>
				<option value="PORTUGUESE">Portuguese</option>
				<option value="RUSSIAN">Russian</option>
				<option value="FINNISH">Finnish</option>
				<option value="SWEDISH">Swedish</option>
				<option value="KOREAN">Korean</option>
				<option value="SIMPLIFIED_CHINESE">Simplified Chinese</option>
				<option value="JAPANESE">Japanese</option>
				<option value="TRADITIONAL_CHINESE">Traditional Chinese</option>
				<option value="ARABIC">Arabic</option>
				<option value="TURKISH">Turkish</option>
				<option value="POLISH">Polish</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="lg-signage-pixel-shift-pattern" advanced="true">
		<item-type>String</item-type>
		<label>Pixel Shift Pattern</label>
		<description>Which kind of burn-in protection runs.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="OFF">Off</option>
				<option value="INVERSION">Inversion</option>
				<option value="ORBITER">Orbiter</option>
				<option value="WHITE_WASH">White Wash</option>
				<option value="DOT_WASH">Dot Wash</option>
				<option value="COLOR_WASH">Color Wash</option>
				<option value="WASHING_BAR">Washing Bar</option>
				<option value="USER_IMAGE">User Image</option>
				<option value="USER_VIDEO">User Video</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="lg-signage-power-save" advanced="true">
		<item-type>String</item-type>
		<label>Power Save</label>
		<description>How much power is saved when idle. Warning: a display that saves more may not answer in standby.</description>
		<category>energy</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true">
			<options>
				<option value="POWER_OFF">Power Off</option>
				<option value="KEEP_ASPECT_RATIO">Keep Aspect Ratio</option>
				<option value="SCREEN_OFF">Screen Off</option>
				<option value="SCREEN_OFF_ALWAYS">Screen Off Always</option>
				<option value="SCREEN_OFF_BACKLIGHT_ON">Screen Off Backlight On</option>
				<option value="NETWORK_READY">Network Ready</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="lg-signage-wake-on-lan" advanced="true">
		<item-type>Switch</item-type>
		<label>Wake on LAN</label>
		<description>Lets a network packet wake the display. Warning: without it, standby may only be ended on the spot.</description>
		<category>network</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true"/>
	</channel-type>
	<channel-type id="lg-signage-switch-on-state" advanced="true">
		<item-type>String</item-type>
		<label>Switch-On State</label>
		<description>What the display does when mains power returns.</description>
		<category>poweroutlet</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="LAST_STATE">Last State</option>
				<option value="STANDBY">Standby</option>
				<option value="ON">On</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="lg-signage-sleep-timer" advanced="true">
		<item-type unitHint="min">Number:Time</item-type>
		<label>Sleep Timer</label>
		<description>Goes to standby after this time. 0 is never.</description>
		<category>time</category>
		<tags>
			<tag>Control</tag>
			<tag>Duration</tag>
		</tags>
		<state>
			<options>
				<option value="0">0 Minutes</option>
				<option value="10">10 Minutes</option>
				<option value="20">20 Minutes</option>
				<option value="30">30 Minutes</option>
				<option value="60">60 Minutes</option>
				<option value="90">90 Minutes</option>
				<option value="120">120 Minutes</option>
				<option value="180">180 Minutes</option>
				<option value="240">240 Minutes</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="lg-signage-energy-saving" advanced="true">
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
				<option value="AUTO">Auto</option>
				<option value="SCREEN_OFF">Screen Off</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="lg-signage-no-signal-standby" advanced="true">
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
			</options>
		</state>
	</channel-type>
	<channel-type id="lg-signage-idle-standby" advanced="true">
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
			</options>
		</state>
	</channel-type>
	<channel-type id="lg-signage-no-signal-sleep" advanced="true">
		<item-type>String</item-type>
		<label>No Signal Sleep</label>
		<description>Sleeps after this time without a signal, and wakes when it returns.</description>
		<category>time</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="OFF">Off</option>
				<option value="ON">On</option>
				<option value="10_S">10 Seconds</option>
				<option value="15_S">15 Seconds</option>
				<option value="1_MIN">1 Minute</option>
				<option value="3_MIN">3 Minutes</option>
				<option value="5_MIN">5 Minutes</option>
				<option value="10_MIN">10 Minutes</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="lg-signage-tiling-columns" advanced="true">
		<item-type>Number</item-type>
		<label>Tiling Columns</label>
		<description>How many displays wide the wall is.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="1" max="15" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="lg-signage-tiling-rows" advanced="true">
		<item-type>Number</item-type>
		<label>Tiling Rows</label>
		<description>How many displays high the wall is.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="1" max="15" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="lg-signage-tiling-position" advanced="true">
		<item-type>Number</item-type>
		<label>Tiling Position</label>
		<description>The place of this display in the wall, counted from 1.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="1" max="225" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="lg-signage-tile-horizontal-position" advanced="true">
		<item-type>Number</item-type>
		<label>Tile Horizontal Position</label>
		<description>Moves this part of the wall's picture sideways.</description>
		<category>movecontrol</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="50" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="lg-signage-tile-vertical-position" advanced="true">
		<item-type>Number</item-type>
		<label>Tile Vertical Position</label>
		<description>Moves this part of the wall's picture up or down.</description>
		<category>movecontrol</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="50" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="lg-signage-tile-width" advanced="true">
		<item-type>Number</item-type>
		<label>Tile Width</label>
		<description>Stretches this part of the wall's picture in width.</description>
		<category>movecontrol</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="lg-signage-tile-height" advanced="true">
		<item-type>Number</item-type>
		<label>Tile Height</label>
		<description>Stretches this part of the wall's picture in height.</description>
		<category>movecontrol</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="lg-signage-fault" advanced="true">
		<item-type>String</item-type>
		<label>Fault</label>
		<description>NONE, or what the display reports as faulty, separated by commas.</description>
		<category>error</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true"/>
	</channel-type>
	<channel-type id="lg-signage-temperature" advanced="true">
		<item-type>Number:Temperature</item-type>
		<label>Temperature</label>
		<description>The temperature inside the display.</description>
		<category>temperature</category>
		<tags>
			<tag>Measurement</tag>
		</tags>
		<state pattern="%.0f %unit%" readOnly="true"/>
	</channel-type>
	<channel-type id="lg-signage-operating-hours" advanced="true">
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
