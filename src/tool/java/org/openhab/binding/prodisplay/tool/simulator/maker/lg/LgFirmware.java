package org.openhab.binding.prodisplay.tool.simulator.maker.lg;

import static org.openhab.binding.prodisplay.tool.simulator.protocol.lg.LgFormat.code;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Intent;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Cell;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Firmware;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Hardware;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Topic;
import org.openhab.binding.prodisplay.tool.simulator.firmware.WallClock;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;
import org.openhab.binding.prodisplay.tool.simulator.protocol.lg.LgFormat;

/** A simulated LG that calls itself a 75UH5F-HJ, and also has the commands of the older monitors. */
@NonNullByDefault
public final class LgFirmware extends Firmware {
    private static final int FF = 0xFF;
    private static final int NETWORK_READY = 5;
    private static final int FIRST_YEAR = 2010;

    private final TimerList onTimes = new TimerList();
    private final TimerList offTimes = new TimerList();
    private final Cell standbyMode = range(0, NETWORK_READY, NETWORK_READY);
    private final Cell fan = sensor(2, 1);
    private final Cell lamp = sensor(2, 1);

    public LgFirmware(Hardware hardware) {
        super(hardware, new LgFormat());
        command(code("ka"), 0, Intent.POWER_OFF, power::standBy);
        command(code("ka"), 1, Intent.POWER_ON, power::switchOn);
        command(code("ka"), 2, Intent.DESTRUCTIVE, power::restart);
        command(get("ka"), Intent.READ, data -> Reply.report(power.reportsOn() ? 1 : 0));
        inStandby(code("ka"), get("ka"));

        topic(Topic.INPUT);
        setting("xb", oneOf(0x90, 0xA0, 0x91, 0xA1, 0x92, 0xA2, 0x93, 0xC0, 0xD0, 0xC1, 0xD1, 0xC2, 0xD2, 0xC3, 0xD3,
                0x70, 0x80, 0x98, 0xA8, 0x60, 0x40, 0x20, 0x00, 0xE0, 0xE1, 0xE2, 0xE3));
        definePicture();
        defineWall();
        defineSoundAndKeys();
        defineMenu();
        defineTime();
        defineSystem();
    }

    @Override
    public boolean closesLanInThisStandby() {
        return standbyMode.get() != NETWORK_READY;
    }

    @Override
    public Reply setFaults(List<String> faults) {
        if (!List.of("NONE", "FAN", "BACKLIGHT").containsAll(faults)) {
            return Reply.INVALID;
        }
        lamp.set(faults.contains("BACKLIGHT") ? 0 : 1);
        return fan.set(faults.contains("FAN") ? 0 : 1);
    }

    @Override
    protected int selectorOf(Request request) {
        Bytes data = request.data();
        if (request.opcode() == code("sn") && !request.isRead()) {
            return data.size() == 2 ? data.at(0) << 8 | data.at(1) : -1;
        }
        return super.selectorOf(request);
    }

    private static int get(String letters) {
        return GET | code(letters);
    }

    private Cell setting(String letters, Cell cell) {
        return setting(code(letters), get(letters), cell);
    }

    @Override
    protected boolean lacks(Request request) {
        return hardware.faults().holds(Fault.NO_NAME) && request.opcode() == code("fv");
    }

    private void definePicture() {
        topic(Topic.PICTURE);
        Cell saving = setting("jq", range(0, 5, 1));
        Cell backlight = setting("mg", level(70));
        // Maximum and automatic saving take the backlight over.
        command(code("mg"), Intent.WRITE,
                data -> saving.get() == 3 || saving.get() == 4 ? Reply.REFUSED : write(List.of(backlight), data));
        pictureMode(setting("dx", oneOf(1, 0, 2, 3, 4, 5, 6, 8, 9, 0x11, 0x12)), backlight, setting("kg", level(70)),
                setting("kh", level(50)), setting("ki", level(50)), setting("kk", level(25)));
        setting("kj", level(50)); // tint
        setting("xu",
                oneOf(0xB4, IntStream.rangeClosed(0, 0xD2).filter(code -> code <= 0x64 || code >= 0x70).toArray())); // colour
                                                                                                                     // temperature

        topic(Topic.SCREEN);
        setting("kc", oneOf(2, IntStream.concat(IntStream.of(1, 4, 6, 9), IntStream.range(0x10, 0x20)).toArray())); // aspect
                                                                                                                    // ratio
        setting("fq", level(50)); // horizontal position
        setting("fr", level(50)); // vertical position
        command(code("ju"), 1, Intent.WRITE, () -> Reply.DONE); // auto configuration
    }

    private void defineWall() {
        Cell tiled = flag(false);
        Cell rows = range(1, 15, 2);
        Cell columns = range(1, 15, 2);
        reading(get("dz"), tiled, columns, rows);
        command(get("dz"), Intent.READ,
                data -> Reply
                        .report(encode(hardware.faults().holds(Fault.WALL_ROWS_FIRST) ? List.of(tiled, rows, columns)
                                : List.of(tiled, columns, rows))));
        Function<Bytes, Reply> tileMode = data -> {
            int across = Math.max(1, data.at(0) >> 4);
            int down = Math.max(1, data.at(0) & 0x0F);
            return data.at(0) == 0 ? write(List.of(tiled), data)
                    : write(List.of(tiled, rows, columns), Bytes.of(across * down > 1 ? 1 : 0, down, across));
        };
        command(code("dd"), Intent.WRITE, tileMode);
        command(get("dd"), Intent.WRITE, tileMode);
        Cell position = setting("di", range(1, 225, 1));
        command(code("di"), Intent.WRITE,
                data -> tiled.get() == 1 && data.at(0) > rows.get() * columns.get() ? Reply.INVALID
                        : write(List.of(position), data));
        setting("dj", flag(false)); // natural mode
        setting("de", range(0, 50, 50));
        setting("df", range(0, 50, 0));
        setting("dg", level(0));
        setting("dh", level(0));
    }

