package org.openhab.binding.prodisplay.tool.simulator.maker.philips;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Intent;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Cell;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Firmware;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Hardware;
import org.openhab.binding.prodisplay.tool.simulator.firmware.SchedulePages;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Topic;
import org.openhab.binding.prodisplay.tool.simulator.firmware.VolumeLimits;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Octets;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;
import org.openhab.binding.prodisplay.tool.simulator.protocol.sicp.SicpFormat;

/**
 * A simulated Philips display with the commands of SICP 2.10. Faults make it an older one, or one of another platform.
 */
@NonNullByDefault
public final class PhilipsFirmware extends Firmware {
    private static final int SCHEDULE_SIZE = 8;
    private static final int FAILOVER_PLACES = 14;
    private static final int LAST_PLAYLIST = 8;

    private final SchedulePages schedules = new SchedulePages(Bytes.zeros(SCHEDULE_SIZE));

    public PhilipsFirmware(Hardware hardware) {
        this(hardware, new SicpFormat(() -> !hardware.faults().holds(Fault.NO_GROUP_BYTE)));
    }

    private PhilipsFirmware(Hardware hardware, SicpFormat format) {
        super(hardware, format);

        powerCommands(0x18, 0x19);

        defineInput();
        definePicture();
        defineScreen();
        defineSound();
        defineMenu();
        defineWall();
        defineSystem(format);
    }

    private boolean isOld() {
        return hardware.faults().holds(Fault.OLD_INPUT_CODES);
    }

    private boolean isBefore204() {
        return isOld() || hardware.faults().holds(Fault.SICP_203);
    }

    private boolean isPhoenix2() {
        return hardware.faults().holds(Fault.PHOENIX_2);
    }

    @Override
    protected boolean lacks(Request request) {
        return isBefore204() && request.opcode() == 0xAB;
    }

    private boolean isShort() {
        return hardware.faults().holds(Fault.SHORT_REPORTS);
    }

    private void defineInput() {
        topic(Topic.INPUT);
        Cell input = setting(0xAC, 0xAD, oneOf(SourceSwitch.HDMI, SourceSwitch.OTHERS));
        command(0xAC, Intent.WRITE, data -> {
            if (data.size() != 4 || !isBefore204() && data.at(1) > LAST_PLAYLIST) {
                return Reply.INVALID;
            }
            Bytes source = SourceSwitch.selected(data, isOld());
            return source.isEmpty() ? Reply.DONE : write(List.of(input), source);
        });
        command(0xAD, Intent.READ, data -> SourceSwitch.report(input.get(), isOld()));

        topic(Topic.OTHER);
        command(0xAB, Intent.READ,
                data -> Reply.report(Bytes.of(SourceSwitch.OTHERS.length).plus(Bytes.of(SourceSwitch.OTHERS))));
        reading(0x59, sensor(1, 1)); // signal
        setting(0xAE, 0xAF, oneOf(0, 1, 3, 4, 5)); // signal detection
        List<Cell> order = IntStream.range(0, FAILOVER_PLACES).mapToObj(place -> range(0, 0x16, place)).toList();
        command(0xA5, Intent.WRITE, data -> write(order.subList(0, Math.min(data.size(), order.size())), data));
        reading(0xA6, order.toArray(Cell[]::new));
    }

    private void definePicture() {
        topic(Topic.PICTURE);
        Cell brightness = level(70);
        Cell color = level(50);
        Cell contrast = level(50);
        shortenable(0x32, 0x33, 5, brightness, color, contrast, level(50), level(50), level(50), range(1, 5, 3));
        pictureMode(setting(0x66, 0x65, range(0, 10, 4)), brightness, color, contrast);
        setting(0x34, 0x35, oneOf(1, 0, 3, 4, 5, 6, 9, 0x0A, 0x0D, 0x12)); // color temperature
        setting(0x11, 0x12, range(20, 100, 65)); // the same in steps of 100 K
        setting(0x36, 0x37, range(0, 255, 255), range(0, 255, 255), range(0, 255, 255), range(0, 255, 128),
                range(0, 255, 128), range(0, 255, 128));
        setting(0x28, 0x29, range(0, 3, 0)); // MEMC
        setting(0x2A, 0x2B, range(0, 4, 0)); // noise reduction
    }

    private void defineScreen() {
        topic(Topic.SCREEN);
        setting(0x72, 0x71, flag(false)); // backlight off
        setting(0x7B, 0x7A, flag(false)); // picture and sound off
        setting(0x3A, 0x3B, range(0, 6, 3)); // picture format
        setting(0x38, 0x39, level(50), level(50), level(50), level(50)); // VGA
        command(0x70, 0x40, Intent.WRITE, () -> Reply.DONE); // auto adjust
        setting(0x50, 0x51, range(0, 0x1C, 2)); // scan mode
        setting(0x52, 0x53, flag(false)); // scan conversion
        setting(0x6D, 0x6C, range(0, 11, 0)); // test pattern
        setting(0x17, 0x16, flag(false), flag(false), range(0, 3, 0), flag(false), flag(false), flag(false),
                flag(false)); // orientation
        setting(0x3C, 0x3D, range(0, 10, 0), range(0, 4, 0), oneOf(0), oneOf(0)); // PIP
        shortenable(0x84, 0x85, 2, oneOf(0xFD), pipSource(), pipSource(), pipSource());
    }

