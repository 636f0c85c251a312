package org.openhab.binding.prodisplay.internal.maker.samsung;

import static org.openhab.binding.prodisplay.internal.maker.samsung.SamsungChannels.*;
import static org.openhab.binding.prodisplay.internal.model.Channels.*;
import static org.openhab.binding.prodisplay.internal.model.table.Rows.*;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Setting.Payload;
import org.openhab.binding.prodisplay.internal.model.procedure.Steps;
import org.openhab.binding.prodisplay.internal.model.table.Row;
import org.openhab.binding.prodisplay.internal.model.value.FaultList;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.model.value.Range;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;

/** The rows whose channels share a frame in a way of their own. */
@NonNullByDefault
final class SharedFrames {
    private static final int LAMP = 0;
    private static final int HEAT = 1;
    private static final int LIGHT_SENSOR = 2;
    private static final int NO_SYNC = 3;
    private static final int CELSIUS = 4;
    private static final int COOLING = 5;
    private static final Map<Integer, FaultList.Kind> FAULT_FLAGS = Map.of(LAMP, FaultList.Kind.BACKLIGHT, HEAT,
            FaultList.Kind.TEMPERATURE, LIGHT_SENSOR, FaultList.Kind.OTHER, COOLING, FaultList.Kind.FAN);
    private static final int TICKER_HEAD = 17;
    private static final int WALL_SIZE = 2;
    private static final Range SIDE = new Range(Coding.BYTE, new Bounds(1, 15), "");

    private SharedFrames() {
    }

    static Row health() {
        return overlay(custom(FAULT, new FaultList(SharedFrames::faults, FAULT_FLAGS.values())),
                toggle(SIGNAL, 0, 1).after(NO_SYNC), custom(TEMPERATURE, new Celsius()).after(CELSIUS));
    }

    /** Columns and rows are the high and the low half of one byte, and the position follows. */
    static Row wall(boolean rowsFirst) {
        return overlay(custom(rowsFirst ? TILING_COLUMNS : TILING_ROWS, new Bits(SIDE, 0, 0x0F)).after(WALL_SIZE),
                custom(rowsFirst ? TILING_ROWS : TILING_COLUMNS, new Bits(SIDE, 4, 0x0F)).after(WALL_SIZE + 1),
                number(TILING_POSITION, 1, 225).after(1)).writing(new Payload(true, SharedFrames::wall));
    }

    /** They are read as the bits of one byte, and written one at a time as number and value. */
    static Row messages() {
        List<Channel> byBit = List.of(INFO_BOX, RESOLUTION_MESSAGE, NO_SIGNAL_MESSAGE, CONTROL_MESSAGE,
                SCHEDULE_MESSAGE);
        OnOff flag = new OnOff(Coding.BYTE, 1, 0, new Bounds(0, 0));
        return overlay(IntStream.range(0, byBit.size())
                .mapToObj(bit -> custom(byBit.get(bit), new Bits(flag, bit, 1)).after(bit + 1)).toArray(Row[]::new))
                .writing(new Payload(false,
                        (control, value, report) -> Bytes.of(byBit.indexOf(control.channel())).plus(value)));
    }

    /** Between the hours and the text lie position, motion, size and colors, which a write keeps. */
    static Row ticker() {
        Payload whole = Payload.reportOfAtLeast(TICKER_HEAD);
        return overlay(toggle(TICKER), custom(TICKER_HOURS, new DailyHours()).after(1),
                custom(TICKER_TEXT, new TrailingText("\\P{C}+", 232, "text of up to 232 bytes")).after(TICKER_HEAD))
                .writing(new Payload(true, (control, value, report) -> {
                    Bytes data = whole.builder().build(control, value, report);
                    return data.slice(0, TICKER_HEAD).plus(data.from(TICKER_HEAD).beforeNul());
                }));
    }

    private static Bytes wall(Control changed, Bytes value, Bytes report) {
        Bytes all = Steps.atLeast(WALL_SIZE, report).with(changed.offset(), value);
        return Bytes.of(side(all, 4, WALL_SIZE + 1) << 4 | side(all, 0, WALL_SIZE), Math.max(1, all.at(1)));
    }

    /** A display that was never part of a wall may report 0. */
    private static int side(Bytes all, int shift, int offset) {
        return Math.max(1, Objects.requireNonNull(new Bits(SIDE, shift, 0x0F).bytesIn(all, offset)).at(0));
    }

    private static @Nullable Set<FaultList.Kind> faults(Bytes report) {
        if (report.size() <= COOLING) {
            return null;
        }
        return FAULT_FLAGS.entrySet().stream().filter(flag -> report.at(flag.getKey()) == 1).map(Map.Entry::getValue)
                .collect(Collectors.toSet());
    }
}
