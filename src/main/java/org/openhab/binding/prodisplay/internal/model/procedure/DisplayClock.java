package org.openhab.binding.prodisplay.internal.model.procedure;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.binding.prodisplay.internal.model.Capability;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.Requester;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** Reads, sets and confirms a clock that takes several requests, and keeps running between them. */
@NonNullByDefault
public abstract class DisplayClock implements Capability {
    protected static final int CENTURY = 2000;

    /** More than a slow display takes to be set and read, and less than any change of time zone. */
    private static final Duration TOLERANCE = Duration.ofMinutes(5);

    private static final int LAST_DAY_OF_EVERY_MONTH = 28;

    private final Bounds years;
    private final Procedure.Effect effect;

    protected DisplayClock(Bounds years, Procedure.Effect effect) {
        this.years = years;
        this.effect = effect;
    }

    /** Reads the year of the century, month, day, hour and minute, in that order. */
    protected abstract CompletableFuture<List<Integer>> readFields(Requester requester);

    protected abstract CompletableFuture<Outcome> write(Requester requester, ZonedDateTime time);

    /** For a date that is set field by field: a day that every month has goes first, so that each step is valid. */
    protected static List<Request> aroundDay(int day, IntFunction<Request> setDay, Request setYear, Request setMonth) {
        Request first = setDay.apply(Math.min(day, LAST_DAY_OF_EVERY_MONTH));
        return day > LAST_DAY_OF_EVERY_MONTH ? List.of(first, setYear, setMonth, setDay.apply(day))
                : List.of(first, setYear, setMonth);
    }

    public Procedure<LocalDateTime> read() {
        return new Procedure<>(Procedure.Effect.NONE, this::read);
    }

    /** Sets the local time, and returns it as read back. A year that the display cannot hold is an invalid value. */
    public Procedure<LocalDateTime> set(ZonedDateTime time) {
        if (!years.contains(time.getYear())) {
            throw new InvalidValueException("The year", Integer.toString(time.getYear()), years.toString());
        }
        return new Procedure<>(effect,
                requester -> write(requester, time).thenCompose(done -> read(requester)).thenApply(shown -> {
                    if (Duration.between(time.toLocalDateTime(), shown).abs().compareTo(TOLERANCE) > 0) {
                        throw new DisplayException("the display's clock shows " + shown + " instead");
                    }
                    return shown;
                }));
    }

    private CompletableFuture<LocalDateTime> read(Requester requester) {
        // On the full hour, the fields that were read first may be from before it.
        return readFields(requester).thenCompose(
                fields -> fields.get(4) == 0 ? readFields(requester) : CompletableFuture.completedFuture(fields))
                .thenApply(DisplayClock::toTime);
    }

    private static LocalDateTime toTime(List<Integer> fields) {
        try {
            return LocalDateTime.of(CENTURY + fields.get(0), fields.get(1), fields.get(2), fields.get(3),
                    fields.get(4));
        } catch (DateTimeException e) {
            throw Steps.senseless(fields);
        }
    }
}
