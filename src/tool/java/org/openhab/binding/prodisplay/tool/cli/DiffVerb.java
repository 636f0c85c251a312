package org.openhab.binding.prodisplay.tool.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.diagnostics.Backups;

import picocli.CommandLine.Command;

/** Compares displays with a backup. */
@Command(name = "diff", description = "Print ID CHANNEL ACTUAL -> WANTED for each setting that differs from a backup.", //
        footer = { "", "Example:", "  prodisplay diff --host 127.0.0.1:5001 --model planar-ra --id 1-4 wall.txt", //
                "", "Exit code 0: the same; 1: different, or no answer; 2: bad usage or file." })
@NonNullByDefault
final class DiffVerb extends FileVerb {
    DiffVerb(Terminal terminal) {
        super(terminal, Backups::diff);
    }
}
