<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the model tables. See docs/development/adding-a-model.md; do not edit. -->
<update:update-descriptions
	xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
	xmlns:update="https://openhab.org/schemas/update-description/v1.0.0"
	xsi:schemaLocation="https://openhab.org/schemas/update-description/v1.0.0 https://openhab.org/schemas/update-description-1.0.0.xsd">
	<thing-type uid="prodisplay:all-displays">
		<instruction-set targetVersion="1">
			<add-channel id="event">
				<type>prodisplay:event</type>
			</add-channel>
		</instruction-set>
	</thing-type>
	<thing-type uid="prodisplay:ifp6504e">
		<instruction-set targetVersion="1">
			<add-channel id="power-state">
				<type>prodisplay:power-state</type>
			</add-channel>
			<add-channel id="event">
				<type>prodisplay:event</type>
			</add-channel>
		</instruction-set>
		<instruction-set targetVersion="2">
			<add-channel id="reachable">
				<type>prodisplay:reachable</type>
			</add-channel>
			<add-channel id="last-seen">
				<type>prodisplay:last-seen</type>
			</add-channel>
		</instruction-set>
	</thing-type>
	<thing-type uid="prodisplay:iiyama-tf39">
		<instruction-set targetVersion="1">
			<add-channel id="power-state">
				<type>prodisplay:power-state</type>
			</add-channel>
			<add-channel id="event">
				<type>prodisplay:event</type>
			</add-channel>
		</instruction-set>
		<instruction-set targetVersion="2">
			<add-channel id="reachable">
				<type>prodisplay:reachable</type>
			</add-channel>
			<add-channel id="last-seen">
				<type>prodisplay:last-seen</type>
			</add-channel>
		</instruction-set>
	</thing-type>
	<thing-type uid="prodisplay:agneovo-tbx2201">
		<instruction-set targetVersion="1">
			<add-channel id="power-state">
				<type>prodisplay:power-state</type>
			</add-channel>
			<add-channel id="event">
				<type>prodisplay:event</type>
			</add-channel>
		</instruction-set>
		<instruction-set targetVersion="2">
			<add-channel id="reachable">
				<type>prodisplay:reachable</type>
			</add-channel>
			<add-channel id="last-seen">
				<type>prodisplay:last-seen</type>
			</add-channel>
		</instruction-set>
	</thing-type>
	<thing-type uid="prodisplay:planar-ra">
		<instruction-set targetVersion="1">
			<add-channel id="power-state">
				<type>prodisplay:power-state</type>
			</add-channel>
			<add-channel id="event">
				<type>prodisplay:event</type>
			</add-channel>
			<update-channel id="temperature">
				<type>prodisplay:planar-ra-temperature</type>
				<tags>
					<tag>Measurement</tag>
				</tags>
			</update-channel>
		</instruction-set>
		<instruction-set targetVersion="2">
			<add-channel id="reachable">
				<type>prodisplay:reachable</type>
			</add-channel>
			<add-channel id="last-seen">
				<type>prodisplay:last-seen</type>
			</add-channel>
		</instruction-set>
	</thing-type>
	<thing-type uid="prodisplay:benq-rp03">
		<instruction-set targetVersion="1">
			<add-channel id="power-state">
				<type>prodisplay:power-state</type>
			</add-channel>
			<add-channel id="event">
				<type>prodisplay:event</type>
			</add-channel>
		</instruction-set>
		<instruction-set targetVersion="2">
			<add-channel id="reachable">
				<type>prodisplay:reachable</type>
			</add-channel>
			<add-channel id="last-seen">
				<type>prodisplay:last-seen</type>
			</add-channel>
		</instruction-set>
	</thing-type>
	<thing-type uid="prodisplay:samsung-mdc">
		<instruction-set targetVersion="1">
			<add-channel id="reachable">
				<type>prodisplay:reachable</type>
			</add-channel>
			<add-channel id="last-seen">
				<type>prodisplay:last-seen</type>
			</add-channel>
		</instruction-set>
	</thing-type>
	<thing-type uid="prodisplay:lg-signage">
		<instruction-set targetVersion="1">
			<add-channel id="reachable">
				<type>prodisplay:reachable</type>
			</add-channel>
			<add-channel id="last-seen">
				<type>prodisplay:last-seen</type>
			</add-channel>
		</instruction-set>
	</thing-type>
	<thing-type uid="prodisplay:sharp-nec">
		<instruction-set targetVersion="1">
			<add-channel id="reachable">
				<type>prodisplay:reachable</type>
			</add-channel>
			<add-channel id="last-seen">
				<type>prodisplay:last-seen</type>
			</add-channel>
		</instruction-set>
	</thing-type>
	<thing-type uid="prodisplay:philips-sicp">
		<instruction-set targetVersion="1">
			<add-channel id="reachable">
				<type>prodisplay:reachable</type>
			</add-channel>
			<add-channel id="last-seen">
				<type>prodisplay:last-seen</type>
			</add-channel>
		</instruction-set>
	</thing-type>
	<thing-type uid="prodisplay:iiyama-lh">
		<instruction-set targetVersion="1">
			<add-channel id="reachable">
				<type>prodisplay:reachable</type>
			</add-channel>
			<add-channel id="last-seen">
				<type>prodisplay:last-seen</type>
			</add-channel>
		</instruction-set>
	</thing-type>
	<thing-type uid="prodisplay:viewsonic-lfd">
		<instruction-set targetVersion="1">
			<add-channel id="reachable">
				<type>prodisplay:reachable</type>
			</add-channel>
			<add-channel id="last-seen">
				<type>prodisplay:last-seen</type>
			</add-channel>
		</instruction-set>
	</thing-type>
</update:update-descriptions>
