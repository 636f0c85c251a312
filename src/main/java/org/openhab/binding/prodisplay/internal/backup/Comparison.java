package org.openhab.binding.prodisplay.internal.backup;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedules;
import org.openhab.binding.prodisplay.internal.model.procedure.Steps;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;

/** How a display differs from a backup. Comparing only reads. */
@NonNullByDefault
public final class Comparison {
    private static final String UNKNOWN = "UNDEF";

    private final BackupSession session;
    private final Plan plan;
    private final List<String> differences = new ArrayList<>();
    private final Remarks skipped = new Remarks();
    private final List<String> drift = new ArrayList<>();
    private final Remarks unread = new Remarks();

    private Comparison(BackupSession session, Plan plan) {
        this.session = session;
        this.plan = plan;
    }

    /** Fails with a {@link DisplayException} if the display is in standby, or is lost on the way. */
    public static CompletableFuture<Comparison> of(Display display, Plan plan) {
        return BackupSession.run(display, session -> new Comparison(session, plan).run());
    }

    /** {@code CHANNEL ACTUAL -> WANTED}, where a value that cannot be read is {@code UNDEF}. */
    public List<String> differences() {
        return differences;
    }

    /** The differences in what the display gave. A setting that it lacks is none. */
    public List<String> drift() {
        return drift;
    }

    /** Why the other differences have no actual value. */
    public Remarks unread() {
        return unread;
    }

    /** What a restore would not apply. */
    public Remarks skipped() {
        return skipped;
    }

    private CompletableFuture<Comparison> run() {
        List<Wanted> settings = plan.settingsFor(session.display(), skipped);
        return session.readAll(settings.stream().map(Wanted::control).toList())
                .thenAccept(answers -> settings
                        .forEach(wanted -> compare(wanted, Objects.requireNonNull(answers.get(wanted.control())))))
                .thenCompose(done -> Steps.inTurn(plan.timers().stream().toList(), this::compareSchedules))
                .thenApply(done -> this);
    }

    private void compare(Wanted wanted, BackupSession.Answer<String> held) {
        Control control = wanted.control();
        if (held.value().isEmpty() && plan.isFromAnotherModel() && !session.display().isUnreadable(wanted.channel())) {
            skipped.add(wanted.name(), held.reason());
        } else if (held.value().filter(wanted::isMetBy).isEmpty()) {
            if (held.value().isEmpty()) {
                unread.add(wanted.name(), held.reason());
            }
            add(wanted.name(), held.value().map(value -> Wanted.text(control, value)).orElseGet(() -> UNKNOWN),
                    Wanted.text(control, wanted.value()));
        }
    }

    private CompletableFuture<@Nullable Void> compareSchedules(Schedules timers) {
        return session.perform(timers.readAll()).thenAccept(held -> {
            if (held.value().isPresent()) {
                ScheduleChange.between(timers, held.value().get(), plan.schedules())
                        .forEach(change -> add(ScheduleLine.name(change.slot()), change.held().summary(),
                                change.wanted().summary()));
            } else if (plan.isFromAnotherModel()) {
                skipped.add("schedules", held.reason());
            } else {
                unread.add("schedules", held.reason());
                plan.schedules().forEach(each -> add(ScheduleLine.name(each.slot()), UNKNOWN, each.summary()));
            }
        });
    }

    private void add(String name, String actual, String wanted) {
        String line = name + " " + actual + " -> " + wanted;
        differences.add(line);
        if (!UNKNOWN.equals(actual)) {
            drift.add(line);
        }
    }
}
