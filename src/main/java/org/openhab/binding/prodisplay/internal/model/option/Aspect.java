package org.openhab.binding.prodisplay.internal.model.option;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Option;

/** The ways to fit a picture to the screen. */
@NonNullByDefault
public enum Aspect implements Option {
    NORMAL("NORMAL", "Normal"),
    AUTO_ZOOM("AUTO_ZOOM", "Auto Zoom"),
    WIDE("WIDE", "Wide"),
    UNSCALED("UNSCALED", "Unscaled"),
    RATIO_4_3("4_3", "4 by 3"),
    RATIO_5_4("5_4", "5 by 4"),
    RATIO_16_9("16_9", "16 by 9"),
    RATIO_16_10("16_10", "16 by 10"),
    RATIO_21_9("21_9", "21 by 9"),
    CUSTOM("CUSTOM", "Custom"),
    DYNAMIC("DYNAMIC", "Dynamic"),
    ZOOM("ZOOM", "Zoom");

    private final String value;
    private final String label;

    Aspect(String value, String label) {
        this.value = value;
        this.label = label;
    }

    @Override
    public String value() {
        return value;
    }

    @Override
    public String label() {
        return label;
    }
}
