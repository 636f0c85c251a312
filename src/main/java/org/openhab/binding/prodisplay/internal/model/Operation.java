package org.openhab.binding.prodisplay.internal.model;

import java.util.Locale;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The actions that take no input. */
@NonNullByDefault
public enum Operation {
    AUTO_ADJUST("Fits the picture to the VGA signal."),
    RESET_PICTURE("Puts the picture settings back to their defaults."),
    RESET_SOUND("Puts the sound settings back to their defaults."),
    RESET_SCREEN("Puts the screen settings back to their defaults."),
    FACTORY_RESET("Erases all settings, which may include those that the connection depends on."),
    REBOOT("Restarts the display."),
    DEEP_POWER_OFF("Switches the display off by its other command, after which it may not be reachable.");

    private final String description;

    Operation(String description) {
        this.description = description;
    }

    /** The name of the action, such as {@code factoryReset}. */
    public String id() {
        return Pattern.compile("_(.)").matcher(name().toLowerCase(Locale.ROOT))
                .replaceAll(initial -> initial.group(1).toUpperCase(Locale.ROOT));
    }

    public String description() {
        return description;
    }
}
