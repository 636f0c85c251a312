package org.openhab.binding.prodisplay.tool.cli;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.diagnostics.Pending;
import org.openhab.binding.prodisplay.internal.model.Control;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Behaves as a Thing does, with standard input and output in place of Items. */
@Command(name = "watch", description = { "Behave as the Thing does, and print each change.",
        "Takes ID CHANNEL VALUE commands on standard input until it ends." }, //
        footer = { "", "Examples:", "  prodisplay watch --host 127.0.0.1 --model ifp6504e --channels all", //
                "  echo '1 volume 20' | prodisplay watch --host 127.0.0.1:4660" })
@NonNullByDefault
final class WatchVerb extends TargetVerb {
    /** How long the end of the input waits for open work, beyond the warm-up. */
    private static final Duration GRACE = Duration.ofSeconds(30);
    private static final Duration GRACE_PER_DISPLAY = Duration.ofSeconds(5);

    @Option(names = "--channels", paramLabel = "A,B|all", order = 10, //
            description = "The channels to show, which may include event. Default: power, input, volume, mute, backlight, picture-mode.")
    @Nullable
    String channels;

    WatchVerb(Terminal terminal) {
        super(terminal);
    }

    @Override
    boolean run() throws InterruptedException {
        Target target = target();
        List<Control> linked = target.channels(channels);
        try (Session session = new Session(target.bridge(), this)) {
            Map<String, Watcher> watchers = new LinkedHashMap<>();
            for (DisplayOptions display : target.displays()) {
                watchers.put(Integer.toString(display.displayId()), new Watcher(session.chain(), target.model(),
                        display, linked, Target.namesEvents(channels), terminal));
            }
            Pending.await(CompletableFuture.anyOf(terminal.outputClosed(),
                    InputLine.readAll(terminal, line -> line.displayIn(watchers).command(line))));
            Duration limit = target.displays().get(0).warmUp().plus(GRACE)
                    .plus(GRACE_PER_DISPLAY.multipliedBy(watchers.size()));
            CompletableFuture<?> settled = CompletableFuture
                    .allOf(watchers.values().stream().map(Watcher::settle).toArray(CompletableFuture[]::new));
            boolean ended = Pending.endsWithin(CompletableFuture.anyOf(settled, terminal.outputClosed()), limit);
            if (!ended) {
                terminal.message("Gave up waiting for the displays after %d s.".formatted(limit.toSeconds()));
            }
            // What the last reply causes is printed before this can be answered.
            Pending.await(session.chain().stats());
            return ended;
        }
    }
}
