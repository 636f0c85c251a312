package org.openhab.binding.prodisplay.internal.display;

import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.Printable;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.problem.Status;

/**
 * One display of a group or of a site.
 *
 * @param id stays the same for as long as the display is configured, as a Thing UID does
 * @param name what people call it
 * @param display empty if it is not running
 * @param absence why it is not
 */
@NonNullByDefault
public record Member(String id, String name, Optional<Display> display, Status absence) {
    public Member {
        name = Printable.excerpt(name);
    }

    public static Member of(String id, String name, Display display) {
        return new Member(id, name, Optional.of(display), Status.UNKNOWN);
    }

    /** One that exists, but whose configuration or bridge keeps it from running. */
    public static Member unusable(String id, String name) {
        return new Member(id, name, Optional.empty(), Status.offline(Problem.of(Cause.MEMBER_UNUSABLE)));
    }

    public static Member missing(String id) {
        return new Member(id, id, Optional.empty(), Status.offline(Problem.of(Cause.MEMBER_MISSING)));
    }

    public boolean exists() {
        return !absence.isCausedBy(Cause.MEMBER_MISSING);
    }

    public Status status() {
        return display.map(Display::status).orElseGet(() -> absence);
    }

    /** @throws DisplayException with the reason if it is not running */
    public Display running() {
        return display.orElseThrow(() -> new DisplayException(absence.text()));
    }
}
