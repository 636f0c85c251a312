package org.openhab.binding.prodisplay.tool.simulator.firmware;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;

/** The least, the most and the switch-on volume of a simulated display. No command reads them back. */
@NonNullByDefault
public final class VolumeLimits {
    private static final int SIZE = 3;

    private final Cell volume;
    private Bytes limits = Bytes.EMPTY;

    public VolumeLimits(Cell volume) {
        this.volume = volume;
        volume.onChange(this::confine);
    }

    /** Whether the data starts with the three, and the switch-on volume lies between the others. */
    public static boolean areInOrder(Bytes data) {
        return data.size() >= SIZE && data.at(0) <= data.at(2) && data.at(2) <= data.at(1);
    }

    public Reply write(Bytes data) {
        if (!areInOrder(data) || data.at(1) > volume.max()) {
            return Reply.INVALID;
        }
        limits = data;
        confine();
        return Reply.DONE;
    }

    public void switchedOn() {
        if (!limits.isEmpty()) {
            volume.set(limits.at(2));
        }
    }

    public void clear() {
        limits = Bytes.EMPTY;
    }

    private void confine() {
        if (!limits.isEmpty()) {
            volume.set(Math.max(limits.at(0), Math.min(limits.at(1), volume.get())));
        }
    }
}
