package org.openhab.binding.prodisplay.tool.simulator.maker.nec;

import static org.openhab.binding.prodisplay.tool.simulator.protocol.Octets.word;
import static org.openhab.binding.prodisplay.tool.simulator.protocol.nec.NecFormat.COMMAND;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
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
import org.openhab.binding.prodisplay.tool.simulator.firmware.Port;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Topic;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;
import org.openhab.binding.prodisplay.tool.simulator.protocol.nec.NecFormat;

/**
 * A MultiSync with the commands of all its generations and the widest of their ranges, which no real one has. Refusing
 * some opcodes makes it one generation.
 */
@NonNullByDefault
public final class NecFirmware extends Firmware {

    private static final int HDMI1 = 0x11;
    private static final int[] OTHER_INPUTS = { 0x12, 0x82, 0x83, 0x0F, 0x10, 0x80, 0x03, 0x04, 0x01, 0x02, 0x0C, 0x05,
            0x0A, 0x0D, 0x87, 0x88, 0x89 };
    private static final int READ = GET | COMMAND;
    /** In half degrees. */
    private static final int TOO_HOT = 160;
    private static final Map<String, Integer> FAULT_CODES = Map.of("POWER_SUPPLY", 0x70, "FAN", 0x80, "BACKLIGHT", 0x90,
            "TEMPERATURE", 0xA0);

    private final Map<Integer, Integer> maxima;
    /** The cells that commands carry in one byte. Those of parameters take two. */
    private final Set<Cell> byteWide = new HashSet<>();
    private Bytes faultCodes = Bytes.EMPTY;

    public NecFirmware(Hardware hardware) {
        this(hardware, new HashMap<>());
    }

    private NecFirmware(Hardware hardware, Map<Integer, Integer> maxima) {
        super(hardware, new NecFormat(code -> maxima.getOrDefault(code, 0xFFFF)));
        this.maxima = maxima;
        powerAndInput();
        picture();
        geometry();
        keys(sound());
        menus();
        protection();
        health();
        identity();
        clock();
        programs(0xC221, 0xC222, 7, Bytes.zeros(16).with(1, Bytes.of(24, 60, 24, 60)));
        programs(0xC23D, 0xC23E, 14, Bytes.zeros(15).with(1, Bytes.of(1, 24, 60)));
        resets();
    }

    @Override
    public Reply setFaults(List<String> faults) {
        if (faults.contains("OTHER")) {
            return Reply.INVALID;
        }
        faultCodes = Bytes.of(faults.stream().filter(FAULT_CODES::containsKey).mapToInt(FAULT_CODES::get).toArray());
        return Reply.DONE;
    }

    @Override
    protected int selectorOf(Request request) {
        return request.data().size() < 2 ? -1 : request.data().at(0) << 8 | request.data().at(1);
    }

    @Override
    protected int widthOf(Cell cell) {
        return byteWide.contains(cell) ? 1 : 2;
    }

    @Override
    protected boolean lacks(Request request) {
        return (hardware.faults().holds(Fault.NEWER_LOCKS) ? Set.of(0x00FB, 0x023F) : Set.of(0x116A, 0x10D4))
                .contains(request.opcode());
    }

    private void powerAndInput() {
        Supplier<Reply> state = () -> Reply.report(0, power.reportsOn() ? 1 : 4);
        command(READ | 0x01D6, Intent.READ, data -> state.get());
        command(GET | 0x00D6, Intent.READ, data -> state.get());
        maxima.put(0x00D6, 4);
        command(COMMAND | 0xC203D6, 1, Intent.POWER_ON, power::switchOn);
        command(COMMAND | 0xC203D6, 4, Intent.POWER_OFF, power::standBy);
        inStandby(READ | 0x01D6, GET | 0x00D6, COMMAND | 0xC203D6, GET | 0x0060);

        topic(Topic.INPUT);
        Cell input = choice(0x0060, HDMI1, OTHER_INPUTS);
        parameter(0x1106, input, input.max());
        topic(Topic.OTHER);
        Bytes list = Bytes.of(OTHER_INPUTS.length + 1, HDMI1).plus(Bytes.of(OTHER_INPUTS));
        command(READ | 0xCA0F00, Intent.READ, data -> Reply.report(list));
        choice(0x110F, HDMI1, OTHER_INPUTS);
        choice(0x0240, 2, 0, 1, 3, 4);
        choice(0x0272, 1, 2, 4, 5);
        number(0x11EB, 1, 4, 1);
        numbers(1, 3, 1, 0x0271, 0x1086, 0x10F2, 0x1176);
        numbers(1, 2, 1, 0x1168, 0x1177, 0x1175, 0x11FD);
        number(0x1174, 1, 4, 1);
    }

