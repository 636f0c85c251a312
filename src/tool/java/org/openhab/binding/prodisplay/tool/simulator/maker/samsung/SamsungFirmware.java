package org.openhab.binding.prodisplay.tool.simulator.maker.samsung;

import java.time.LocalDateTime;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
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
import org.openhab.binding.prodisplay.tool.simulator.protocol.Octets;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;

/** A simulated Samsung QM55B that has the commands of the whole family. */
@NonNullByDefault
public final class SamsungFirmware extends Firmware {
    private static final int[] SOURCES = { 0x04, 0x08, 0x0C, 0x0D, 0x0E, 0x14, 0x18, 0x1E, 0x20, 0x21, 0x23, 0x25, 0x26,
            0x27, 0x31, 0x33, 0x40, 0x50, 0x55, 0x56, 0x60, 0x61, 0x62, 0x63, 0x64, 0x65, 0x66 };
    private static final Set<Integer> HDMI_SOURCES = Set.of(0x21, 0x23, 0x31, 0x33);
    private static final int NAMED_PC = 0x09;
    private static final int NOT_IN_USE = 0xFF;

    private final Cell input;
    private final Cell sourceName;
    private final Cell volume;
    private final Cell mute;
    private final Cell aspect;
    private final Cell networkStandby;
    private final List<Cell> messages;
    private final Cell lampError = sensor(1, 0);
    private final Cell heatError = sensor(1, 0);
    private final Cell lightSensor = sensor(2, 2);
    private final Cell fanError = sensor(2, 0);
    private final Map<Integer, Bytes> rawValues = new HashMap<>();
    private final Map<Integer, Bytes> factoryRawValues = new HashMap<>();
    private final List<Bytes> holidays = new ArrayList<>();

    public SamsungFirmware(Hardware hardware) {
        this(hardware, new SamsungFormat());
    }

    private SamsungFirmware(Hardware hardware, SamsungFormat format) {
        super(hardware, format);
        format.useQuirks(this::onTheWire);
        networkStandby = both(0xB5, flag(true));
        messages = List.of(flag(true), flag(true), flag(true), flag(true), flag(true));
        sourceName = both(0xAF, range(0, 0x14, NAMED_PC));
        topic(Topic.INPUT);
        input = both(0x14, oneOf(0x21, SOURCES));
        topic(Topic.SOUND);
        volume = both(0x12, level(30));
        mute = both(0x13, flag(false));
        topic(Topic.SCREEN);
        aspect = both(0x15, oneOf(0x10, 0x18, 0x20, 0x21, 0x22, 0x00, 0x01, 0x04, 0x05, 0x06, 0x09, 0x0B, 0x0C, 0x0D,
                0x0E, 0x0F, 0x31, 0x32));

        definePicture();
        defineSound();
        defineScreen();
        definePower();
        defineSources();
        defineKeys();
        defineWall();
        defineTime();
        defineNetwork();
        defineHealth();
    }

    @Override
    public boolean closesLanInThisStandby() {
        return networkStandby.get() == 0;
    }

    @Override
    public Reply setFaults(List<String> faults) {
        if (faults.contains("POWER_SUPPLY")) {
            return Reply.INVALID;
        }
        lampError.set(faults.contains("BACKLIGHT") ? 1 : 0);
        heatError.set(faults.contains("TEMPERATURE") ? 1 : 0);
        lightSensor.set(faults.contains("OTHER") ? 1 : 2);
        return fanError.set(faults.contains("FAN") ? 1 : 0);
    }

    private Reply onTheWire(Request request, Reply reply) {
        Bytes data = reply.data();
        if (reply.isDone()) {
            return request.opcode() == 0xA3 ? messageBits()
                    : request.opcode() == 0xB6 ? Reply.report(request.data().plus(Bytes.of(0))) : reply;
        }
        if (!reply.isReport() || data.isEmpty()) {
            return reply;
        }
        boolean standby = power.isResting();
        return switch (request.opcode()) {
            case 0x00 -> data.size() < 4 ? reply
                    : Reply.report(data.with(2, Bytes.of(standby ? 1 : data.at(2), reportedSource(data.at(3)))));
            case 0x0D, 0x13 -> standby ? Reply.report(data.with(0, Bytes.of(1))) : reply;
            case 0x14 -> Reply.report(data.with(0, Bytes.of(reportedSource(data.at(0)))));
            default -> reply;
        };
    }

    /** An HDMI source that is named PC reports the next code, which cannot be written. */
    private int reportedSource(int source) {
        return sourceName.get() == NAMED_PC && HDMI_SOURCES.contains(source) ? source + 1 : source;
    }

