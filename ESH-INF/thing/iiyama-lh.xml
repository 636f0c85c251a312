<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the model tables. See docs/development/adding-a-model.md; do not edit. -->
<thing:thing-descriptions bindingId="prodisplay"
	xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
	xmlns:thing="https://openhab.org/schemas/thing-description/v1.0.0"
	xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd">
	<thing-type id="iiyama-lh">
		<supported-bridge-type-refs>
			<bridge-type-ref id="serial"/>
			<bridge-type-ref id="tcp"/>
		</supported-bridge-type-refs>
		<label>iiyama ProLite LH and LE</label>
		<description>An iiyama ProLite signage display of the LH or LE series, such as the LH5554UHS.</description>
		<category>Screen</category>
		<channels>
			<channel id="power" typeId="system.power">
				<label>Power</label>
				<description>Switches the display on, or to standby.</description>
			</channel>
			<channel id="input" typeId="iiyama-lh-input"/>
			<channel id="volume" typeId="system.volume">
				<label>Volume</label>
				<description>The loudness of the speakers.</description>
			</channel>
			<channel id="power-state" typeId="power-state"/>
			<channel id="input-id" typeId="iiyama-lh-input-id"/>
			<channel id="brightness" typeId="brightness"/>
			<channel id="contrast" typeId="contrast"/>
			<channel id="sharpness" typeId="iiyama-lh-sharpness"/>
			<channel id="saturation" typeId="saturation"/>
			<channel id="hue" typeId="iiyama-lh-hue"/>
			<channel id="black-level" typeId="black-level"/>
			<channel id="gamma" typeId="iiyama-lh-gamma"/>
			<channel id="color-temperature" typeId="iiyama-lh-color-temperature"/>
			<channel id="red-gain" typeId="iiyama-lh-red-gain"/>
			<channel id="green-gain" typeId="iiyama-lh-green-gain"/>
			<channel id="blue-gain" typeId="iiyama-lh-blue-gain"/>
			<channel id="red-offset" typeId="iiyama-lh-red-offset"/>
			<channel id="green-offset" typeId="iiyama-lh-green-offset"/>
			<channel id="blue-offset" typeId="iiyama-lh-blue-offset"/>
			<channel id="aspect-ratio" typeId="iiyama-lh-aspect-ratio"/>
			<channel id="treble" typeId="iiyama-lh-treble"/>
			<channel id="bass" typeId="iiyama-lh-bass"/>
			<channel id="audio-out-volume" typeId="iiyama-lh-audio-out-volume"/>
			<channel id="keypad-lock" typeId="iiyama-lh-keypad-lock"/>
			<channel id="remote-lock" typeId="remote-lock"/>
			<channel id="language" typeId="iiyama-lh-language"/>
			<channel id="pixel-shift-interval" typeId="iiyama-lh-pixel-shift-interval"/>
			<channel id="switch-on-state" typeId="iiyama-lh-switch-on-state"/>
			<channel id="operating-hours" typeId="iiyama-lh-operating-hours"/>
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
	<channel-type id="iiyama-lh-input">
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
				<option value="DVI">DVI</option>
				<option value="VGA">VGA</option>
				<option value="OPS">OPS</option>
				<option value="USB">USB</option>
				<option value="USB2">USB 2</option>
				<option value="BROWSER">Browser</option>
				<option value="CMS">CMS</option>
				<option value="INTERNAL_STORAGE">Internal Storage</option>
				<option value="MEDIA_PLAYER">Media Player</option>
				<option value="PDF">PDF</option>
				<option value="CUSTOM_APP">Custom App</option>
				<option value="AV">AV</option>
				<option value="S_VIDEO">S-Video</option>
				<option value="COMPONENT">Component</option>
				<option value="DVI_CARD">DVI Card</option>
				<option value="MEDIA_SERVER">Media Server</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="iiyama-lh-input-id" advanced="true">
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
				<option value="9">DVI</option>
				<option value="10">VGA</option>
				<option value="13">OPS</option>
				<option value="25">USB</option>
				<option value="26">USB 2</option>
				<option value="23">Browser</option>
				<option value="80">CMS</option>
				<option value="27">Internal Storage</option>
				<option value="22">Media Player</option>
				<option value="28">PDF</option>
				<option value="29">Custom App</option>
				<option value="12">AV</option>
				<option value="87">S-Video</option>
				<option value="11">Component</option>
				<option value="77">DVI Card</option>
				<option value="70">Media Server</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="iiyama-lh-sharpness" advanced="true">
		<item-type>Number</item-type>
		<label>Sharpness</label>
		<description>How strongly edges are emphasized.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="iiyama-lh-hue" advanced="true">
		<item-type>Number</item-type>
		<label>Hue</label>
		<description>Shifts the tint of all colors.</description>
		<category>colorwheel</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="iiyama-lh-gamma" advanced="true">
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
	<channel-type id="iiyama-lh-color-temperature" advanced="true">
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
	<channel-type id="iiyama-lh-red-gain" advanced="true">
		<item-type>Number</item-type>
		<label>Red Gain</label>
		<description>Red in the light parts, with the custom color temperature.</description>
		<category>rgb</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="255" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="iiyama-lh-green-gain" advanced="true">
		<item-type>Number</item-type>
		<label>Green Gain</label>
		<description>Green in the light parts, with the custom color temperature.</description>
		<category>rgb</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="255" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="iiyama-lh-blue-gain" advanced="true">
		<item-type>Number</item-type>
		<label>Blue Gain</label>
		<description>Blue in the light parts, with the custom color temperature.</description>
		<category>rgb</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="255" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="iiyama-lh-red-offset" advanced="true">
		<item-type>Number</item-type>
		<label>Red Offset</label>
		<description>Red in the dark parts, with the custom color temperature.</description>
		<category>rgb</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="255" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="iiyama-lh-green-offset" advanced="true">
		<item-type>Number</item-type>
		<label>Green Offset</label>
		<description>Green in the dark parts, with the custom color temperature.</description>
		<category>rgb</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="255" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="iiyama-lh-blue-offset" advanced="true">
		<item-type>Number</item-type>
		<label>Blue Offset</label>
		<description>Blue in the dark parts, with the custom color temperature.</description>
		<category>rgb</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="255" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="iiyama-lh-aspect-ratio" advanced="true">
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
	<channel-type id="iiyama-lh-treble" advanced="true">
		<item-type>Number</item-type>
		<label>Treble</label>
		<description>The level of the high tones.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="iiyama-lh-bass" advanced="true">
		<item-type>Number</item-type>
		<label>Bass</label>
		<description>The level of the low tones.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="iiyama-lh-audio-out-volume" advanced="true">
		<item-type>Number</item-type>
		<label>Audio Out Volume</label>
		<description>The level at the audio output socket.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="iiyama-lh-keypad-lock" advanced="true">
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
	<channel-type id="iiyama-lh-language" advanced="true">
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
				<option value="SIMPLIFIED_CHINESE">Simplified Chinese</option>
				<option value="FRENCH">French</option>
				<option value="ITALIAN">Italian</option>
				<option value="SPANISH">Spanish</option>
				<option value="RUSSIAN">Russian</option>
				<option value="POLISH">Polish</option>
				<option value="TURKISH">Turkish</option>
				<option value="TRADITIONAL_CHINESE">Traditional Chinese</option>
				<option value="JAPANESE">Japanese</option>
				<option value="PORTUGUESE">Portuguese</option>
				<option value="ARABIC">Arabic</option>
				<option value="DANISH">Danish</option>
				<option value="SWEDISH">Swedish</option>
				<option value="FINNISH">Finnish</option>
				<option value="NORWEGIAN">Norwegian</option>
				<option value="DUTCH">Dutch</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="iiyama-lh-pixel-shift-interval" advanced="true">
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
				<option value="AUTO">Auto</option>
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
	<channel-type id="iiyama-lh-switch-on-state" advanced="true">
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
	<channel-type id="iiyama-lh-operating-hours" advanced="true">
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
