package org.openhab.binding.prodisplay.internal.maker.nec;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.option.NamedOption;

/** The values of choices that only this family has. */
@NonNullByDefault
enum NecOption implements NamedOption {
    // @formatter:off
    SRGB, HIGH_BRIGHT, RETAIL, CONFERENCING, TRANSPORTATION, NATIVE, DYNAMIC, HDR_VIDEO,
    SPECTRAVIEW1, SPECTRAVIEW2, SPECTRAVIEW3, SPECTRAVIEW4, SPECTRAVIEW5,
    PROGRAMMABLE1, PROGRAMMABLE2, PROGRAMMABLE3, L_STAR, BT1886, HLG, PQ,
    RGB, BT601, BT709, BT2020,
    UNDERSCAN, OVERSCAN, HORIZONTAL, VERTICAL, BOTH,
    QUAD, SMALL, MEDIUM, LARGE,
    LAST_DETECTED, EXTERNAL_PC;
    // @formatter:on

    @Override
    public String label() {
        return switch (this) {
            case SRGB -> "sRGB";
            case HLG, PQ, RGB -> name();
            case BT601, BT709, BT1886, BT2020 -> name().replace("BT", "BT.");
            case HDR_VIDEO -> "HDR Video";
            case SPECTRAVIEW1, SPECTRAVIEW2, SPECTRAVIEW3, SPECTRAVIEW4, SPECTRAVIEW5 ->
                name().replace("SPECTRAVIEW", "SpectraView ");
            case QUAD -> "Four Pictures";
            case EXTERNAL_PC -> "External PC";
            default -> NamedOption.super.label();
        };
    }
}