    @Override
    protected boolean lacks(Request request) {
        return hardware.faults().holds(Fault.NO_STATUS) && (request.opcode() < 0x11 || request.opcode() > 0x14);
    }

    private void definePicture() {
        topic(Topic.PICTURE);
        Cell contrast = both(0x24, level(70));
        Cell brightness = both(0x25, level(45));
        Cell sharpness = both(0x26, level(50));
        Cell color = both(0x27, level(50));
        Cell tint = both(0x28, oneOf(50, IntStream.rangeClosed(0, 50).map(step -> 2 * step).toArray()));
        Cell pcContrast = both(0x37, level(70));
        Cell pcBrightness = both(0x38, level(45));
        Cell tone = both(0x3E, oneOf(2, 0, 1, 3, 4, 5, 0x50));
        Cell kelvin = both(0x3F, oneOf(28, IntStream.rangeClosed(6, 32).map(step -> 5 * step).toArray()));
        pictureMode(both(0x71, oneOf(0x16, 0, 1, 2, 3, 4, 5, 0x10, 0x11, 0x12, 0x13, 0x14, 0x15, 0x20, 0x21, 0x22, 0x23,
                0x24, 0x25, 0x26, 0x27, 0x50)), contrast, brightness, sharpness);
        command(GET | 0x04, Intent.READ, data -> Reply
                .report(encode(List.of(contrast, brightness, sharpness, color, tint, tone, kelvin)).plus(Bytes.of(0))));
        command(GET | 0x06, Intent.READ, data -> Reply
                .report(encode(List.of(pcContrast, pcBrightness, tone, kelvin)).plus(Bytes.of(0, 50, 50, 50))));
        both(0x0F, range(0, 6, 0), range(0, 10, 5), range(0, 10, 5)); // motion, blur, judder
        both(0x5A, flag(false)); // inverse
        both(0x73, range(0, 5, 0)); // noise reduction
        both(0x79, range(0, 3, 0)); // film mode
        both(0x86, flag(false)); // brightness sensor
        both(0x87, range(0, 3, 0)); // dynamic contrast
        both(0x90, flag(false)); // game mode
        both(0x94, range(0, 2, 2)); // HDMI black level
        both(0x95, range(0, 3, 0)); // black adjust
        both(0x96, oneOf(0, 1, 2, 3, 4, 5, 0x11, 0x12, 0x13, 0x14, 0x15, 0x20)); // gamma
        both(0x9C, flag(false)); // edge enhancement
        both(0x9D, range(0, 5, 0)); // color space
        both(0x2150, flag(false)); // color enhancement
        both(0x2151, range(0, 3, 0)); // dynamic backlight
        defineLamp();
    }

    /** The manual and the automatic lamp end each other. */
    private void defineLamp() {
        Cell automatic = flag(false);
        List<Cell> manual = List.of(level(70));
        List<Cell> schedule = List.of(range(1, 12, 8), range(0, 59, 0), flag(true), level(100), range(1, 12, 8),
                range(0, 59, 0), flag(false), level(30));
        command(0x58, Intent.WRITE, data -> write(manual, data, () -> automatic.set(0)));
        command(0x57, Intent.WRITE, data -> write(schedule, data, () -> automatic.set(1)));
        command(GET | 0x58, Intent.READ, data -> Reply.report(automatic.get() == 1 ? NOT_IN_USE : manual.get(0).get()));
        command(GET | 0x57, Intent.READ, data -> Reply
                .report(automatic.get() == 1 ? encode(schedule) : encode(schedule).with(7, Bytes.of(NOT_IN_USE))));
    }

    private void defineSound() {
        topic(Topic.SOUND);
        both(0x72, range(0, 6, 0)); // sound mode
        IntStream.of(0x51, 0x52, 0x53, 0x54, 0x55, 0xC982, 0xC983, 0xC984, 0xC985)
                .forEach(band -> both(band, range(0, 20, 10)));
        both(0x48, range(0, 2, 0)); // auto volume
        both(0x68, flag(false)); // external speakers
        both(0x78, flag(false)); // SRS
        both(0xC981, flag(false)); // sound from audio in
    }

