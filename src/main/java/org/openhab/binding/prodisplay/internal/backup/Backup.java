package org.openhab.binding.prodisplay.internal.backup;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedules;
import org.openhab.binding.prodisplay.internal.model.procedure.Steps;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;

/** The settings and schedules that a display holds now. Taking them only reads. */
@NonNullByDefault
public final class Backup {
    private final Display display;
    private final Map<String, String> settings = new LinkedHashMap<>();
    private final Remarks leftOut = new Remarks();

    private Backup(Display display) {
        this.display = display;
    }

    /** Fails with a {@link DisplayException} if the display is in standby, is lost on the way, or tells nothing. */
    public static CompletableFuture<Backup> take(Display display) {
        Backup backup = new Backup(display);
        return BackupSession.run(display,
                session -> session.readAll(Coverage.of(display.model()))
                        .thenAccept(answers -> answers.forEach(backup::keep))
                        .thenCompose(done -> Steps.inTurn(display.model().capability(Schedules.class).stream().toList(),
                                schedules -> backup.read(session, schedules)))
                        .thenApply(done -> backup.unlessEmpty()));
    }

    public List<String> lines() {
        return BackupFile.write(display, settings, leftOut);
    }

    public String text() {
        return String.join("\n", lines()) + "\n";
    }

    /** How many settings and schedules it holds. */
    public int size() {
        return settings.size();
    }

    public Remarks leftOut() {
        return leftOut;
    }

    private void keep(Control control, BackupSession.Answer<String> answer) {
        answer.value().ifPresentOrElse(
                value -> keep(control.id(), Wanted.text(control, value),
                        text -> Wanted.parse(control, text).isExactly(value)),
                () -> leftOut.add(control.id(), answer.reason()));
    }

    private CompletableFuture<@Nullable Void> read(BackupSession session, Schedules schedules) {
        return session.perform(schedules.readAll())
                .thenAccept(answer -> answer.value().ifPresentOrElse(
                        all -> all.forEach(schedule -> keep(ScheduleLine.name(schedule.slot()), schedule.summary(),
                                text -> ScheduleLine.parse(schedules, schedule.slot(), text).summary()
                                        .equals(schedule.summary()))),
                        () -> leftOut.add("schedules", answer.reason())));
    }

    /**
     * Keeps only what a restore reads and reproduces. Any other line would have the whole file refused, or write other
     * text than the display holds.
     */
    private void keep(String name, String value, Predicate<String> reproduces) {
        boolean restorable;
        try {
            restorable = !value.isEmpty() && reproduces.test(BackupFile.reread(name, value));
        } catch (InvalidValueException e) {
            restorable = false;
        }
        if (restorable) {
            settings.put(name, value);
        } else {
            leftOut.add(name, value.isEmpty() ? "empty" : "\"" + value + "\" cannot be written");
        }
    }

    private Backup unlessEmpty() {
        if (settings.isEmpty()) {
            throw new DisplayException("no setting could be read; " + String.join("; ", leftOut.lines()));
        }
        return this;
    }
}
