package org.openhab.binding.prodisplay.tool.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.diagnostics.Backups;

import picocli.CommandLine.Command;

/** Gives displays the settings of a backup. */
@Command(name = "restore", description = "Write the settings that differ from a backup, and print each as confirmed.", //
        footer = { "", "Example:", "  prodisplay restore --host 127.0.0.1:5001 --model planar-ra --id 1-4 wall.txt", //
                "", "Exit code 0: all confirmed; 1: not all; 2: bad usage or file." })
@NonNullByDefault
final class RestoreVerb extends FileVerb {
    RestoreVerb(Terminal terminal) {
        super(terminal, (display, plan) -> Backups.restore(display, plan, terminal));
    }
}
