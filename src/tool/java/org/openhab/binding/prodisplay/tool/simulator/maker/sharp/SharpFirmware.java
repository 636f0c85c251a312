package org.openhab.binding.prodisplay.tool.simulator.maker.sharp;

import static org.openhab.binding.prodisplay.tool.simulator.protocol.sharp.SharpFormat.code;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.tool.simulator.Intent;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Cell;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Firmware;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Hardware;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Topic;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;
import org.openhab.binding.prodisplay.tool.simulator.protocol.sharp.SharpFormat;
import org.openhab.binding.prodisplay.tool.simulator.wire.PortLock;

/** A simulated PN-L862B, whose levels run to 100; a PN-E603, whose levels run to 31; or a 4T-B80 television. */
@NonNullByDefault
public final class SharpFirmware extends Firmware {

    public enum Series {
        PN_L862B,
        PN_E603,
        TELEVISION
    }

    private final boolean isTelevision;

    public SharpFirmware(Hardware hardware, Series series) {
        super(hardware, new SharpFormat(series != Series.TELEVISION));
        isTelevision = series == Series.TELEVISION;
        command(code("POWR"), 0, Intent.POWER_OFF, power::standBy);
        command(GET | code("POWR"), Intent.READ, data -> Reply.text(power.reportsOn() ? "1" : "0"));
        inStandby(code("POWR"), GET | code("POWR"), code("IDSL"));
        if (isTelevision) {
            defineTelevision();
        } else {
            defineMonitor(series);
        }
    }

    private void defineMonitor(Series series) {
        command(code("POWR"), 1, Intent.POWER_ON, power::switchOn);
        command(code("IDSL"), Intent.PREPARE, data -> Reply.DONE);
        command(code("RSET"), Intent.DESTRUCTIVE, data -> reset(Topic.values()));
        int highest = series == Series.PN_E603 ? 31 : 100;
        topic(Topic.INPUT);
        both("INPS", oneOf(10, 1, 2, 3, 4, 9, 12, 13, 14, 16, 17, 18, 21, 24, 27));
        topic(Topic.SOUND);
        both("VOLM", range(0, highest, highest * 3 / 10));
        both("MUTE", flag(false));
        topic(Topic.PICTURE);
        pictureMode(both("BMOD", oneOf(0, 2, 3, 4, 8)), both("VLMP", range(0, highest, highest * 7 / 10)),
                both("CONT", range(0, 60, 30)), both("BLVL", range(0, 60, 30)));
        both("COLR", range(0, 60, 30));
        both("SHRP", range(0, 24, 12));
        both("WIDE", range(1, 5, 1));
        topic(Topic.OTHER);
        both("ENLG", flag(false));
        both("STBM", flag(false));
        reading(GET | code("ERRT"), sensor(125, 35));
        reading(GET | code("DSTA"), sensor(4, 0));
        modelName(GET | code("INF1"), -1, series.name().replace('_', '-'));
        command(GET | code("SRNO"), Intent.READ, data -> Reply.text(hardware.serialNumber()));
    }

    private void defineTelevision() {
        Cell wakes = both("RSPW", range(0, 2, 0));
        command(code("POWR"), 1, Intent.POWER_ON, () -> wakes.get() > 0 ? power.switchOn() : Reply.REFUSED);
        command(code("TVNM"), Intent.READ, data -> Reply.text("4T-B80CJ1U-CT1U"));
        both("IAVD", range(1, 8, 1));
        both("VOLM", level(40));
        Cell mute = both("MUTE", range(1, 2, 2));
        command(code("MUTE"), 0, Intent.KEY, () -> mute.set(3 - mute.get()));
        IntStream.of(1, 2).forEach(value -> command(code("MUTE"), value, Intent.WRITE, () -> mute.set(value)));
    }

    @Override
    public Optional<PortLock> lanLogin(String user, String password) {
        // Clients for the televisions take whatever follows the two prompts for the reply to their request.
        return Optional.of(new LoginPrompts(user, password, isTelevision ? "" : "OK\r\n"));
    }

    @Override
    public Reply setFaults(List<String> faults) {
        return overwrite(Request.get(code("DSTA")),
                Bytes.ascii(faults.contains("NONE") ? "0" : faults.contains("TEMPERATURE") ? "1" : "4"));
    }

    /** A television takes spaces only after the digits. */
    @Override
    protected int selectorOf(Request request) {
        String text = request.data().latin1();
        return text.matches(isTelevision ? "(0|[1-9]\\d*) *" : " *\\d+ *") ? Integer.parseInt(text.strip()) : -1;
    }

    @Override
    protected Bytes encode(List<Cell> content) {
        return Bytes.ascii(Integer.toString(content.get(0).get()));
    }

    @Override
    protected int[] decode(List<Cell> content, Bytes data) {
        return new int[] { selectorOf(Request.set(0, data)) };
    }

    private Cell both(String letters, Cell cell) {
        return setting(code(letters), GET | code(letters), cell);
    }
}
