package org.openhab.binding.prodisplay.internal.display.command;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Setting;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

/**
 * The values that a display has acknowledged but may not report yet. A step or a shared frame that started from the
 * report alone would undo them.
 */
@NonNullByDefault
final class PendingWrites {
    private static final Duration MAX_DELAY = Duration.ofSeconds(3);

    private record Write(Control control, String value, Instant until) {
    }

    private final List<Write> writes = new ArrayList<>(0);

    /** Returns whether it follows another write to the same place. */
    boolean add(Control control, String value, Instant now) {
        writes.removeIf(write -> now.isAfter(write.until()));
        boolean follows = remove(control);
        writes.add(new Write(control, value, now.plus(MAX_DELAY)));
        return follows;
    }

    boolean remove(Control control) {
        return writes.removeIf(write -> write.control().overlaps(control));
    }

    Bytes appliedTo(Setting setting, Bytes report, Instant now) {
        Bytes expected = report;
        for (Write write : writes) {
            Control field = write.control();
            if (write.control().setting().equals(setting) && !now.isAfter(write.until())
                    && field.bytesIn(report) != null) {
                expected = expected.with(field.offset(), field.codec().encode(write.value()));
            }
        }
        return expected;
    }
}