    private void defineScreen() {
        topic(Topic.SCREEN);
        both(0x18, oneOf(0x01, 0x04, 0x0B, 0x31)); // screen mode
        both(0x70, flag(true)); // OSD
        IntStream.of(0xC881, 0xC882, 0xC884, 0x1C83).forEach(orientation -> both(orientation, range(0, 3, 0)));
        both(0xC883, flag(false)); // rotated aspect
        both(0xC885, range(0, 2, 0)); // menu size
        both(0x4C, flag(false), range(0, 4, 4), range(0, 4, 4), range(1, 4, 4)); // pixel shift

        topic(Topic.OTHER);
        both(0xF9, flag(false)); // panel off
        both(0xFE51, oneOf(0xFF, 0)); // screen mute
        both(0x1F, flag(false)); // still
        writeOnly(0x59, oneOf(0, 1, 2, 3, 4, 6, 7, 0x10, 0x11)); // safety screen
        writeOnly(0xB9, flag(false)); // show id
        command(0xA3, Intent.WRITE,
                data -> data.size() == 2 && data.at(0) < messages.size()
                        ? write(List.of(messages.get(data.at(0))), data.from(1))
                        : Reply.INVALID);
        command(GET | 0xA3, Intent.READ, data -> messageBits());
        rawSetting(0x63, Intent.WRITE,
                Bytes.fromHex("00 0C 00 01 0B 3B 00 00 02 00 00 00 00 01 00 05 00").plus(Bytes.ascii("Welcome")),
                data -> data.size() >= 17 && data.at(0) <= 1 && isTime(data, 1) && isTime(data, 4)); // ticker
    }

    private Reply messageBits() {
        return Reply.report(IntStream.range(0, messages.size()).map(bit -> messages.get(bit).get() << bit).sum());
    }

    private void definePower() {
        command(0x11, 0, Intent.POWER_OFF, power::standBy);
        command(0x11, 1, Intent.POWER_ON, power::switchOn);
        command(0x11, 2, Intent.DESTRUCTIVE, power::restart);
        command(GET | 0x11, Intent.READ, data -> Reply.report(power.reportsOn() ? 1 : 0));
        command(GET | 0x00, Intent.READ, data -> Reply.report(power.reportsOn() ? 1 : 0, volume.get(), mute.get(),
                input.get(), aspect.get(), 0, 0));
        inStandby(0x11, GET | 0x11, GET | 0x00, GET | 0x0D, GET | 0x13);
        both(0x33, flag(false)); // auto power on
        both(0x4A, range(0, 2, 2)); // standby without a signal
        both(0x56, flag(false)); // energy saving, on or off
        both(0x92, range(0, 4, 0)); // energy saving, in steps
        both(0xC681, range(0, 4, 0)); // auto power off
        both(0xCA83, range(0, 255, 0)); // power on delay
        both(0xCAA1, range(0, 4, 0)); // no signal power off
        both(0x1BA2, range(0, 0x7F, 0), range(0, 23, 3), range(0, 59, 0)); // weekly restart

        command(0x9F, 0, Intent.DESTRUCTIVE, () -> reset(Topic.PICTURE));
        command(0x9F, 1, Intent.DESTRUCTIVE, () -> reset(Topic.SOUND));
        command(0x9F, 2, Intent.DESTRUCTIVE, () -> reset(Topic.OTHER));
        command(0x9F, 3, Intent.DESTRUCTIVE, () -> {
            rawValues.clear();
            holidays.clear();
            return reset(Topic.values());
        });
        command(0x9F, 4, Intent.DESTRUCTIVE, () -> reset(Topic.SCREEN));
    }

    private void defineSources() {
        both(0x3C, flag(false)); // PIP
        both(0x40, oneOf(0x23, SOURCES));
        both(0x42, oneOf(6, 0, 4, 5, 7, 8, 9, 0x10));
        both(0x43, range(1, 4, 3));
        both(0x47, flag(true)); // sound of the main picture
        both(0xB1, flag(false)); // DisplayPort daisy chain
        both(0xCA70, flag(false)); // CEC
        both(0xCA81, flag(false)); // auto source switch
        both(0xCA82, flag(false), oneOf(0, SOURCES), oneOf(0x23, SOURCES));
        both(0xC781, range(0, 2, 0)); // play via
        rawSetting(0xC782, Intent.WRITE, Bytes.ascii("http://192.0.2.1/signage"), data -> data.size() <= 200);
        rawSetting(0x1C82, Intent.DESTRUCTIVE, Bytes.ascii("http://192.0.2.1:7001"), data -> data.size() <= 252);
        writeOnly(0x1C81, range(0, 0xFFFF, 1)); // MagicInfo channel
        command(0xC753, Intent.WRITE,
                data -> data.size() > 2 && data.at(0) == 0x80 && data.at(1) == data.size() - 2 ? Reply.DONE
                        : Reply.INVALID);
    }

