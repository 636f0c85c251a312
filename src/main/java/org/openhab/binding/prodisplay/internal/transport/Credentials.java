package org.openhab.binding.prodisplay.internal.transport;

import java.util.Optional;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.ConfigurationException;

/**
 * What a bridge logs in with. It never prints itself.
 *
 * @param user empty if there is none, as is the password
 */
@NonNullByDefault
public record Credentials(Optional<String> pin, String user, String password) {
    public static final Credentials NONE = new Credentials(Optional.empty(), "", "");

    private static final Pattern PIN = Pattern.compile("[0-9]{4,16}");
    private static final Pattern TYPABLE = Pattern.compile("[ -~]{0,64}");

    /**
     * Takes the values as a configuration holds them. Spaces count, since a password may have them.
     *
     * @throws ConfigurationException without the value, if no display would take it
     */
    public static Credentials parse(@Nullable Object pin, @Nullable Object user, @Nullable Object password) {
        return new Credentials(pin(pin), text("user", user), text("password", password));
    }

    /** A number may have lost its leading zeros, and would only use up an attempt. */
    private static Optional<String> pin(@Nullable Object value) {
        String typed = value == null ? "" : Margins.strip(value.toString());
        if (value instanceof Number || !typed.isEmpty() && !PIN.matcher(typed).matches()) {
            throw new ConfigurationException(Cause.INVALID_PIN);
        }
        return Optional.of(typed).filter(digits -> !digits.isEmpty());
    }

    /** A number may have lost its leading zeros, and a line end would make a command of what follows it. */
    private static String text(String parameter, @Nullable Object value) {
        String text = value == null ? "" : value.toString();
        if (value instanceof Number || !TYPABLE.matcher(text).matches()) {
            throw new ConfigurationException(Cause.INVALID_LOGIN, parameter);
        }
        return text;
    }

    @Override
    public String toString() {
        return "(masked)";
    }
}
