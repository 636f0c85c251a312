package org.openhab.binding.prodisplay.tool.cli;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.diagnostics.Lines;
import org.openhab.binding.prodisplay.internal.diagnostics.Printer;
import org.openhab.binding.prodisplay.internal.display.Chain;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.display.DisplayListener;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Event;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.Status;

/** Prints what one watched display does, and passes commands to it. */
@NonNullByDefault
final class Watcher {
    private static final String UNDEF = "UNDEF";

    private final int id;
    private final Printer printer;
    private final List<Control> linked;
    private final Display display;
    private final Set<Channel> shown = ConcurrentHashMap.newKeySet();
    private final Map<Channel, String> printed = new TreeMap<>();
    /** Bounded, because the display replaces or refuses what it cannot queue. */
    private final Set<CompletableFuture<?>> open = ConcurrentHashMap.newKeySet();

    Watcher(Chain chain, Model model, DisplayOptions options, List<Control> linked, boolean events, Printer printer) {
        this.printer = printer;
        this.linked = linked;
        id = options.displayId();
        linked.forEach(control -> shown.add(control.channel()));
        display = chain.add(model, options, new DisplayListener() {
            @Override
            public void stateChanged(Channel channel, @Nullable String value) {
                if (value == null) {
                    printUnknown(channel);
                } else if (shown.contains(channel)) {
                    printIfNew(channel, value);
                }
            }

            @Override
            public void statusChanged(Status status) {
                printer.result(id + " status " + Lines.status(status.isOnline() ? Status.ONLINE : status));
                Lines.notice(id, status).ifPresent(printer::message);
            }

            @Override
            public void triggered(Event event) {
                if (events) {
                    printer.result(id + " " + Event.CHANNEL + " " + event.value());
                }
            }
        });
        display.link(Stream.concat(shown.stream(), Event.SOURCES.stream().filter(source -> events))
                .collect(Collectors.toSet()));
    }

    void command(InputLine line) {
        Control control = display.model().control(line.channel());
        shown.add(control.channel());
        CompletableFuture<?> reported = display.command(control.channel(), line.value()).exceptionally(failure -> {
            printer.message(Lines.failure(id, control, DisplayException.reason(failure)));
            printAgain(control.channel());
            return Optional.empty();
        });
        open.add(reported);
        reported.thenRun(() -> open.remove(reported));
    }

    /** Completes when the open commands have ended, and each linked channel has a value or has failed to get one. */
    CompletableFuture<Void> settle() {
        return CompletableFuture.allOf(open.toArray(CompletableFuture[]::new))
                .thenCompose(commandsEnded -> CompletableFuture
                        .allOf(Stream.concat(Stream.of(display.model().table().power()), linked.stream()).distinct()
                                .filter(control -> control.isReadable() && display.state(control.channel()).isEmpty())
                                .map(display::read).toArray(CompletableFuture[]::new)));
    }

    private synchronized void printAgain(Channel channel) {
        display.state(channel).ifPresent(value -> {
            printed.remove(channel);
            printIfNew(channel, value);
        });
    }

    private synchronized void printUnknown(Channel channel) {
        boolean isNews = printed.containsKey(channel) || shown.contains(channel) && display.isUnreadable(channel);
        if (isNews && !UNDEF.equals(printed.put(channel, UNDEF))) {
            printer.result(id + " " + channel.id() + " " + UNDEF);
        }
    }

    private synchronized void printIfNew(Channel channel, String value) {
        if (!value.equals(printed.put(channel, value))) {
            printer.result(Lines.value(id, channel, value));
        }
    }
}
