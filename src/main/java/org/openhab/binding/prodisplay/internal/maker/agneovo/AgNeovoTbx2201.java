package org.openhab.binding.prodisplay.internal.maker.agneovo;

import static org.openhab.binding.prodisplay.internal.maker.agneovo.TbxChannels.*;
import static org.openhab.binding.prodisplay.internal.model.Channels.*;
import static org.openhab.binding.prodisplay.internal.model.option.Quantity.*;
import static org.openhab.binding.prodisplay.internal.model.table.Rows.*;
import static org.openhab.binding.prodisplay.internal.model.value.Codes.codes;
import static org.openhab.binding.prodisplay.internal.model.value.Codes.from;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.maker.shared.EchoedRefusalCheck;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Model.Trait;
import org.openhab.binding.prodisplay.internal.model.Probe;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.model.Table;
import org.openhab.binding.prodisplay.internal.model.Variant;
import org.openhab.binding.prodisplay.internal.model.option.ColorFormat;
import org.openhab.binding.prodisplay.internal.model.option.Gamma;
import org.openhab.binding.prodisplay.internal.model.option.Lock;
import org.openhab.binding.prodisplay.internal.model.option.Mode;
import org.openhab.binding.prodisplay.internal.model.option.White;
import org.openhab.binding.prodisplay.internal.model.table.PropertyDecoders;
import org.openhab.binding.prodisplay.internal.model.table.Row;
import org.openhab.binding.prodisplay.internal.model.table.Rows;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.a6.A6Protocol;

/** The AG Neovo TBX-2201, which has no command for the input or the picture mode. */
@NonNullByDefault
public final class AgNeovoTbx2201 {
    private static final Pattern SERIES = Pattern.compile("TBX", Pattern.CASE_INSENSITIVE);
    private static final Property NAME = new Property(Property.MODEL, Request.get(0xA2, 0x01), PropertyDecoders::text);

    // @formatter:off
    private static final List<Row> ROWS = List.of(
            toggle(POWER, 2, 1).set(0x18).get(0x19),
            level(VOLUME).set(0x44).get(0x45).alsoInStandby(),
            toggle(MUTE).set(0xE0).get(0xE1),
            level(BACKLIGHT).set(0x30).get(0x31).alsoInStandby(),
            level(BRIGHTNESS).set(0xC0).get(0xC1).alsoInStandby(),
            level(CONTRAST).set(0xC2).get(0xC3),
            level(BLACK_LEVEL).set(0xC4).get(0xC5),
            number(SHARPNESS, 0, 100).set(0xC6).get(0xC7),
            number(HUE, 0, 100).set(0xC8).get(0xC9),
            level(SATURATION).set(0xCA).get(0xCB),
            choice(GAMMA, codes(gamma("2.0"), 4).and(gamma("2.2"), 0).and(gamma("2.4"), 1).and(Gamma.S_CURVE, 5))
                    .set(0xDC).get(0xDD),
            choice(COLOR_TEMPERATURE, codes(White.COOL, 0x21).and(White.NEUTRAL, 0x24).and(White.WARM, 0x20)
                    .and(White.CUSTOM, 0x23)).set(0x34).get(0x35),
            frame(number(RED_GAIN, 0, 255), number(GREEN_GAIN, 0, 255), number(BLUE_GAIN, 0, 255)).set(0x66).get(0x67),
            choice(COLOR_RANGE, ColorFormat.FULL, ColorFormat.LIMITED).set(0x50).get(0x51),
            choice(DYNAMIC_CONTRAST, Mode.OFF, Mode.ON).set(0xD2).get(0xD3),
            choice(NOISE_REDUCTION, Mode.OFF, Mode.LOW, Mode.MEDIUM, Mode.HIGH).set(0xDE).get(0xDF),
            // A bit mask on paper, of which the display takes only these three.
            choice(KEYPAD_LOCK, codes(Lock.OFF, 7).and(Lock.ON, 1).and(Lock.ALL_BUT_POWER, 5))
                    .set(0x1C).get(0x1D).alsoInStandby(),
            toggle(LED).set(0x52).get(0x53),
            toggle(INFO_BOX).set(0x54).get(0x55),
            toggle(BLUE_SCREEN).set(0x56).get(0x57),
            toggle(LOGO).set(0x58).get(0x59),
            choice(POWER_SAVE, Mode.OFF, Mode.ON).set(0xE2).get(0xE3),
            frame(toggle(PIXEL_SHIFT),
                    choice(PIXEL_SHIFT_INTERVAL,
                            from(1, hours(4), hours(5), hours(6), hours(8))),
                    choice(PIXEL_SHIFT_PATTERN, from(1, ShiftPattern.A, ShiftPattern.B, ShiftPattern.C)))
                    .set(0xE4).get(0xE5),
            number(OPERATING_HOURS, 0, 0xFFFF).in(Coding.WORD).get(0x0F, 0x02));

    private static final List<Property> PROPERTIES = List.of(NAME,
            new Property(Property.FIRMWARE, Request.get(0xA2, 0x00), PropertyDecoders::text),
            address(Property.MAC_ADDRESS, TbxNetwork.MAC, PropertyDecoders::mac),
            new Property(Property.NETWORK_NAME, Request.get(0x0A), PropertyDecoders::text),
            // The mode comes first in every network report.
            new Property(Property.IP_MODE, Request.get(0x06, TbxNetwork.ADDRESS),
                    data -> data.size() > 2 ? PropertyDecoders.ipMode(data.at(0), TbxNetwork.DHCP, TbxNetwork.STATIC) : null),
            address(Property.IP_ADDRESS, TbxNetwork.ADDRESS, PropertyDecoders::address),
            address(Property.NETMASK, TbxNetwork.NETMASK, PropertyDecoders::address),
            address(Property.GATEWAY, TbxNetwork.GATEWAY, PropertyDecoders::address),
            address(Property.PRIMARY_DNS, TbxNetwork.PRIMARY_DNS, PropertyDecoders::address),
            address(Property.SECONDARY_DNS, TbxNetwork.SECONDARY_DNS, PropertyDecoders::address));
    // @formatter:on

    private static final Table TABLE = Rows.table(A6Protocol.INSTANCE, ROWS, PROPERTIES);

    private static final Variant VARIANT = Variant.of(TABLE, List.of(new Probe(NAME.read(), AgNeovoTbx2201::isNamedIn)))
            .with(new EchoedRefusalCheck(), new TbxNetwork());

    public static final Model MODEL = Model
            .of("agneovo-tbx2201", "AG Neovo", "AG Neovo TBX-2201", "The AG Neovo TBX-2201 display.", VARIANT)
            .with(Trait.BROADCAST);

    private AgNeovoTbx2201() {
    }

    private static Property address(String name, int selector, Function<Bytes, @Nullable String> decoder) {
        return new Property(name, Request.get(0x06, selector), PropertyDecoders.after(1, selector, decoder));
    }

    public static boolean isNamedIn(Outcome outcome) {
        return PropertyDecoders.names(outcome, NAME, SERIES);
    }
}
