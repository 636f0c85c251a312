package org.openhab.binding.prodisplay.internal.model;

import java.time.Duration;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * What suits a family, unless the user sets something else.
 *
 * @param timeout takes the place of the bridge's default
 */
@NonNullByDefault
public record Timing(Duration commandGap, Duration timeout, Duration warmUp) {
    public static final Timing USUAL = new Timing(Duration.ofMillis(50), Duration.ofSeconds(1), Duration.ofMinutes(1));

    public Timing withTimeout(Duration other) {
        return new Timing(commandGap, other, warmUp);
    }
}
