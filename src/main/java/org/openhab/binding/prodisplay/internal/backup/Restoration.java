package org.openhab.binding.prodisplay.internal.backup;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedule;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedules;
import org.openhab.binding.prodisplay.internal.model.procedure.Steps;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;

/**
 * Writes what differs from a backup. One setting may move or unlock another, so each is read just before its turn, and
 * again if anything has been written since.
 */
@NonNullByDefault
public final class Restoration {
    /** A last round after these only reads, so that two settings that undo each other come to an end. */
    private static final int WRITING_ROUNDS = 2;

    private final BackupSession session;
    private final Plan plan;
    private final Consumer<String> progress;
    private final List<Wanted> settings;
    /** As this restore has left them. A higher count means that someone else has given a command since. */
    private final Map<Channel, Integer> commandCounts = new HashMap<>();
    private final Map<String, String> confirmed = new LinkedHashMap<>();
    private final Remarks failed = new Remarks();
    private final Remarks skipped = new Remarks();
    private final Set<Channel> seenSinceLastWrite = new TreeSet<>();

    private Restoration(BackupSession session, Plan plan, Consumer<String> progress) {
        this.progress = progress;
        settings = plan.settingsFor(session.display(), skipped);
        settings.forEach(
                wanted -> commandCounts.put(wanted.channel(), session.display().commandCount(wanted.control())));
        this.session = session;
        this.plan = plan;
    }

    /** Fails with a {@link DisplayException} if the display is not on. What goes wrong later is in the result. */
    public static CompletableFuture<Restoration> run(Display display, Plan plan) {
        return run(display, plan, line -> {
        });
    }

    /** @param progress hears which setting is next, on the scheduler's thread */
    public static CompletableFuture<Restoration> run(Display display, Plan plan, Consumer<String> progress) {
        return BackupSession.run(display, session -> new Restoration(session, plan, progress).run());
    }

    /** {@code CHANNEL VALUE} for what was written, as the display confirmed it. */
    public List<String> changed() {
        return confirmed.entrySet().stream().map(each -> each.getKey() + " " + each.getValue()).toList();
    }

    public Remarks failed() {
        return failed;
    }

    /** What was not meant for this display, which is no failure. */
    public Remarks skipped() {
        return skipped;
    }

    private CompletableFuture<Restoration> run() {
        return settleAll().thenCompose(done -> Steps.inTurn(plan.timers().stream().toList(), this::settleSchedules))
                .thenApply(done -> failIfNothingApplied()).exceptionally(failure -> {
                    failed.add("the rest", DisplayException.reason(failure));
                    return this;
                });
    }

    private Restoration failIfNothingApplied() {
        boolean noSchedules = plan.timers().isEmpty() || skipped.has("schedules");
        if (noSchedules && settings.stream().map(Wanted::name).allMatch(skipped::has)) {
            failed.add("everything",
                    "nothing in the backup applies to this display; " + String.join("; ", skipped.lines()));
        }
        return this;
    }

    private CompletableFuture<@Nullable Void> settleAll() {
        return Steps.inTurn(IntStream.rangeClosed(0, WRITING_ROUNDS).boxed().toList(),
                round -> Steps.inTurn(settings, wanted -> settle(wanted, round))).thenCompose(rounds -> done());
    }

    private CompletableFuture<@Nullable Void> settle(Wanted wanted, int round) {
        if (!seenSinceLastWrite.add(wanted.channel())) {
            return done();
        }
        String name = wanted.name();
        progress.accept("%s %d of %d: %s".formatted(round == 0 ? "Restoring" : "Checking", settings.indexOf(wanted) + 1,
                settings.size(), name));
        return session.read(wanted.control()).thenCompose(held -> {
            skipped.remove(name);
            if (session.display().commandCount(wanted.control()) > commandCounts.getOrDefault(wanted.channel(), 0)) {
                failed.remove(name);
                skipped.add(name, "a later command has set it");
            } else if (held.value().filter(wanted::isMetBy).isPresent()) {
                failed.remove(name);
            } else if (held.value().isEmpty() && !session.display().isUnreadable(wanted.channel())) {
                // A write could not be confirmed. A report that means nothing may yet be mended by one.
                unread(name, held.reason());
                if (round == 0) {
                    // A display that has just come on may refuse at first.
                    seenSinceLastWrite.remove(wanted.channel());
                }
            } else if (round < WRITING_ROUNDS) {
                return write(wanted);
            } else if (!failed.has(name)) {
                fail(name, "another setting moves it to " + held.value().orElseGet(() -> "an unknown value"));
            }
            return done();
        });
    }

    private CompletableFuture<@Nullable Void> write(Wanted wanted) {
        commandCounts.merge(wanted.channel(), 1, Integer::sum);
        return session.write(wanted).thenAccept(answer -> answer.value().ifPresentOrElse(value -> {
            confirmed.put(wanted.name(), Wanted.text(wanted.control(), value));
            failed.remove(wanted.name());
            seenSinceLastWrite.retainAll(Set.of(wanted.channel()));
        }, () -> fail(wanted.name(), answer.reason())));
    }

    private CompletableFuture<@Nullable Void> settleSchedules(Schedules timers) {
        return session.perform(timers.readAll()).thenCompose(answer -> {
            if (answer.value().isEmpty()) {
                unread("schedules", answer.reason());
                return done();
            }
            List<ScheduleChange> changes = ScheduleChange.between(timers, answer.value().get(), plan.schedules());
            return (timers.closesGaps() ? rewriteList(timers, changes)
                    : Steps.inTurn(changes, change -> store(timers, change.slot(), change.wanted())))
                    .thenCompose(stored -> done());
        });
    }

    /** Clears from the end, so that no slot moves before its turn, and then appends. */
    private CompletableFuture<?> rewriteList(Schedules timers, List<ScheduleChange> changes) {
        List<Integer> surplus = changes.stream().filter(change -> !change.held().isEmpty()).map(ScheduleChange::slot)
                .sorted(Comparator.reverseOrder()).toList();
        List<Schedule> missing = changes.stream().map(ScheduleChange::wanted).filter(each -> !each.isEmpty()).toList();
        // The last slot is free if any is.
        int free = Schedules.SLOTS.max();
        return Steps.inTurn(surplus, slot -> store(timers, slot, Schedule.empty(slot)))
                .thenCompose(cleared -> Steps.inTurn(missing, schedule -> store(timers, free, schedule)));
    }

    private CompletableFuture<@Nullable Void> store(Schedules timers, int slot, Schedule wanted) {
        String name = ScheduleLine.name(wanted.slot());
        return session.perform(ScheduleLine.storing(timers, slot, wanted)).thenAccept(answer -> answer.value()
                .ifPresentOrElse(held -> confirmed.put(name, held.summary()), () -> fail(name, answer.reason())));
    }

    /** Another make may well lack what its family has. */
    private void unread(String name, String reason) {
        if (plan.isFromAnotherModel()) {
            skipped.add(name, reason);
        } else {
            fail(name, reason);
        }
    }

    private void fail(String name, String reason) {
        confirmed.remove(name);
        failed.add(name, reason);
    }

    private static CompletableFuture<@Nullable Void> done() {
        return CompletableFuture.completedFuture(null);
    }
}
