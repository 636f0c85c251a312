package org.openhab.binding.prodisplay.internal.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

/** A moment, such as {@code 2026-03-04T05:06:07+01:00}. The engine makes these values, and no display sends them. */
@NonNullByDefault
final class Timestamp implements Codec {
    @Override
    public int width() {
        return 0;
    }

    @Override
    public @Nullable String parse(String text) {
        return null;
    }

    @Override
    public Bytes encode(String value) {
        throw new UnsupportedOperationException("A timestamp cannot be written");
    }

    @Override
    public @Nullable String decode(Bytes bytes) {
        return null;
    }

    @Override
    public String describe() {
        return "";
    }

    @Override
    public String allowed() {
        return "a date and time";
    }
}
