<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the model tables. See docs/development/adding-a-model.md; do not edit. -->
<thing:thing-descriptions bindingId="prodisplay"
	xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
	xmlns:thing="https://openhab.org/schemas/thing-description/v1.0.0"
	xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd">
	<bridge-type id="serial">
		<label>Serial Connection</label>
		<description>An RS232 port and the display or daisy chain of displays on it.</description>
		<representation-property>uniqueId</representation-property>
		<config-description>
			<parameter name="serialPort" type="text" required="true">
				<label>Serial Port</label>
				<description>The port that the displays are wired to, such as /dev/ttyUSB0, COM3 or rfc2217://host:port. A name under /dev/serial/by-id survives replugging.</description>
				<context>serial-port</context>
				<limitToOptions>false</limitToOptions>
			</parameter>
			<parameter name="baudRate" type="integer">
				<label>Baud Rate</label>
				<description>The speed that is set on the displays. (300..921600)</description>
				<default>9600</default>
				<options>
					<option value="2400">2400</option>
					<option value="4800">4800</option>
					<option value="9600">9600</option>
					<option value="19200">19200</option>
					<option value="38400">38400</option>
					<option value="57600">57600</option>
					<option value="115200">115200</option>
				</options>
				<limitToOptions>false</limitToOptions>
			</parameter>
			<parameter name="timeout" type="integer" unit="ms">
				<label>Timeout</label>
				<description>How long a display may take to answer. Each gets at least what its model needs, which is 1000 or 2000 ms. (20..60000 ms)</description>
				<default>1000</default>
				<advanced>true</advanced>
			</parameter>
			<parameter name="scanUpTo" type="integer">
				<label>Highest ID to Scan</label>
				<description>A scan looks for displays from ID 0 up to this one. (1..255)</description>
				<default>16</default>
				<advanced>true</advanced>
			</parameter>
		</config-description>
	</bridge-type>
	<bridge-type id="tcp">
		<label>Network Connection</label>
		<description>The LAN port of a display, or a serial device server such as ser2net.</description>
		<representation-property>uniqueId</representation-property>
		<config-description>
			<parameter name="host" type="text" required="true">
				<label>Host</label>
				<description>The host name or IP address of the display or device server.</description>
				<context>network-address</context>
			</parameter>
			<parameter name="port" type="integer">
				<label>Port</label>
				<description>Samsung 1515, LG 9761, Sharp/NEC 7142, Sharp PN 10008, Sony 20060, Panasonic 1024, BenQ 4660, Planar QE 57, all others 5000. On a device server, the port that is set there. (1..65535)</description>
				<default>5000</default>
				<options>
					<option value="57">57 (Planar)</option>
					<option value="1024">1024 (Panasonic)</option>
					<option value="1515">1515 (Samsung)</option>
					<option value="4660">4660 (BenQ)</option>
					<option value="5000">5000 (iiyama, AG Neovo, Planar, Philips, ViewSonic)</option>
					<option value="7142">7142 (Sharp/NEC)</option>
					<option value="9761">9761 (LG)</option>
					<option value="10008">10008 (Sharp)</option>
					<option value="20060">20060 (Sony)</option>
				</options>
				<limitToOptions>false</limitToOptions>
			</parameter>
			<parameter name="pin" type="text">
				<label>PIN</label>
				<description>Only for a Samsung display with Secured Protocol turned on. A wrong PIN is tried once, since more attempts lock the display.</description>
				<context>password</context>
			</parameter>
			<parameter name="user" type="text">
				<label>User</label>
				<description>For a Panasonic or Sharp display whose LAN port has a login.</description>
			</parameter>
			<parameter name="password" type="text">
				<label>Password</label>
				<description>The password of that login. A wrong one is tried again only every 10 minutes.</description>
				<context>password</context>
			</parameter>
			<parameter name="timeout" type="integer" unit="ms">
				<label>Timeout</label>
				<description>How long a display may take to answer. Each gets at least what its model needs, which is 1000 or 2000 ms. (20..60000 ms)</description>
				<default>1000</default>
				<advanced>true</advanced>
			</parameter>
			<parameter name="scanUpTo" type="integer">
				<label>Highest ID to Scan</label>
				<description>A scan looks for displays from ID 0 up to this one. (1..255)</description>
				<default>16</default>
				<advanced>true</advanced>
			</parameter>
		</config-description>
	</bridge-type>
</thing:thing-descriptions>
