package org.openhab.binding.prodisplay.tool.cli;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.chain.Chain;
import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.diagnostics.Lines;
import org.openhab.binding.prodisplay.internal.diagnostics.Printer;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.display.DisplayListener;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Event;
import org.openhab.binding.prodisplay.internal.model.Feature;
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
    private final Set<Feature> shown = ConcurrentHashMap.newKeySet();
    private final Map<Feature, String> printed = new EnumMap<>(Feature.class);
    /** Bounded, because the display replaces or refuses what it cannot queue. */
    private final Set<CompletableFuture<?>> open = ConcurrentHashMap.newKeySet();

    Watcher(Chain chain, Model model, DisplayOptions options, List<Control> linked, boolean events, Printer printer) {
        this.printer = printer;
        this.linked = linked;
        id = options.displayId();
        linked.forEach(control -> shown.add(control.feature()));
        display = chain.add(model, options, new DisplayListener() {
            @Override
            public void stateChanged(Feature feature, @Nullable String value) {
                if (value == null) {
                    printUnknown(feature);
                } else if (shown.contains(feature)) {
                    printIfNew(feature, value);
                }
            }

            @Override
            public void statusChanged(Status status) {
                printer.result(id + " status " + Lines.status(status.isOnline() ? Status.ONLINE : status));
                Lines.doubt(id, status).ifPresent(printer::message);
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
        shown.add(control.feature());
        CompletableFuture<?> reported = display.command(control, line.value()).exceptionally(failure -> {
            printer.message(Lines.failure(id, control, DisplayException.reason(failure)));
            printAgain(control.feature());
            return Optional.empty();
        });
        open.add(reported);
        reported.thenRun(() -> open.remove(reported));
    }

    /** Completes when the open commands have ended, and each linked channel has a value or has failed to get one. */
    CompletableFuture<Void> settle() {
        return CompletableFuture.allOf(open.toArray(CompletableFuture[]::new))
                .thenCompose(commandsEnded -> CompletableFuture
                        .allOf(Stream.concat(Stream.of(display.model().power()), linked.stream()).distinct()
                                .filter(control -> control.isReadable() && display.state(control.feature()).isEmpty())
                                .map(display::read).toArray(CompletableFuture[]::new)));
    }

    private synchronized void printAgain(Feature feature) {
        display.state(feature).ifPresent(value -> {
            printed.remove(feature);
            printIfNew(feature, value);
        });
    }

    private synchronized void printUnknown(Feature feature) {
        boolean isNews = printed.containsKey(feature) || shown.contains(feature) && display.isUnreadable(feature);
        if (isNews && !UNDEF.equals(printed.put(feature, UNDEF))) {
            printer.result(id + " " + feature.id() + " " + UNDEF);
        }
    }

    private synchronized void printIfNew(Feature feature, String value) {
        if (!value.equals(printed.put(feature, value))) {
            printer.result(Lines.value(id, feature, value));
        }
    }
}
