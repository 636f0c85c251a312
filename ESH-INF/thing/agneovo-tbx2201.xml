<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the model tables. See docs/development/adding-a-model.md; do not edit. -->
<thing:thing-descriptions bindingId="prodisplay"
	xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
	xmlns:thing="https://openhab.org/schemas/thing-description/v1.0.0"
	xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd">
	<thing-type id="agneovo-tbx2201">
		<supported-bridge-type-refs>
			<bridge-type-ref id="serial"/>
			<bridge-type-ref id="tcp"/>
		</supported-bridge-type-refs>
		<label>AG Neovo TBX-2201</label>
		<description>The AG Neovo TBX-2201 display.</description>
		<category>Screen</category>
		<channels>
			<channel id="power" typeId="system.power">
				<label>Power</label>
				<description>Switches the display on, or to standby.</description>
			</channel>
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
			<channel id="brightness" typeId="brightness"/>
			<channel id="contrast" typeId="contrast"/>
			<channel id="sharpness" typeId="agneovo-tbx2201-sharpness"/>
			<channel id="saturation" typeId="saturation"/>
			<channel id="hue" typeId="agneovo-tbx2201-hue"/>
			<channel id="black-level" typeId="black-level"/>
			<channel id="gamma" typeId="agneovo-tbx2201-gamma"/>
			<channel id="color-temperature" typeId="agneovo-tbx2201-color-temperature"/>
			<channel id="red-gain" typeId="agneovo-tbx2201-red-gain"/>
			<channel id="green-gain" typeId="agneovo-tbx2201-green-gain"/>
			<channel id="blue-gain" typeId="agneovo-tbx2201-blue-gain"/>
			<channel id="color-range" typeId="agneovo-tbx2201-color-range"/>
			<channel id="dynamic-contrast" typeId="agneovo-tbx2201-dynamic-contrast"/>
			<channel id="noise-reduction" typeId="agneovo-tbx2201-noise-reduction"/>
			<channel id="blue-screen" typeId="blue-screen"/>
			<channel id="keypad-lock" typeId="agneovo-tbx2201-keypad-lock"/>
			<channel id="info-box" typeId="info-box"/>
			<channel id="logo" typeId="logo"/>
			<channel id="led" typeId="led"/>
			<channel id="pixel-shift" typeId="pixel-shift"/>
			<channel id="pixel-shift-interval" typeId="agneovo-tbx2201-pixel-shift-interval"/>
			<channel id="pixel-shift-pattern" typeId="agneovo-tbx2201-pixel-shift-pattern"/>
			<channel id="power-save" typeId="agneovo-tbx2201-power-save"/>
			<channel id="operating-hours" typeId="agneovo-tbx2201-operating-hours"/>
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
	<channel-type id="agneovo-tbx2201-sharpness" advanced="true">
		<item-type>Number</item-type>
		<label>Sharpness</label>
		<description>How strongly edges are emphasized.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="agneovo-tbx2201-hue" advanced="true">
		<item-type>Number</item-type>
		<label>Hue</label>
		<description>Shifts the tint of all colors.</description>
		<category>colorwheel</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="agneovo-tbx2201-gamma" advanced="true">
		<item-type>String</item-type>
		<label>Gamma</label>
		<description>The curve from dark to light.</description>
		<category>line</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="2.0">Gamma 2.0</option>
				<option value="2.2">Gamma 2.2</option>
				<option value="2.4">Gamma 2.4</option>
				<option value="S_CURVE">S Curve</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="agneovo-tbx2201-color-temperature" advanced="true">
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
	<channel-type id="agneovo-tbx2201-red-gain" advanced="true">
		<item-type>Number</item-type>
		<label>Red Gain</label>
		<description>Red in the light parts, with the custom color temperature.</description>
		<category>rgb</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="255" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="agneovo-tbx2201-green-gain" advanced="true">
		<item-type>Number</item-type>
		<label>Green Gain</label>
		<description>Green in the light parts, with the custom color temperature.</description>
		<category>rgb</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="255" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="agneovo-tbx2201-blue-gain" advanced="true">
		<item-type>Number</item-type>
		<label>Blue Gain</label>
		<description>Blue in the light parts, with the custom color temperature.</description>
		<category>rgb</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="255" step="1" pattern="%d"/>
	</channel-type>
	<channel-type id="agneovo-tbx2201-color-range" advanced="true">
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
			</options>
		</state>
	</channel-type>
	<channel-type id="agneovo-tbx2201-dynamic-contrast" advanced="true">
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
	<channel-type id="agneovo-tbx2201-noise-reduction" advanced="true">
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
	<channel-type id="agneovo-tbx2201-keypad-lock" advanced="true">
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
			</options>
		</state>
	</channel-type>
	<channel-type id="agneovo-tbx2201-pixel-shift-interval" advanced="true">
		<item-type>String</item-type>
		<label>Pixel Shift Interval</label>
		<description>How often the burn-in protection runs.</description>
		<category>time</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="4_H">4 Hours</option>
				<option value="5_H">5 Hours</option>
				<option value="6_H">6 Hours</option>
				<option value="8_H">8 Hours</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="agneovo-tbx2201-pixel-shift-pattern" advanced="true">
		<item-type>String</item-type>
		<label>Pixel Shift Pattern</label>
		<description>Which kind of burn-in protection runs.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="A">A</option>
				<option value="B">B</option>
				<option value="C">C</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="agneovo-tbx2201-power-save" advanced="true">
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
			</options>
		</state>
	</channel-type>
	<channel-type id="agneovo-tbx2201-operating-hours" advanced="true">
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
