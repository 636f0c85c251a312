package org.openhab.binding.prodisplay.internal.display;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.line.Priority;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.time.Instants;

/**
 * Reads a display's properties once, trying each in standby too, and again when it may be another display or have other
 * addresses.
 */
@NonNullByDefault
final class PropertyReader implements Job {
    /** Lets the linked settings go first, since someone may be looking at them. */
    private static final Duration HEAD_START_OF_SETTINGS = Duration.ofSeconds(1);

    private final DisplayContext context;
    private final PowerController power;
    private final ModelCheck check;
    private final BiConsumer<String, String> onRead;
    private final Map<Property, PollSchedule> unread = new LinkedHashMap<>();
    private final Set<Property> triedInStandby = new HashSet<>();

    PropertyReader(DisplayContext context, PowerController power, ModelCheck check, BiConsumer<String, String> onRead) {
        this.context = context;
        this.power = power;
        this.check = check;
        this.onRead = onRead;
        rereadAll();
    }

    void rereadAll() {
        unread.clear();
        triedInStandby.clear();
        Instant due = context.now().plus(HEAD_START_OF_SETTINGS);
        context.model().table().properties()
                .forEach(property -> unread.put(property, new PollSchedule(due, Duration.ZERO)));
    }

    @Override
    public Instant wantsTurnAt(Priority priority) {
        return priority != Priority.SLOW_POLL || unread.isEmpty() ? Instants.NEVER
                : next().map(entry -> entry.getValue().due()).orElseGet(() -> Instants.NEVER);
    }

    @Override
    public CompletableFuture<@Nullable Void> run(Priority priority) {
        Property property = next().orElseThrow().getKey();
        PollSchedule schedule = Objects.requireNonNull(unread.get(property));
        boolean inStandby = !check.isReady();
        triedInStandby.add(property);

        return context.requester.readOnce(property.read()).thenAccept(outcome -> {
            String value = property.valueIn(outcome);
            if (value != null) {
                unread.remove(property);
                onRead.accept(property.name(), value);
            } else if (!inStandby) {
                schedule.failed(outcome, context.now(), power);
                if (schedule.isResting() && !power.isInWarmUp()) {
                    unread.remove(property);
                }
            }
        });
    }

    private Optional<Map.Entry<Property, PollSchedule>> next() {
        return unread.entrySet().stream().filter(
                entry -> check.isReady() || check.isListeningInStandby() && !triedInStandby.contains(entry.getKey()))
                .min(Comparator.comparing(entry -> entry.getValue().due()));
    }
}
