package org.openhab.binding.prodisplay.tool.simulator.maker.planar;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.tool.simulator.Intent;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Cell;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Firmware;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Hardware;
import org.openhab.binding.prodisplay.tool.simulator.firmware.SchedulePages;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Topic;
import org.openhab.binding.prodisplay.tool.simulator.firmware.VolumeLimits;
import org.openhab.binding.prodisplay.tool.simulator.firmware.WallClock;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;
import org.openhab.binding.prodisplay.tool.simulator.protocol.a6.A6Format;

/** The simulated Planar RA4980. */
@NonNullByDefault
public final class PlanarFirmware extends Firmware {
    private static final int LOUDEST = 60;
    private static final int NO_HOUR = 24;
    private static final int NO_MINUTE = 60;
    private static final int SCHEDULE_SIZE = 7;
    private static final int FIRST_YEAR = 14;
    private static final int LAST_YEAR = 99;
    /** Sharpness is 0..20 on its own and 0..100 among the video parameters. */
    private static final int SHARPNESS_SCALE = 5;

    private final SchedulePages schedules = new SchedulePages(
            Bytes.of(0, NO_HOUR, NO_MINUTE, NO_HOUR, NO_MINUTE, 0, 0));
    private final Cell volume;
    private final VolumeLimits volumeLimits;

    public PlanarFirmware(Hardware hardware) {
        super(hardware, new A6Format(false, false, false));
        powerCommands(0xA3, 0xA4);
        volume = setting(0xAC, 0xAD, range(0, LOUDEST, 18));
        volumeLimits = new VolumeLimits(volume);
        wakeOnLanFlag(setting(0x83, 0x84, flag(true)));

        topic(Topic.INPUT);
        setting(0xA5, 0xA6, range(3, 10, 3));

        definePicture();
        defineScreen();
        defineSound();
        defineMenu();
        defineTime();
        defineSystem();
    }

    @Override
    public boolean obeysBroadcast() {
        return false;
    }

    @Override
    public void switchedOn() {
        volumeLimits.switchedOn();
    }

    private void definePicture() {
        topic(Topic.PICTURE);
        Cell backlight = setting(0x03, 0x04, level(70));
        Cell color = setting(0x05, 0x06, level(50));
        Cell sharpness = setting(0x07, 0x08, range(0, 20, 10));
        Cell contrast = setting(0x1C, 0x1D, level(50));
        Cell brightness = setting(0x1E, 0x1F, level(50));
        Cell hue = setting(0x21, 0x22, level(50));
        Cell gamma = setting(0x15, 0x16, range(0, 7, 4));
        pictureMode(setting(0x01, 0x02, range(0, 6, 3)), backlight, color, sharpness, contrast, brightness);
        setting(0x0A, 0x0B, range(0, 3, 0)); // noise reduction
        setting(0x0C, 0x0D, flag(false)); // MPEG artifact reduction
        setting(0x0E, 0x0F, flag(false)); // advanced sharpness
        setting(0x11, 0x12, range(0, 3, 0)); // dynamic contrast
        setting(0x13, 0x14, range(0, 3, 0)); // colour enhancement
        setting(0x17, 0x18, range(0, 4, 1)); // colour temperature
        setting(0x1A, 0x1B, Stream.generate(() -> range(0, 255, 128)).limit(6).toArray(Cell[]::new)); // gains, offsets
        setting(0x23, 0x24, range(0, 3, 0)); // colour space

        Cell percent = sensor(100, 0);
        List<Cell> video = List.of(brightness, color, contrast, percent, hue, backlight, gamma);
        command(0xAA, Intent.WRITE, data -> write(video, data, () -> sharpness.set(percent.get() / SHARPNESS_SCALE)));
        command(0xAB, Intent.READ, data -> {
            percent.set(sharpness.get() * SHARPNESS_SCALE);
            return Reply.report(encode(video));
        });
    }

    private void defineScreen() {
        topic(Topic.SCREEN);
        setting(0x25, 0x26, range(0, 4, 1)); // picture format
        // The range of an analogue input, and the centre of a digital one.
        Cell horizontal = level(16);
        Cell vertical = level(16);
        reading(0x28, horizontal, vertical);
        command(0x27, 1, Intent.KEY, () -> vertical.step(1));
        command(0x27, 2, Intent.KEY, () -> vertical.step(-1));
        command(0x27, 3, Intent.KEY, () -> horizontal.step(-1));
        command(0x27, 4, Intent.KEY, () -> horizontal.step(1));
        Cell resolution = setting(0x2A, 0x2B, range(0, 3, 0));
        reading(0x2B, range(0, 2, 1), resolution);
        // Tiling: on, columns, rows, position, frame compensation and its two sizes.
        setting(0x51, 0x52, flag(false), range(1, 10, 1), range(1, 10, 1), level(1), flag(false), range(0, 800, 0),
                range(0, 800, 0));
        command(0xFC, Intent.WRITE, data -> Reply.DONE); // auto adjust
    }

