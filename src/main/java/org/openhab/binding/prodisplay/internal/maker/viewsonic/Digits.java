package org.openhab.binding.prodisplay.internal.maker.viewsonic;

import java.util.Locale;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.binding.prodisplay.internal.model.Domain;
import org.openhab.binding.prodisplay.internal.model.Feature;
import org.openhab.binding.prodisplay.internal.model.table.Parts;
import org.openhab.binding.prodisplay.internal.model.value.Range;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;

/** A number in so many decimal digits, of which a minus may be the first. */
@NonNullByDefault
final class Digits implements Domain {
    private final int width;
    private final Bounds bounds;
    private final Range typed;

    private Digits(int width, Bounds bounds, String unit) {
        this.width = width;
        this.bounds = bounds;
        typed = new Range(Coding.THREE_DIGITS, bounds, unit);
    }

    static Parts.Part digits(Feature feature, int width, int min, int max) {
        return Parts.custom(feature, new Digits(width, new Bounds(min, max), feature.itemType().unit()));
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public @Nullable String parse(String text) {
        return typed.parse(text);
    }

    @Override
    public Bytes encode(String value) {
        return Bytes.ascii(String.format(Locale.ROOT, "%0" + width + "d", Integer.parseInt(value)));
    }

    @Override
    public @Nullable String decode(Bytes bytes) {
        return bytes.text().matches("-?\\d+") ? typed.parse(bytes.text()) : null;
    }

    /** A single digit shares its report with others. A longer number takes all of it, padded or not. */
    @Override
    public @Nullable Bytes bytesIn(Bytes report, int offset) {
        return width > 1 && offset < report.size() ? report.from(offset) : Domain.super.bytesIn(report, offset);
    }

    @Override
    public @Nullable String step(String value, int direction) {
        return typed.step(value, direction);
    }

    @Override
    public Optional<Bounds> bounds() {
        return Optional.of(bounds);
    }

    @Override
    public String describe() {
        return typed.describe();
    }
}
