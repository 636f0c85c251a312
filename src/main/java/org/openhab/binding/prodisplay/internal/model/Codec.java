package org.openhab.binding.prodisplay.internal.model;

import java.util.List;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Numerals;

/**
 * The values that one field can take, and their bytes. A value is text in its one published spelling: {@code ON},
 * {@code 33}, {@code HDMI1}.
 */
@NonNullByDefault
public interface Codec {

    /** How many data bytes a value takes. */
    int width();

    /** Empty unless each value is one number on the wire. */
    default Optional<Numerals> coding() {
        return Optional.empty();
    }

    /** The published spelling of what a user typed, or null if that is not allowed. */
    @Nullable
    String parse(String text);

    /** @param value a result of {@link #parse} or {@link #step} */
    Bytes encode(String value);

    /** The value of {@link #width} bytes, or null if they mean nothing. */
    @Nullable
    String decode(Bytes bytes);

    /** The value one step of the display's own scale up (1) or down (-1), within the range; null if it has no steps. */
    default @Nullable String step(String value, int direction) {
        return null;
    }

    /** {@code A,B,C}, {@code min..max}, or empty for free text. */
    String describe();

    /** What a message says is allowed. */
    default String allowed() {
        return describe();
    }

    /** The options, if this is a choice. */
    default List<Option> options() {
        return List.of();
    }

    /** The least and the greatest value, if this is a range. */
    default Optional<Bounds> bounds() {
        return Optional.empty();
    }

    /** Whether the display cannot tell two values apart. On a scale of 0..60, 51 % and 52 % are the same. */
    default boolean isSame(String one, String other) {
        return one.equals(other) || bounds().isPresent() && encode(one).equals(encode(other));
    }

    /** The bytes of the value at an offset of a report, or null if the report is too short. */
    default @Nullable Bytes bytesIn(Bytes report, int offset) {
        int end = offset + width();
        return end <= report.size() ? report.slice(offset, end) : null;
    }
}