    private void picture() {
        number(0x10B6, 1, 2, 2);
        topic(Topic.PICTURE);
        Cell mode = choice(0x021A, 4, 1, 3, 5, 8, 9, 0x0D, 0x0E, 0x0F, 0x10, 0x11, 0x17, 0x18, 0x1B, 0x1C, 0x1D, 0x1E,
                0x1F);
        Cell backlight = number(0x0010, 0, 100, 70);
        pictureMode(mode, backlight, number(0x0012, 0, 100, 50));
        numbers(0, 100, 50, 0x008A, 0x0092);
        number(0x008C, 0, 24, 12);
        choice(0x0268, 4, 1, 5, 6, 7, 8, 9, 0x0B, 0x0C, 0x0D, 0x0E, 0x0F, 0x10, 0x11);
        choice(0x0014, 9, 2, 0x0B);
        number(0x0054, 0, 0x4A, 0x4A);
        numbers(0, 255, 255, 0x0016, 0x0018, 0x001A);
        numbers(0, 200, 100, 0x009B, 0x009C, 0x009D, 0x009E, 0x009F, 0x00A0);
        number(0x11A3, 1, 5, 1);
        numbers(1, 3, 1, 0x1040, 0x10C8);
        number(0x028D, 1, 4, 1);
        number(0x022D, 0, 2, 0);
        numbers(1, 2, 1, 0x114E, 0x0223);
        number(0x02EE, 0, 5, 0);
    }

    private void geometry() {
        topic(Topic.SCREEN);
        choice(0x0270, 2, 1, 3, 4, 6, 7, 0x0B);
        number(0x02E3, 1, 3, 1);
        numbers(0x5A, 0x12C, 100, 0x112C, 0x112D, 0x112E);
        numbers(0, 200, 100, 0x02CC, 0x02CD);
        number(0x02D7, 1, 4, 1);
        command(0x001E, 1, Intent.WRITE, () -> Reply.DONE);
        topic(Topic.OTHER);
        number(0x02DF, 0, 100, 15);
        numbers(1, 10, 1, 0x02D0, 0x02D1);
        number(0x02D2, 1, 100, 1);
        number(0x02D3, 1, 3, 1);
        number(0x02D5, 1, 2, 1);
        numbers(0, 200, 100, 0x1196, 0x1197, 0x1198, 0x1199);
    }

    /** Returns the volume and the mute. */
    private List<Cell> sound() {
        topic(Topic.SOUND);
        Cell volume = number(0x0062, 0, 100, 30);
        Cell mute = number(0x008D, 1, 2, 2);
        command(0x008D, Intent.WRITE, data -> store(List.of(mute), word(0).equals(data) ? word(2) : data));
        choice(0x11D8, 7, 1, 2, 3, 4, 5);
        numbers(0, 100, 50, 0x008F, 0x0091);
        number(0x0093, 0, 60, 30);
        number(0x0094, 1, 2, 2);
        number(0x0234, 1, 3, 1);
        choice(0x022E, 4, 1, 6, 7, 8, 0x0A, 0x0B, 0x0C, 0x0D, 0x0E);
        numbers(1, 2, 1, 0x1081, 0x10CA);
        number(0x10CB, 0, 100, 0);
        topic(Topic.OTHER);
        return List.of(volume, mute);
    }

