package org.openhab.binding.prodisplay.tool.simulator.maker.philips;

import static java.util.Map.entry;

import java.util.Map;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;

/** The input of a simulated Philips display, in the codes of SICP 2.03 or in those of 1.87. */
@NonNullByDefault
final class SourceSwitch {
    static final int HDMI = 0x0D;
    static final int[] OTHERS = IntStream.rangeClosed(0x01, 0x25)
            .filter(code -> code != 0x04 && code != 0x14 && code != 0x15).toArray();

    private static final int DO_NOT_SWITCH = 0x40;

    /** By the type and number that select a source. */
    private static final Map<Integer, Integer> OLD_SELECTIONS = Map.ofEntries(entry(0x0100, 0x01), entry(0x0101, 0x02),
            entry(0x0300, 0x03), entry(0x0500, 0x05), entry(0x0501, 0x06), entry(0x0600, 0x07), entry(0x0601, 0x08),
            entry(0x0700, 0x09), entry(0x0701, 0x0A), entry(0x0800, 0x0B), entry(0x0801, 0x0C), entry(0x0900, 0x0D),
            entry(0x0901, 0x0E));
    /** What 1.87 reports for each of today's codes from 00 on. */
    private static final Bytes OLD_REPORTS = Bytes.fromHex("00 01 02 06 07 08 09 11 10 0C 0D 0E 0F 0A 0B");

    private SourceSwitch() {
    }

    /** The source that a write asks for, in today's code, or nothing if it is to stay. */
    static Bytes selected(Bytes data, boolean old) {
        if ((data.at(2) & DO_NOT_SWITCH) != 0) {
            return Bytes.EMPTY;
        }
        return Bytes.of(old ? OLD_SELECTIONS.getOrDefault(data.at(0) << 8 | data.at(1), 0) : data.at(0));
    }

    static Reply report(int source, boolean old) {
        return old ? Reply.report(0xFD, source < OLD_REPORTS.size() ? OLD_REPORTS.at(source) : 0, 0, 0)
                : Reply.report(source, 0, 1, 0);
    }
}
