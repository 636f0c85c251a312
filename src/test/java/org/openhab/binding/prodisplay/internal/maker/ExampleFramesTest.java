package org.openhab.binding.prodisplay.internal.maker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.prodisplay.internal.ModelsUnderTest;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Operation;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.ScriptedRequester;
import org.openhab.binding.prodisplay.internal.model.procedure.ControlPort;
import org.openhab.binding.prodisplay.internal.model.procedure.DisplayClock;
import org.openhab.binding.prodisplay.internal.model.procedure.NetworkSettings;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedules;
import org.openhab.binding.prodisplay.internal.model.procedure.VolumeLimits;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Decoded;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/**
 * Holds the tables to the example frames of the manuals, whose meanings the {@code .frames} files give in these words.
 *
 * <pre>
 * get CHANNEL                       the frame reads the channel
 * set CHANNEL VALUE [after REPORT]  writes it, given the data of a fresh report
 * ask PROPERTY                      reads the property
 * action NAME ARGUMENTS             is among those that the action sends
 * report CHANNEL=VALUE...           answers the read with these values
 * property NAME=TEXT, lacks NAME    answers the read with this text, or with none
 * result NAME ARGUMENTS gives TEXT  makes the action's result contain the text
 * done REQUEST, refused REQUEST     answers one of the requests above with that status
 * busy REQUEST                      the same, for a display that is not ready
 * invalid CHANNEL VALUE             is never sent, because the value is refused first
 * unused REASON                     belongs to no channel or property
 * </pre>
 */
class ExampleFramesTest {
    private static final int DISPLAY_ID = 1;

    static Stream<Arguments> frames() {
        return ModelsUnderTest.variantsInJava().stream().flatMap(model -> Tables.lines(model, "frames").stream()
                .map(line -> line.split(" *\\| ")).map(line -> Arguments.of(model, Bytes.fromHex(line[0]), line[1])));
    }

    @ParameterizedTest(name = "{0}: {1} | {2}")
    @MethodSource("frames")
    void aFrameMeansWhatItsManualSays(Model model, Bytes frame, String meaning) {
        String[] words = meaning.split(" ");
        String rest = meaning.split(" ", 2)[1];
        switch (words[0]) {
            case "report" -> assertReports(model, frame, rest);
            case "property" -> assertThat(property(model, frame, rest.split("=")[0])).isEqualTo(rest.split("=")[1]);
            case "lacks" -> assertThat(property(model, frame, rest)).isNull();
            case "result" ->
                assertThat(result(model, frame, rest.split(" gives ")[0])).contains(rest.split(" gives ")[1]);
            case "done" -> assertThat(outcome(model, frame, rest).kind()).isEqualTo(Outcome.Kind.DONE);
            case "refused" -> assertThat(outcome(model, frame, rest).kind()).isEqualTo(Outcome.Kind.REFUSED);
            case "busy" -> assertThat(outcome(model, frame, rest).kind()).isEqualTo(Outcome.Kind.BUSY);
            case "invalid" -> {
                assertThatThrownBy(() -> model.control(words[1]).parse(words[2]))
                        .isInstanceOf(InvalidValueException.class);
                assertUnused(model, frame);
            }
            case "unused" -> assertUnused(model, frame);
            default -> assertThat(framed(model, requests(model, meaning))).contains(frame);
        }
    }

    private static void assertReports(Model model, Bytes frame, String pairs) {
        for (String pair : pairs.split(" ")) {
            String[] sides = pair.split("=");
            Outcome outcome = outcome(model, frame, "get " + sides[0]);
            assertThat(outcome.isReport()).isTrue();
            assertThat(model.control(sides[0]).valueIn(outcome.data())).as(sides[0]).isEqualTo(sides[1]);
        }
    }

