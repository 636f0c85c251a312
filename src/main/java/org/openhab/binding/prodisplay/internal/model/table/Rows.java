package org.openhab.binding.prodisplay.internal.model.table;

import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Codec;
import org.openhab.binding.prodisplay.internal.model.Option;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.model.Table;
import org.openhab.binding.prodisplay.internal.model.option.Input;
import org.openhab.binding.prodisplay.internal.model.value.Choice;
import org.openhab.binding.prodisplay.internal.model.value.Codes;
import org.openhab.binding.prodisplay.internal.model.value.InputIds;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.model.value.Percent;
import org.openhab.binding.prodisplay.internal.model.value.Range;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;

/** The words that tables are written in. */
@NonNullByDefault
public final class Rows {

    private Rows() {
    }

    /** A Switch where 1 is ON and 0 is OFF. */
    public static Row toggle(Channel channel) {
        return toggle(channel, 1, 0);
    }

    public static Row toggle(Channel channel, int on, int off) {
        return toggle(channel, on, off, new Bounds(off, off));
    }

    public static Row toggle(Channel channel, int on, int off, Bounds readAsOff) {
        return new Row(channel, coding -> new OnOff(coding, on, off, readAsOff));
    }

    /** A Switch where 1 is ON and 0 is OFF, and a further code is another kind of ON. */
    public static Row toggleAlsoOnAt(Channel channel, int readAsOn) {
        return new Row(channel, coding -> new OnOff(coding, 1, 0, new Bounds(0, 0), readAsOn));
    }

    /** A Dimmer whose codes are its percentages. */
    public static Row level(Channel channel) {
        return level(channel, 100);
    }

    public static Row level(Channel channel, int highestCode) {
        return new Row(channel, coding -> new Percent(coding, new Bounds(0, highestCode)));
    }

    /** A Number in the units of the menu. A negative {@code min} has the code 0. */
    public static Row number(Channel channel, int min, int max) {
        return new Row(channel, coding -> new Range(coding, new Bounds(min, max), channel.itemType().unit()));
    }

    public static Row choice(Channel channel, Codes<?> codes) {
        return new Row(channel, coding -> new Choice(coding, codes));
    }

    /** Options whose codes count up from 0. */
    public static Row choice(Channel channel, Option... options) {
        return choice(channel, Codes.from(0, options));
    }

    /** Options of several kinds, whose codes count up from the first one's. */
    public static Codes<Option> options(int firstCode, Option... options) {
        return Codes.from(firstCode, options);
    }

    public static Row custom(Channel channel, Codec codec) {
        return new Row(channel, coding -> codec);
    }

    /** The channels {@code input} and {@code input-id}. */
    public static Row inputs(Codes<Input> inputs) {
        return overlay(choice(Channels.INPUT, inputs),
                new Row(Channels.INPUT_ID, coding -> new InputIds(coding, inputs)));
    }

    /** Channels that are views of one value. */
    public static Row overlay(Row... rows) {
        return Row.joining(List.of(rows), false);
    }

    /** Channels whose values follow each other in one frame. */
    public static Row frame(Row... rows) {
        return Row.joining(List.of(rows), true);
    }

    public static Table table(Protocol protocol, List<Row> rows, List<Property> properties) {
        return new Table(protocol, rows.stream().map(row -> row.build(protocol)).toList(), properties);
    }
}
