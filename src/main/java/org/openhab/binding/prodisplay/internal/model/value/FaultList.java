package org.openhab.binding.prodisplay.internal.model.value;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Codec;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

/** The values of {@code fault}: NONE, or the faults separated by commas. They can only be read. */
@NonNullByDefault
public final class FaultList implements Codec {
    public static final String NONE = "NONE";

    /** In the order in which they are published. */
    public enum Kind {
        FAN,
        TEMPERATURE,
        BACKLIGHT,
        POWER_SUPPLY,
        OTHER
    }

    private final Function<Bytes, @Nullable Set<Kind>> decoder;
    private final Collection<Kind> possible;

    /** @param decoder takes the report from the field's offset to its end, and gives null if that means nothing */
    public FaultList(Function<Bytes, @Nullable Set<Kind>> decoder) {
        this(decoder, List.of(Kind.values()));
    }

    /** @param possible the faults that the model can report */
    public FaultList(Function<Bytes, @Nullable Set<Kind>> decoder, Collection<Kind> possible) {
        this.decoder = decoder;
        this.possible = List.copyOf(possible);
    }

    @Override
    public int width() {
        return 0;
    }

    @Override
    public @Nullable Bytes bytesIn(Bytes report, int offset) {
        return offset <= report.size() ? report.from(offset) : null;
    }

    @Override
    public @Nullable String decode(Bytes bytes) {
        Set<Kind> faults = decoder.apply(bytes);
        return faults == null ? null : text(faults);
    }

    @Override
    public @Nullable String parse(String text) {
        List<String> names = Stream.of(text.split(",")).map(Typed::key).toList();
        List<Kind> faults = Stream.of(Kind.values()).filter(kind -> names.contains(Typed.key(kind.name()))).toList();
        return faults.size() == names.size() || List.of(NONE).equals(names) ? text(faults) : null;
    }

    @Override
    public Bytes encode(String value) {
        throw new UnsupportedOperationException("A fault cannot be written");
    }

    @Override
    public String describe() {
        return NONE + "," + text(possible);
    }

    private static String text(Collection<Kind> faults) {
        return faults.isEmpty() ? NONE : faults.stream().sorted().map(Kind::name).collect(Collectors.joining(","));
    }
}