    private void defineSound() {
        topic(Topic.SOUND);
        setting(0x31, 0x32, range(0, 5, 1)); // sound style
        Cell bass = setting(0x33, 0x34, range(0, 16, 8));
        Cell treble = setting(0x35, 0x36, range(0, 16, 8));
        setting(0xAE, 0xAF, treble, bass);
        setting(0x37, 0x38, range(0, 16, 8)); // balance
        setting(0x3A, 0x3B, flag(false)); // surround
        setting(0x3C, 0x3D, range(0, LOUDEST, 30)); // audio out
        setting(0x3E, 0x3F, flag(false)); // volume levelling
        setting(0x41, 0x42, flag(true)); // speakers
        setting(0x43, 0x44, flag(false)); // clear sound
        command(0xB1, 0, Intent.KEY, () -> volume.step(-1));
        command(0xB1, 1, Intent.KEY, () -> volume.step(1));
        command(0xB3, Intent.WRITE, volumeLimits::write);
    }

    private void defineMenu() {
        topic(Topic.OTHER);
        setting(0x65, 0x66, flag(false)); // eco mode
        setting(0x67, 0x68, range(0, 2, 0)); // auto search
        setting(0x6A, 0x6B, IntStream.rangeClosed(1, 7).mapToObj(n -> range(0, 8, n)).toArray(Cell[]::new)); // failover
        setting(0x75, 0x76, range(0, 240, 0)); // sleep timer
        setting(0x77, 0x78, flag(false)); // CEC
        setting(0x7A, 0x7B, flag(false)); // key lock
        setting(0x7C, 0x7D, flag(false)); // remote lock
        setting(0x7E, 0x7F, flag(false)); // pixel shift
        setting(0x81, 0x82, flag(false)); // smart power
        setting(0x85, 0x86, range(0, 2, 2)); // switch-on state
        setting(0x87, 0x88, flag(true)); // LED
        setting(0x8A, 0x8B, range(0, 60, 0)); // switch-on delay
        setting(0x8C, 0x8D, flag(true)); // logo
        setting(0x8E, 0x8F, range(0, 60, 0)); // power management
        setting(0x91, 0x92, flag(true)); // information display
        setting(0x93, 0x94, flag(true)); // DisplayPort version
        setting(0x95, 0x96, range(0, 2, 2)); // fan
        setting(0x9A, 0x9B, range(0, 60, 10)); // menu time-out
    }

    private void defineTime() {
        WallClock clock = hardware.clock();
        setting(0x6C, 0x6D, flag(true)); // standard time
        command(0x6E, Intent.WRITE, data -> data.size() < 3 || data.at(0) < FIRST_YEAR || data.at(0) > LAST_YEAR
                ? Reply.INVALID
                : clock.change(
                        now -> now.withYear(2000 + data.at(0)).withMonth(data.at(1)).withDayOfMonth(data.at(2))));
        command(0x6F, Intent.READ, data -> {
            LocalDateTime now = clock.now();
            return Reply.report(now.getYear() % 100, now.getMonthValue(), now.getDayOfMonth());
        });
        command(0x71, Intent.WRITE, data -> data.size() < 2 ? Reply.INVALID
                : clock.change(now -> now.with(LocalTime.of(data.at(0), data.at(1)))));
        command(0x72, Intent.READ, data -> {
            LocalDateTime now = clock.now();
            return Reply.report(now.getHour(), now.getMinute());
        });
        command(0x73, Intent.WRITE, this::writeSchedule);
        command(0x74, Intent.READ, schedules::report);
    }

    private void defineSystem() {
        command(0xFA, Intent.DESTRUCTIVE, data -> reset(Topic.PICTURE));
        command(0xFB, Intent.DESTRUCTIVE, data -> reset(Topic.SOUND));
        command(0xFD, Intent.DESTRUCTIVE, data -> resetAll());
        controlPortCommands(0x97, 0x98);
        reading(0xC2, sensor(0xFFFF, 8)); // operating hours
        reading(0xC6, sensor(100, 28)); // temperature
        command(0xC4, Intent.READ, data -> Reply.text(hardware.serialNumber()));
        command(0xC8, 0, Intent.READ, () -> Reply.text("V1.88"));
        command(0xC8, 1, Intent.READ, () -> Reply.text("V1.00"));

        // The mute key, A5, works the system mute, which no command reads.
        menuKeys(0xDB, 0xA1, 0xA2, 0xA5, 0xA6, 0xA7, 0xA8, 0xA9, 0xB1, 0xB2, 0xC1, 0xC2, 0xC3, 0xC4, 0xD1, 0xD2);
        menuKeys(0xDB, IntStream.rangeClosed(0, 9).toArray());
        command(0xDB, 0xA0, Intent.KEY, power::standBy);
        command(0xDB, 0xA3, Intent.KEY, () -> volume.step(1));
        command(0xDB, 0xA4, Intent.KEY, () -> volume.step(-1));
    }

    private Reply writeSchedule(Bytes data) {
        if (data.size() < SCHEDULE_SIZE || !SchedulePages.startsWithPageAndTimes(data) || data.at(5) > 10) {
            return Reply.INVALID;
        }
        return schedules.put(data.at(0) >> 4, data.slice(0, SCHEDULE_SIZE).with(0, Bytes.of(data.at(0) & 1)));
    }

    private Reply resetAll() {
        volumeLimits.clear();
        schedules.clear();
        return reset(Topic.values());
    }
}
