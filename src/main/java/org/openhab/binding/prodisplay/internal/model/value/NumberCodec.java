package org.openhab.binding.prodisplay.internal.model.value;

import java.util.Optional;
import java.util.OptionalInt;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Codec;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Numerals;

/** A codec whose every value is one whole number on the wire. */
@NonNullByDefault
abstract class NumberCodec implements Codec {
    final Numerals coding;

    NumberCodec(Numerals coding) {
        this.coding = coding;
    }

    abstract int codeOf(String value);

    protected abstract @Nullable String valueOf(int code);

    boolean isNumber(Bytes bytes) {
        return coding.read(bytes).isPresent();
    }

    @Override
    public Optional<Numerals> coding() {
        return Optional.of(coding);
    }

    @Override
    public int width() {
        return coding.width();
    }

    @Override
    public @Nullable Bytes bytesIn(Bytes report, int offset) {
        return coding.cut(report, offset);
    }

    @Override
    public Bytes encode(String value) {
        return coding.write(codeOf(value));
    }

    @Override
    public @Nullable String decode(Bytes bytes) {
        OptionalInt code = coding.read(bytes);
        return code.isPresent() ? valueOf(code.getAsInt()) : null;
    }
}
