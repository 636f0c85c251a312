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
import java.util.concurrent.ConcurrentHashMap;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.line.Priority;
import org.openhab.binding.prodisplay.internal.model.Event;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.time.Instants;

/**
 * Keeps a display's properties. It reads them once, trying each in standby too, and again when it may be another
 * display or have other addresses.
 */
@NonNullByDefault
final class PropertyReader implements Job {
    /** Lets the linked settings go first, since someone may be looking at them. */
    private static final Duration HEAD_START_OF_SETTINGS = Duration.ofSeconds(1);

    private final DisplayContext context;
    private final PowerController power;
    private final ModelCheck check;
    private final Display display;
    private final Map<Property, PollSchedule> unread = new LinkedHashMap<>();
    private final Set<Property> triedInStandby = new HashSet<>();
    private final Map<String, String> reported = new ConcurrentHashMap<>();
    private volatile Map<String, String> remembered = Map.of();

    PropertyReader(DisplayContext context, PowerController power, ModelCheck check, Display display) {
        this.context = context;
        this.power = power;
        this.check = check;
        this.display = display;
        rereadAll();
    }

    /** May be called on any thread, as may the next two. */
    void remember(Map<String, String> earlier) {
        remembered = Map.copyOf(earlier);
        display.scheduler
                .execute(() -> power.magicPackets().learnAddress(earlier.getOrDefault(Property.MAC_ADDRESS, "")));
    }

    Map<String, String> reported() {
        return Map.copyOf(reported);
    }

    Optional<String> lastKnown(String name) {
        return Optional.ofNullable(reported.get(name)).or(() -> Optional.ofNullable(remembered.get(name)));
    }

    void publish(String name, String value) {
        if (!value.equals(reported.put(name, value))) {
            display.listener.propertyChanged(name, value);
        }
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
                take(property.name(), value);
            } else if (!inStandby) {
                schedule.failed(outcome, context.now(), power);
                if (schedule.isResting() && !power.isInWarmUp()) {
                    unread.remove(property);
                }
            }
        });
    }

    private void take(String name, String value) {
        boolean isNew = lastKnown(name).filter(known -> !known.isEmpty() && !known.equals(value)).isPresent();
        if (Property.MAC_ADDRESS.equals(name)) {
            power.magicPackets().learnAddress(value);
        }
        if (!Property.MODEL.equals(name) || check.reportedName() == null) {
            publish(name, value);
        }
        if (Property.SERIAL_NUMBER.equals(name) && isNew) {
            display.trigger(Event.REPLACED);
        }
    }

    private Optional<Map.Entry<Property, PollSchedule>> next() {
        return unread.entrySet().stream().filter(
                entry -> check.isReady() || check.isListeningInStandby() && !triedInStandby.contains(entry.getKey()))
                .min(Comparator.comparing(entry -> entry.getValue().due()));
    }
}
