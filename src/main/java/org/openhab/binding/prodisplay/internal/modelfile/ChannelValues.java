package org.openhab.binding.prodisplay.internal.modelfile;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.binding.prodisplay.internal.model.Catalogue;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Codec;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.ItemType;
import org.openhab.binding.prodisplay.internal.model.Option;
import org.openhab.binding.prodisplay.internal.model.option.Input;
import org.openhab.binding.prodisplay.internal.model.option.Mode;
import org.openhab.binding.prodisplay.internal.model.option.NamedOption;
import org.openhab.binding.prodisplay.internal.model.value.Choice;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.model.value.Percent;
import org.openhab.binding.prodisplay.internal.model.value.Range;
import org.openhab.binding.prodisplay.internal.model.value.Typed;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Numerals;

/** Makes the codec of a channel from the keys {@code values}, {@code range} and {@code width}. */
@NonNullByDefault
final class ChannelValues {
    static final List<Option> SWITCH = List.of(Mode.ON, Mode.OFF);
    private static final Bounds PERCENT = new Bounds(0, 100);
    private static final Pattern OPTION = Pattern.compile("-?[A-Za-z0-9][A-Za-z0-9 ._:+-]{0,39}");
    private static final int MAX_CODES = 16;

    private final Catalogue builtIn;
    private final Syntax syntax;

    /** An option that no built-in model has. */
    private record OwnOption(String value, String label) implements Option {
    }

    /** Gives an own option the label that a built-in one of that spelling would have. */
    private record Shouted(String name) implements NamedOption {
    }

    ChannelValues(Catalogue builtIn, Syntax syntax) {
        this.builtIn = builtIn;
        this.syntax = syntax;
    }

    Codec codec(Node entry, Channel channel, boolean isWritable, Optional<Codec> inherited) {
        Optional<Node> values = entry.get("values");
        Optional<Node> range = entry.get("range");
        if (values.isPresent() && range.isPresent()) {
            throw range.get().refused(entry.name() + " takes values or range, and not both");
        }
        Notation notation = syntax.notation(entry, inherited);
        if (inherited.filter(codec -> codec.width() != notation.numerals().width()).isPresent() && entry.has("width")
                && range.isEmpty()) {
            throw entry.require("width").refused("Another width needs range too. " + defineAnew(channel.id()));
        }
        if (values.isPresent()) {
            return named(values.get(), channel, isWritable, notation, inherited);
        }
        if (range.isPresent()) {
            return ranged(range.get(), channel, notation, inherited);
        }
        return inherited.orElseGet(() -> plain(entry, channel.itemType(), isWritable, notation));
    }

    private Codec plain(Node entry, ItemType type, boolean isWritable, Notation notation) {
        if (type == ItemType.SWITCH || type == ItemType.STRING) {
            return syntax.plainCodec(entry, type);
        }
        if (type != ItemType.DIMMER && isWritable) {
            throw entry.refused(entry.name() + " needs the key range");
        }
        Numerals numerals = notation.numerals();
        return type == ItemType.DIMMER ? new Percent(numerals, PERCENT)
                : new Range(numerals, new Bounds(numerals.lowest(), numerals.highest()), type.unit());
    }

    private static Codec ranged(Node range, Channel channel, Notation notation, Optional<Codec> inherited) {
        ItemType type = channel.itemType();
        if (type == ItemType.SWITCH || type == ItemType.STRING) {
            throw range.refused("%s is a %s, so it takes values and no range".formatted(channel.id(), type.id()));
        }
        if (inherited.filter(old -> !(old instanceof Percent || old instanceof Range)).isPresent()) {
            throw range.refused(channel.id() + " is no plain number on this model. " + defineAnew(channel.id()));
        }
        String[] ends = range.text().split("\\.\\.", -1);
        if (ends.length != 2) {
            throw range.invalid("two numbers, as in 0..100");
        }
        Numerals numerals = notation.numerals();
        int limit = numerals.highest();
        int min = range.withScalar(ends[0]).number(-limit, limit);
        int max = range.withScalar(ends[1]).number(-limit, limit);
        Bounds bounds = new Bounds(min, max);
        if (min >= max || max + Range.codeOfZero(numerals, bounds) > limit) {
            throw range.invalid("a lower and then a higher number, up to " + limit + " apart");
        }
        return type == ItemType.DIMMER ? new Percent(numerals, bounds) : new Range(numerals, bounds, type.unit());
    }

