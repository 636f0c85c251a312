package org.openhab.binding.prodisplay.tool.simulator.maker.iiyama;

import java.util.Set;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.tool.simulator.Intent;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Cell;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Hardware;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Topic;
import org.openhab.binding.prodisplay.tool.simulator.firmware.VolumeLimits;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;

/** The simulated iiyama ProLite LH5554UHS. Its name, and that it answers only power in standby, are assumptions. */
@NonNullByDefault
public final class LhFirmware extends ProLiteFirmware {
    private static final int LAST_SOURCE = 0x19;
    private static final Set<Integer> PLAYERS = Set.of(0x10, 0x16, 0x17);

    private final VolumeLimits volumeLimits;

    public LhFirmware(Hardware hardware) {
        super(hardware, Bytes.of(0, 24, 60, 24, 60, 0, 0, 0));
        inputs(0x0D, 0x01, 0x02, 0x03, 0x09, 0x12, 0x05, 0x06, 0x07, 0x08, 0x0A, 0x0B, 0x0C, 0x0E, 0x0F, 0x10, 0x11,
                0x13, 0x16, 0x17, 0x18, 0x19);

        topic(Topic.SOUND);
        Cell volume = level(30);
        volumeLimits = new VolumeLimits(volume);
        shortenable(0x44, 0x45, 1, volume, level(30));
        setting(0x42, 0x43, level(50), level(50)); // treble, bass
        command(0xB8, Intent.WRITE, volumeLimits::write);

        definePicture();
        defineSystem();
    }

    @Override
    public void switchedOn() {
        volumeLimits.switchedOn();
    }

    @Override
    boolean takesSchedule(Bytes data) {
        return data.at(5) <= LAST_SOURCE && (data.at(7) > 0 || !PLAYERS.contains(data.at(5)));
    }

    private void definePicture() {
        topic(Topic.PICTURE);
        shortenable(0x32, 0x33, 5, level(70), level(50), level(50), level(50), level(50), level(50), range(1, 5, 3));
        setting(0x34, 0x35, oneOf(1, 0, 3, 4, 5, 6, 9, 0x0A, 0x0D, 0x12)); // colour temperature
        setting(0x36, 0x37, Stream.generate(() -> range(0, 255, 128)).limit(6).toArray(Cell[]::new));

        topic(Topic.SCREEN);
        setting(0x3A, 0x3B, range(0, 6, 3)); // picture format
        command(0x70, 0x40, Intent.WRITE, () -> Reply.DONE); // auto adjust
    }

    private void defineSystem() {
        topic(Topic.OTHER);
        setting(0x1A, 0x1B, oneOf(1, 2, 3, 4, 7)); // keypad lock
        setting(0x1C, 0x1D, range(1, 7, 1)); // remote lock
        setting(0xA3, 0xA4, range(0, 2, 2)); // power at cold start
        setting(0xB2, 0xB1, range(0, 0x5B, 0)); // pixel shift
        setting(0xC1, 0xC0, range(0, 0x11, 0)); // language

        reading(0x0F, sensor(0xFFFF, 412)); // operating hours
        modelName(0xA1, 0, "LH5554UHS");
        command(0xA1, 1, Intent.READ, () -> Reply.text("1.00"));
        command(0xA1, 2, Intent.READ, () -> Reply.text("2023-08-01"));
        command(0xA2, 0, Intent.READ, () -> Reply.text("3.2"));
        command(0xA2, 1, Intent.READ, () -> Reply.text("SIMULATED"));
        command(0xA2, 2, Intent.READ, () -> Reply.text("1.0"));
    }
}
