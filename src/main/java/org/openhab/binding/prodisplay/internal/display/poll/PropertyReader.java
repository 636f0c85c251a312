package org.openhab.binding.prodisplay.internal.display.poll;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.display.identity.Readiness;
import org.openhab.binding.prodisplay.internal.display.identity.Twin;
import org.openhab.binding.prodisplay.internal.display.session.DisplaySession;
import org.openhab.binding.prodisplay.internal.display.session.Job;
import org.openhab.binding.prodisplay.internal.line.Priority;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** Reads a display's properties once it is on, and again when it may be another display or have other addresses. */
@NonNullByDefault
public final class PropertyReader implements Job {
    /** Lets the linked settings go first, since someone may be looking at them. */
    private static final Duration HEAD_START_OF_SETTINGS = Duration.ofSeconds(1);

    private final DisplaySession session;
    private final Readiness readiness;
    private final BiConsumer<String, String> onRead;
    private final Map<Property, PollSchedule> unread = new LinkedHashMap<>();

    public PropertyReader(Readiness readiness, BiConsumer<String, String> onRead) {
        session = readiness.session();
        this.readiness = readiness;
        this.onRead = onRead;
        rereadAll();
    }

    public void rereadAll() {
        Instant due = session.now().plus(HEAD_START_OF_SETTINGS);
        session.model().table().properties()
                .forEach(property -> unread.put(property, new PollSchedule(due, Duration.ZERO)));
    }

    @Override
    public Instant dueAt(Priority priority) {
        return priority == Priority.SLOW_POLL && !unread.isEmpty() && readiness.isReady() ? next().getValue().due()
                : Instants.NEVER;
    }

    @Override
    public CompletableFuture<@Nullable Void> run(Priority priority) {
        Property property = next().getKey();
        PollSchedule schedule = next().getValue();
        Twin twin = readiness.twin();
        if (twin != null && !twin.shares(property)) {
            unread.remove(property);
            return Job.done();
        }
        return session.requester().readOnce(property.read()).thenAccept(outcome -> {
            String value = property.valueIn(outcome);
            if (value != null) {
                unread.remove(property);
                onRead.accept(property.name(), value);
                return;
            }
            schedule.failed(outcome, session.now(), readiness.power());
            if (schedule.isResting() && !readiness.power().isInWarmUp()) {
                unread.remove(property);
            }
        });
    }

    private Map.Entry<Property, PollSchedule> next() {
        return Collections.min(unread.entrySet(), Comparator.comparing(entry -> entry.getValue().due()));
    }
}