    private Cell pipSource() {
        return oneOf(SourceSwitch.HDMI,
                IntStream.of(SourceSwitch.OTHERS).filter(code -> code != 0x19 && code <= 0x24).toArray());
    }

    private void defineSound() {
        topic(Topic.SOUND);
        Cell speaker = level(30);
        Cell lineOut = level(30);
        shortenable(0x44, 0x45, 1, speaker, lineOut);
        command(0x41, Intent.KEY, data -> step(List.of(speaker, lineOut), data));
        Cell mute = setting(0x47, 0x46, flag(false));
        setting(0x42, 0x43, level(50), level(50)); // treble, bass
        limits(0xB8, 0xB6, speaker);
        limits(0xB9, 0xB7, lineOut);

        command(0xFE, 0x0D, Intent.KEY, mute::toggle);
        command(0xFE, 0x10, Intent.KEY, () -> speaker.step(1));
        command(0xFE, 0x11, Intent.KEY, () -> speaker.step(-1));
        menuKeys(0xFE, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 0x0A, 0x0F, 0x28, 0x2B, 0x2C, 0x30, 0x31, 0x38, 0x40, 0x54, 0x58,
                0x59, 0x5A, 0x5B, 0x5C, 0x6D, 0x6E, 0x6F, 0x70, 0x8B, 0x90, 0xF5);
    }

    private void defineMenu() {
        topic(Topic.OTHER);
        setting(0x1A, 0x1B, oneOf(1, 2, 3, 4, 7)); // keypad lock
        setting(0x1C, 0x1D, range(1, 7, 1)); // remote lock
        setting(0xF1, 0xF2, flag(false)); // USB lock
        setting(0x1E, 0x1F, oneOf(1, 0, 0x10)); // touch
        setting(0x24, 0x25, flag(false)); // light sensor
        setting(0xB4, 0xB3, range(0, 6, 0)); // human sensor
        setting(0x26, 0x27, flag(false)); // menu rotation
        setting(0x2C, 0x2D, range(0, 60, 10)); // information box
        setting(0x3E, 0x3F, range(0, 2, 1)); // logo
        setting(0xB2, 0xB1, range(0, 0x5B, 0)); // pixel shift
        setting(0x61, 0x62, range(0, 4, 1)); // fan
        setting(0xA3, 0xA4, range(0, 2, 2)); // cold start
        setting(0x92, 0x91, range(0, 24, 0)); // off timer
        setting(0xDD, 0xDE, range(0, 3, 0)); // smart power
        setting(0x64, 0x63, flag(false)); // eco mode, or before 2.10 normal standby
        setting(0x9D, 0x9C, flag(true)); // Wake-on-LAN
        standbyModeSetting(0xD0, 0xD1, range(0, 3, 0)); // APM
        standbyModeSetting(0xD2, 0xD3, range(0, 7, 6)); // power saving
    }

    private void defineWall() {
        List<Cell> tiling = List.of(flag(false), flag(false), range(1, 150, 1), range(1, 150, 1));
        reading(0x23, tiling.toArray(Cell[]::new));
        command(0x22, Intent.WRITE, data -> {
            if (data.size() != 4
                    || hardware.faults().holds(Fault.SMALL_WALLS) && Math.max(data.at(2), data.at(3)) > 25) {
                return Reply.INVALID;
            }
            return write(tiling,
                    Bytes.of(data.at(0), data.at(1) == 2 ? tiling.get(1).get() : data.at(1),
                            data.at(2) == 0 ? tiling.get(2).get() : data.at(2),
                            data.at(3) == 0 ? tiling.get(3).get() : data.at(3)));
        });
        setting(0x54, 0x55, range(0, 255, 0)); // switch-on delay
        bezel(0x5F, 0x5E);
        bezel(0x68, 0x67);
    }

    /** From 2.04 on a byte comes first that means both sides, the one or the other. */
    private void bezel(int setCode, int getCode) {
        List<Cell> widths = List.of(level(0), level(0), level(0));
        IntPredicate isSide = side -> side < widths.size();
        command(setCode, Intent.WRITE, data -> {
            if (isBefore204()) {
                return data.size() == 1 ? write(widths.subList(0, 1), data) : Reply.INVALID;
            }
            return data.size() == 2 && isSide.test(data.at(0)) ? write(List.of(widths.get(data.at(0))), data.from(1))
                    : Reply.INVALID;
        });
        command(getCode, Intent.READ, data -> {
            if (isBefore204()) {
                return data.isEmpty() ? Reply.report(widths.get(0).get()) : Reply.INVALID;
            }
            return data.size() == 1 && isSide.test(data.at(0)) ? Reply.report(data.at(0), widths.get(data.at(0)).get())
                    : Reply.INVALID;
        });
    }

