package org.openhab.binding.prodisplay.internal.maker.sony;

import static org.openhab.binding.prodisplay.internal.model.Channels.MUTE;
import static org.openhab.binding.prodisplay.internal.model.Channels.POWER;
import static org.openhab.binding.prodisplay.internal.model.Channels.REMOTE_KEY;
import static org.openhab.binding.prodisplay.internal.model.Channels.SCREEN;
import static org.openhab.binding.prodisplay.internal.model.Channels.VOLUME;
import static org.openhab.binding.prodisplay.internal.model.table.Rows.choice;
import static org.openhab.binding.prodisplay.internal.model.table.Rows.inputs;
import static org.openhab.binding.prodisplay.internal.model.table.Rows.level;
import static org.openhab.binding.prodisplay.internal.model.table.Rows.toggle;
import static org.openhab.binding.prodisplay.internal.model.value.Codes.codes;
import static org.openhab.binding.prodisplay.internal.model.value.Codes.from;
import static org.openhab.binding.prodisplay.internal.protocol.sony.SimpleIpProtocol.opcode;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Dialect;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Probe;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.model.Setting.Payload;
import org.openhab.binding.prodisplay.internal.model.Table;
import org.openhab.binding.prodisplay.internal.model.Timing;
import org.openhab.binding.prodisplay.internal.model.Variant;
import org.openhab.binding.prodisplay.internal.model.option.Input;
import org.openhab.binding.prodisplay.internal.model.option.Key;
import org.openhab.binding.prodisplay.internal.model.table.PropertyDecoders;
import org.openhab.binding.prodisplay.internal.model.table.Rows;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.sony.SimpleIpProtocol;
import org.openhab.binding.prodisplay.internal.protocol.sony.SonySerialProtocol;

/** Sony's BRAVIA Professional displays, which speak one protocol on their LAN port and another on RS232. */
@NonNullByDefault
public final class SonyBravia {
    private static final int PORT = 20_060;
    private static final int SERIAL_POWER = 0x00;
    private static final int SERIAL_INPUT = 0x02;

    // @formatter:off
    private static final Table IP = Rows.table(SimpleIpProtocol.INSTANCE, List.of(
            toggle(POWER).set(opcode("POWR")).get(opcode("POWR")),
            inputs(from(0x0101, Input.HDMI1, Input.HDMI2, Input.HDMI3, Input.HDMI4).and(Input.AV, 0x0301)
                    .and(Input.COMPONENT, 0x0401).and(Input.WIFI, 0x0501).and(Input.VGA, 0x0601))
                    .in(Coding.WORD).set(opcode("INPT")).get(opcode("INPT")),
            level(VOLUME).set(opcode("VOLU")).get(opcode("VOLU")),
            toggle(MUTE).set(opcode("AMUT")).get(opcode("AMUT")),
            toggle(SCREEN, 0, 1).set(opcode("PMUT")).get(opcode("PMUT")),
            choice(REMOTE_KEY, from(6, Key.HOME, Key.TOOLS, Key.BACK, Key.UP, Key.DOWN, Key.RIGHT, Key.LEFT, Key.OK)
                    .and(from(30, Key.VOLUME_UP, Key.VOLUME_DOWN, Key.MUTE)).and(Key.INPUT, 101))
                    .set(opcode("IRCC"))),
            List.of(new Property(Property.MAC_ADDRESS, Request.get(opcode("MADR"), SimpleIpProtocol.text("eth0")),
                    SonyBravia::macAddress)));

    private static final Table SERIAL = Rows.table(SonySerialProtocol.INSTANCE, List.of(
            toggle(POWER).set(SERIAL_POWER).get(SERIAL_POWER),
            inputs(from(0x0401, Input.HDMI1, Input.HDMI2, Input.HDMI3, Input.HDMI4).and(Input.AV, 0x0201)
                    .and(Input.COMPONENT, 0x0301).and(Input.VGA, 0x0501))
                    .in(Coding.WORD).set(SERIAL_INPUT).get(SERIAL_INPUT),
            // A 00 in place of the 01 would step or toggle.
            level(VOLUME).after(1).set(0x05).get(0x05).writing(Payload.valueAfter(0x01)),
            toggle(MUTE).after(1).set(0x06).get(0x06).writing(Payload.valueAfter(0x01)),
            choice(REMOTE_KEY, codes(Key.HOME, 0x0160).and(Key.BACK, 0x9723).and(Key.UP, 0x0174).and(Key.DOWN, 0x0175)
                    .and(Key.RIGHT, 0x0133).and(Key.LEFT, 0x0134).and(Key.OK, 0x0165)).in(Coding.WORD).set(0x67)),
            List.of());
    // @formatter:on

    private static final Request SERIAL_OFF = Request.set(SERIAL_POWER, 0x00);
    private static final Request ALLOW_POWER_ON = Request.set(0x01, 0x01);

    private static final Variant OVER_IP = Variant
            .of(IP, List.of(new Probe(IP.powerRead(), outcome -> !outcome.isMiss()))).onPort(PORT);

    /** The FWD monitors have the same frames and power read, but select their input with another function. */
    private static final Variant OVER_RS232 = Variant
            .of(SERIAL,
                    List.of(new Probe(SERIAL.powerRead(), outcome -> !outcome.isMiss()),
                            new Probe(Request.get(SERIAL_INPUT), Outcome::isReport)))
            .onPort(PORT).withTiming(new Timing(Duration.ofMillis(500), Timing.USUAL.timeout(), Timing.USUAL.warmUp()))
            .withDialect(model -> SonyBravia::keepWakeable);

    public static final Model MODEL = Model.of("sony-bravia", "Sony", "Sony BRAVIA Professional",
            "A Sony BRAVIA Professional display, over Simple IP control or RS232.", OVER_IP, OVER_RS232);

    private SonyBravia() {
    }

    /** Some models take ON only if they were told so before OFF. Those that refuse to be told need not be. */
    private static CompletableFuture<Outcome> keepWakeable(Request request, Dialect.Sender wire) {
        return !SERIAL_OFF.equals(request) ? wire.send(request)
                : wire.send(ALLOW_POWER_ON).thenCompose(
                        allowed -> allowed.isMiss() ? CompletableFuture.completedFuture(allowed) : wire.send(request));
    }

    private static @Nullable String macAddress(Bytes data) {
        String digits = data.latin1().replace("#", "");
        return digits.matches("\\p{XDigit}{12}") ? PropertyDecoders.mac(Bytes.fromHex(digits)) : null;
    }
}
