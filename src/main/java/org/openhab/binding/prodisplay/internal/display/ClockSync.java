package org.openhab.binding.prodisplay.internal.display;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.zone.ZoneOffsetTransition;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.line.Priority;
import org.openhab.binding.prodisplay.internal.model.Requester;
import org.openhab.binding.prodisplay.internal.model.procedure.DisplayClock;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.time.Instants;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps a display's clock at the local time, across changes to and from daylight saving. */
@NonNullByDefault
final class ClockSync implements Job {
    private static final Duration CHECK_EVERY = Duration.ofMinutes(15);
    private static final Duration RETRY_AFTER = Duration.ofMinutes(1);
    /** The display counts whole minutes from when it was set, so one minute's difference is no error. */
    private static final long MINUTES_TOLERATED = 1;

    private final Logger logger = LoggerFactory.getLogger(ClockSync.class);
    private final DisplayContext context;
    private final ModelCheck check;
    private final DisplayClock clock;
    private Instant due;

    ClockSync(DisplayContext context, ModelCheck check, DisplayClock clock) {
        this.context = context;
        this.check = check;
        this.clock = clock;
        due = context.now();
    }

    void checkSoon() {
        due = Instants.min(due, context.now());
    }

    @Override
    public Instant wantsTurnAt(Priority priority) {
        return priority == Priority.SLOW_POLL && check.isReady() && context.usesOwnModel() ? due : Instants.NEVER;
    }

    @Override
    public CompletableFuture<@Nullable Void> run(Priority priority) {
        due = context.now().plus(untilNextCheck(context.localTime.get()));
        Requester requester = context.requester;
        // A clock that was never set may hold no valid date, so a failed read is a reason to set it too.
        return clock.read().steps().apply(requester).thenApply(this::isRight).exceptionally(failure -> false)
                .thenCompose(right -> right || !check.isReady() ? CompletableFuture.completedFuture(right)
                        : clock.set(context.localTime.get()).steps().apply(requester).thenApply(this::isRight))
                .exceptionally(failure -> {
                    logger.debug("Cannot set the clock: {}", DisplayException.reason(failure));
                    return false;
                }).thenAccept(right -> due = right ? due : Instants.min(due, context.now().plus(RETRY_AFTER)));
    }

    private boolean isRight(LocalDateTime shown) {
        LocalDateTime local = context.localTime.get().toLocalDateTime().truncatedTo(ChronoUnit.MINUTES);
        return Math.abs(ChronoUnit.MINUTES.between(shown, local)) <= MINUTES_TOLERATED;
    }

    private static Duration untilNextCheck(ZonedDateTime now) {
        ZoneOffsetTransition change = now.getZone().getRules().nextTransition(now.toInstant());
        return change == null ? CHECK_EVERY
                : Instants.min(CHECK_EVERY, Duration.between(now.toInstant(), change.getInstant()).plusSeconds(1));
    }
}
