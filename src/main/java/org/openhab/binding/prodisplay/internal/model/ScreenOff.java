package org.openhab.binding.prodisplay.internal.model;

import java.util.Optional;
import java.util.function.Predicate;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/**
 * A lighter kind of OFF than standby, which keeps the LAN port alive or ends by itself when a signal comes.
 *
 * @param request empty if only the display itself goes there
 * @param isReported takes a power report that reads as OFF
 */
@NonNullByDefault
public record ScreenOff(Optional<Request> request, Predicate<Bytes> isReported) implements Capability {

    public static Optional<Request> requestOf(Model model) {
        return model.capability(ScreenOff.class).flatMap(ScreenOff::request);
    }
}
