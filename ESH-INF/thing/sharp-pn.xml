<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the model tables. See docs/development/adding-a-model.md; do not edit. -->
<thing:thing-descriptions bindingId="prodisplay"
	xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
	xmlns:thing="https://openhab.org/schemas/thing-description/v1.0.0"
	xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd">
	<thing-type id="sharp-pn">
		<supported-bridge-type-refs>
			<bridge-type-ref id="serial"/>
			<bridge-type-ref id="tcp"/>
		</supported-bridge-type-refs>
		<label>Sharp PN</label>
		<description>A Sharp PN monitor with Sharp's own protocol, or a PN-LE or 4T-B television.</description>
		<category>Screen</category>
		<channels>
			<channel id="power" typeId="system.power">
				<label>Power</label>
				<description>Switches the display on, or to standby.</description>
			</channel>
			<channel id="input" typeId="sharp-pn-input"/>
			<channel id="volume" typeId="system.volume">
				<label>Volume</label>
				<description>The loudness of the speakers.</description>
			</channel>
			<channel id="mute" typeId="system.mute">
				<label>Mute</label>
				<description>Silences the sound.</description>
			</channel>
			<channel id="backlight" typeId="backlight"/>
			<channel id="picture-mode" typeId="sharp-pn-picture-mode"/>
			<channel id="power-state" typeId="power-state"/>
			<channel id="input-id" typeId="sharp-pn-input-id"/>
			<channel id="contrast" typeId="contrast"/>
			<channel id="sharpness" typeId="sharp-pn-sharpness"/>
			<channel id="saturation" typeId="saturation"/>
			<channel id="black-level" typeId="black-level"/>
			<channel id="aspect-ratio" typeId="sharp-pn-aspect-ratio"/>
			<channel id="tiling" typeId="tiling"/>
			<channel id="fault" typeId="sharp-pn-fault"/>
			<channel id="temperature" typeId="sharp-pn-temperature"/>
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
		</config-description>
	</thing-type>
	<channel-type id="sharp-pn-input">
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
				<option value="DVI">DVI</option>
				<option value="VGA">VGA</option>
				<option value="VGA2">VGA 2</option>
				<option value="COMPONENT">Component</option>
				<option value="AV">AV</option>
				<option value="OPS">OPS</option>
				<option value="ANDROID">Android</option>
				<option value="HDMI4">HDMI 4</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="sharp-pn-picture-mode">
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
				<option value="BRIGHT">Bright</option>
				<option value="CUSTOM">Custom</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="sharp-pn-input-id" advanced="true">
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
				<option value="9">DVI</option>
				<option value="10">VGA</option>
				<option value="85">VGA 2</option>
				<option value="11">Component</option>
				<option value="12">AV</option>
				<option value="13">OPS</option>
				<option value="14">Android</option>
				<option value="16">HDMI 4</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="sharp-pn-sharpness" advanced="true">
		<item-type>Number</item-type>
		<label>Sharpness</label>
		<description>How strongly edges are emphasized.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="24" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="sharp-pn-aspect-ratio" advanced="true">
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
			</options>
		</state>
	</channel-type>
	<channel-type id="sharp-pn-fault" advanced="true">
		<item-type>String</item-type>
		<label>Fault</label>
		<description>NONE, or what the display reports as faulty, separated by commas.</description>
		<category>error</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true"/>
	</channel-type>
	<channel-type id="sharp-pn-temperature" advanced="true">
		<item-type>Number:Temperature</item-type>
		<label>Temperature</label>
		<description>The temperature inside the display.</description>
		<category>temperature</category>
		<tags>
			<tag>Measurement</tag>
		</tags>
		<state pattern="%.0f %unit%" readOnly="true"/>
	</channel-type>
</thing:thing-descriptions>
