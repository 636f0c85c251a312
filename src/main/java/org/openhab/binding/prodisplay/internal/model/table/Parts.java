package org.openhab.binding.prodisplay.internal.model.table;

import java.util.function.Function;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Codec;
import org.openhab.binding.prodisplay.internal.model.Option;
import org.openhab.binding.prodisplay.internal.model.option.Input;
import org.openhab.binding.prodisplay.internal.model.value.Choice;
import org.openhab.binding.prodisplay.internal.model.value.Codes;
import org.openhab.binding.prodisplay.internal.model.value.InputIds;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.model.value.Percent;
import org.openhab.binding.prodisplay.internal.model.value.Range;
import org.openhab.binding.prodisplay.internal.protocol.Coding;

/** The words that tables are written in. */
@NonNullByDefault
public final class Parts {

    private Parts() {
    }

    /** A Switch where 1 is ON and 0 is OFF. */
    public static Part toggle(Channel channel) {
        return toggle(channel, 1, 0);
    }

    public static Part toggle(Channel channel, int on, int off) {
        return toggle(channel, on, off, new Bounds(off, off));
    }

    public static Part toggle(Channel channel, int on, int off, Bounds readAsOff) {
        return new Part(channel, coding -> new OnOff(coding, on, off, readAsOff));
    }

    /** A Dimmer whose codes are its percentages. */
    public static Part level(Channel channel) {
        return level(channel, 100);
    }

    public static Part level(Channel channel, int highestCode) {
        return new Part(channel, coding -> new Percent(coding, highestCode));
    }

    /** A Number in the units of the menu. A negative {@code min} has the code 0. */
    public static Part number(Channel channel, int min, int max) {
        return new Part(channel, coding -> new Range(coding, new Bounds(min, max), channel.itemType().unit()));
    }

    public static Part choice(Channel channel, Codes<?> codes) {
        return new Part(channel, coding -> new Choice(coding, codes));
    }

    /** Options whose codes count up from 0. */
    public static Part choice(Channel channel, Option... options) {
        return choice(channel, Codes.from(0, options));
    }

    /** Options of several kinds, whose codes count up from the first one's. */
    public static Codes<Option> options(int firstCode, Option... options) {
        return Codes.from(firstCode, options);
    }

    public static Part custom(Channel channel, Codec codec) {
        return new Part(channel, coding -> codec);
    }

    /** The channels {@code input} and {@code input-id}. */
    public static Row inputs(Codes<Input> inputs) {
        return overlay(choice(Channel.INPUT, inputs),
                new Part(Channel.INPUT_ID, coding -> new InputIds(coding, inputs)));
    }

    /** Channels that are views of one value. */
    public static Row overlay(Part... parts) {
        return Row.of(parts);
    }

    /** Channels whose values follow each other in one frame. */
    public static Row frame(Part... parts) {
        return Row.of(parts).inSequence();
    }

    /** A field of a table before its place and the model's usual coding are known. */
    public record Part(Channel channel, Function<Coding, Codec> codec, int skipped) {
        public Part(Channel channel, Function<Coding, Codec> codec) {
            this(channel, codec, 0);
        }

        /** The same field after bytes that are not its own, such as a sub-command that the report repeats. */
        public Part after(int bytes) {
            return new Part(channel, codec, bytes);
        }

        /** The same field in another coding than the model's usual one. */
        public Part in(Coding coding) {
            return new Part(channel, usual -> codec.apply(coding), skipped);
        }

        public Row set(int opcode) {
            return Row.of(this).set(opcode);
        }

        public Row get(int opcode, int... selector) {
            return Row.of(this).get(opcode, selector);
        }
    }
}
