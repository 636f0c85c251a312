package org.openhab.binding.prodisplay.internal.console;

import java.util.List;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.display.ChannelValue;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.core.io.console.ConsoleCommandCompleter;
import org.openhab.core.io.console.StringsCompleter;

/** Completes verbs, Things, channels and values. */
@NonNullByDefault
final class Completer implements ConsoleCommandCompleter {
    private final Things things;

    Completer(Things things) {
        this.things = things;
    }

    @Override
    public boolean complete(String[] args, int cursorArgumentIndex, int cursorPosition, List<String> candidates) {
        try {
            return new StringsCompleter(words(args, cursorArgumentIndex).toList(), false).complete(args,
                    cursorArgumentIndex, cursorPosition, candidates);
        } catch (InvalidValueException e) {
            // An earlier word names nothing.
            return false;
        }
    }

    private Stream<String> words(String[] args, int index) {
        if (index <= 0) {
            return Stream.of(Verb.values()).map(Verb::word);
        }
        Verb verb = index > args.length ? Verb.LIST : Verb.named(args[0]).orElseGet(() -> Verb.LIST);
        if (index == 1) {
            return things.all().stream().filter(verb::takes).map(Things::uid);
        }
        if (verb != Verb.GET && verb != Verb.SET) {
            return Stream.empty();
        }
        Model model = Things.model(verb.thing(things, args[1]))
                .orElseThrow(() -> new InvalidValueException("Its model file is missing or bad."));
        if (verb == Verb.SET && index % 2 == 1) {
            return values(model.control(args[index - 1]));
        }
        return model.table().channels().stream().filter(verb == Verb.GET ? Control::isReadable : Control::isWritable)
                .map(Control::id);
    }

    private static Stream<String> values(Control control) {
        return switch (control.channel().itemType()) {
            case SWITCH -> Stream.of(OnOff.ON, OnOff.OFF);
            case DIMMER -> Stream.of(ChannelValue.INCREASE, ChannelValue.DECREASE);
            default -> control.codec().options().stream().map(option -> option.value());
        };
    }
}