    private void keys(List<Cell> sound) {
        int key = COMMAND | 0xC210;
        menuKeys(key, 0x08, 0x09, 0x0A, 0x0B, 0x0C, 0x0D, 0x0E, 0x0F, 0x10, 0x12, 0x14, 0x15, 0x19, 0x1F, 0x20, 0x21,
                0x22, 0x23, 0x27, 0x29, 0x32, 0x33);
        command(key, 0x16, Intent.KEY, () -> sound.get(0).step(-1));
        command(key, 0x17, Intent.KEY, () -> sound.get(0).step(1));
        command(key, 0x1B, Intent.KEY, () -> sound.get(1).set(3 - sound.get(1).get()));
    }

    private void menus() {
        choice(0x0068, 1, 2, 3, 4, 5, 6, 7, 9, 0x0E);
        number(0x0241, 0, 2, 0);
        number(0x00FC, 2, 0x30, 6);
        numbers(1, 2, 1, 0x11E6, 0x02B8, 0x117A, 0x1117, 0x117B, 0x02BE);
        number(0x00FB, 0, 1, 0);
        number(0x023F, 1, 4, 1);
        numbers(1, 3, 1, 0x116A, 0x10D4);
        setByCommand(0xCA33, 0xCA32, range(0, 2, 0), range(0, 2, 0), flag(false), flag(false), level(0), level(100),
                flag(false));
        Cell port = number(0x103E, 1, 2, 1);
        command(0x103E, 1, Intent.DESTRUCTIVE, () -> listen(port, 1));
        command(0x103E, 2, Intent.DESTRUCTIVE, () -> listen(port, 2));
    }

    private void protection() {
        setByCommand(0xCA0B01, 0xCA0B00, range(0, 2, 2));
        setByCommand(0xCA0B03, 0xCA0B02, range(1, 0x78, 6));
        numbers(1, 2, 1, 0x11EA, 0x10BC, 0x027D, 0x103F);
        number(0x02DD, 0, 0x5A, 0);
        number(0x02D8, 0, 0x32, 0);
        number(0x022B, 0, 0x18, 0);
        choice(0x1075, 1, 2, 4);
        number(0x1078, 0, 0x258, 600);
    }

    private void health() {
        Cell status = sensor(0xFF, 0);
        byteWide.add(status);
        reading(READ | 0x07, status, sensor(0xFFFF, 6750), sensor(0xFFFF, 6000));

        Cell selected = number(0x0278, 1, 3, 1);
        Cell first = sensor(0xFFFF, 70);
        reading(GET | 0x0279, first);
        // Each further sensor is five degrees warmer.
        command(GET | 0x0279, Intent.READ, data -> Reply.report(word(first.get() + 10 * (selected.get() - 1))));
        number(0x027A, 1, 3, 1);
        reading(GET | 0x027B, sensor(2, 1));
        reading(GET | 0x02B4, sensor(0xFFFF, 300));
        command(READ | 0xB1, Intent.READ, data -> {
            Bytes codes = faultCodes.plus((short) first.get() >= TOO_HOT ? Bytes.of(0xA1) : Bytes.EMPTY)
                    .plus((status.get() & 0x80) != 0 ? Bytes.of(0xB0) : Bytes.EMPTY);
            return Reply.report(codes.isEmpty() ? Bytes.of(0) : codes);
        });

        Cell high = sensor(0xFFFF, 1);
        Cell low = sensor(0xFFFF, 8504);
        reading(GET | 0x11FE, high);
        // Only the first word goes on the wire. The last two let a test see and change the whole count.
        reading(GET | 0x11FF, low, sensor(0xFFFF, 0xFFFF), high, low);
        command(GET | 0x00FF, Intent.READ, data -> Reply.report(word((high.get() << 16 | low.get()) / 30)));
    }

