package org.openhab.binding.prodisplay.tool.cli;

import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Event;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Lists the channels of a model. */
@Command(name = "channels", description = "List the channels of a model: id, item type, r/w/rw and values.", //
        footer = { "", "Examples:", "  prodisplay channels --model planar-ra",
                "  prodisplay channels --model hall-sign.yaml" })
@NonNullByDefault
final class ChannelsVerb extends Verb {
    @Option(names = "--model", paramLabel = "MODEL", order = 1, required = true, completionCandidates = ModelIds.class, //
            description = Models.HELP)
    String model = "";

    ChannelsVerb(Terminal terminal) {
        super(terminal);
    }

    @Override
    boolean run() {
        for (Control control : models.named(model).table().channels()) {
            terminal.result(String.join("\t", control.id(), control.channel().itemType().id(), control.access(),
                    control.codec().describe()));
        }
        terminal.result(String.join("\t", Event.CHANNEL, "Trigger", "r",
                Stream.of(Event.values()).map(Event::value).collect(Collectors.joining(","))));
        return true;
    }
}
