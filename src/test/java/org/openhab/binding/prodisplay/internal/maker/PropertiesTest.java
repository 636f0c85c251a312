package org.openhab.binding.prodisplay.internal.maker;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.model.ScriptedRequester;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** The properties, most of which have no example frame. */
class PropertiesTest {

    @ParameterizedTest
    @CsvSource({ "ifp6504e, modelId, A2 01, 49 46 50 00, IFP", //
            "iiyama-tf39, firmwareVersion, A1 01, 30 2E 30 32, 0.02", //
            "iiyama-tf39, serialNumber, 15, 53 4E 31 20 20, SN1", //
            "iiyama-tf39, serialNumber, 15, 53 1B 31, S\\x1B1", //
            "agneovo-tbx2201, firmwareVersion, A2 00, 56 31, V1", //
            "agneovo-tbx2201, ipMode, 06 01, 01 01 C0 A8 00 01, DHCP", //
            "agneovo-tbx2201, ipMode, 06 01, 02 01 C0 A8 00 01, STATIC", //
            "agneovo-tbx2201, ipAddress, 06 01, 02 01 C0 A8 00 01, 192.168.0.1", //
            "agneovo-tbx2201, netmask, 06 02, 02 02 FF FF 00 00, 255.255.0.0", //
            "agneovo-tbx2201, macAddress, 06 03, 01 03 00 22 64 7E 2C 82, 00:22:64:7E:2C:82", //
            "agneovo-tbx2201, gateway, 06 04, 02 04 0A 00 00 01, 10.0.0.1", //
            "agneovo-tbx2201, primaryDns, 06 05, 02 05 0A 00 00 02, 10.0.0.2", //
            "agneovo-tbx2201, secondaryDns, 06 06, 02 06 0A 00 00 03, 10.0.0.3", //
            "planar-ra, protocolVersion, C8 00, 31 2E 38, 1.8", //
            "planar-ra, serialNumber, C4, 41 42 31, AB1" })
    void aBinaryPropertyIsRead(String model, String name, String request, String report, String text) {
        Property property = Tables.property(Makers.catalogue().byId(model), name);
        assertThat(ScriptedRequester.hex(property.read())).isEqualTo(request);
        assertThat(property.decoder().apply(Bytes.fromHex(report))).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({ "brand, 0x20, 1, 42 65 6E 51, BenQ", //
            "modelId, 0x20, 2, 52 50 36 35 30 33, RP6503", //
            "firmwareVersion, 0x20, 4, 31 2E 30 32, 1.02", //
            "lanFirmwareVersion, 0x20, 5, 32 2E 30, 2.0", //
            "serialNumber, 0x20, 6, 45 54 31 20, ET1", //
            "ipMode, 0xE1, 0, 00, STATIC", //
            "ipMode, 0xE1, 0, 01, DHCP", //
            "ipAddress, 0xE1, 1, A9 FE 51 26, 169.254.81.38", //
            "netmask, 0xE1, 2, FF FF FF 00, 255.255.255.0", //
            "gateway, 0xE1, 3, 0A 00 0D 01, 10.0.13.1", //
            "primaryDns, 0xE1, 4, 0A 00 00 02, 10.0.0.2", //
            "secondaryDns, 0xE1, 5, 0A 00 00 03, 10.0.0.3", //
            "macAddress, 0xE1, 6, 00 22 64 7E 2C 82, 00:22:64:7E:2C:82", //
            "ethernetMacAddress, 0xE1, 7, 00 22 64 7E 2C 83, 00:22:64:7E:2C:83" })
    void aBenqPropertyIsReadWithAPaddedSelector(String name, int opcode, int selector, String data, String text) {
        Property property = Tables.property(Makers.catalogue().byId("benq-rp03"), name);
        Bytes padded = Bytes.zeros(opcode == 0x20 ? 15 : 9).with(0, Bytes.of(selector));
        assertThat(property.read()).isEqualTo(Request.get(opcode, padded));
        assertThat(property.decoder().apply(padded.with(1, Bytes.fromHex(data)))).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({ "agneovo-tbx2201, gateway, 02 01 C0 A8 00 01", //
            "agneovo-tbx2201, gateway, 02 04 C0 A8", //
            "agneovo-tbx2201, macAddress, 02 03 00 00 00 00 00 00", //
            "agneovo-tbx2201, macAddress, 02 03 12 34", //
            "agneovo-tbx2201, ipMode, 07 01 C0 A8 00 01", //
            "benq-rp03, serialNumber, 02 52 50 36 35 30 33", //
            "benq-rp03, serialNumber, 06 00 00 20 00" })
    void aReportOfSomethingElseOrOfNothingGivesNoProperty(String model, String name, String report) {
        assertThat(Tables.property(Makers.catalogue().byId(model), name).decoder().apply(Bytes.fromHex(report)))
                .isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = { "", "00", "01", "02", "03", "04" })
    void aStatusIsNoProperty(String report) {
        // Only where a status can pass for a report does a property have to tell the two apart.
        assertThat(Makers.catalogue().all().stream()
                .filter(model -> report.isEmpty() || model.protocol().resemblesRefusal(Outcome.report(Bytes.of(3))))
                .flatMap(model -> model.table().properties().stream())
                .map(property -> property.decoder().apply(Bytes.fromHex(report)))).containsOnlyNulls();
    }
}
