package org.openhab.binding.prodisplay.tool.cli;

import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.diagnostics.Stats;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Polls as Things do for a while, and prints how the line fared. */
@Command(name = "stats", description = "Poll for a while, and print line load, round trips and time-outs.", //
        footer = { "", "Example:",
                "  prodisplay stats --serial /dev/ttyUSB0 --model planar-ra --id 1-25 --seconds 60" })
@NonNullByDefault
final class StatsVerb extends TargetVerb {
    private static final Bounds SECONDS = new Bounds(1, 86_400);

    @Option(names = "--channels", paramLabel = "A,B|all", order = 10, description = "The channels to poll, as in watch.")
    @Nullable
    String channels;

    @Option(names = "--seconds", paramLabel = "N", order = 11, description = "How long to poll. Default: 20.")
    int seconds = 20;

    StatsVerb(Terminal terminal) {
        super(terminal);
    }

    @Override
    boolean run() throws InterruptedException {
        if (!SECONDS.contains(seconds)) {
            throw new InvalidValueException("--seconds", Integer.toString(seconds), SECONDS.toString());
        }
        Target target = target();
        Set<Channel> linked = target.channels(channels).stream().map(Control::channel).collect(Collectors.toSet());
        try (Session session = new Session(target.bridge(), this)) {
            session.requireLink();
            session.start(target, Function.identity()).forEach(display -> display.link(linked));
            terminal.message("Polling for " + seconds + " s");
            TimeUnit.SECONDS.sleep(seconds);
            return new Stats(session.chain()).print(terminal);
        }
    }
}
