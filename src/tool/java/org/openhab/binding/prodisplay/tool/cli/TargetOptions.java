package org.openhab.binding.prodisplay.tool.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.maker.Catalogue;

import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that name some displays of one model. */
@NonNullByDefault
final class TargetOptions {
    @Mixin
    Address address = new Address();

    @Option(names = "--model", paramLabel = "TYPE", order = 4, required = true, completionCandidates = ModelIds.class, //
            description = "One of ${COMPLETION-CANDIDATES}.")
    String model = "";

    @Option(names = "--id", paramLabel = "IDS", order = 5, description = "Display ids, such as 1-4,7. Default: 1.")
    @Nullable
    String ids;

    Target check() {
        return Target.of(address, Catalogue.byId(model), ids);
    }
}
