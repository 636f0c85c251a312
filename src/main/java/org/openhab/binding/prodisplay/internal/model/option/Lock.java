package org.openhab.binding.prodisplay.internal.model.option;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Which keys are locked, with ON and OFF spelt as for the locks that are Switches. */
@NonNullByDefault
public enum Lock implements NamedOption {
    OFF("Unlocked"),
    ON("Locked"),
    POWER_ONLY("Power Key Locked"),
    ALL_BUT_POWER("Locked Except Power"),
    ALL_BUT_VOLUME("Locked Except Volume"),
    ALL_BUT_POWER_AND_VOLUME("Only Power and Volume");

    private final String label;

    Lock(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
