package org.openhab.binding.prodisplay.internal.diagnostics;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.backup.BackupFile;
import org.openhab.binding.prodisplay.internal.backup.Comparison;
import org.openhab.binding.prodisplay.internal.backup.Plan;
import org.openhab.binding.prodisplay.internal.backup.Store;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.display.Member;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.option.PowerPhase;
import org.openhab.binding.prodisplay.internal.model.value.FaultList;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;

/**
 * What is wrong with one display: it is unreachable, has a fault, or has drifted from its standard. It only reads.
 *
 * @param notCompared why the display, or some of its settings, could not be compared
 */
@NonNullByDefault
public record Check(String name, List<String> problems, List<String> notCompared) {
    /** The kept backup that a display is checked against. */
    public static final Store.Key STANDARD = new Store.Key(Store.Kind.BACKUP, "standard");

    /** Against its kept backup. Reads that from the disk, so this is not for the scheduler's thread. */
    public static CompletableFuture<Check> of(Member member, Store store) {
        try {
            return of(member, BackupFile.parse(store.get(member.id(), STANDARD)));
        } catch (InvalidValueException | DisplayException e) {
            return run(member, display -> {
                throw e;
            });
        }
    }

    public static CompletableFuture<Check> of(Member member, BackupFile standard) {
        return run(member,
                display -> Comparison.of(display, new Plan(standard, display.model(), display.chain().catalogue())));
    }

    /** Without a standard. */
    public static CompletableFuture<Check> of(Member member) {
        return run(member, null);
    }

    public static Check unreachable(String name, String reason) {
        return new Check(name, List.of("unreachable: " + reason), List.of());
    }

    /** {@code NAME}, a tab and the problem. */
    public Printout printout() {
        return new Printout(problems.stream().map(problem -> name + "\t" + problem).toList(),
                notCompared.stream().map(reason -> name + ", not compared: " + reason).toList(), problems.isEmpty());
    }

    /** Reads the power, unless the display is known to be OFFLINE. */
    static CompletableFuture<PowerPhase> reach(Member member) {
        return member.status().isOffline()
                ? CompletableFuture.failedFuture(new DisplayException(member.status().text()))
                : member.running().readPhase();
    }

    /** The future does not fail. */
    private static CompletableFuture<Check> run(Member member,
            @Nullable Function<Display, CompletableFuture<Comparison>> compare) {
        return reach(member).thenCompose(phase -> {
            Display display = member.running();
            CompletableFuture<Check> healthy = faults(display, phase)
                    .thenApply(faults -> new Check(member.name(), faults, List.of()));
            return compare == null ? healthy
                    : healthy.thenCompose(check -> CompletableFuture.completedFuture(display).thenCompose(compare)
                            .thenApply(check::with).exceptionally(failure -> check.without(member, failure)));
        }).exceptionally(failure -> unreachable(member.name(), DisplayException.reason(failure)));
    }

    /** In standby some displays report faults that they do not have. */
    private static CompletableFuture<List<String>> faults(Display display, PowerPhase phase) {
        return display.model().control(Channels.FAULT).filter(any -> phase == PowerPhase.ON)
                .map(control -> display.readOnce(control)
                        .handle((value, notGiven) -> display.state(Channels.FAULT)
                                .filter(fault -> !FaultList.NONE.equals(fault)).map(fault -> "fault " + fault).stream()
                                .toList()))
                .orElseGet(() -> CompletableFuture.completedFuture(List.of()));
    }

    private Check with(Comparison comparison) {
        return new Check(name,
                Stream.concat(problems.stream(), comparison.drift().stream().map(line -> "drift " + line)).toList(),
                comparison.unread().lines());
    }

    private Check without(Member member, Throwable failure) {
        String reason = DisplayException.reason(failure);
        return member.status().isOffline() ? unreachable(name, reason) : new Check(name, problems, List.of(reason));
    }
}
