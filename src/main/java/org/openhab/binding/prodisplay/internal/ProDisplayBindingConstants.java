package org.openhab.binding.prodisplay.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The public names that come from no model table. */
@NonNullByDefault
public final class ProDisplayBindingConstants {

    public static final String BINDING_ID = "prodisplay";

    public static final String SERIAL_BRIDGE = "serial";
    public static final String TCP_BRIDGE = "tcp";
    public static final String ALL_DISPLAYS = "all-displays";
    public static final String GROUP = "group";
    /** The Thing type that takes any model. */
    public static final String ANY_DISPLAY = "display";

    /** The representation property. openHAB compares it across bridges, where a display id would not be unique. */
    public static final String PROPERTY_UNIQUE_ID = "uniqueId";

    private ProDisplayBindingConstants() {
    }
}
