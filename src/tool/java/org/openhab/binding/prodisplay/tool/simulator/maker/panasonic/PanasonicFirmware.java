package org.openhab.binding.prodisplay.tool.simulator.maker.panasonic;

import static org.openhab.binding.prodisplay.tool.simulator.protocol.panasonic.PanasonicFormat.code;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.tool.simulator.Intent;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Cell;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Firmware;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Hardware;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Topic;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;
import org.openhab.binding.prodisplay.tool.simulator.protocol.panasonic.PanasonicFormat;
import org.openhab.binding.prodisplay.tool.simulator.wire.PortLock;

/** A simulated TH-55SQ2H. */
@NonNullByDefault
public final class PanasonicFirmware extends Firmware {
    /** The words of the cells that hold the index of one. */
    private final Map<Cell, List<String>> words = new HashMap<>();

    public PanasonicFirmware(Hardware hardware) {
        super(hardware, new PanasonicFormat());
        command(code("PON"), '0', Intent.POWER_OFF, power::standBy);
        command(code("PON"), '1', Intent.POWER_ON, power::switchOn);
        command(code("QPW"), Intent.READ, data -> Reply.text(power.reportsOn() ? "1" : "0"));
        inStandby(code("PON"), code("QPW"));

        topic(Topic.INPUT);
        setting(code("IMS"), code("QMI"), word("HM1 HM2 HM3 DP1 UC1 DL1 DV1 DV2 PC1 YP1 VD1 SL1 UD1 NW1 MV1 WB1"));
        topic(Topic.SOUND);
        setting(code("AVL"), code("QAV"), level(30));
        setting(code("AMT"), code("QAM"), word("0 1"));
        topic(Topic.PICTURE);
        pictureMode(picture("MEN", word("STD VIV NAT SUV GRH DCM")), picture("BLT", level(70)),
                picture("PIC", level(50)), picture("BLK", level(50)));
        Stream.of("COL", "TIN", "SHP").forEach(subCommand -> picture(subCommand, level(50)));
        setting(code("DAM"), code("QAS"), word("FULL NORM NATV HFIT VFIT ZOOM ZOM2"));
        topic(Topic.OTHER);
        setting(code("VMT"), code("QVM"), word("0 1"));
        reading(code("QST:SGS"), word("0 1 2"));
        reading(code("QSS:STS"), word("NON ERR EXT"));

        modelName(code("QID"), -1, "55.SQ2H.E");
        command(code("QSN"), Intent.READ, data -> Reply.text(hardware.serialNumber()));
        command(code("QRV"), Intent.READ, data -> Reply.text("1.0000 SQ2H"));
    }

    @Override
    public Optional<PortLock> lanLogin(String user, String password) {
        return Optional.of(new LanControl(user, password));
    }

    @Override
    public Reply setFaults(List<String> faults) {
        return overwrite(Request.get(code("QSS:STS")), Bytes.ascii(faults.contains("NONE") ? "EXT" : "ERR"));
    }

    @Override
    protected Bytes encode(List<Cell> content) {
        Cell cell = content.get(0);
        List<String> own = words.get(cell);
        return Bytes.ascii(own == null ? "%03d".formatted(cell.get()) : own.get(cell.get()));
    }

    @Override
    protected int[] decode(List<Cell> content, Bytes data) {
        List<String> own = words.get(content.get(0));
        String text = data.latin1();
        return own != null ? new int[] { own.indexOf(text) }
                : text.matches("\\d{3}") ? new int[] { Integer.parseInt(text) } : new int[0];
    }

    private Cell picture(String subCommand, Cell cell) {
        return setting(code("VPC:" + subCommand), code("QPC:" + subCommand), cell);
    }

    private Cell word(String all) {
        List<String> own = List.of(all.split(" "));
        Cell cell = range(0, own.size() - 1, 0);
        words.put(cell, own);
        return cell;
    }
}
