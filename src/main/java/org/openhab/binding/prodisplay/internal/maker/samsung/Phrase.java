package org.openhab.binding.prodisplay.internal.maker.samsung;

import java.util.Objects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Codec;
import org.openhab.binding.prodisplay.internal.model.value.Typed;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

/** Values that are written as a line of text rather than chosen from a list. */
@NonNullByDefault
abstract class Phrase implements Codec {
    private final int width;
    private final String allowed;

    Phrase(int width, String allowed) {
        this.width = width;
        this.allowed = allowed;
    }

    /** The bytes of what a user typed, or null if it is not allowed. */
    abstract @Nullable Bytes bytesOf(String text);

    @Override
    public int width() {
        return width;
    }

    @Override
    public @Nullable String parse(String text) {
        Bytes bytes = bytesOf(Typed.tidy(text));
        return bytes == null ? null : decode(bytes);
    }

    @Override
    public Bytes encode(String value) {
        return Objects.requireNonNull(bytesOf(value));
    }

    @Override
    public String describe() {
        return "";
    }

    @Override
    public String allowed() {
        return allowed;
    }
}
