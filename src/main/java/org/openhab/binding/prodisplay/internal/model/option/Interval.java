package org.openhab.binding.prodisplay.internal.model.option;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Option;

/** The times that burn-in protection offers. */
@NonNullByDefault
public enum Interval implements Option {
    MINUTES_10("10_MIN", "10 Minutes"),
    MINUTES_15("15_MIN", "15 Minutes"),
    MINUTES_30("30_MIN", "30 Minutes"),
    MINUTES_60("60_MIN", "60 Minutes"),
    HOURS_4("4_H", "4 Hours"),
    HOURS_5("5_H", "5 Hours"),
    HOURS_6("6_H", "6 Hours"),
    HOURS_8("8_H", "8 Hours"),
    HOURS_16("16_H", "16 Hours");

    private final String value;
    private final String label;

    Interval(String value, String label) {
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