    private static void assertUnused(Model model, Bytes frame) {
        assertThat(framed(model, Tables.reads(model))).doesNotContain(frame);
        assertThat(framed(model, Tables.writes(model))).doesNotContain(frame);
        for (Reply reply : Decoded.repliesIn(model.protocol(), frame)) {
            assertThat(Tables.reads(model)).noneMatch(read -> read.opcode() == reply.opcode()
                    || !reply.namesNoRequest() && model.protocol().match(read, reply) != null);
        }
    }

    private static String property(Model model, Bytes frame, String name) {
        return Tables.property(model, name).decoder().apply(outcome(model, frame, "ask " + name).data());
    }

    private static String result(Model model, Bytes frame, String call) {
        Reply reply = Decoded.replyFrom(DISPLAY_ID, model.protocol(), frame);
        return withAClock().reporting(reply.opcode(), reply.data()).run(action(model, call)).toString();
    }

    private static Outcome outcome(Model model, Bytes frame, String request) {
        return model.protocol().match(requests(model, request).get(0),
                Decoded.replyFrom(DISPLAY_ID, model.protocol(), frame));
    }

    private static List<Request> requests(Model model, String meaning) {
        String[] words = meaning.split(" ", 5);
        return switch (words[0]) {
            case "get" -> List.of(model.control(words[1]).setting().read());
            case "ask" -> List.of(Tables.property(model, words[1]).read());
            case "set" -> {
                Control control = model.control(words[1]);
                assertThat(control.setting().needsFreshRead()).isEqualTo(words.length > 3);
                assertThat(control.parse(words[2])).isEqualTo(words[2]);
                Bytes report = words.length > 3 ? Bytes.fromHex(words[4]) : Bytes.EMPTY;
                yield List.of(control.write(words[2], report));
            }
            case "action" -> {
                ScriptedRequester display = withAClock();
                action(model, meaning.split(" ", 2)[1]).steps().apply(display);
                yield display.requests();
            }
            default -> throw new IllegalArgumentException(meaning);
        };
    }

    /** Planar's clock takes two reads, of which an example answers one. */
    private static ScriptedRequester withAClock() {
        return new ScriptedRequester().reporting(0x6F, "1E 01 01").reporting(0x72, "01 01");
    }

    private static Procedure<?> action(Model model, String call) {
        String[] words = call.split(" ");
        String rest = call.substring(words[0].length());
        return switch (words[0]) {
            case "readClock" -> model.capability(DisplayClock.class).orElseThrow().read();
            case "setClock" -> model.capability(DisplayClock.class).orElseThrow().set(ZonedDateTime.parse(words[1]));
            case "readSchedule" -> model.capability(Schedules.class).orElseThrow().read(Integer.parseInt(words[1]));
            case "writeSchedule" -> model.capability(Schedules.class).orElseThrow().write(Integer.parseInt(words[1]),
                    true, words[2], words[3], words[4], words[5]);
            case "setVolumeLimits" -> model.capability(VolumeLimits.class).orElseThrow().set(model,
                    Integer.parseInt(words[1]), Integer.parseInt(words[2]), Integer.parseInt(words[3]));
            case "readControlPort" -> model.capability(ControlPort.class).orElseThrow().read();
            case "setControlPort" -> model.capability(ControlPort.class).orElseThrow().set(rest);
            case "useDhcp" -> model.capability(NetworkSettings.class).orElseThrow().useDhcp();
            case "useStaticAddress" ->
                model.capability(NetworkSettings.class).orElseThrow().useStatic(rest, "", "", "", "");
            case "setMacAddress" -> model.capability(NetworkSettings.class).orElseThrow().setMacAddress(rest);
            case "setNetworkName" -> model.capability(NetworkSettings.class).orElseThrow().setName(rest);
            default ->
                Operation.of(model).stream().filter(each -> each.id().equals(call)).findFirst().orElseThrow().on(model);
        };
    }

    private static List<Bytes> framed(Model model, List<Request> requests) {
        return requests.stream().map(request -> model.protocol().encode(DISPLAY_ID, request)).toList();
    }
}
