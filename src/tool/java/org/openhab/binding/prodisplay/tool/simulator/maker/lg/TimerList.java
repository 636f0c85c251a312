package org.openhab.binding.prodisplay.tool.simulator.maker.lg;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.tool.simulator.firmware.SchedulePages;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;

/** The on or the off times of a simulated LG, which it keeps but does not act on. A new entry becomes the first. */
@NonNullByDefault
final class TimerList {
    static final int ENTRIES = 7;

    private static final int LAST_REPEAT = 0x0C;
    private static final int INPUT = 3;

    /** Repeat code, hour and minute, and the input once there is one. */
    private final List<Bytes> entries = new ArrayList<>();

    Reply add(Bytes data) {
        if (data.size() != INPUT || data.at(0) < 1 || data.at(0) > LAST_REPEAT
                || !SchedulePages.isTime(data.at(1), data.at(2)) || entries.size() == ENTRIES) {
            return Reply.INVALID;
        }
        entries.add(0, data);
        return Reply.DONE;
    }

    Reply startNewestWith(int input) {
        if (entries.isEmpty()) {
            return Reply.REFUSED;
        }
        entries.set(0, entries.get(0).with(INPUT, Bytes.of(input)));
        return Reply.DONE;
    }

    Reply report(int index) {
        return index > entries.size() ? Reply.REFUSED
                : Reply.report(Bytes.of(0xF0 + index).plus(entries.get(index - 1).slice(0, INPUT)));
    }

    Reply reportInput(int index) {
        return index > entries.size() || entries.get(index - 1).size() == INPUT ? Reply.REFUSED
                : Reply.report(0xF0 + index, entries.get(index - 1).at(INPUT));
    }

    Reply delete(int index) {
        if (index > entries.size()) {
            return Reply.REFUSED;
        }
        entries.remove(index - 1);
        return Reply.DONE;
    }

    Reply clear() {
        entries.clear();
        return Reply.DONE;
    }
}
