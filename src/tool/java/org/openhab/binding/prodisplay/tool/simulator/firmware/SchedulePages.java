package org.openhab.binding.prodisplay.tool.simulator.firmware;

import java.util.HashMap;
import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;

/** The seven schedules of a simulated display, which it keeps but does not act on. */
@NonNullByDefault
public final class SchedulePages {
    private static final int PAGES = 7;

    private final Map<Integer, Bytes> pages = new HashMap<>();
    private final Bytes blank;

    public SchedulePages(Bytes blank) {
        this.blank = blank;
    }

    public static boolean exists(int page) {
        return page >= 1 && page <= PAGES;
    }

    public static boolean isTime(int hour, int minute) {
        return hour < 24 && minute < 60;
    }

    /**
     * Whether a write starts with the page and the enabled flag in one byte, and then two times, where 24 is no hour
     * and 60 is no minute.
     */
    public static boolean startsWithPageAndTimes(Bytes data) {
        return exists(data.at(0) >> 4) && (data.at(0) & 0x0F) <= 1 && data.at(1) <= 24 && data.at(2) <= 60
                && data.at(3) <= 24 && data.at(4) <= 60;
    }

    public Bytes get(int page) {
        return pages.getOrDefault(page, blank);
    }

    public Reply report(Bytes selector) {
        return !selector.isEmpty() && exists(selector.at(0)) ? Reply.report(get(selector.at(0))) : Reply.INVALID;
    }

    public Reply put(int page, Bytes content) {
        pages.put(page, content);
        return Reply.DONE;
    }

    public void clear() {
        pages.clear();
    }
}
