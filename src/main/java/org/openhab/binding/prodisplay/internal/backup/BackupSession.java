package org.openhab.binding.prodisplay.internal.backup;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.option.PowerPhase;
import org.openhab.binding.prodisplay.internal.model.procedure.Steps;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;

/**
 * Gives a display one command after the other, so that its queue never fills and other commands get in between. A
 * refusal is an answer. Standby or the loss of the display ends the session.
 */
@NonNullByDefault
final class BackupSession {
    /** A value, or the reason why there is none. */
    record Answer<T>(Optional<T> value, String reason) {
    }

    private static final int FEW_MISSING = 8;
    private static final int FAILURES_PER_POWER_READ = 8;

    private final Display display;
    private int failures;
    private CompletableFuture<?> open = CompletableFuture.completedFuture(true);
    private boolean ended;

    private BackupSession(Display display) {
        this.display = display;
    }

    /** Does the work once the display is on. Cancelling the result withdraws what has not begun. */
    static <T> CompletableFuture<T> run(Display display, Function<BackupSession, CompletableFuture<T>> work) {
        BackupSession session = new BackupSession(display);
        CompletableFuture<T> result = session.requireOn().thenCompose(on -> work.apply(session));
        result.whenComplete((value, failure) -> session.end());
        return result;
    }

    Display display() {
        return display;
    }

    CompletableFuture<Answer<String>> read(Control control) {
        return ask(() -> display.read(control));
    }

    /**
     * Asks for each once, since on a slow display every refusal costs a second. It then asks again for those that may
     * have failed by chance: all if they are few, else those that the display has given before.
     */
    CompletableFuture<Map<Control, Answer<String>>> readAll(List<Control> controls) {
        Map<Control, Answer<String>> answers = new LinkedHashMap<>();
        return Steps.inTurn(controls, control -> readOnce(control).thenAccept(answer -> answers.put(control, answer)))
                .thenCompose(first -> requireOn()).thenCompose(on -> {
                    List<Control> missing = controls.stream()
                            .filter(control -> Objects.requireNonNull(answers.get(control)).value().isEmpty()).toList();
                    boolean askAll = missing.size() <= FEW_MISSING || display.isInWarmUp();
                    return Steps.inTurn(
                            missing.stream().filter(control -> askAll || display.state(control.channel()).isPresent())
                                    .toList(),
                            control -> readOnce(control).thenAccept(answer -> answers.put(control, answer)));
                }).thenCompose(second -> requireOn()).thenApply(on -> answers);
    }

    private CompletableFuture<Answer<String>> readOnce(Control control) {
        return give(() -> display.readOnce(control)).thenApply(value -> new Answer<>(Optional.of(value), ""))
                .exceptionallyCompose(failure -> (++failures % FAILURES_PER_POWER_READ == 0 ? requireOn()
                        : CompletableFuture.completedFuture(true))
                        .thenApply(on -> new Answer<String>(Optional.empty(), DisplayException.reason(failure))));
    }

    /** Gives the value as confirmed. */
    CompletableFuture<Answer<String>> write(Wanted wanted) {
        return ask(() -> display.command(wanted.channel(), wanted.value()))
                .thenApply(answer -> new Answer<>(answer.value().flatMap(confirmed -> confirmed),
                        answer.value().isPresent() ? "replaced by a later command" : answer.reason()));
    }

    <T> CompletableFuture<Answer<T>> perform(Procedure<T> procedure) {
        return ask(() -> display.perform(procedure));
    }

    private <T> CompletableFuture<Answer<T>> ask(Supplier<CompletableFuture<T>> command) {
        return give(command).thenApply(value -> new Answer<>(Optional.of(value), ""))
                .exceptionallyCompose(failure -> requireOn()
                        .thenApply(on -> new Answer<T>(Optional.empty(), DisplayException.reason(failure))));
    }

    /** A display that is warming up refuses what it has, so that is waited out. */
    private CompletableFuture<Boolean> requireOn() {
        return give(() -> display.read(display.model().control(Channels.POWER_STATE.id()))).thenCompose(phase -> {
            if (PowerPhase.WARMING_UP.value().equals(phase)) {
                return requireOn();
            }
            if (!PowerPhase.ON.value().equals(phase)) {
                throw new DisplayException("the display is in standby");
            }
            return CompletableFuture.completedFuture(true);
        });
    }

    private synchronized <T> CompletableFuture<T> give(Supplier<CompletableFuture<T>> command) {
        CompletableFuture<T> given = ended ? CompletableFuture.failedFuture(new DisplayException("withdrawn"))
                : command.get();
        open = given;
        return given;
    }

    private void end() {
        CompletableFuture<?> last;
        synchronized (this) {
            ended = true;
            last = open;
        }
        last.cancel(false);
    }
}
