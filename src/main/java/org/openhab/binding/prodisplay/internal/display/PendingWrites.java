package org.openhab.binding.prodisplay.internal.display;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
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

    private record FreshRead(Setting setting, Bytes report, Instant until) {
    }

    private final List<Write> writes = new ArrayList<>(0);
    private @Nullable FreshRead freshRead;

    /** Kept here and not in the task, so that a newer command that replaces the task can use it. */
    void keepFreshRead(Setting setting, Bytes report, Instant until) {
        freshRead = new FreshRead(setting, report, until);
    }

    /** The report that was just read for a write, once. */
    Optional<Bytes> takeFreshRead(Setting setting, Instant now) {
        FreshRead read = freshRead;
        freshRead = null;
        return read != null && read.setting().equals(setting) && now.isBefore(read.until()) ? Optional.of(read.report())
                : Optional.empty();
    }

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
            Control control = write.control();
            if (write.control().setting().equals(setting) && !now.isAfter(write.until())
                    && control.bytesIn(report) != null) {
                expected = expected.with(control.offset(), control.codec().encode(write.value()));
            }
        }
        return expected;
    }
}
