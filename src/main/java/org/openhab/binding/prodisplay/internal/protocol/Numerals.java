package org.openhab.binding.prodisplay.internal.protocol;

import java.util.OptionalInt;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** How a whole number is written in the data of a frame. */
@NonNullByDefault
public interface Numerals {
    /** How many bytes a number takes, or 0 if that varies. */
    int width();

    default int lowest() {
        return 0;
    }

    int highest();

    Bytes write(int code);

    /** The number at the start of the bytes, or empty if there is none. */
    OptionalInt read(Bytes bytes);

    /** The bytes of the number at an offset of a report, or null if the report is too short. */
    @Nullable
    Bytes cut(Bytes report, int offset);
}
