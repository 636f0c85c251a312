package org.openhab.binding.prodisplay.internal.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.problem.Printable;

/** The kind of Item that a channel links to, and the unit that its bare values are in. */
@NonNullByDefault
public enum ItemType {
    SWITCH("Switch", ""),
    DIMMER("Dimmer", ""),
    NUMBER("Number", ""),
    STRING("String", ""),
    DATE_TIME("DateTime", ""),
    SECONDS("Number:Time", "s"),
    MINUTES("Number:Time", "min"),
    HOURS("Number:Time", "h"),
    CELSIUS("Number:Temperature", "°C"),
    PPM("Number:Dimensionless", "ppm");

    private final String id;
    private final String unit;

    ItemType(String id, String unit) {
        this.id = id;
        this.unit = unit;
    }

    /** The name that openHAB uses, such as {@code Number:Time}. */
    public String id() {
        return id;
    }

    /** The unit's symbol, or empty. */
    public String unit() {
        return unit;
    }

    /** A value as a line of output has it, with its unit if there is one. */
    public String print(String value) {
        return (Printable.of(value) + " " + unit).strip();
    }
}