    private void defineSoundAndKeys() {
        topic(Topic.SOUND);
        Cell volume = setting("kf", level(30));
        Cell audible = setting("ke", flag(true));
        setting("dy", range(0, 7, 1)); // sound mode
        setting("kr", level(50)); // treble
        setting("ks", level(50)); // bass
        setting("kt", level(50)); // balance
        setting("du", flag(false)); // auto volume
        setting("dv", flag(true)); // speaker

        topic(Topic.OTHER);
        menuKeys(code("mc"), IntStream.range(0, FF).toArray());
        menuKeys(get("mc"), FF);
        command(code("mc"), 0x02, Intent.KEY, () -> volume.step(1));
        command(code("mc"), 0x03, Intent.KEY, () -> volume.step(-1));
        command(code("mc"), 0x08, Intent.KEY, power::standBy);
        command(code("mc"), 0x09, Intent.KEY, audible::toggle);
    }

    private void defineMenu() {
        Cell screenMute = setting("kd", flag(false));
        setting("kl", flag(true)); // OSD
        setting("km", flag(false)); // remote and key lock
        setting("to", range(0, 2, 0)); // local keys
        setting("fi", range(0, 0x15, 2)); // language
        setting("fo", flag(true)); // power indicator
        setting("jp", oneOf(0x08, 0x01, 0x02, 0x04, 0x10, 0x20, 0x80, 0x90, 0x91)); // ISM
        setting("mi", range(0, 2, 0)); // failover
        setting("tr", range(0, 2, 2)); // power on status
        setting("ff", range(0, 8, 0)); // sleep time
        setting("fg", flag(true)); // off without a signal
        setting("mn", range(0, 3, 0)); // off without the remote
        setting("fj", range(0, 7, 0)); // DPM

        Cell signal = sensor(1, 1);
        reading(get("sv"), sensor(FF, 0x02), signal);
        command(get("sv"), 0x02, Intent.READ, () -> Reply.report(0x02, signal.get()));
        command(get("sv"), 0x03, Intent.READ, () -> Reply.report(0x03, screenMute.get()));

        reading(get("sn"), sensor(FF, 0x0C), standbyMode);
        subSetting(0x0C, Intent.DESTRUCTIVE, standbyMode);
        subSetting(0xA3, Intent.WRITE, flag(true)); // boot logo
        Cell wakeOnLan = flag(true);
        wakeOnLanFlag(wakeOnLan);
        reading(get("fw"), wakeOnLan);
        writing(code("fw"), Intent.DESTRUCTIVE, wakeOnLan);
    }

    private void subSetting(int sub, Intent intent, Cell cell) {
        command(get("sn"), sub, Intent.READ, () -> Reply.report(sub, cell.get()));
        IntStream.rangeClosed(0, cell.max()).forEach(
                value -> command(code("sn"), sub << 8 | value, intent, () -> write(List.of(cell), Bytes.of(value))));
    }

    private void defineTime() {
        WallClock clock = hardware.clock();
        command(code("fa"), Intent.WRITE, data -> data.size() != 3 ? Reply.INVALID
                : clock.change(now -> now.with(LocalDate.of(FIRST_YEAR + data.at(0), data.at(1), data.at(2)))));
        command(get("fa"), Intent.READ, data -> {
            LocalDateTime now = clock.now();
            return Reply.report(now.getYear() - FIRST_YEAR, now.getMonthValue(), now.getDayOfMonth());
        });
        command(code("fx"), Intent.WRITE, data -> data.size() != 3 ? Reply.INVALID
                : clock.change(now -> now.with(LocalTime.of(data.at(0), data.at(1), data.at(2)))));
        command(get("fx"), Intent.READ, data -> {
            LocalDateTime now = clock.now();
            return Reply.report(now.getHour(), now.getMinute(), now.getSecond());
        });
        setting("fb", flag(true));
        setting("fc", flag(true));
        defineTimers("fd", onTimes);
        defineTimers("fe", offTimes);
        command(code("fu"), Intent.WRITE, data -> onTimes.startNewestWith(data.at(0)));
        IntStream.rangeClosed(1, TimerList.ENTRIES)
                .forEach(index -> command(get("fu"), 0xF0 + index, Intent.READ, () -> onTimes.reportInput(index)));
    }

    private void defineTimers(String letters, TimerList timers) {
        command(code(letters), Intent.WRITE, timers::add);
        command(get(letters), 0xE0, Intent.DESTRUCTIVE, timers::clear);
        IntStream.rangeClosed(1, TimerList.ENTRIES).forEach(index -> {
            command(get(letters), 0xF0 + index, Intent.READ, () -> timers.report(index));
            command(get(letters), 0xE0 + index, Intent.DESTRUCTIVE, () -> timers.delete(index));
        });
    }

    private void defineSystem() {
        command(code("fk"), 0, Intent.DESTRUCTIVE, () -> reset(Topic.PICTURE));
        command(code("fk"), 2, Intent.DESTRUCTIVE, () -> {
            onTimes.clear();
            offTimes.clear();
            return reset(Topic.values());
        });
        modelName(get("fv"), FF, "75UH5F-HJ");
        command(get("fz"), Intent.READ, data -> Reply.report(0x04, 0x13, 0x50));
        command(get("fy"), Intent.READ, data -> Reply.text(hardware.serialNumber()));
        reading(get("dn"), sensor(FF, 0x20)); // temperature
        reading(get("dl"), sensor(0xFFFF, 0x1C2A)); // hours
        reading(get("dw"), fan);
        reading(get("dp"), lamp);
    }
}
