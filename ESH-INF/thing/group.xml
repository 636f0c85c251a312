<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the model tables. See docs/development/adding-a-model.md; do not edit. -->
<thing:thing-descriptions bindingId="prodisplay"
	xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
	xmlns:thing="https://openhab.org/schemas/thing-description/v1.0.0"
	xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd">
	<thing-type id="group">
		<label>Display Group</label>
		<description>Displays of any makes on any bridges, as one. A channel is undefined while they differ; power is on if any is on.</description>
		<category>Screen</category>
		<channels>
			<channel id="power" typeId="system.power">
				<label>Power</label>
				<description>Switches the display on, or to standby.</description>
			</channel>
			<channel id="input" typeId="group-input"/>
			<channel id="volume" typeId="system.volume">
				<label>Volume</label>
				<description>The loudness of the speakers.</description>
			</channel>
			<channel id="mute" typeId="system.mute">
				<label>Mute</label>
				<description>Silences the sound.</description>
			</channel>
			<channel id="backlight" typeId="backlight"/>
			<channel id="picture-mode" typeId="group-picture-mode"/>
			<channel id="offline-count" typeId="group-offline-count"/>
			<channel id="problems" typeId="group-problems"/>
			<channel id="event" typeId="event"/>
		</channels>
		<config-description>
			<parameter name="members" type="text" multiple="true">
				<label>Members</label>
				<description>The Thing UIDs of the displays, one on each line, in the order of the wall and of switching on. Leave it empty for all displays.</description>
			</parameter>
			<parameter name="broadcast" type="boolean">
				<label>Broadcast</label>
				<description>Sends one frame to all displays at once, where they are of one model that allows it. Warning: it also reaches displays that openHAB does not know.</description>
				<default>false</default>
			</parameter>
			<parameter name="powerOnInterval" type="integer" unit="ms">
				<label>Power-On Interval</label>
				<description>Switches the displays on one after the other, this far apart, to spare the circuit breaker. With 0 they start together. (0..60000 ms)</description>
				<default>0</default>
			</parameter>
		</config-description>
	</thing-type>
	<channel-type id="group-input">
		<item-type>String</item-type>
		<label>Input</label>
		<description>The source that the display shows.</description>
		<category>receiver</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="AV">AV</option>
				<option value="AV2">AV 2</option>
				<option value="ANDROID">Android</option>
				<option value="BNC">BNC</option>
				<option value="BROWSER">Browser</option>
				<option value="CMS">CMS</option>
				<option value="COMPONENT">Component</option>
				<option value="COMPUTE_MODULE">Compute Module</option>
				<option value="CUSTOM_APP">Custom App</option>
				<option value="DVI">DVI</option>
				<option value="DVI2">DVI 2</option>
				<option value="DVI_CARD">DVI Card</option>
				<option value="DISPLAYPORT">DisplayPort</option>
				<option value="DISPLAYPORT2">DisplayPort 2</option>
				<option value="DISPLAYPORT3">DisplayPort 3</option>
				<option value="HDMI_FRONT">Front HDMI</option>
				<option value="USB_C_FRONT">Front USB C</option>
				<option value="GOOGLE_CAST">Google Cast</option>
				<option value="HDBASET">HDBaseT</option>
				<option value="HDMI">HDMI</option>
				<option value="HDMI1">HDMI 1</option>
				<option value="HDMI2">HDMI 2</option>
				<option value="HDMI3">HDMI 3</option>
				<option value="HDMI4">HDMI 4</option>
				<option value="HOME">Home</option>
				<option value="INTERACT">Interact</option>
				<option value="INTERNAL_STORAGE">Internal Storage</option>
				<option value="KIOSK">Kiosk</option>
				<option value="MAGICINFO">MagicInfo</option>
				<option value="MAGICINFO_PC">MagicInfo PC</option>
				<option value="MEDIA_PLAYER">Media Player</option>
				<option value="MEDIA_SERVER">Media Server</option>
				<option value="MULTI_SCREEN">Multi Screen</option>
				<option value="OPS">OPS</option>
				<option value="OTHER">Other</option>
				<option value="PDF">PDF</option>
				<option value="REMOTE_WORKSPACE">Remote Workspace</option>
				<option value="S_VIDEO">S-Video</option>
				<option value="SCART">SCART</option>
				<option value="SMART_INFO">Smart Info</option>
				<option value="TV">TV</option>
				<option value="URL_LAUNCHER">URL Launcher</option>
				<option value="USB">USB</option>
				<option value="USB2">USB 2</option>
				<option value="USB_C">USB C</option>
				<option value="USB_C2">USB C 2</option>
				<option value="VGA">VGA</option>
				<option value="VGA2">VGA 2</option>
				<option value="VGA3">VGA 3</option>
				<option value="WEB_CMS">Web CMS</option>
				<option value="WHITEBOARD">Whiteboard</option>
				<option value="WIFI">WiFi</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="group-picture-mode">
		<item-type>String</item-type>
		<label>Picture Mode</label>
		<description>A preset of the picture settings.</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="ADVERTISEMENT">Advertisement</option>
				<option value="BRIGHT">Bright</option>
				<option value="CALIBRATION">Calibration</option>
				<option value="CALIBRATION_VIDEO">Calibration Video</option>
				<option value="CINEMA">Cinema</option>
				<option value="CINEMA_OR_CORPORATE">Cinema or Corporate</option>
				<option value="CONFERENCING">Conferencing</option>
				<option value="CUSTOM">Custom</option>
				<option value="CUSTOM1">Custom 1</option>
				<option value="CUSTOM2">Custom 2</option>
				<option value="CUSTOM3">Custom 3</option>
				<option value="CUSTOM_VIDEO">Custom Video</option>
				<option value="DICOM">DICOM</option>
				<option value="DYNAMIC">Dynamic</option>
				<option value="ECO">Eco</option>
				<option value="ENERGY_SAVING">Energy Saving</option>
				<option value="ENTERTAIN">Entertain</option>
				<option value="EXPERT1">Expert 1</option>
				<option value="EXPERT2">Expert 2</option>
				<option value="GAME_OR_EDUCATION">Game or Education</option>
				<option value="GRAPHIC">Graphic</option>
				<option value="HDR_VIDEO">HDR Video</option>
				<option value="HIGH_BRIGHT">High Bright</option>
				<option value="HOSPITAL">Hospital</option>
				<option value="INFORMATION">Information</option>
				<option value="INTERNET">Internet</option>
				<option value="MOVIE">Movie</option>
				<option value="NATIVE">Native</option>
				<option value="NATURAL">Natural</option>
				<option value="OFF">Off</option>
				<option value="OFFICE_TEXT">Office Text</option>
				<option value="OFFICE_VIDEO">Office Video</option>
				<option value="PERSONAL">Personal</option>
				<option value="PHOTO">Photo</option>
				<option value="RETAIL">Retail</option>
				<option value="SHOP_TEXT">Shop Text</option>
				<option value="SHOP_VIDEO">Shop Video</option>
				<option value="SIGNAGE">Signage</option>
				<option value="SOFT">Soft</option>
				<option value="SPECTRAVIEW1">SpectraView 1</option>
				<option value="SPECTRAVIEW2">SpectraView 2</option>
				<option value="SPECTRAVIEW3">SpectraView 3</option>
				<option value="SPECTRAVIEW4">SpectraView 4</option>
				<option value="SPECTRAVIEW5">SpectraView 5</option>
				<option value="SPORT_OR_TRANSPORT">Sport or Transport</option>
				<option value="STANDARD">Standard</option>
				<option value="SURVEILLANCE">Surveillance</option>
				<option value="TERMINAL_TEXT">Terminal Text</option>
				<option value="TERMINAL_VIDEO">Terminal Video</option>
				<option value="TEXT">Text</option>
				<option value="TRANSPORTATION">Transportation</option>
				<option value="VIDEO">Video</option>
				<option value="VIDEO_WALL_TEXT">Video Wall Text</option>
				<option value="VIDEO_WALL_VIDEO">Video Wall Video</option>
				<option value="VIVID">Vivid</option>
				<option value="VIVID_OR_MALL">Vivid or Mall</option>
				<option value="SRGB">sRGB</option>
			</options>
		</state>
	</channel-type>
	<channel-type id="group-offline-count">
		<item-type>Number</item-type>
		<label>Displays Offline</label>
		<description>How many members are offline.</description>
		<category>error</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true"/>
	</channel-type>
	<channel-type id="group-problems">
		<item-type>String</item-type>
		<label>Problems</label>
		<description>NONE, or the members that are offline or have a fault.</description>
		<category>error</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true"/>
	</channel-type>
</thing:thing-descriptions>
