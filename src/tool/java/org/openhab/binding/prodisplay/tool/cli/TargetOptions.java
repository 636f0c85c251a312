package org.openhab.binding.prodisplay.tool.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.maker.Catalogue;
import org.openhab.binding.prodisplay.internal.scan.NetworkScan;

import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that name some displays of one model. */
@NonNullByDefault
final class TargetOptions {
    @Mixin
    Address address = new Address();

    @Option(names = "--model", paramLabel = "TYPE", order = 4, completionCandidates = ModelIds.class, //
            description = "One of ${COMPLETION-CANDIDATES}. Default: ask the display.")
    @Nullable
    String model;

    @Option(names = "--id", paramLabel = "IDS", order = 5, description = "Display ids, such as 1-4,7. Default: 1.")
    @Nullable
    String ids;

    @Spec(Spec.Target.MIXEE)
    @NonNullByDefault({})
    CommandSpec verb;

    /** Without a model, this talks to the displays. */
    Target check() throws InterruptedException {
        String type = model;
        return type == null ? Target.identify((Verb) verb.userObject(), address, ids, NetworkScan.PORTS)
                : Target.of(address, Catalogue.byId(type), ids);
    }
}
