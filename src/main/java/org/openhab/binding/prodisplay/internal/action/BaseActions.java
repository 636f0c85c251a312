package org.openhab.binding.prodisplay.internal.action;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.display.CommandTarget;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.display.Member;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.core.thing.binding.ThingActions;
import org.openhab.core.thing.binding.ThingHandler;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What all actions share: their handler, the wait on the caller's thread, and failure as a result. */
@NonNullByDefault
public abstract class BaseActions implements ThingActions {

    static final String TEXT = "java.lang.String";
    static final String FLAG = "java.lang.Boolean";
    static final String WHOLE_NUMBER = "java.lang.Integer";

    /** On top of the warm-up, for which an action is held while its display wakes. */
    private static final Duration WORKING_TIME = Duration.ofSeconds(30);
    private static final Duration TIME_FOR_ALL_SETTINGS = Duration.ofMinutes(15);

    /** The displays of a chain take turns on one wire. */
    private static final Duration PER_DISPLAY = Duration.ofSeconds(1);

    private final Logger logger = LoggerFactory.getLogger(BaseActions.class);
    private volatile @Nullable ThingHandler handler;

    @Override
    public void setThingHandler(ThingHandler thingHandler) {
        handler = thingHandler;
    }

    @Override
    public @Nullable ThingHandler getThingHandler() {
        return handler;
    }

    Map<String, Object> failure() {
        return attempt(() -> Results.of(source().lastFailure()));
    }

    /** @throws DisplayException unless the Thing is running */
    <T extends CommandTarget> T target(Class<T> kind) {
        return source().target().filter(kind::isInstance).map(kind::cast).orElseThrow(BaseActions::unusable);
    }

    /** For an action that erases or can cut the connection, so that the log tells what became of a display. */
    void announce(String action) {
        ThingHandler current = handler;
        if (current != null) {
            logger.info("{} is called on {}", action, current.getThing().getUID());
        }
    }

    /** Runs an action. Bad input and a display's failure become its result. */
    Map<String, Object> attempt(Supplier<Map<String, Object>> action) {
        Map<String, Object> result = Results.orFailure(action);
        ThingHandler current = handler;
        if (current != null && Boolean.FALSE.equals(result.get(Results.SUCCESS))) {
            // A rule that is put together in the UI never looks at the result.
            logger.warn("An action of {} failed: {}", current.getThing().getUID(), Results.whyFailed(result));
        }
        return DialogLines.addTo(result);
    }

    /** @throws DisplayException if the work fails, or is withdrawn because it takes too long */
    protected <T> T await(CompletableFuture<T> work, Duration limit) {
        try {
            return work.get(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            throw new DisplayException(DisplayException.reason(e));
        } catch (TimeoutException e) {
            work.cancel(false);
            throw new DisplayException("no result within " + limit.toSeconds() + " s; withdrawn unless it had begun");
        } catch (InterruptedException e) {
            work.cancel(false);
            Thread.currentThread().interrupt();
            throw new DisplayException("interrupted; withdrawn unless it had begun");
        }
    }

    /** For work on all of a display's settings, which takes hundreds of turns on a line that others share. */
    static Duration longLimitFor(Display display) {
        return display.options().warmUp().plus(TIME_FOR_ALL_SETTINGS);
    }

    static Duration limitFor(Display display) {
        return display.options().warmUp().plus(WORKING_TIME);
    }

    static Duration limitFor(List<Member> members, Function<Display, Duration> ofDisplay) {
        return members.stream().flatMap(member -> member.display().stream()).map(ofDisplay).max(Duration::compareTo)
                .orElseGet(() -> Duration.ZERO).plus(PER_DISPLAY.multipliedBy(members.size()));
    }

    ActionSource source() {
        if (handler instanceof ActionSource source) {
            return source;
        }
        throw unusable();
    }

    private static DisplayException unusable() {
        return new DisplayException("the Thing is not ready; see its status");
    }
}
