package org.openhab.binding.prodisplay.internal.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;

import java.lang.reflect.Modifier;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.openhab.binding.prodisplay.internal.ModelsUnderTest;
import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.display.DisplayListener;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.protocol.text.TextProtocol;
import org.openhab.binding.prodisplay.internal.scan.Wiring;
import org.openhab.binding.prodisplay.internal.time.FakeScheduler;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;

/** Holds for every protocol of the catalogue, on streams made of what its simulated displays send. */
@PropertyDefaults(tries = 1000)
class DecoderPropertiesTest {
    /** The text protocol's decoder holds lines, and has its own tests. */
    private static final List<Model> VARIANTS = Makers.catalogue().protocols().stream()
            .filter(protocol -> !(protocol instanceof TextProtocol))
            .flatMap(protocol -> Makers.catalogue().speaking(protocol).stream()).toList();
    private static final String SEED = "20260105";
    /** Odd frames that no simulated display sends at will. */
    private static final List<Bytes> ODDITIES = Stream.of("21 01 00 00 27 01 A2", "21 01 00 00 04 01 00 00 25",
            "34 30 31 2B 0D", "44 30 31 72 20", "3E 30 31 72 E0 71 7F 0D 2D 0D 2B 0D 00 00 0D", "2D 0D", "0D", "21")
            .map(Bytes::fromHex).toList();
    private static final Map<Model, List<Bytes>> REPLIES = VARIANTS.stream()
            .collect(Collectors.toMap(model -> model, DecoderPropertiesTest::repliesOf));

    /** The power reply comes first. */
    private static List<Bytes> repliesOf(Model model) {
        FakeScheduler clock = new FakeScheduler();
        Wiring wiring = new Wiring(clock);
        List<Bytes> replies = new ArrayList<>();
        wiring.simulated.add(model, 1);
        wiring.simulated.onReply(replies::add);
        wiring.chain.add(model, DisplayOptions.parse(model, Map.of()), mock(DisplayListener.class))
                .link(Set.copyOf(Channels.BASIC));
        clock.advance(Duration.ofSeconds(30));
        return replies.stream().distinct().toList();
    }

    @Provide
    Arbitrary<Model> models() {
        return Arbitraries.of(VARIANTS);
    }

    /** Whole frames, cut-off frames and noise, since pure noise would seldom reach a decoder's branches. */
    @Provide
    Arbitrary<Bytes> streams() {
        Arbitrary<Bytes> whole = Arbitraries.oneOf(Arbitraries.of(ODDITIES),
                models().flatMap(model -> Arbitraries.of(REPLIES.get(model))));
        Arbitrary<Bytes> cutOff = Combinators.combine(whole, Arbitraries.integers().between(0, 24))
                .as((frame, size) -> frame.slice(0, Math.min(size, frame.size())));
        Arbitrary<Bytes> noise = Arbitraries.bytes().array(byte[].class).ofMaxSize(50).map(Bytes::copyOf);
        return Arbitraries.oneOf(whole, cutOff, noise).list().ofMaxSize(30)
                .map(parts -> parts.stream().reduce(Bytes.EMPTY, Bytes::plus));
    }

    @Property(seed = SEED)
    void anyChunkingGivesTheSameFrames(@ForAll("models") Model model, @ForAll("streams") Bytes stream,
            @ForAll Random cuts) {
        List<Bytes> chunks = new ArrayList<>();
        for (int from = 0; from < stream.size();) {
            int to = Math.min(stream.size(), from + cuts.nextInt(12));
            chunks.add(stream.slice(from, to));
            from = to;
        }
        assertThat(Decoded.of(model.protocol(), chunks)).usingRecursiveComparison()
                .isEqualTo(Decoded.of(model.protocol(), List.of(stream)));
    }

    @Property(seed = SEED)
    void aGoodFrameIsFoundAfterAnything(@ForAll("models") Model model, @ForAll("streams") Bytes stream) {
        Assume.that(ModelsUnderTest.marksWhereRepliesBegin(model));
        Bytes frame = REPLIES.get(model).get(0);
        assertThat(Decoded.of(model.protocol(), List.of(stream, frame)).frames).last().isEqualTo(frame);
    }

    @Property(seed = SEED)
    void noStreamMakesADecoderHoldMore(@ForAll("models") Model model, @ForAll("streams") Bytes stream)
            throws IllegalAccessException {
        Decoder decoder = model.protocol().newDecoder();
        decoder.feed(stream, new Decoded());
        assertThat(bytesHeldBy(decoder)).isEqualTo(bytesHeldBy(model.protocol().newDecoder())).isBetween(32, 300);
    }

    /** Fails on any field that is not a primitive, a byte array or another such object of the protocols. */
    private static int bytesHeldBy(Object object) throws IllegalAccessException {
        if (object instanceof byte[] bytes) {
            return bytes.length;
        }
        assertThat(object.getClass().getPackageName()).startsWith(Decoder.class.getPackageName());
        int held = 0;
        for (java.lang.reflect.Field field : object.getClass().getDeclaredFields()) {
            if (!field.getType().isPrimitive() && !Modifier.isStatic(field.getModifiers())) {
                field.setAccessible(true);
                held += bytesHeldBy(field.get(object));
            }
        }
        return held;
    }
}
