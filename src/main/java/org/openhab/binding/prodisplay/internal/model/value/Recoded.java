package org.openhab.binding.prodisplay.internal.model.value;

import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.binding.prodisplay.internal.model.Codec;

/** The values of another codec, as users type and step them, in bytes of a maker's own. */
@NonNullByDefault
public abstract class Recoded implements Codec {
    private final Codec values;
    private final int width;

    protected Recoded(Codec values, int width) {
        this.values = values;
        this.width = width;
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public @Nullable String parse(String text) {
        return values.parse(text);
    }

    @Override
    public @Nullable String step(String value, int direction) {
        return values.step(value, direction);
    }

    @Override
    public Optional<Bounds> bounds() {
        return values.bounds();
    }

    @Override
    public String describe() {
        return values.describe();
    }
}
