package org.openhab.binding.prodisplay.internal.maker.nec;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.option.NamedOption;

/** The values of choices that only this family has. */
@NonNullByDefault
enum NecOption implements NamedOption {
    SRGB("sRGB"),
    HIGH_BRIGHT("High Bright"),
    RETAIL("Retail"),
    CONFERENCING("Conferencing"),
    TRANSPORTATION("Transportation"),
    NATIVE("Native"),
    PROGRAMMABLE1("Programmable 1"),
    PROGRAMMABLE2("Programmable 2"),
    PROGRAMMABLE3("Programmable 3"),
    L_STAR("L Star"),
    BT1886("BT.1886"),
    HLG("HLG"),
    PQ("PQ"),
    RGB("RGB"),
    BT601("BT.601"),
    BT709("BT.709"),
    BT2020("BT.2020"),
    UNDERSCAN("Underscan"),
    OVERSCAN("Overscan"),
    HORIZONTAL("Horizontal"),
    VERTICAL("Vertical"),
    BOTH("Both"),
    QUAD("Four Pictures"),
    SMALL("Small"),
    MEDIUM("Medium"),
    LARGE("Large"),
    LAST_DETECTED("Last Detected"),
    EXTERNAL_PC("External PC");

    private final String label;

    NecOption(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
