package org.openhab.binding.prodisplay.internal.model.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Function;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Codec;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Setting;
import org.openhab.binding.prodisplay.internal.model.Setting.Payload;
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** One line of a table while it is being written. It becomes a {@link Setting} once its protocol is known. */
@NonNullByDefault
public final class Row {
    /** @param skipped the bytes before the value that are not its own */
    private record Cell(Channel channel, Function<Coding, Codec> codec, int skipped) {
    }

    private List<Cell> cells;
    private boolean inSequence;
    private OptionalInt setOpcode = OptionalInt.empty();
    private @Nullable Request get;
    private @Nullable Payload payload;
    private boolean worksInStandby;

    /** @param codec takes the way in which the protocol writes a number */
    public Row(Channel channel, Function<Coding, Codec> codec) {
        cells = List.of(new Cell(channel, codec, 0));
    }

    /** @param inSequence whether each value follows the one before, or all count from the start of the report */
    static Row joining(List<Row> rows, boolean inSequence) {
        Row first = rows.get(0);
        first.cells = rows.stream().flatMap(row -> row.cells.stream()).toList();
        first.inSequence = inSequence;
        return first;
    }

    /** For a value after bytes that are not its own, such as a sub-command that the report repeats. */
    public Row after(int bytes) {
        cells = cells.stream().map(cell -> new Cell(cell.channel(), cell.codec(), bytes)).toList();
        return this;
    }

    /** For a value in another coding than the protocol's usual one. */
    public Row in(Coding coding) {
        cells = cells.stream()
                .map(cell -> new Cell(cell.channel(), usual -> cell.codec().apply(coding), cell.skipped())).toList();
        return this;
    }

    public Row set(int opcode) {
        setOpcode = OptionalInt.of(opcode);
        return this;
    }

    public Row get(int opcode, int... selector) {
        get = Request.get(opcode, selector);
        return this;
    }

    /** For a write that is neither the bare value nor a whole report with one value changed. */
    public Row writing(Payload other) {
        payload = other;
        return this;
    }

    public Row alsoInStandby() {
        worksInStandby = true;
        return this;
    }

    public Setting build(Protocol protocol) {
        List<Function<Setting, Control>> controls = new ArrayList<>();
        int size = 0;
        for (Cell cell : cells) {
            Codec codec = cell.codec().apply(protocol.coding());
            int offset = (inSequence ? size : 0) + cell.skipped();
            controls.add(setting -> new Control(setting, cell.channel(), codec, offset));
            size = offset + codec.width();
        }
        Request read = get;
        Payload usual = inSequence ? Payload.reportOfAtLeast(size) : Payload.valueAndZeros(0);
        return new Setting(setting -> controls.stream().map(control -> control.apply(setting)).toList(),
                read == null ? null : protocol.read(read.opcode(), read.data(), size), setOpcode,
                Objects.requireNonNullElse(payload, usual), worksInStandby);
    }
}