    private void identity() {
        Bytes mac = hardware.macAddress().bytes();
        modelName(READ | 0xC217, -1, "M751");
        command(READ | 0xC216, Intent.READ, data -> Reply.text(hardware.serialNumber()));
        command(READ | 0xCA0200, Intent.READ, data -> Reply.text("R1.200AB"));
        command(READ | 0xC22000, Intent.READ, data -> Reply.report(mac));
        command(READ | 0xC22A02, Intent.READ, data -> Reply.report(Bytes.of(4).plus(mac)));
    }

    private void clock() {
        Cell summer = flag(false);
        setByCommand(0xCA0103, 0xCA0102, summer);
        command(READ | 0xC211, Intent.READ, data -> {
            LocalDateTime now = hardware.clock().now();
            return Reply.report(now.getYear() - 2000, now.getMonthValue(), now.getDayOfMonth(),
                    now.getDayOfWeek().getValue() % 7, now.getHour(), now.getMinute(), summer.get());
        });
        command(COMMAND | 0xC212, Intent.WRITE, data -> {
            if (data.size() != 7 || !hardware.clock()
                    .change(old -> LocalDateTime.of(2000 + data.at(0), data.at(1), data.at(2), data.at(4), data.at(5)))
                    .isDone()) {
                return Reply.REFUSED;
            }
            return summer.set(data.at(6));
        });
    }

    private void programs(int readCode, int writeCode, int count, Bytes unused) {
        List<List<Cell>> programs = new ArrayList<>();
        for (int number = 0; number < count; number++) {
            Bytes made = unused.with(0, Bytes.of(number));
            programs.add(IntStream.range(0, made.size()).mapToObj(index -> range(0, 0xFF, made.at(index))).toList());
        }
        programs.forEach(byteWide::addAll);
        Predicate<Bytes> exists = data -> !data.isEmpty() && data.at(0) < count;
        command(READ | readCode, Intent.READ,
                data -> exists.test(data) ? Reply.report(encode(programs.get(data.at(0)))) : Reply.REFUSED);
        command(COMMAND | writeCode, Intent.WRITE,
                data -> exists.test(data) ? store(programs.get(data.at(0)), data) : Reply.REFUSED);
    }

    private void resets() {
        command(COMMAND | 0x0C, Intent.WRITE, data -> Reply.DONE);
        command(0x0004, 1, Intent.DESTRUCTIVE, () -> reset(Topic.values()));
        command(0x02CB, 1, Intent.DESTRUCTIVE, () -> reset(Topic.values()));
        command(0x02CB, 2, Intent.DESTRUCTIVE, () -> reset(Topic.PICTURE));
        command(0x02CB, 3, Intent.DESTRUCTIVE, () -> reset(Topic.SCREEN));
        command(0x02CB, 4, Intent.DESTRUCTIVE, () -> reset(Topic.SOUND));
    }

    private Reply listen(Cell port, int code) {
        port.set(code);
        return listenOnlyTo(code == 1 ? Port.RS232 : Port.LAN);
    }

    private Cell number(int code, int min, int max, int factoryValue) {
        return parameter(code, range(min, max, factoryValue), max);
    }

    private void numbers(int min, int max, int factoryValue, int... codes) {
        IntStream.of(codes).forEach(code -> number(code, min, max, factoryValue));
    }

    private Cell choice(int code, int factoryValue, int... others) {
        return parameter(code, oneOf(factoryValue, others),
                Math.max(factoryValue, IntStream.of(others).max().orElse(0)));
    }

    private Cell parameter(int code, Cell cell, int maximum) {
        maxima.put(code, maximum);
        reading(GET | code, cell);
        command(code, Intent.WRITE, data -> store(List.of(cell), data));
        return cell;
    }

    private void setByCommand(int writeCode, int readCode, Cell... content) {
        byteWide.addAll(List.of(content));
        reading(READ | readCode, content);
        command(COMMAND | writeCode, Intent.WRITE, data -> store(List.of(content), data));
    }

    /** The null message is for a frame that is wrong, not for a value. */
    private Reply store(List<Cell> content, Bytes data) {
        return write(content, data).isDone() ? Reply.DONE : Reply.REFUSED;
    }
}
