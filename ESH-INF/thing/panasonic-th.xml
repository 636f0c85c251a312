<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the model tables. See docs/development/adding-a-model.md; do not edit. -->
<thing:thing-descriptions bindingId="prodisplay"
	xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
	xmlns:thing="https://openhab.org/schemas/thing-description/v1.0.0"
	xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd">
	<thing-type id="panasonic-th">
		<supported-bridge-type-refs>
			<bridge-type-ref id="serial"/>
			<bridge-type-ref id="tcp"/>
		</supported-bridge-type-refs>
		<label>Panasonic TH</label>
		<description>A Panasonic professional display of the TH series.</description>
		<category>Screen</category>
		<channels>
			<channel id="power" typeId="system.power">
				<label>Power</label>
				<description>Switches the display on, or to standby.</description>
			</channel>
			<channel id="input" typeId="panasonic-th-input"/>
			<channel id="volume" typeId="system.volume">
				<label>Volume</label>
				<description>The loudness of the speakers.</description>
			</channel>
			<channel id="mute" typeId="system.mute">
				<label>Mute</label>
				<description>Silences the sound.</description>
			</channel>
			<channel id="backlight" typeId="backlight"/>
			<channel id="picture-mode" typeId="panasonic-th-picture-mode"/>
			<channel id="power-state" typeId="power-state"/>
			<channel id="input-id" typeId="panasonic-th-input-id"/>
			<channel id="screen" typeId="screen"/>
			<channel id="contrast" typeId="contrast"/>
			<channel id="sharpness" typeId="panasonic-th-sharpness"/>
			<channel id="saturation" typeId="saturation"/>
			<channel id="hue" typeId="panasonic-th-hue"/>
			<channel id="black-level" typeId="black-level"/>
			<channel id="aspect-ratio" typeId="panasonic-th-aspect-ratio"/>
			<channel id="signal" typeId="panasonic-th-signal"/>
			<channel id="fault" typeId="panasonic-th-fault"/>
			<channel id="reachable" typeId="reachable"/>
			<channel id="last-seen" typeId="last-seen"/>
			<channel id="event" typeId="event"/>
		</channels>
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
				<description>The monitor ID in the menu of the display. Each display on a bridge needs its own. (1..1)</description>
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
	<channel-type id="panasonic-th-input">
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
				<option value="USB_C">USB C</option>
				<option value="HDBASET">HDBaseT</option>
				<option value="DVI">DVI</option>
				<option value="DVI2">DVI 2</option>
				<option value="VGA">VGA</option>
				<option value="COMPONENT">Component</option>
				<option value="AV">AV</option>
				<option value="OPS">OPS</option>
				<option value="USB">USB</option>
				<option value="WIFI">WiFi</option>
				<option value="MEDIA_PLAYER">Media Player</option>
				<option value="WHITEBOARD">Whiteboard</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="panasonic-th-picture-mode">
		<item-type>String</item-type>
		<label>Picture Mode</label>
		<description>A preset of the picture settings.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="VIVID">Vivid</option>
				<option value="NATURAL">Natural</option>
				<option value="STANDARD">Standard</option>
				<option value="SURVEILLANCE">Surveillance</option>
				<option value="GRAPHIC">Graphic</option>
				<option value="DICOM">DICOM</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="panasonic-th-input-id" advanced="true">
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
				<option value="7">USB C</option>
				<option value="21">HDBaseT</option>
				<option value="9">DVI</option>
				<option value="20">DVI 2</option>
				<option value="10">VGA</option>
				<option value="11">Component</option>
				<option value="12">AV</option>
				<option value="13">OPS</option>
				<option value="25">USB</option>
				<option value="15">WiFi</option>
				<option value="22">Media Player</option>
				<option value="42">Whiteboard</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="panasonic-th-sharpness" advanced="true">
		<item-type>Number</item-type>
		<label>Sharpness</label>
		<description>How strongly edges are emphasized.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="panasonic-th-hue" advanced="true">
		<item-type>Number</item-type>
		<label>Hue</label>
		<description>Shifts the tint of all colors.</description>
		<category>colorwheel</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="panasonic-th-aspect-ratio" advanced="true">
		<item-type>String</item-type>
		<label>Aspect Ratio</label>
		<description>How the picture is fitted to the screen.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="WIDE">Wide</option>
				<option value="NORMAL">Normal</option>
				<option value="UNSCALED">Unscaled</option>
				<option value="FIT_WIDTH">Fit Width</option>
				<option value="FIT_HEIGHT">Fit Height</option>
				<option value="ZOOM">Zoom</option>
				<option value="ZOOM2">Zoom 2</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="panasonic-th-signal" advanced="true">
		<item-type>Switch</item-type>
		<label>Signal</label>
		<description>ON while the input has a stable signal.</description>
		<category>qualityofservice</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true"/>
	</channel-type>
	<channel-type id="panasonic-th-fault" advanced="true">
		<item-type>String</item-type>
		<label>Fault</label>
		<description>NONE, or what the display reports as faulty, separated by commas.</description>
		<category>error</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true"/>
	</channel-type>
</thing:thing-descriptions>
