package org.openhab.binding.prodisplay.internal.console;

import java.util.List;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.display.ChannelValue;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.model.value.Typed;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.core.io.console.ConsoleCommandCompleter;
import org.openhab.core.io.console.StringsCompleter;
import org.openhab.core.thing.Thing;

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
        } catch (InvalidValueException | DisplayException e) {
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
        Thing thing = verb.thing(things, args[1]);
        List<Model> models = Things.isGroup(thing) ? Things.models(Things.group(thing).members())
                : Things.model(thing).stream().toList();
        List<Control> controls = models.stream().flatMap(model -> model.table().channels().stream()).toList();
        if (verb == Verb.SET && index % 2 == 1) {
            return controls.stream().filter(control -> Typed.key(control.id()).equals(Typed.key(args[index - 1])))
                    .flatMap(Completer::values).distinct();
        }
        return controls.stream().filter(verb == Verb.GET ? Control::isReadable : Control::isWritable).map(Control::id)
                .distinct();
    }

    private static Stream<String> values(Control control) {
        return switch (control.channel().itemType()) {
            case SWITCH -> Stream.of(OnOff.ON, OnOff.OFF);
            case DIMMER -> Stream.of(ChannelValue.INCREASE, ChannelValue.DECREASE);
            default -> control.codec().options().stream().map(option -> option.value());
        };
    }
}
