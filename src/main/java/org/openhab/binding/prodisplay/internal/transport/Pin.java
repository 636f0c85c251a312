package org.openhab.binding.prodisplay.internal.transport;

import java.util.Optional;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.ConfigurationException;

/** The PIN of a display. It is text, so that leading zeros stay, and it never prints itself. */
@NonNullByDefault
public final class Pin {
    private static final Pattern DIGITS = Pattern.compile("[0-9]{4,16}");

    private final String digits;

    private Pin(String digits) {
        this.digits = digits;
    }

    /**
     * @param value as a configuration holds it
     * @return empty if none is set
     * @throws ConfigurationException without the value, if it cannot be a PIN and would only use up an attempt
     */
    public static Optional<Pin> parse(@Nullable Object value) {
        String typed = value == null ? "" : Margins.strip(value.toString());
        if (typed.isEmpty()) {
            return Optional.empty();
        }
        // A number may have lost its leading zeros.
        if (value instanceof Number || !DIGITS.matcher(typed).matches()) {
            throw new ConfigurationException(Cause.INVALID_PIN);
        }
        return Optional.of(new Pin(typed));
    }

    String digits() {
        return digits;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pin pin && digits.equals(pin.digits);
    }

    /** The hash of so short a text would give it away. */
    @Override
    public int hashCode() {
        return 1;
    }

    @Override
    public String toString() {
        return "(masked)";
    }
}
