package org.openhab.binding.prodisplay.internal.maker.philips;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntBiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Dialect;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** Adapts the table to the two platforms for which the manual makes exceptions, once a display has named its own. */
@NonNullByDefault
final class Platforms implements Dialect {
    static final Request MODEL_READ = Request.get(0xA1, 0x00);
    private static final Request LABEL_READ = Request.get(0xA2, 0x01);
    private static final Request PLATFORM_VERSION_READ = Request.get(0xA2, 0x02);

    private static final int VOLUME = 0x45;
    private static final int PICTURE = 0x33;
    private static final int TONE = 0x43;
    private static final int ROTATION = 0x16;
    private static final int SET_VOLUME_LIMITS = 0xB8;
    private static final Map<Integer, Integer> READS_BY_WRITE = Map.of(0x44, VOLUME, SET_VOLUME_LIMITS, VOLUME, 0x32,
            PICTURE, 0x42, TONE, 0x17, ROTATION);
    private static final int MAX_VOLUME = 60;
    private static final int ALL_WINDOWS = 2;
    private static final int MAIN_WINDOW = 3;

    /** The labels that need the platform's version to mean something. */
    private static final Pattern AMBIGUOUS = Pattern.compile("(?i)(phoenix|himalaya)\\D*");

    private enum Platform {
        PHOENIX_2("phoenix\\D*2|BDL\\d\\d(70EL|90VL|30QL|35QL)"),
        HIMALAYA_2("himalaya\\D*2|BDL4150D"),
        OTHER("");

        private final Pattern names;

        Platform(String names) {
            this.names = Pattern.compile(names, Pattern.CASE_INSENSITIVE);
        }

        static Platform named(String text) {
            return Stream.of(values()).filter(each -> each.names.matcher(text).find()).findFirst().orElseThrow();
        }
    }

    private final Dialect next;
    /** By read, and by the field's place in its report. */
    private final Map<Integer, Map<Integer, Scale>> scales = new HashMap<>(Map.of( //
            VOLUME, Map.of(0, new Scale(0, MAX_VOLUME), 1, new Scale(0, MAX_VOLUME)), //
            PICTURE, Map.of(3, new Scale(0, 10), 4, new Scale(-50, 50)), //
            TONE, Map.of(0, new Scale(-8, 8), 1, new Scale(-8, 8))));
    private @Nullable Platform platform;

    Platforms(Dialect next) {
        this.next = next;
    }

    @Override
    public CompletableFuture<Outcome> send(Request request, Sender line) {
        Sender wire = each -> next.send(each, line);
        if (READS_BY_WRITE.containsValue(request.opcode())) {
            // Asked after a report, since a display that is starting or in standby refuses its names too.
            return wire.send(request).thenCompose(report -> !report.isReport() ? completedFuture(report)
                    : withPlatform(wire, () -> completedFuture(read(request.opcode(), report.data()))));
        }
        Integer read = READS_BY_WRITE.get(request.opcode());
        if (read == null) {
            return wire.send(request);
        }
        return platform != null ? wire.send(write(request, read))
                : send(Request.get(read), line)
                        .thenCompose(held -> held.isReport() ? wire.send(write(request, read)) : completedFuture(held));
    }

    private Outcome read(int opcode, Bytes data) {
        if (scalesOf(opcode).entrySet().stream().anyMatch(
                field -> field.getKey() < data.size() && field.getValue().isExceededBy(data.at(field.getKey())))) {
            // The manual lists the BDLxx30QL and BDLxx35QL under two platforms.
            scales.remove(opcode);
        }
        return Outcome.report(adapt(opcode, data, Scale::fromDisplay));
    }

    private Request write(Request request, int read) {
        Bytes data = request.data();
        if (request.opcode() == SET_VOLUME_LIMITS) {
            return scalesOf(VOLUME).isEmpty() ? request
                    : Request.set(SET_VOLUME_LIMITS, IntStream.range(0, data.size()).map(data::at)
                            .map(new Scale(0, MAX_VOLUME)::toDisplay).toArray());
        }
        return Request.set(request.opcode(), adapt(read, data, Scale::toDisplay));
    }

    private Bytes adapt(int read, Bytes data, ToIntBiFunction<Scale, Integer> direction) {
        if (platform == Platform.HIMALAYA_2 && read == ROTATION && data.size() > MAIN_WINDOW) {
            // It rotates only its main window. Swapping the two fields is the same both ways.
            return data.with(ALL_WINDOWS, Bytes.of(data.at(MAIN_WINDOW), data.at(ALL_WINDOWS)));
        }

        return Bytes.of(IntStream.range(0, data.size()).map(place -> {
            Scale scale = scalesOf(read).get(place);
            return scale == null ? data.at(place) : direction.applyAsInt(scale, data.at(place));
        }).toArray());
    }

    private Map<Integer, Scale> scalesOf(int read) {
        return platform == Platform.PHOENIX_2 ? scales.getOrDefault(read, Map.of()) : Map.of();
    }

    private CompletableFuture<Outcome> withPlatform(Sender wire, Supplier<CompletableFuture<Outcome>> step) {
        if (platform != null) {
            return step.get();
        }
        return ask(MODEL_READ, wire,
                model -> Platform.named(model) != Platform.OTHER ? settle(model, step)
                        : ask(LABEL_READ, wire, label -> !AMBIGUOUS.matcher(label).matches() ? settle(label, step)
                                : ask(PLATFORM_VERSION_READ, wire, version -> settle(label + version, step))));
    }

    private CompletableFuture<Outcome> settle(String name, Supplier<CompletableFuture<Outcome>> step) {
        platform = Platform.named(name);
        return step.get();
    }

    /** Goes on with the text, which is empty if the display refuses the read or ignores it twice. */
    private static CompletableFuture<Outcome> ask(Request read, Sender wire,
            Function<String, CompletableFuture<Outcome>> then) {
        return wire.send(read).thenCompose(first -> first.isMiss() ? wire.send(read) : completedFuture(first))
                .thenCompose(
                        outcome -> outcome.isMiss() && outcome.kind() != Outcome.Kind.SILENCE ? completedFuture(outcome)
                                : then.apply(outcome.isReport() ? outcome.data().text() : ""));
    }
}
