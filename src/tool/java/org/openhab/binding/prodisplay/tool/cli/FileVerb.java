package org.openhab.binding.prodisplay.tool.cli;

import java.util.function.BiFunction;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.backup.BackupFile;
import org.openhab.binding.prodisplay.internal.backup.Plan;
import org.openhab.binding.prodisplay.internal.diagnostics.Pending;
import org.openhab.binding.prodisplay.internal.display.Display;

import picocli.CommandLine.Parameters;

/** A verb that takes a backup, and checks all of it before the link is opened. */
@NonNullByDefault
abstract class FileVerb extends TargetVerb {
    @Parameters(paramLabel = "FILE", description = "A backup, or - for standard input.")
    String file = "";

    private final BiFunction<Display, Plan, Pending> work;

    FileVerb(Terminal terminal, BiFunction<Display, Plan, Pending> work) {
        super(terminal);
        this.work = work;
    }

    @Override
    final boolean run() throws InterruptedException {
        Target target = target();
        Plan plan = new Plan("-".equals(file) ? BackupFile.read(terminal.in()) : BackupFile.read(file), target.model(),
                models.catalogue());
        return perform(target, display -> work.apply(display, plan));
    }
}
