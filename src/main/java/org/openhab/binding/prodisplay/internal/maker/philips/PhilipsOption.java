package org.openhab.binding.prodisplay.internal.maker.philips;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.option.NamedOption;

/** The options that only this family has. */
@NonNullByDefault
enum PhilipsOption implements NamedOption {
    // Picture modes
    HIGH_BRIGHT,
    SRGB,
    VIDEO,
    SIGNAGE,
    TEXT,
    // Picture settings
    DEFAULT,
    UNDERSCAN,
    PROGRESSIVE,
    INTERLACED,
    CLOCKWISE,
    COUNTERCLOCKWISE,
    // Test patterns
    WHITE,
    BLACK,
    WHITE_TOP,
    WHITE_BOTTOM,
    RAMP,
    GRAY_12,
    GRAY_25,
    GRAY_65,
    // Signal search
    PC_SOURCES,
    VIDEO_SOURCES,
    // Second pictures
    POP,
    QUICK_SWAP,
    THREE_WINDOWS,
    FOUR_WINDOWS,
    THREE_WINDOWS1,
    THREE_WINDOWS2,
    FOUR_WINDOWS1,
    BOTTOM_LEFT,
    TOP_LEFT,
    TOP_RIGHT,
    BOTTOM_RIGHT,
    CENTER,
    // Keys
    OPTIONS,
    LIST,
    ADJUST;

    @Override
    public String label() {
        return switch (this) {
            case SRGB -> "sRGB";
            case PC_SOURCES -> "PC Sources";
            case POP -> "Picture outside Picture";
            default -> NamedOption.super.label();
        };
    }
}