    private void defineSystem(SicpFormat format) {
        reading(0x0F, sensor(0xFFFF, 30)); // operating hours
        reading(0x2F, sensor(100, 28), sensor(100, 31));
        command(0x15, Intent.READ, data -> Reply.text(hardware.serialNumber()));
        modelName(0xA1, 0, "55BDL3105X");
        command(0xA1, 1, Intent.READ, () -> Reply.text("V1.105"));
        command(0xA1, 2, Intent.READ, () -> Reply.text("2020-01-01"));
        command(0xA1, 3, Intent.READ, () -> Reply.text("FB03.10"));
        command(0xA2, 0, Intent.READ, () -> Reply.text(version()));
        command(0xA2, 1, Intent.READ, () -> Reply.text(platform().split(" ")[0]));
        command(0xA2, 2, Intent.READ, () -> Reply.text(platform()));
        command(0x5A, Intent.WRITE, this::writeSchedule);
        command(0x5B, Intent.READ, page -> {
            Reply held = schedules.report(page);
            return held.isReport() ? Reply.report(held.data().slice(0, scheduleSize())) : held;
        });
        command(0x5D, Intent.READ, data -> Reply.report(format.group()));
        command(0x5C, Intent.DESTRUCTIVE, data -> {
            if (data.size() != 1 || data.at(0) == 0) {
                return Reply.INVALID;
            }
            format.joinGroup(data.at(0));
            return Reply.DONE;
        });
        command(0x56, Intent.DESTRUCTIVE,
                data -> data.size() == (isBefore204() ? 0 : 1) ? reset(Topic.values()) : Reply.INVALID);
        // Firmware upgrade, clearing the storage and the admin menu
        IntStream.of(0x20, 0x2E, 0x73).forEach(code -> command(code, Intent.DESTRUCTIVE, data -> Reply.DONE));
        command(0x57, Intent.DESTRUCTIVE, data -> power.restart());
        // A simulated display keeps its id, but these must count as what they are.
        command(0x69, Intent.DESTRUCTIVE, data -> Reply.INVALID);
        command(0xC0, Intent.DESTRUCTIVE, data -> Reply.INVALID);
    }

    private String platform() {
        return isPhoenix2() ? "Phoenix 2.0"
                : hardware.faults().holds(Fault.HIMALAYA_2) ? "Himalaya 2.0" : "Phoenix 1.1";
    }

    private String version() {
        if (!isOld()) {
            return isBefore204() ? "V2.03" : "V2.10";
        }
        return hardware.faults().holds(Fault.NO_GROUP_BYTE) ? "V1.84" : "V1.87";
    }

    /** A frame of which some platforms know only the first few fields, and take no more. */
    private void shortenable(int setCode, int getCode, int shortSize, Cell... content) {
        List<Cell> all = List.of(content);
        Supplier<List<Cell>> known = () -> isShort() ? all.subList(0, shortSize) : all;
        command(setCode, Intent.WRITE,
                data -> data.size() > known.get().size() || setCode == 0x44 && isPhoenix2()
                        && IntStream.range(0, data.size()).anyMatch(place -> data.at(place) > 60) ? Reply.INVALID
                                : write(all.subList(0, Math.max(shortSize, data.size())), data));
        command(getCode, Intent.READ, data -> Reply.report(encode(known.get())));
    }

    /** A setting that decides whether the LAN port works in standby. */
    private void standbyModeSetting(int setCode, int getCode, Cell cell) {
        writing(setCode, Intent.DESTRUCTIVE, cell);
        reading(getCode, cell);
    }

    /** The least, the most and the switch-on volume, of which the first two hold the volume in. */
    private void limits(int setCode, int getCode, Cell volume) {
        List<Cell> limits = List.of(level(0), level(100), level(0));
        Runnable confine = () -> volume.set(Math.max(limits.get(0).get(), Math.min(limits.get(1).get(), volume.get())));
        volume.onChange(confine);
        command(setCode, Intent.WRITE,
                data -> VolumeLimits.areInOrder(data) ? write(limits, data, confine) : Reply.INVALID);
        reading(getCode, limits.toArray(Cell[]::new));
    }

    /** 0 is down, 1 is up, and 2 is no change. */
    private static Reply step(List<Cell> volumes, Bytes data) {
        for (int i = 0; i < Math.min(volumes.size(), data.size()); i++) {
            volumes.get(i).step(data.at(i) < 2 ? data.at(i) * 2 - 1 : 0);
        }
        return Reply.DONE;
    }

    private int scheduleSize() {
        return isShort() ? SCHEDULE_SIZE - 1 : SCHEDULE_SIZE;
    }

    private Reply writeSchedule(Bytes data) {
        if (data.size() < SCHEDULE_SIZE - 1 || data.size() > scheduleSize()
                || !SchedulePages.startsWithPageAndTimes(data)) {
            return Reply.INVALID;
        }
        return schedules.put(data.at(0) >> 4, Octets.padded(data, SCHEDULE_SIZE).with(0, Bytes.of(data.at(0) & 1)));
    }
}
