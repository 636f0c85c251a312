package org.openhab.binding.prodisplay.internal.diagnostics;

import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.problem.Status;

/** The forms of the lines that the console and the command line print. */
@NonNullByDefault
public final class Lines {

    private Lines() {
    }

    /** {@code ID CHANNEL VALUE} */
    public static String value(int displayId, Channel channel, String value) {
        return displayId + " " + value(channel, value);
    }

    /** {@code CHANNEL VALUE}, and the unit if there is one. */
    public static String value(Channel channel, String value) {
        return (channel.id() + " " + channel.itemType().print(value)).strip();
    }

    /** {@code ONLINE}, or {@code OFFLINE} and why. */
    public static String status(Status status) {
        return (status.state() + " " + status.text()).strip();
    }

    /** The notice in the status of a display that is online. */
    public static Optional<String> notice(int displayId, Status status) {
        return status.isOnline() && status.problem() != null ? Optional.of(about(displayId, status.text()))
                : Optional.empty();
    }

    public static String about(int displayId, String message) {
        return "Display %d: %s".formatted(displayId, message);
    }

    /** Why something failed with one channel of a display. */
    public static String failure(int displayId, Control control, String reason) {
        return "Display %d, %s: %s".formatted(displayId, control.id(), reason);
    }
}
