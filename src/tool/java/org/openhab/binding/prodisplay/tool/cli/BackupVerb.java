package org.openhab.binding.prodisplay.tool.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.diagnostics.Backups;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;

import picocli.CommandLine.Command;

/** Prints the settings of one display as a file. */
@Command(name = "backup", description = "Print the settings and schedules of one display, for diff and restore.", //
        footer = { "", "Example:", "  prodisplay backup --host 127.0.0.1 --model planar-ra --id 4 > wall.txt" })
@NonNullByDefault
final class BackupVerb extends TargetVerb {
    BackupVerb(Terminal terminal) {
        super(terminal);
    }

    @Override
    boolean run() throws InterruptedException {
        Target target = target();
        if (target.displays().size() > 1) {
            throw new InvalidValueException("A backup is of one display. Give one id.");
        }
        return perform(target, Backups::backup);
    }
}
