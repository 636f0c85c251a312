package org.openhab.binding.prodisplay.internal.model;

import static org.openhab.binding.prodisplay.internal.model.Channel.*;

import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** One get and set pair of a manual, and the fields that share its frame. Each is one object, compared by identity. */
@NonNullByDefault
public final class Setting {
    private static final Set<Channel> MOMENTARY = EnumSet.of(REMOTE_KEY, PICTURE_SHIFT);
    /** Presets, keys, automatics that take a setting over, and locks that include each other. */
    private static final Set<Channel> MOVING_OTHERS = EnumSet.of(INPUT, PICTURE_MODE, SOUND_MODE, COLOR_TEMPERATURE,
            REMOTE_KEY, PICTURE_SHIFT, EYE_CARE, AMBIENT_LIGHT_SENSOR, KEYPAD_REMOTE_LOCK, BACKLIGHT_SCHEDULE,
            ENERGY_SAVING);

    private final List<Field> fields;
    private final @Nullable Request read;
    private final OptionalInt writeOpcode;
    private final Payload payload;
    private final boolean worksInStandby;

    public Setting(List<Field> fields, @Nullable Request read, OptionalInt writeOpcode, Payload payload,
            boolean worksInStandby) {
        this.fields = List.copyOf(fields);
        this.read = read;
        this.writeOpcode = writeOpcode;
        this.payload = payload;
        this.worksInStandby = worksInStandby;
    }

    public List<Field> fields() {
        return fields;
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

    /** Whether a write carries more than the one value, and so must start from a fresh report. */
    public boolean needsFreshRead() {
        return isWritable() && payload.needsFreshRead();
    }

    /**
     * @param report the fresh report if one is needed, else empty
     * @throws DisplayException if the report rules the value out
     */
    public Request write(Field field, String value, Bytes report) {
        return Request.set(writeOpcode.orElseThrow(),
                payload.builder().build(field, field.codec().encode(value), report));
    }

    /** Whether a write is an event, such as a key press: never merged, never resent. */
    public boolean isMomentary() {
        return MOMENTARY.contains(firstChannel());
    }

    public boolean worksInStandby() {
        return worksInStandby || firstChannel() == POWER;
    }

    /** Whether a change of this setting may change others, as input and picture mode do. */
    public boolean movesOthers() {
        return MOVING_OTHERS.contains(firstChannel());
    }

    private Channel firstChannel() {
        return fields.get(0).channel();
    }

    @Override
    public String toString() {
        return fields.stream().map(field -> field.channel().id()).collect(Collectors.joining("+"));
    }

    /** How the data of a write is made from the new value. */
    public record Payload(boolean needsFreshRead, Builder builder) {

        /** Makes the data from the field, the bytes of its new value, and the fresh report if one is needed. */
        public interface Builder {
            Bytes build(Field field, Bytes value, Bytes report);
        }

        /** The value after a sub-command. */
        public static Payload valueAfter(int... prefix) {
            return new Payload(false, (field, value, report) -> Bytes.of(prefix).plus(value));
        }

        public static Payload valueAndZeros(int reserved) {
            return new Payload(false, (field, value, report) -> value.plus(Bytes.zeros(reserved)));
        }

        /** The report at the length it came in, which differs between firmwares, with one field changed. */
        public static Payload reportOfAtLeast(int size) {
            return new Payload(true, (field, value, report) -> {
                if (report.size() < size || field.bytesIn(report) == null) {
                    throw new DisplayException("the display's report is too short to change " + field.channel().id());
                }
                return report.with(field.offset(), value);
            });
        }
    }
}
