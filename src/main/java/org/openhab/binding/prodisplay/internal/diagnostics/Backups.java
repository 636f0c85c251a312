package org.openhab.binding.prodisplay.internal.diagnostics;

import java.util.concurrent.CompletableFuture;
import java.util.function.BiPredicate;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.backup.Backup;
import org.openhab.binding.prodisplay.internal.backup.Comparison;
import org.openhab.binding.prodisplay.internal.backup.Plan;
import org.openhab.binding.prodisplay.internal.backup.Remarks;
import org.openhab.binding.prodisplay.internal.backup.Restoration;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;

/** The verbs backup, diff and restore. */
@NonNullByDefault
public final class Backups {
    private Backups() {
    }

    public static Pending backup(Display display) {
        return printing(display, Backup.take(display), (backup, printer) -> {
            backup.lines().forEach(printer::result);
            tell(printer, display, "left out ", backup.leftOut());
            return true;
        });
    }

    /** It counts as failed if anything differs. */
    public static Pending diff(Display display, Plan plan) {
        return printing(display, Comparison.of(display, plan), (comparison, printer) -> {
            comparison.differences().forEach(line -> printer.result(display.id() + " " + line));
            tell(printer, display, "skipped ", comparison.skipped());
            return comparison.differences().isEmpty();
        });
    }

    public static Pending restore(Display display, Plan plan, Printer watcher) {
        return printing(display, Restoration.run(display, plan, watcher::progress), (restoration, printer) -> {
            restoration.changed().forEach(line -> printer.result(display.id() + " " + line));
            tell(printer, display, "skipped ", restoration.skipped());
            tell(printer, display, "failed ", restoration.failed());
            return restoration.failed().size() == 0;
        });
    }

    private static <T> Pending printing(Display display, CompletableFuture<T> work, BiPredicate<T, Printer> print) {
        return printer -> {
            try {
                return print.test(Pending.await(work), printer);
            } catch (DisplayException e) {
                printer.message(Lines.about(display.id(), DisplayException.reason(e)));
                return false;
            }
        };
    }

    private static void tell(Printer printer, Display display, String what, Remarks remarks) {
        remarks.lines().forEach(line -> printer.message("Display " + display.id() + ", " + what + line));
    }
}