    private void defineKeys() {
        Cell remote = both(0x36, flag(true));
        Cell buttons = both(0x5F, flag(false));
        both(0x5D, flag(false)); // safety lock
        for (int locked : List.of(0, 1)) {
            command(0x77, locked, Intent.WRITE, () -> hardware.writes().apply(() -> {
                remote.set(1 - locked);
                buttons.set(locked);
            }));
        }
        command(GET | 0x77, Intent.READ, data -> Reply.report(buttons.get() & 1 - remote.get()));
        IntStream.of(0x36, 0x5D, 0x5F, 0x77).forEach(lock -> inStandby(lock, GET | lock));

        command(0xB0, 0x07, Intent.KEY, () -> volume.step(1));
        command(0xB0, 0x0B, Intent.KEY, () -> volume.step(-1));
        command(0xB0, 0x0F, Intent.KEY, mute::toggle);
        for (int key : List.of(0x02, 0x98)) {
            command(0xB0, key, Intent.KEY, power::standBy);
        }
        menuKeys(0xB0, 0x01, 0x04, 0x05, 0x06, 0x08, 0x09, 0x0A, 0x0C, 0x0D, 0x0E, 0x10, 0x11, 0x12, 0x14, 0x15, 0x16,
                0x1A, 0x1F, 0x23, 0x24, 0x2D, 0x30, 0x45, 0x46, 0x47, 0x48, 0x4A, 0x4B, 0x58, 0x5B, 0x60, 0x61, 0x62,
                0x65, 0x68, 0x6C, 0x77, 0x79, 0x9F);
        command(0x62, 0, Intent.KEY, () -> volume.step(1));
        command(0x62, 1, Intent.KEY, () -> volume.step(-1));
        IntStream.of(0x31, 0x32, 0x61).forEach(step -> menuKeys(step, 0, 1)); // picture position, TV channel
        IntStream.of(0x34, 0x3D).forEach(action -> menuKeys(action, 0)); // clear menu, auto adjust
    }

    /** It starts as a wall of one, since the layout can only be changed while the wall is on. */
    private void defineWall() {
        Cell wall = both(0x84, flag(true));
        Cell divider = oneOf(0x11, IntStream.range(0x11, 0x100).filter(code -> code % 16 != 0).toArray());
        Map.of(0x5C, List.of(flag(true)), 0x89, List.of(divider, range(1, 225, 1))).forEach((code, content) -> {
            command(code, Intent.WRITE, data -> wall.get() == 1 ? write(content, data) : Reply.REFUSED);
            command(GET | code, Intent.READ, data -> Reply.report(encode(content)));
        });
    }

    private void defineTime() {
        command(0xC5, Intent.WRITE, this::setClock);
        command(GET | 0xC5, Intent.READ, data -> Reply.report(clock()));
        // The same without its fourth byte, the seconds.
        command(0xA7, Intent.WRITE, data -> data.size() < 3 ? Reply.INVALID
                : setClock(data.slice(0, 3).plus(Bytes.of(0)).plus(data.from(3))));
        command(GET | 0xA7, Intent.READ, data -> Reply.report(clock().slice(0, 3).plus(clock().from(4))));
        IntStream.of(0xA4, 0xA5, 0xA6, 0xAB, 0xAC, 0xAD, 0xAE).forEach(timer -> rawSetting(timer, Intent.WRITE,
                Bytes.fromHex("0C 00 01 00 0C 00 01 00 00 00 00 00 0A 21 00"), SamsungFirmware::isTimer));

        rawSetting(0xB6, Intent.WRITE, Bytes.fromHex("00 02 04 00 02 00 09 04 00 03 00 00"), data -> data.size() == 12);
        command(GET | 0xB6, Intent.READ, data -> Reply.report(rawValue(0xB6).plus(Bytes.of(0)))); // no tuner
        command(0xA8, Intent.WRITE, this::changeHolidays);
        command(GET | 0xA9, Intent.READ, data -> Reply.report(holidays.size(), 0, 0, 0, 0));
        command(0xA9, Intent.READ,
                data -> data.size() == 1 && data.at(0) < holidays.size()
                        ? Reply.report(data.plus(holidays.get(data.at(0))))
                        : Reply.INVALID);
    }

