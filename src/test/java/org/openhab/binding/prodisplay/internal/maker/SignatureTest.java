package org.openhab.binding.prodisplay.internal.maker;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Probe;
import org.openhab.binding.prodisplay.internal.model.ScriptedRequester;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** Tells the models apart by how the manuals say that each one answers. */
class SignatureTest {
    private static final String BENQ_NAME = "20 02" + " 00".repeat(14);
    private static final String VIEWSONIC_NAME = "34 30 30 30";
    private static final String LINK_TEST = "7A 30 30 30";
    private static final Outcome REFUSED = new Outcome(Outcome.Kind.REFUSED, Bytes.of(3));
    private static final Outcome ECHOED_REFUSAL = report(3);

    private static Outcome report(int value) {
        return Outcome.report(Bytes.of(value));
    }

    private static Outcome name(String text) {
        return Outcome.report(Bytes.ascii(text));
    }

    private static Outcome benqName(String text) {
        return Outcome.report(Bytes.zeros(15).with(0, Bytes.of(2).plus(Bytes.ascii(text))));
    }

    /** The model that should fit, if any; the answers by request; and the answer to any other request. */
    static Stream<Arguments> displays() {
        return Stream.of(
                Arguments.of("ifp6504e", Map.of("A9", report(1), "19", report(2), "A2 01", name("IFP6504E")), REFUSED),
                Arguments.of("ifp6504e", Map.of("A9", report(0)), ECHOED_REFUSAL),
                Arguments.of("iiyama-tf39", Map.of("19", report(2), "A1 00", name("PL3239 ")), REFUSED),
                Arguments.of("iiyama-tf39", Map.of("A4", report(1), "A1 00", name("TF5539UHSC")), REFUSED),
                Arguments.of("agneovo-tbx2201", Map.of("19", report(2), "A2 01", name("AGN TBX-2201")), ECHOED_REFUSAL),
                Arguments.of("agneovo-tbx2201", Map.of("A9", report(0), "A2 01", name("AGN TBX-2201")), REFUSED),
                Arguments.of("planar-ra", Map.of("A4", report(2)), REFUSED),
                Arguments.of("planar-ra", Map.of("A4", report(1)), ECHOED_REFUSAL),
                Arguments.of("planar-ra", Map.of("A4", report(2), "19", REFUSED), Outcome.SILENCE),
                Arguments.of("planar-ra", Map.of("A4", report(2)), Outcome.SILENCE),
                Arguments.of("benq-rp03", Map.of(BENQ_NAME, benqName("RP7503")), REFUSED),
                Arguments.of("iiyama-lh", Map.of("A4", report(2), "19", report(2), "A1 00", name("PL4360")), REFUSED),
                Arguments.of("iiyama-lh", Map.of("A4", report(2), "A1 00", name("LH3239S")), REFUSED),
                Arguments.of("iiyama-lh", Map.of("A4", report(0), "A1 00", name("ProLite LE9864UHS")), REFUSED),
                Arguments.of("iiyama-tf39", Map.of("A4", report(1), "A1 00", name("PL3239 ")), REFUSED),
                Arguments.of("viewsonic-lfd", Map.of(VIEWSONIC_NAME, name("CDE75G3-1C  "), LINK_TEST, name("000")),
                        REFUSED),
                Arguments.of("viewsonic-lfd", Map.of(LINK_TEST, name("000")), REFUSED),
                // Other series, and displays that say too little
                Arguments.of("", Map.of("A4", report(2), "19", report(2), "A1 00", name("55BDL4050D")), REFUSED),
                Arguments.of("", Map.of("A4", report(1), "19", report(1)), REFUSED),
                Arguments.of("", Map.of("19", report(2), "A1 00", name("LH4342UHS")), REFUSED),
                Arguments.of("", Map.of("19", report(2), "A1 00", name("LH4342UHS")), ECHOED_REFUSAL),
                Arguments.of("", Map.of(LINK_TEST, name("000")), Outcome.DAMAGED),
                Arguments.of("", Map.of(VIEWSONIC_NAME, name("000"), LINK_TEST, name("000")), REFUSED),
                Arguments.of("", Map.of(BENQ_NAME, benqName("RP6502")), REFUSED),
                Arguments.of("", Map.of("A4", report(2)), Outcome.DAMAGED),
                Arguments.of("", Map.of("A4", report(2), "19", REFUSED), Outcome.NO_CONNECTION),
                Arguments.of("", Map.of("A9", report(1)), Outcome.SILENCE), //
                Arguments.of("", Map.of(), REFUSED), //
                Arguments.of("", Map.of(), ECHOED_REFUSAL), //
                Arguments.of("", Map.of(), Outcome.SILENCE));
    }

    @ParameterizedTest
    @MethodSource("displays")
    void aDisplayFitsItsOwnModelAndNoOther(String expected, Map<String, Outcome> outcomes, Outcome otherwise) {
        Predicate<Probe> fits = probe -> probe.fits()
                .test(outcomes.getOrDefault(ScriptedRequester.hex(probe.read()), otherwise));
        // A model that is known by its framing alone would fit these, but never hears them.
        assertThat(Makers.catalogue().all().stream()
                .filter(model -> Makers.catalogue().speaking(model.protocol()).size() > 1)
                .filter(model -> model.variant().signature().stream().allMatch(fits)).map(Model::id)
                .collect(Collectors.joining(","))).isEqualTo(expected);
    }

    static List<Protocol> protocols() {
        return Makers.catalogue().protocols();
    }

    @ParameterizedTest
    @MethodSource("protocols")
    void signaturesUseOnlyReadsThatNoModelTakesForAWrite(Protocol protocol) {
        List<Model> models = Makers.catalogue().speaking(protocol);
        List<Request> reads = models.stream().flatMap(model -> model.variant().signature().stream()).map(Probe::read)
                .toList();

        assertThat(reads).allMatch(Request::isRead);
        if (models.size() > 1) {
            assertThat(reads).extracting(ScriptedRequester::hex).isSubsetOf("19", "A4", "A1 00", "A9", "A2 01",
                    BENQ_NAME, VIEWSONIC_NAME, LINK_TEST);
        }
        for (Model model : models) {
            // One opcode may read and write, where the frame's type or its data tell the two apart.
            assertThat(Tables.writes(model)).noneMatch(write -> reads.stream()
                    .anyMatch(read -> protocol.encode(1, Request.get(read.opcode()))
                            .equals(protocol.encode(1, Request.set(write.opcode())))
                            && (!Tables.reads(model).contains(read) || read.data().equals(write.data()))));
        }
    }
}
