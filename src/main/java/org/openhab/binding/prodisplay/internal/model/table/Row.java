package org.openhab.binding.prodisplay.internal.model.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Field;
import org.openhab.binding.prodisplay.internal.model.Setting;
import org.openhab.binding.prodisplay.internal.model.Setting.Payload;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** One line of a table while it is being written. */
@NonNullByDefault
public final class Row {
    private final List<Parts.Part> parts;
    private boolean inSequence;
    private OptionalInt setOpcode = OptionalInt.empty();
    private @Nullable Request get;
    private @Nullable Payload payload;
    private boolean worksInStandby;

    private Row(List<Parts.Part> parts) {
        this.parts = parts;
    }

    static Row of(Parts.Part... parts) {
        return new Row(List.of(parts));
    }

    Row inSequence() {
        inSequence = true;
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

    /** For a write that is neither the bare value nor a whole report with one field changed. */
    public Row writing(Payload payload) {
        this.payload = payload;
        return this;
    }

    public Row alsoInStandby() {
        worksInStandby = true;
        return this;
    }

    public Setting build(Protocol protocol) {
        List<Field> fields = new ArrayList<>();
        int size = 0;
        for (Parts.Part part : parts) {
            Field field = new Field(part.channel(), part.codec().apply(protocol.coding()),
                    (inSequence ? size : 0) + part.skipped());
            fields.add(field);
            size = field.offset() + field.codec().width();
        }
        Request read = get;
        if (read != null) {
            read = protocol.read(read.opcode(), read.data(), size);
        }
        Payload usual = inSequence ? Payload.reportOfAtLeast(size) : Payload.valueAndZeros(0);
        return new Setting(fields, read, setOpcode, Objects.requireNonNullElse(payload, usual), worksInStandby);
    }
}
