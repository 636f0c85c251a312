package org.openhab.binding.prodisplay.internal.maker.samsung;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.value.Range;
import org.openhab.binding.prodisplay.internal.model.value.Recoded;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;

/** A temperature in one signed byte. */
@NonNullByDefault
final class Celsius extends Recoded {
    Celsius() {
        super(new Range(Coding.BYTE, new Bounds(-60, 125), Channels.TEMPERATURE.itemType().unit()), 1);
    }

    @Override
    public Bytes encode(String value) {
        return Bytes.of(Integer.parseInt(value) & 0xFF);
    }

    @Override
    public @Nullable String decode(Bytes bytes) {
        return parse(Byte.toString((byte) bytes.at(0)));
    }
}
