<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the model tables. See docs/development/adding-a-model.md; do not edit. -->
<thing:thing-descriptions bindingId="prodisplay"
	xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
	xmlns:thing="https://openhab.org/schemas/thing-description/v1.0.0"
	xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd">
	<channel-type id="event">
		<kind>trigger</kind>
		<label>Event</label>
		<description>Triggers with COMMAND_FAILED, SIGNAL_LOST, SIGNAL_RESTORED, FAULT, FAULT_CLEARED, OFFLINE, ONLINE or REPLACED.</description>
		<event>
			<options>
				<option value="COMMAND_FAILED">Command Failed</option>
				<option value="SIGNAL_LOST">Signal Lost</option>
				<option value="SIGNAL_RESTORED">Signal Restored</option>
				<option value="FAULT">Fault</option>
				<option value="FAULT_CLEARED">Fault Cleared</option>
				<option value="OFFLINE">Offline</option>
				<option value="ONLINE">Online</option>
				<option value="REPLACED">Replaced</option>
			</options>
		</event>
	</channel-type>
	<channel-type id="file-switch">
		<item-type>Switch</item-type>
		<label>Setting</label>
		<category>settings</category>
	</channel-type>
	<channel-type id="file-dimmer">
		<item-type>Dimmer</item-type>
		<label>Setting</label>
		<category>settings</category>
		<state pattern="%d%%"/>
	</channel-type>
	<channel-type id="file-number">
		<item-type>Number</item-type>
		<label>Setting</label>
		<category>settings</category>
		<state pattern="%d"/>
	</channel-type>
	<channel-type id="file-string">
		<item-type>String</item-type>
		<label>Setting</label>
		<category>settings</category>
	</channel-type>
	<channel-type id="file-seconds">
		<item-type unitHint="s">Number:Time</item-type>
		<label>Setting</label>
		<category>settings</category>
		<state pattern="%.0f s"/>
	</channel-type>
	<channel-type id="file-minutes">
		<item-type unitHint="min">Number:Time</item-type>
		<label>Setting</label>
		<category>settings</category>
		<state pattern="%.0f min"/>
	</channel-type>
	<channel-type id="file-hours">
		<item-type unitHint="h">Number:Time</item-type>
		<label>Setting</label>
		<category>settings</category>
		<state pattern="%.0f h"/>
	</channel-type>
	<channel-type id="file-celsius">
		<item-type>Number:Temperature</item-type>
		<label>Setting</label>
		<category>settings</category>
		<state pattern="%.0f %unit%"/>
	</channel-type>
	<channel-type id="file-ppm">
		<item-type unitHint="ppm">Number:Dimensionless</item-type>
		<label>Setting</label>
		<category>settings</category>
		<state pattern="%.0f ppm"/>
	</channel-type>
	<channel-type id="file-command">
		<item-type>String</item-type>
		<label>Setting</label>
		<category>settings</category>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="backlight">
		<item-type>Dimmer</item-type>
		<label>Backlight</label>
		<description>How much light the panel gives.</description>
		<category>light</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d%%"/>
	</channel-type>
	<channel-type id="power-state" advanced="true">
		<item-type>String</item-type>
		<label>Power State</label>
		<description>Whether the display is off, warming up, on or cooling down.</description>
		<category>switch</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true">
			<options>
				<option value="OFF">Off</option>
				<option value="WARMING_UP">Warming Up</option>
				<option value="ON">On</option>
				<option value="COOLING_DOWN">Cooling Down</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="brightness" advanced="true">
		<item-type>Dimmer</item-type>
		<label>Brightness</label>
		<description>Lightens or darkens the picture without changing the backlight.</description>
		<category>sun</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d%%"/>
	</channel-type>
	<channel-type id="contrast" advanced="true">
		<item-type>Dimmer</item-type>
		<label>Contrast</label>
		<description>The difference between light and dark.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d%%"/>
	</channel-type>
	<channel-type id="remote-lock" advanced="true">
		<item-type>Switch</item-type>
		<label>Remote Lock</label>
		<description>ON makes the display ignore its remote control.</description>
		<category>lock</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="reachable" advanced="true">
		<item-type>Switch</item-type>
		<label>Reachable</label>
		<description>ON while the display really answers. OFF also in a standby in which it is silent.</description>
		<category>network</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true"/>
	</channel-type>
	<channel-type id="last-seen" advanced="true">
		<item-type>DateTime</item-type>
		<label>Last Seen</label>
		<description>When the display last answered. Updated once a minute, and when it falls silent.</description>
		<category>time</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true"/>
	</channel-type>
	<channel-type id="saturation" advanced="true">
		<item-type>Dimmer</item-type>
		<label>Saturation</label>
		<description>The intensity of the colors.</description>
		<category>colorwheel</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d%%"/>
	</channel-type>
	<channel-type id="black-level" advanced="true">
		<item-type>Dimmer</item-type>
		<label>Black Level</label>
		<description>How light the darkest parts of the picture are.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d%%"/>
	</channel-type>
	<channel-type id="vga-horizontal-position" advanced="true">
		<item-type>Dimmer</item-type>
		<label>VGA Horizontal Position</label>
		<description>Moves the VGA picture sideways.</description>
		<category>movecontrol</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d%%"/>
	</channel-type>
	<channel-type id="vga-vertical-position" advanced="true">
		<item-type>Dimmer</item-type>
		<label>VGA Vertical Position</label>
		<description>Moves the VGA picture up or down.</description>
		<category>movecontrol</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d%%"/>
	</channel-type>
	<channel-type id="touch" advanced="true">
		<item-type>Switch</item-type>
		<label>Touch</label>
		<description>Whether the screen reacts to touch.</description>
		<category>screen</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="info-box" advanced="true">
		<item-type>Switch</item-type>
		<label>Info Box</label>
		<description>Briefly shows the input and its signal after a change.</description>
		<category>text</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="clock-display" advanced="true">
		<item-type>Switch</item-type>
		<label>Clock Display</label>
		<description>Shows the time on the screen.</description>
		<category>time</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="logo" advanced="true">
		<item-type>Switch</item-type>
		<label>Logo</label>
		<description>Shows the logo of the maker when the display starts.</description>
		<category>screen</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="dot-wash" advanced="true">
		<item-type>Switch</item-type>
		<label>Dot Wash</label>
		<description>The dot pattern against image retention.</description>
		<category>screen</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="blue-screen" advanced="true">
		<item-type>Switch</item-type>
		<label>Blue Screen</label>
		<description>Shows blue while there is no signal.</description>
		<category>screen</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="led" advanced="true">
		<item-type>Switch</item-type>
		<label>Status Light</label>
		<description>Whether the indicator light is lit.</description>
		<category>light</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="pixel-shift" advanced="true">
		<item-type>Switch</item-type>
		<label>Pixel Shift</label>
		<description>Guards against burn-in by moving the picture slightly.</description>
		<category>screen</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="mpeg-artifact-reduction" advanced="true">
		<item-type>Switch</item-type>
		<label>MPEG Artifact Reduction</label>
		<description>Smooths the blocks of compressed video.</description>
		<category>screen</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="advanced-sharpness" advanced="true">
		<item-type>Switch</item-type>
		<label>Advanced Sharpness</label>
		<description>Sharpens lines and contours further.</description>
		<category>screen</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="speakers" advanced="true">
		<item-type>Switch</item-type>
		<label>Speakers</label>
		<description>Switches the built-in speakers on or off.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="surround" advanced="true">
		<item-type>Switch</item-type>
		<label>Surround</label>
		<description>Widens the sound.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="auto-volume" advanced="true">
		<item-type>Switch</item-type>
		<label>Auto Volume</label>
		<description>Evens out sudden changes of loudness.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="clear-sound" advanced="true">
		<item-type>Switch</item-type>
		<label>Clear Sound</label>
		<description>Makes speech easier to understand.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="cec" advanced="true">
		<item-type>Switch</item-type>
		<label>CEC</label>
		<description>Lets the display and its HDMI sources control each other.</description>
		<category>settings</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="daylight-saving" advanced="true">
		<item-type>Switch</item-type>
		<label>Daylight Saving</label>
		<description>ON while the clock of the display is on summer time.</description>
		<category>time</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="eco-mode" advanced="true">
		<item-type>Switch</item-type>
		<label>Eco Mode</label>
		<description>Makes standby use less power. Warning: the display may then not answer or wake over the network.</description>
		<category>energy</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="smart-power" advanced="true">
		<item-type>Switch</item-type>
		<label>Smart Power</label>
		<description>Lowers the power use while the display is on.</description>
		<category>energy</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="wake-on-lan" advanced="true">
		<item-type>Switch</item-type>
		<label>Wake on LAN</label>
		<description>Lets a network packet wake the display. Warning: without it, standby may only be ended on the spot.</description>
		<category>network</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="tiling" advanced="true">
		<item-type>Switch</item-type>
		<label>Tiling</label>
		<description>Shows only the part of the picture that belongs to this place in a wall.</description>
		<category>screen</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="bezel-compensation" advanced="true">
		<item-type>Switch</item-type>
		<label>Bezel Compensation</label>
		<description>Hides the part of the picture behind the frames.</description>
		<category>screen</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="eye-care" advanced="true">
		<item-type>Switch</item-type>
		<label>Eye Care</label>
		<description>Makes the picture easier on the eyes.</description>
		<category>screen</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="ambient-light-sensor" advanced="true">
		<item-type>Switch</item-type>
		<label>Ambient Light Sensor</label>
		<description>Lets the backlight follow the light in the room.</description>
		<category>sun</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="equalizer-120hz" advanced="true">
		<item-type>Dimmer</item-type>
		<label>Equalizer 120 Hz</label>
		<description>The 120 Hz band of the custom sound mode.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d%%"/>
	</channel-type>
	<channel-type id="equalizer-500hz" advanced="true">
		<item-type>Dimmer</item-type>
		<label>Equalizer 500 Hz</label>
		<description>The 500 Hz band of the custom sound mode.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d%%"/>
	</channel-type>
	<channel-type id="equalizer-1500hz" advanced="true">
		<item-type>Dimmer</item-type>
		<label>Equalizer 1500 Hz</label>
		<description>The 1500 Hz band of the custom sound mode.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d%%"/>
	</channel-type>
	<channel-type id="equalizer-5000hz" advanced="true">
		<item-type>Dimmer</item-type>
		<label>Equalizer 5000 Hz</label>
		<description>The 5000 Hz band of the custom sound mode.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d%%"/>
	</channel-type>
	<channel-type id="equalizer-10000hz" advanced="true">
		<item-type>Dimmer</item-type>
		<label>Equalizer 10000 Hz</label>
		<description>The 10000 Hz band of the custom sound mode.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d%%"/>
	</channel-type>
	<channel-type id="hdmi-out" advanced="true">
		<item-type>Switch</item-type>
		<label>HDMI Out</label>
		<description>Passes the picture on to the HDMI output.</description>
		<category>video</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="keypad-remote-lock" advanced="true">
		<item-type>Switch</item-type>
		<label>Keypad and Remote Lock</label>
		<description>ON locks both the keys and the remote control.</description>
		<category>lock</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="air-ionizer" advanced="true">
		<item-type>Switch</item-type>
		<label>Air Ionizer</label>
		<description>Runs the built-in air ionizer.</description>
		<category>flow</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="screen" advanced="true">
		<item-type>Switch</item-type>
		<label>Screen</label>
		<description>OFF is a dark screen on a display that stays on.</description>
		<category>screen</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="freeze" advanced="true">
		<item-type>Switch</item-type>
		<label>Freeze</label>
		<description>Holds the picture still.</description>
		<category>screen</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="game-mode" advanced="true">
		<item-type>Switch</item-type>
		<label>Game Mode</label>
		<description>Shortens the delay of the picture.</description>
		<category>screen</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="invert-colors" advanced="true">
		<item-type>Switch</item-type>
		<label>Invert Colors</label>
		<description>Shows the picture as a negative.</description>
		<category>screen</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="pc-brightness" advanced="true">
		<item-type>Dimmer</item-type>
		<label>PC Brightness</label>
		<description>The brightness of VGA, BNC and DVI, where they have their own.</description>
		<category>sun</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d%%"/>
	</channel-type>
	<channel-type id="pc-contrast" advanced="true">
		<item-type>Dimmer</item-type>
		<label>PC Contrast</label>
		<description>The contrast of VGA, BNC and DVI, where they have their own.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d%%"/>
	</channel-type>
	<channel-type id="equalizer-100hz" advanced="true">
		<item-type>Dimmer</item-type>
		<label>Equalizer 100 Hz</label>
		<description>The 100 Hz band of the custom sound mode.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d%%"/>
	</channel-type>
	<channel-type id="equalizer-200hz" advanced="true">
		<item-type>Dimmer</item-type>
		<label>Equalizer 200 Hz</label>
		<description>The 200 Hz band of the custom sound mode.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d%%"/>
	</channel-type>
	<channel-type id="equalizer-300hz" advanced="true">
		<item-type>Dimmer</item-type>
		<label>Equalizer 300 Hz</label>
		<description>The 300 Hz band of the custom sound mode.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d%%"/>
	</channel-type>
	<channel-type id="equalizer-1000hz" advanced="true">
		<item-type>Dimmer</item-type>
		<label>Equalizer 1000 Hz</label>
		<description>The 1000 Hz band of the custom sound mode.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d%%"/>
	</channel-type>
	<channel-type id="equalizer-2000hz" advanced="true">
		<item-type>Dimmer</item-type>
		<label>Equalizer 2000 Hz</label>
		<description>The 2000 Hz band of the custom sound mode.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d%%"/>
	</channel-type>
	<channel-type id="equalizer-3000hz" advanced="true">
		<item-type>Dimmer</item-type>
		<label>Equalizer 3000 Hz</label>
		<description>The 3000 Hz band of the custom sound mode.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d%%"/>
	</channel-type>
	<channel-type id="failover-return" advanced="true">
		<item-type>Switch</item-type>
		<label>Failover Return</label>
		<description>Goes back to the first choice when its signal returns.</description>
		<category>receiver</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="safety-lock" advanced="true">
		<item-type>Switch</item-type>
		<label>Safety Lock</label>
		<description>ON locks the keys and the remote control until the PIN is entered.</description>
		<category>lock</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="on-screen-display" advanced="true">
		<item-type>Switch</item-type>
		<label>On-Screen Display</label>
		<description>OFF keeps menus and messages off the screen.</description>
		<category>text</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="no-signal-message" advanced="true">
		<item-type>Switch</item-type>
		<label>No Signal Message</label>
		<description>Shows a message while there is no signal.</description>
		<category>text</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="resolution-message" advanced="true">
		<item-type>Switch</item-type>
		<label>Resolution Message</label>
		<description>Shows a message if the signal does not suit the panel.</description>
		<category>text</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="control-message" advanced="true">
		<item-type>Switch</item-type>
		<label>Control Message</label>
		<description>Shows a message when a controller changes something.</description>
		<category>text</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="schedule-message" advanced="true">
		<item-type>Switch</item-type>
		<label>Schedule Message</label>
		<description>Shows messages about the schedule of the built-in player.</description>
		<category>text</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="show-id" advanced="true">
		<item-type>Switch</item-type>
		<label>Show ID</label>
		<description>Shows the ID of the display on its screen.</description>
		<category>text</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="ticker" advanced="true">
		<item-type>Switch</item-type>
		<label>Ticker</label>
		<description>Shows a line of text over the picture.</description>
		<category>text</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="fan-speed" advanced="true">
		<item-type>Dimmer</item-type>
		<label>Fan Speed</label>
		<description>The speed of the cooling fan. Warning: the display may overheat if it is low.</description>
		<category>fan</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d%%"/>
	</channel-type>
	<channel-type id="scheduled-on" advanced="true">
		<item-type>Switch</item-type>
		<label>Scheduled On</label>
		<description>Whether the on times of the schedules are in force.</description>
		<category>time</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="scheduled-off" advanced="true">
		<item-type>Switch</item-type>
		<label>Scheduled Off</label>
		<description>Whether the off times of the schedules are in force.</description>
		<category>time</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="local-dimming" advanced="true">
		<item-type>Switch</item-type>
		<label>Local Dimming</label>
		<description>Dims the backlight behind the dark parts of the picture.</description>
		<category>light</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="hdr" advanced="true">
		<item-type>Switch</item-type>
		<label>HDR</label>
		<description>Whether the input takes signals with a high dynamic range.</description>
		<category>screen</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="border-brightness" advanced="true">
		<item-type>Dimmer</item-type>
		<label>Border Brightness</label>
		<description>The bars beside the picture, from black to white.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="0" max="100" step="1" pattern="%d%%"/>
	</channel-type>
	<channel-type id="mono" advanced="true">
		<item-type>Switch</item-type>
		<label>Mono</label>
		<description>Plays the same sound on both sides.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="audio-out-variable" advanced="true">
		<item-type>Switch</item-type>
		<label>Variable Audio Out</label>
		<description>Lets the audio output follow the volume.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="audio-delay" advanced="true">
		<item-type>Switch</item-type>
		<label>Audio Delay</label>
		<description>Holds the sound back to match the picture.</description>
		<category>soundvolume</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="quick-input-change" advanced="true">
		<item-type>Switch</item-type>
		<label>Quick Input Change</label>
		<description>Shortens the change between inputs.</description>
		<category>receiver</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="cec-power-link" advanced="true">
		<item-type>Switch</item-type>
		<label>CEC Power Link</label>
		<description>Sends the HDMI sources to standby with the display.</description>
		<category>settings</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="auto-daylight-saving" advanced="true">
		<item-type>Switch</item-type>
		<label>Auto Daylight Saving</label>
		<description>Lets the display change to summer time by itself.</description>
		<category>time</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="menu-transparency" advanced="true">
		<item-type>Switch</item-type>
		<label>Menu Transparency</label>
		<description>Lets the picture show through the on-screen menu.</description>
		<category>text</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="key-guide" advanced="true">
		<item-type>Switch</item-type>
		<label>Key Guide</label>
		<description>Labels the keys of the display while the menu is open.</description>
		<category>text</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="address-message" advanced="true">
		<item-type>Switch</item-type>
		<label>Address Message</label>
		<description>Adds the ID and the IP address to the info box.</description>
		<category>text</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="power-save-message" advanced="true">
		<item-type>Switch</item-type>
		<label>Power Save Message</label>
		<description>Shows a message before the display saves power.</description>
		<category>text</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="quick-start" advanced="true">
		<item-type>Switch</item-type>
		<label>Quick Start</label>
		<description>Starts faster, and uses more power in standby.</description>
		<category>energy</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="staggered-start" advanced="true">
		<item-type>Switch</item-type>
		<label>Staggered Start</label>
		<description>Makes the switch-on delay grow with the ID of the display.</description>
		<category>time</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="av-mute" advanced="true">
		<item-type>Switch</item-type>
		<label>AV Mute</label>
		<description>ON turns off both the picture and the sound of a display that stays on.</description>
		<category>screen</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="usb-lock" advanced="true">
		<item-type>Switch</item-type>
		<label>USB Lock</label>
		<description>ON makes the display ignore USB devices and memory cards.</description>
		<category>lock</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="power-lock" advanced="true">
		<item-type>Switch</item-type>
		<label>Power Key Lock</label>
		<description>ON locks the power key, on the display and on its remote control.</description>
		<category>lock</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
	<channel-type id="menu-lock" advanced="true">
		<item-type>Switch</item-type>
		<label>Menu Lock</label>
		<description>ON keeps the on-screen menu from being opened.</description>
		<category>lock</category>
		<tags>
			<tag>Switch</tag>
		</tags>
	</channel-type>
</thing:thing-descriptions>
