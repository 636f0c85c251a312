package org.openhab.binding.prodisplay.internal.diagnostics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;

/** Reads channels from a display. */
@NonNullByDefault
public final class Get implements Pending {
    private final Display display;
    private final boolean everything;
    private final Map<Control, CompletableFuture<String>> reads = new LinkedHashMap<>();

    /** @param named the channels to read; none stands for all that can be read */
    public Get(Display display, List<Control> named) {
        this.display = display;
        everything = named.isEmpty();
        List<Control> controls = everything ? readable(display.model()) : named;
        controls.stream().distinct().forEach(control -> reads.put(control, display.read(control)));
    }

    /** @throws InvalidValueException if the model lacks one of the channels, or cannot read it */
    public static List<Control> parse(Model model, List<String> channelIds) {
        List<Control> controls = channelIds.stream().map(model::control).toList();
        for (Control control : controls) {
            if (!control.isReadable()) {
                throw new InvalidValueException(control.id() + " can only be written");
            }
        }
        return controls;
    }

    static List<Control> readable(Model model) {
        return model.controls().stream().filter(Control::isReadable).toList();
    }

    @Override
    public boolean print(Printer printer) throws InterruptedException {
        Map<String, List<String>> unreadByReason = new LinkedHashMap<>();
        boolean failed = false;
        for (Map.Entry<Control, CompletableFuture<String>> read : reads.entrySet()) {
            Control control = read.getKey();
            try {
                printer.result(Lines.value(display.id(), control.channel(), Pending.await(read.getValue())));
            } catch (DisplayException e) {
                String reason = DisplayException.reason(e);
                if (everything && control.is(Channels.POWER)) {
                    printer.message(Lines.about(display.id(), reason));
                    return false;
                }
                failed |= !everything;
                Objects.requireNonNull(unreadByReason.computeIfAbsent(reason, key -> new ArrayList<>()))
                        .add(control.id());
            }
        }
        unreadByReason.forEach((reason, channels) -> printer
                .message("Display %d, %s: %s".formatted(display.id(), String.join(", ", channels), reason)));
        // A display that was lost half-way has not merely refused a few.
        return !failed && (unreadByReason.isEmpty() || !display.status().isOffline());
    }
}
