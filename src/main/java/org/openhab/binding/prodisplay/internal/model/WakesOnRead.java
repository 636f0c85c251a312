package org.openhab.binding.prodisplay.internal.model;

import java.util.function.Predicate;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

/**
 * A standby that any request ends, so that the display must not be polled in it.
 *
 * @param isReported takes a power report
 */
@NonNullByDefault
public record WakesOnRead(Predicate<Bytes> isReported) implements Capability {
}
