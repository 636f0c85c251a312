package org.openhab.binding.prodisplay.internal.model.option;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Option;

/** Color temperatures. */
@NonNullByDefault
public enum White implements Option {
    COOL("COOL", "Cool"),
    NEUTRAL("NEUTRAL", "Neutral"),
    WARM("WARM", "Warm"),
    CUSTOM("CUSTOM", "Custom"),
    K3200("3200K", "3200 Kelvin"),
    K6500("6500K", "6500 Kelvin"),
    K9300("9300K", "9300 Kelvin"),
    K10000("10000K", "10000 Kelvin"),
    NATIVE("NATIVE", "Native"),
    CUSTOM2("CUSTOM2", "Custom 2"),
    K3000("3000K", "3000 Kelvin"),
    K4000("4000K", "4000 Kelvin"),
    K5000("5000K", "5000 Kelvin"),
    K7500("7500K", "7500 Kelvin");

    private final String value;
    private final String label;

    White(String value, String label) {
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
