package org.openhab.binding.prodisplay.internal.diagnostics;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

import org.openhab.binding.prodisplay.internal.time.FakeScheduler;

/** Keeps what diagnostics print. */
final class RecordingPrinter implements Printer {
    final List<String> results = new ArrayList<>();
    final List<String> messages = new ArrayList<>();

    private final FakeScheduler scheduler;

    RecordingPrinter(FakeScheduler scheduler) {
        this.scheduler = scheduler;
    }

    /** Gives the work its time, prints it, and says whether it succeeded. */
    boolean print(Pending work) throws InterruptedException {
        scheduler.advance(Duration.ofMinutes(2));
        return work.print(this);
    }

    @Override
    public void result(String line) {
        results.add(line);
    }

    @Override
    public void message(String line) {
        messages.add(line);
    }
}