    private Codec named(Node values, Channel channel, boolean isWritable, Notation notation,
            Optional<Codec> inherited) {
        ItemType type = channel.itemType();
        if (type == ItemType.DIMMER) {
            throw values.refused(channel.id() + " is a Dimmer, so it takes a range and no values");
        }
        if (inherited.filter(old -> !(old instanceof Choice || old instanceof OnOff || old instanceof NamedCodes))
                .isPresent()) {
            throw values.refused(channel.id() + " is no plain choice on this model. " + defineAnew(channel.id()));
        }
        List<Option> known = type == ItemType.SWITCH ? SWITCH : knownOptions(channel, inherited);
        List<NamedCodes.Entry> entries = new ArrayList<>();
        for (Node value : values.entries()) {
            NamedCodes.Entry entry = new NamedCodes.Entry(option(value, type, known),
                    codes(value, notation, isWritable));
            entries.forEach(earlier -> rejectClash(value, earlier, entry, notation));
            entries.add(entry);
        }
        NamedCodes codec = new NamedCodes(notation, type, entries, inherited.orElse(null));
        if (codec.size() < (type == ItemType.SWITCH ? SWITCH.size() : 1)) {
            throw values.refused(
                    channel.id() + (type == ItemType.SWITCH ? " needs a code each for ON and OFF" : " has no values"));
        }
        return codec;
    }

    private static List<Bytes> codes(Node value, Notation notation, boolean isWritable) {
        if (value.items().size() > MAX_CODES) {
            throw value.refused(value.name() + " has more than " + MAX_CODES + " codes");
        }
        List<Bytes> codes = value.items().stream().map(notation::code).toList();
        if (isWritable && !codes.isEmpty() && (codes.get(0).isEmpty() || notation.isPattern(codes.get(0)))) {
            throw value.refused("The first code of " + value.name() + " is sent, so it cannot be empty or a pattern");
        }
        return codes;
    }

    private static void rejectClash(Node value, NamedCodes.Entry earlier, NamedCodes.Entry entry, Notation notation) {
        if (earlier.option().value().equals(entry.option().value())) {
            throw value.refused(entry.option().value() + " is given twice");
        }
        if (earlier.codes().stream().filter(code -> !notation.isPattern(code))
                .anyMatch(code -> entry.codes().stream().anyMatch(other -> notation.fits(code, other)))) {
            throw value.refused("%s has a code of %s".formatted(entry.option().value(), earlier.option().value()));
        }
    }

    /** One meaning has one spelling on every model, so theirs is used where there is one. */
    private List<Option> knownOptions(Channel channel, Optional<Codec> inherited) {
        Stream<Codec> codecs = Stream.concat(inherited.stream(),
                builtIn.all().stream().flatMap(model -> model.control(channel).stream()).map(Control::codec));
        Stream<Option> inputs = channel.equals(Channels.INPUT) ? Stream.of(Input.values()) : Stream.empty();
        return Stream.concat(inputs, codecs.flatMap(codec -> codec.options().stream())).distinct().toList();
    }

    private static Option option(Node value, ItemType type, List<Option> known) {
        String name = Typed.tidy(value.name());
        return Typed.option(name, known).orElseGet(() -> {
            boolean isNumber = name.matches("-?\\d{1,9}");
            if (type == ItemType.SWITCH || !(type == ItemType.STRING ? OPTION.matcher(name).matches() : isNumber)) {
                throw value.refused("A value cannot be named \"%s\". Allowed: %s".formatted(name,
                        type == ItemType.SWITCH ? "ON, OFF"
                                : type == ItemType.STRING ? "up to 40 letters, digits, spaces and . _ : + -"
                                        : "a whole number"));
            }
            String spelling = isNumber ? name : name.toUpperCase(Locale.ROOT).replaceAll("[ :_-]+", "_");
            return new OwnOption(spelling, spelling.equals(name) ? new Shouted(name).label() : name);
        });
    }

    private static String defineAnew(String id) {
        return "To define it anew, list " + id + " under remove as well.";
    }
}
