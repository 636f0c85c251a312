package org.openhab.binding.prodisplay.internal.diagnostics;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.display.ChannelValue;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.value.Typed;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;

/** Gives a display several commands together. */
@NonNullByDefault
public final class Scene implements Pending {
    private static final Duration NOTICEABLE_WAIT = Duration.ofSeconds(3);

    private record Given(ChannelValue command, CompletableFuture<Optional<String>> outcome) {
    }

    private final Display display;
    private final List<Given> given;

    public Scene(Display display, List<ChannelValue> commands) {
        this.display = display;
        given = commands.stream()
                .map(command -> new Given(command, display.command(command.control().channel(), command.value())))
                .toList();
    }

    /**
     * Reads pairs of channel and value. A value may take several words, as {@code hdmi 1} and {@code 30 %} do.
     *
     * @throws InvalidValueException saying what is allowed
     */
    public static List<ChannelValue> parse(Model model, List<String> words) {
        List<ChannelValue> commands = new ArrayList<>();
        for (List<String> pair : split(words, word -> isChannel(model, word))) {
            Control control = model.control(pair.get(0));
            if (pair.size() == 1) {
                throw new InvalidValueException(control.isWritable()
                        ? "%s needs a value. Allowed: %s".formatted(control.id(), control.codec().allowed())
                        : control.id() + " can only be read");
            }
            commands.add(command(model, control, pair.subList(1, pair.size())));
        }
        return commands;
    }

    /** The word after a channel is its value, or the start of it, even if a channel has that name too. */
    static List<List<String>> split(List<String> words, Predicate<String> isChannel) {
        List<List<String>> pairs = new ArrayList<>();
        int start = 0;
        while (start < words.size()) {
            int end = Math.min(start + 2, words.size());
            while (end < words.size() && !isChannel.test(words.get(end))) {
                end++;
            }
            pairs.add(words.subList(start, end));
            start = end;
        }
        return pairs;
    }

    @Override
    public boolean print(Printer printer) throws InterruptedException {
        boolean confirmed = true;
        boolean toldToWait = false;
        for (Given each : given) {
            if (!toldToWait && !Pending.endsWithin(each.outcome(), NOTICEABLE_WAIT)) {
                toldToWait = true;
                printer.message(whyItTakesLong());
            }
            confirmed &= print(each, printer);
        }
        return confirmed;
    }

    private boolean print(Given each, Printer printer) throws InterruptedException {
        Control control = each.command().control();
        try {
            Pending.await(each.outcome()).ifPresentOrElse(
                    value -> printer.result(Lines.value(display.id(), control.channel(), value)),
                    () -> printer.message(Lines.failure(display.id(), control,
                            each.command().value() + " was replaced by a later command")));
            return true;
        } catch (DisplayException e) {
            printer.message(Lines.failure(display.id(), control, DisplayException.reason(e)));
            if (!display.status().isOffline()) {
                display.state(control.channel())
                        .ifPresent(value -> printer.result(Lines.value(display.id(), control.channel(), value)));
            }
            return false;
        }
    }

    private String whyItTakesLong() {
        String what = given.stream().filter(each -> !each.outcome().isDone()).map(Given::command)
                .filter(ChannelValue::isPower).findFirst()
                .map(power -> power.isPowerOn()
                        ? " to switch on, for up to %d s".formatted(display.options().warmUp().toSeconds())
                        : " to switch off")
                .orElseGet(() -> "");
        return "Waiting for display " + display.id() + what;
    }

    private static ChannelValue command(Model model, Control control, List<String> words) {
        String value = String.join(" ", words);
        if (words.size() > 1 && control.codec().parse(value) == null && control.codec().parse(words.get(0)) != null
                && Character.isLetter((words.get(1) + " ").charAt(0))) {
            // The first word is a whole value, so the second was meant as a channel. This names the ones there are.
            model.control(words.get(1));
        }
        return ChannelValue.parse(control, value);
    }

    static boolean isChannel(Model model, String word) {
        return model.table().channels().stream().anyMatch(control -> Typed.key(control.id()).equals(Typed.key(word)));
    }
}
