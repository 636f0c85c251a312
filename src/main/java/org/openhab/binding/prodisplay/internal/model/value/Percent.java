package org.openhab.binding.prodisplay.internal.model.value;

import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.binding.prodisplay.internal.protocol.Coding;

/** The values of a Dimmer, 0 to 100, scaled to codes from 0 to the display's highest. */
@NonNullByDefault
public final class Percent extends NumberCodec {
    private static final Range TYPED = new Range(Coding.BYTE, Range.PERCENT, "%");

    private final Bounds codes;

    /** @param highestCode 100 at most, so that every code has a percentage of its own */
    public Percent(Coding coding, int highestCode) {
        super(coding);
        codes = new Bounds(0, highestCode);
    }

    @Override
    public @Nullable String parse(String text) {
        return switch (Typed.key(text)) {
            case OnOff.ON -> "100";
            case OnOff.OFF -> "0";
            default -> TYPED.parse(text);
        };
    }

    @Override
    int codeOf(String value) {
        return (Integer.parseInt(value) * codes.max() + 50) / 100;
    }

    @Override
    protected @Nullable String valueOf(int code) {
        return codes.contains(code) ? Integer.toString((code * 100 + codes.max() / 2) / codes.max()) : null;
    }

    @Override
    public @Nullable String step(String value, int direction) {
        return valueOf(Math.max(0, Math.min(codes.max(), codeOf(value) + direction)));
    }

    @Override
    public Optional<Bounds> bounds() {
        return TYPED.bounds();
    }

    @Override
    public String describe() {
        return TYPED.describe();
    }
}
