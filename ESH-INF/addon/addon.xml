<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the model tables. See docs/development/adding-a-model.md; do not edit. -->
<addon:addon id="prodisplay"
	xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
	xmlns:addon="https://openhab.org/schemas/addon/v1.0.0"
	xsi:schemaLocation="https://openhab.org/schemas/addon/v1.0.0 https://openhab.org/schemas/addon-1.0.0.xsd">
	<type>binding</type>
	<name>Professional Display Binding</name>
	<description>Controls professional displays from Samsung, LG, Sharp, NEC, Sony, Panasonic, Philips, ViewSonic, SMART, iiyama, BenQ, Planar and AG Neovo over RS232 or LAN. A model file adds others.</description>
	<connection>local</connection>
</addon:addon>
