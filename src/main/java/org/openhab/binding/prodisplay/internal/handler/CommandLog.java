package org.openhab.binding.prodisplay.internal.handler;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HashSet;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.core.thing.ThingUID;
import org.slf4j.Logger;

/** Logs a Thing's failed commands, with repeats and floods at debug level only. */
@NonNullByDefault
final class CommandLog {

    private static final Duration PERIOD = Duration.ofMinutes(1);
    private static final int LINES_PER_PERIOD = 10;

    private final Logger logger;
    private final ThingUID thing;
    private final InstantSource clock;
    private final Set<String> logged = new HashSet<>();
    private Instant periodEnd = Instant.MIN;

    CommandLog(Logger logger, ThingUID thing, InstantSource clock) {
        this.logger = logger;
        this.thing = thing;
        this.clock = clock;
    }

    void failed(String channel, Throwable failure) {
        String reason = DisplayException.reason(failure);
        if (!isNews(channel + " " + reason)) {
            logger.debug("Command to {}:{} failed: {}", thing, channel, reason);
        } else if (failure instanceof InvalidValueException) {
            logger.info("Command to {}:{} not sent: {}", thing, channel, reason);
        } else {
            logger.warn("Command to {}:{} failed: {}", thing, channel, reason);
        }
    }

    private synchronized boolean isNews(String line) {
        Instant now = clock.instant();
        if (now.isAfter(periodEnd)) {
            periodEnd = now.plus(PERIOD);
            logged.clear();
        }
        return logged.size() < LINES_PER_PERIOD && logged.add(line);
    }
}
