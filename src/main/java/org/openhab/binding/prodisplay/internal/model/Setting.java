package org.openhab.binding.prodisplay.internal.model;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** One get and set pair of a manual, and the controls that share its frame. Compared by identity. */
@NonNullByDefault
public final class Setting {
    private final List<Control> controls;
    private final @Nullable Request read;
    private final OptionalInt writeOpcode;
    private final Payload payload;
    private final boolean worksInStandby;

    /** @param controls makes the controls, each of which refers to its setting */
    public Setting(Function<Setting, List<Control>> controls, @Nullable Request read, OptionalInt writeOpcode,
            Payload payload, boolean worksInStandby) {
        this.read = read;
        this.writeOpcode = writeOpcode;
        this.payload = payload;
        this.worksInStandby = worksInStandby;
        this.controls = List.copyOf(controls.apply(this));
    }

    public List<Control> controls() {
        return controls;
    }

    /** Null if the setting can only be written. */
    public @Nullable Request read() {
        return read;
    }

    public boolean isWritable() {
        return writeOpcode.isPresent();
    }

    public OptionalInt writeOpcode() {
        return writeOpcode;
    }

    public Payload payload() {
        return payload;
    }

    /** Whether a write carries more than the one value, and so must start from a fresh report. */
    public boolean needsFreshRead() {
        return isWritable() && payload.needsFreshRead();
    }

    public boolean isMomentary() {
        return controls.get(0).channel().has(Channel.Trait.MOMENTARY);
    }

    public boolean worksInStandby() {
        return worksInStandby || controls.get(0).is(Channels.POWER);
    }

    public boolean movesOthers() {
        return controls.get(0).channel().has(Channel.Trait.MOVES_OTHERS);
    }

    @Override
    public String toString() {
        return controls.stream().map(Control::id).collect(Collectors.joining("+"));
    }

    /**
     * How the data of a write is made from the new value.
     *
     * @param standsAlone tells the values that need no fresh read although the others do
     */
    public record Payload(boolean needsFreshRead, Builder builder, BiPredicate<Control, String> standsAlone) {
        public Payload(boolean needsFreshRead, Builder builder) {
            this(needsFreshRead, builder, (control, value) -> false);
        }

        /** Makes the data from the bytes of a control's new value, and the fresh report if one is needed. */
        public interface Builder {
            Bytes build(Control control, Bytes value, Bytes report);
        }

        /** The value after a sub-command. */
        public static Payload valueAfter(int... prefix) {
            return new Payload(false, (control, value, report) -> Bytes.of(prefix).plus(value));
        }

        public static Payload valueAndZeros(int reserved) {
            return new Payload(false, (control, value, report) -> value.plus(Bytes.zeros(reserved)));
        }

        /** The report at the length it came in, which differs between firmwares, with one value changed. */
        public static Payload reportOfAtLeast(int size) {
            return new Payload(true, (control, value, report) -> {
                if (report.size() < size || control.bytesIn(report) == null) {
                    throw new DisplayException("the display's report is too short to change " + control.id());
                }
                return report.with(control.offset(), value);
            });
        }
    }
}
