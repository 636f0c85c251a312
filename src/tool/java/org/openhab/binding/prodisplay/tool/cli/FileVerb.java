package org.openhab.binding.prodisplay.tool.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.backup.BackupFile;
import org.openhab.binding.prodisplay.internal.backup.Plan;
import org.openhab.binding.prodisplay.internal.diagnostics.Pending;
import org.openhab.binding.prodisplay.internal.display.Display;

import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A verb that takes a backup, and checks all of it before the link is opened. */
@NonNullByDefault
abstract class FileVerb extends Verb {
    @Mixin
    TargetOptions options = new TargetOptions();

    @Parameters(paramLabel = "FILE", description = "A backup, or - for standard input.")
    String file = "";

    FileVerb(Terminal terminal) {
        super(terminal);
    }

    abstract Pending start(Display display, Plan plan);

    @Override
    final boolean run() throws InterruptedException {
        Target target = options.check();
        Plan plan = new Plan("-".equals(file) ? BackupFile.read(terminal.in()) : BackupFile.read(file), target.model());
        return perform(target, display -> start(display, plan));
    }
}
