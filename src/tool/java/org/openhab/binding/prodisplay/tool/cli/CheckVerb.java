package org.openhab.binding.prodisplay.tool.cli;

import java.util.List;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.backup.BackupFile;
import org.openhab.binding.prodisplay.internal.backup.Plan;
import org.openhab.binding.prodisplay.internal.diagnostics.Check;
import org.openhab.binding.prodisplay.internal.diagnostics.MemberValues;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Finds what is wrong on a site. It only reads. */
@Command(name = "check", description = "Print NAME and the problem for each display that is unreachable, has a fault or has drifted.", //
        footer = { "", "Example:", "  prodisplay check --site site.csv --standard classroom.txt" })
@NonNullByDefault
final class CheckVerb extends Verb {
    @Option(names = "--site", paramLabel = "FILE", required = true, order = 0, description = Site.HELP)
    String file = "";

    @Option(names = "--standard", paramLabel = "BACKUP", order = 1, description = "A backup to compare each display with.")
    @Nullable
    String standard;

    @Mixin
    LinkOptions options = new LinkOptions();

    private final List<Integer> usualPorts;

    CheckVerb(Terminal terminal, List<Integer> usualPorts) {
        super(terminal);
        this.usualPorts = usualPorts;
    }

    @Override
    boolean run() throws InterruptedException {
        Site site = new Site(this, file, options, usualPorts);
        Optional<BackupFile> backup = Optional.ofNullable(standard).map(BackupFile::read);
        backup.ifPresent(text -> MemberValues.parseForAny(site.possibleModels(),
                model -> new Plan(text, model, models.catalogue())));
        return site.print(member -> backup.map(text -> Check.of(member, text)).orElseGet(() -> Check.of(member))
                .thenApply(Check::printout), (name, reason) -> Check.unreachable(name, reason).printout());
    }
}
