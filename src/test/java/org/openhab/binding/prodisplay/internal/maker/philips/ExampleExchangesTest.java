package org.openhab.binding.prodisplay.internal.maker.philips;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Dialect;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.ScriptedRequester;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedules;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Decoded;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** The dialect against frames that are given byte for byte, from the manuals and for versions that no simulator has. */
class ExampleExchangesTest {
    private static final String GROUPED_POWER = "05 01 00 19 1D";
    private static final String BARE_POWER = "04 01 19 1C";

    private final Model model = PhilipsSicp.MODEL;
    private final Protocol protocol = model.protocol();
    private final Dialect dialect = model.newDialect();
    private final Map<String, String> replies = new HashMap<>();
    private final List<String> sent = new ArrayList<>();

    @Test
    void aPowerReportWithoutTheGroupByteIsOn() {
        replies.put(BARE_POWER, "05 01 19 02 1F");

        assertThat(send(model.table().powerRead()).isMiss()).isTrue();
        assertThat(get("power")).isEqualTo("ON");
        assertThat(sent).containsExactly(GROUPED_POWER, GROUPED_POWER, BARE_POWER);
    }

    @ParameterizedTest
    @ValueSource(strings = { "V1.87", "V2.03" })
    void theManualsInputReportIsVideo(String version) {
        groupedWith(version);
        replies.put("05 01 00 AD A9", "09 01 00 AD FD 01 00 00 59");

        assertThat(get("input")).isEqualTo("AV");
    }

    @Test
    void theManualsScheduleIsReadAndWritten() {
        groupedWith("V2.03");
        replies.put("06 01 00 5B 01 5D", "0C 01 00 5B 01 06 1E 16 00 0A FF AC");
        Schedules schedules = model.capability(Schedules.class).orElseThrow();
        ScriptedRequester display = new ScriptedRequester().reporting(0x5B, send(Request.get(0x5B, 1)).data());

        // The example calls 0A HDMI, which it was before 1.88. The list beside it says DisplayPort.
        assertThat(display.run(schedules.read(1))).hasToString("1: DAILY, on 06:30, off 22:00, input DISPLAYPORT");
        schedules.write(1, false, "06:30", "22:00", "DAILY", "DISPLAYPORT").steps().apply(display);
        send(display.requests().get(1));
        assertThat(sent).endsWith("0C 01 00 5A 10 06 1E 16 00 0A FF BC");
    }

    @Test
    void theManualsTilingThatKeepsTheRestCanBeSentRaw() {
        groupedWith("V2.03");

        send(protocol.parseRaw("", "22", "01 02 00 00", opcode -> false));

        assertThat(sent).endsWith("09 01 00 22 01 02 00 00 29");
    }

    @ParameterizedTest
    @CsvSource({ "V1.5, 03", "1.6, 01", "SICP 1.84, 01" })
    void offIsStandbyAndNeverDeepSleep(String version, String code) {
        bareWith(version);

        set("power", "OFF");

        assertThat(sent).endsWith(frame("18 " + code));
    }

    @Test
    void theOldCodeOfStandbyIsOff() {
        bareWith("V1.5");
        replies.put(BARE_POWER, frame("19 03"));

        assertThat(get("power")).isEqualTo("OFF");
    }

    @ParameterizedTest
    @CsvSource({ "V1.1, HDMI2, 09 01", "V1.1, DVI,", "V1.3, DVI, 09 01", "V1.7, HDMI2,", "V1.8, HDMI2, 05 01",
            "V1.85, HDMI3,", "V1.85, DISPLAYPORT, 07 01" })
    void anOldInputIsWrittenOnlyInTheVersionsThatHaveIt(String version, String input, String codes) {
        bareWith(version);

        assertThat(set("input", input).isRefusal()).isEqualTo(codes == null);
        assertThat(sent).endsWith(frame(codes == null ? "A2 00" : "AC " + codes + " 01 00"));
    }

    @ParameterizedTest
    @CsvSource({ "V2.03, false", "V2.09, false", "V2.10, true", "Eagle 2.5, false" })
    void aKeyIsNotSentWhereItsOpcodeIsForCalibration(String version, boolean isSent) {
        groupedWith(version);
        replies.put("05 01 00 AD A9", frame("01 AD 0D"));

        set("remote-key", "OK");

        assertThat(sent.contains(frame("00 FE 5C 00"))).isEqualTo(isSent);
    }

    @ParameterizedTest
    @CsvSource({ "0D 00 01 00, true", "FD 0A 00 00, false" })
    void withoutAVersionOnlyTheNewFormOfReportAllowsAnInputChange(String report, boolean isSent) {
        groupedWith("unknown");
        replies.put("05 01 00 AD A9", frame("01 AD " + report));

        set("input", "VGA");

        assertThat(sent.stream().anyMatch(each -> each.contains("AC"))).isEqualTo(isSent);
    }

    @Test
    void aDisplayThatOnlyRefusesWithoutTheGroupByteGetsNoWriteButPowerOn() {
        replies.putAll(Map.of(GROUPED_POWER, frame("00 18"), BARE_POWER, frame("00 18")));

        assertThat(List.of(set("mute", "ON"), set("power", "OFF"))).allMatch(Outcome::isRefusal);
        assertThat(sent).containsOnly(GROUPED_POWER, BARE_POWER);

        set("power", "ON");
        assertThat(sent).endsWith(frame("00 18 02"), frame("18 02"));
    }

    private void groupedWith(String version) {
        replies.put(GROUPED_POWER, "06 01 01 19 02 1D");
        replies.put(frame("00 A2 00"), frame("01 A2 " + Bytes.ascii(version)));
    }

    private void bareWith(String version) {
        replies.put(GROUPED_POWER, frame("00 15"));
        replies.put(BARE_POWER, "05 01 19 02 1F");
        replies.put(frame("A2 00"), frame("A2 " + Bytes.ascii(version)));
    }

    private String get(String channel) {
        Control control = model.control(channel);
        return control.valueIn(send(control.setting().read()).data());
    }

    private Outcome set(String channel, String value) {
        Control control = model.control(channel);
        return send(control.write(value, Bytes.EMPTY));
    }

    private Outcome send(Request request) {
        return dialect.send(request, each -> CompletableFuture.completedFuture(exchange(each)))
                .exceptionally(notSent -> Outcome.LACKING).join();
    }

    private Outcome exchange(Request request) {
        String frame = protocol.encode(1, request).toString();
        sent.add(frame);
        return Decoded.repliesIn(protocol, Bytes.fromHex(replies.getOrDefault(frame, ""))).stream()
                .map(reply -> protocol.match(request, reply)).filter(Objects::nonNull).findFirst()
                .orElse(Outcome.SILENCE);
    }

    private static String frame(String body) {
        Bytes start = Bytes.of(Bytes.fromHex(body).size() + 3, 1).plus(Bytes.fromHex(body));
        return start.plus(Bytes.of(start.xor())).toString();
    }
}
