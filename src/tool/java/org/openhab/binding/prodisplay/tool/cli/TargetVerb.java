package org.openhab.binding.prodisplay.tool.cli;

import java.util.function.Function;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.diagnostics.Lines;
import org.openhab.binding.prodisplay.internal.diagnostics.Pending;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.maker.Makers;

import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A verb that works on some displays of one model. */
@NonNullByDefault
abstract class TargetVerb extends Verb {
    @Mixin
    Address address = new Address();

    @Option(names = "--model", paramLabel = "MODEL", order = 4, completionCandidates = ModelIds.class, //
            description = Models.HELP + " Default: ask the display.")
    @Nullable
    String model;

    @Option(names = "--id", paramLabel = "IDS", order = 5, description = "Display ids, such as 1-4,7. Default: 1.")
    @Nullable
    String ids;

    TargetVerb(Terminal terminal) {
        super(terminal);
    }

    /** Without a model, this talks to the displays. */
    final Target target() throws InterruptedException {
        String type = model;
        return type == null ? Target.identify(this, address, ids, Makers.catalogue().ports())
                : Target.of(address, models.named(type), ids);
    }

    /** Starts the work on all displays, and prints it in their order, whatever the order in which it ends. */
    final boolean perform(Target target, Function<Display, Pending> work) throws InterruptedException {
        try (Session session = new Session(target.bridge(), this)) {
            if (!target.mayCloseItsPort()) {
                session.requireLink(target.model());
            }
            boolean done = true;
            for (Pending each : session.start(target, work)) {
                done &= each.print(terminal);
            }
            session.chain().displays()
                    .forEach(display -> Lines.notice(display.id(), display.status()).ifPresent(terminal::message));
            return done;
        }
    }
}
