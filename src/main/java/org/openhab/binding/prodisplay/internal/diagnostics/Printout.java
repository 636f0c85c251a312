package org.openhab.binding.prodisplay.internal.diagnostics;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.display.Member;

/** All that a verb has to say of one display among many. */
@NonNullByDefault
public record Printout(List<String> results, List<String> messages, boolean succeeded) {
    /** How long the lines of a display wait for those of the displays in front of it. */
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    public static Printout failure(String name, String reason) {
        return new Printout(List.of(), List.of(name + ": " + reason), false);
    }

    Printout withFailures(Member member, List<String> reasons) {
        return new Printout(results, Stream
                .concat(messages.stream(), reasons.stream().map(reason -> member.name() + ": " + reason)).toList(),
                succeeded && reasons.isEmpty());
    }

    /**
     * Prints in the order given, except that a display that takes long is printed when it ends.
     *
     * @param printouts none of which fails
     * @return whether all succeeded
     */
    public static boolean printAll(List<CompletableFuture<Printout>> printouts, Printer printer)
            throws InterruptedException {
        Pending.endsWithin(CompletableFuture.allOf(printouts.toArray(CompletableFuture<?>[]::new)), PATIENCE);
        BlockingQueue<CompletableFuture<Printout>> ended = new LinkedBlockingQueue<>();
        printouts.forEach(each -> each.whenComplete((printout, failure) -> ended.add(each)));
        boolean succeeded = true;
        for (int i = 0; i < printouts.size(); i++) {
            succeeded &= Pending.await(ended.take()).print(printer);
        }
        return succeeded;
    }

    /** As {@link #printAll}, but strictly in the order given, as the rows of a table are. */
    public static boolean printInOrder(List<CompletableFuture<Printout>> printouts, Printer printer)
            throws InterruptedException {
        boolean succeeded = true;
        for (CompletableFuture<Printout> each : printouts) {
            succeeded &= Pending.await(each).print(printer);
        }
        return succeeded;
    }

    private boolean print(Printer printer) {
        results.forEach(printer::result);
        messages.forEach(printer::message);
        return succeeded;
    }
}