    private Bytes clock() {
        LocalDateTime now = hardware.clock().now();
        return Bytes.of(now.getDayOfMonth(), now.get(ChronoField.CLOCK_HOUR_OF_AMPM), now.getMinute(), now.getSecond(),
                now.getMonthValue(), now.getYear() / 256, now.getYear() % 256, 1 - now.get(ChronoField.AMPM_OF_DAY));
    }

    private Reply setClock(Bytes data) {
        if (data.size() != 8 || data.at(7) > 1) {
            return Reply.INVALID;
        }
        return hardware.clock().change(now -> LocalDateTime
                .of(data.at(5) * 256 + data.at(6), data.at(4), data.at(0), 0, data.at(2), data.at(3))
                .with(ChronoField.CLOCK_HOUR_OF_AMPM, data.at(1)).with(ChronoField.AMPM_OF_DAY, 1 - data.at(7)));
    }

    private Reply changeHolidays(Bytes data) {
        if (data.size() != 5 || data.at(0) > 2) {
            return Reply.INVALID;
        }
        holidays.removeIf(holiday -> data.at(0) == 2 || holiday.equals(data.from(1)));
        if (data.at(0) == 0 && holidays.size() < 0xFF) {
            holidays.add(data.from(1));
        }
        return Reply.DONE;
    }

    private void defineNetwork() {
        rawSetting(0x1B82, Intent.DESTRUCTIVE, Bytes.of(192, 0, 2, 10, 255, 255, 255, 0, 192, 0, 2, 1, 192, 0, 2, 1),
                data -> data.size() == 16);
        rawSetting(0x1B85, Intent.DESTRUCTIVE, Bytes.of(0), SamsungFirmware::isFlag);
        command(0x1B8A, Intent.DESTRUCTIVE, data -> Reply.SILENCE); // Wi-Fi
        rawSetting(0x67, Intent.DESTRUCTIVE, Bytes.ascii("Signage"), data -> data.size() <= 15);
        rawSetting(0xB8, Intent.DESTRUCTIVE, Bytes.of(1), SamsungFirmware::isFlag); // auto id
        controlPortCommands(0x1D, GET | 0x1D);
    }

    private void defineHealth() {
        Cell noSync = sensor(2, 0);
        reading(GET | 0x0D, lampError, heatError, lightSensor, noSync, sensor(0xFF, 54), fanError);
        reading(GET | 0x83, sensor(0xFF, 0x00), sensor(0xFF, 0x06), sensor(0xFF, 0x86));
        both(0x85, range(75, 124, 77)); // temperature limit
        Cell fan = both(0x8F, range(0, 3, 1));
        List<Cell> speed = List.of(level(50));
        command(0x44, Intent.WRITE, data -> write(speed, data, () -> fan.set(0)));
        reading(GET | 0x44, speed.get(0));

        modelName(GET | 0x8A, -1, "QM55B");
        command(GET | 0x0E, Intent.READ, data -> Reply.text("T-KTM2ELAKUC-2330.0"));
        command(GET | 0x0B, Intent.READ, data -> Reply.report(Octets.padded(Bytes.ascii(hardware.serialNumber()), 18)));
        command(GET | 0x10, Intent.READ, data -> Reply.report(2, 0, 1)); // an LCD without a tuner
        command(GET | 0x19, Intent.READ, data -> Reply.report(55));
    }

    private Cell both(int code, Cell... content) {
        return setting(code, GET | code, content);
    }

    /** A setting that is kept as the bytes that were written. */
    private void rawSetting(int code, Intent intent, Bytes factoryValue, Predicate<Bytes> isValid) {
        factoryRawValues.put(code, factoryValue);
        command(code, intent,
                data -> isValid.test(data) ? hardware.writes().apply(() -> rawValues.put(code, data)) : Reply.INVALID);
        command(GET | code, Intent.READ, data -> Reply.report(rawValue(code)));
    }

    private Bytes rawValue(int code) {
        return rawValues.getOrDefault(code, Objects.requireNonNull(factoryRawValues.get(code)));
    }

    private static boolean isFlag(Bytes data) {
        return data.size() == 1 && data.at(0) <= 1;
    }

    private static boolean isTime(Bytes data, int offset) {
        return data.at(offset) >= 1 && data.at(offset) <= 12 && data.at(offset + 1) < 60 && data.at(offset + 2) <= 1;
    }

    private static boolean isTimer(Bytes data) {
        return data.size() == 15 && isTime(data, 0) && isTime(data, 4) && data.at(8) <= 5 && data.at(10) <= 5
                && data.at(12) <= 100 && data.at(13) != 0x61
                && IntStream.of(SOURCES).anyMatch(code -> code == data.at(13));
    }
}
