package org.openhab.binding.prodisplay.tool.simulator.maker.viewsonic;

import static org.openhab.binding.prodisplay.tool.simulator.protocol.ascii.AsciiFormat.digits;

import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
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

/** The simulated ViewSonic CDE5530, with every input and option. That it answers only power in standby is assumed. */
@NonNullByDefault
public final class ViewSonicFirmware extends Firmware {
    private static final List<String> SOURCES = List.of("04", "14", "24", "34", "00", "01", "02", "03", "05", "06",
            "16", "26", "07", "08", "09", "29", "19", "39", "0A");
    private static final int COLDEST = -99;

    private final Cell signal = sensor(1, 1);
    /** Counted from the coldest that it can report. */
    private final Cell temperature = sensor(100 - COLDEST, 38 - COLDEST);
    private final Cell hours = sensor(999_999, 1234);
    /** Each is an index into the sources. */
    private final Cell input;
    private final Cell pipInput;

    public ViewSonicFirmware(Hardware hardware) {
        super(hardware, new ViewSonicFormat());
        command('!', 0, Intent.POWER_OFF, power::standBy);
        command('!', 1, Intent.POWER_ON, power::switchOn);
        command(GET | 'l', Intent.READ, data -> Reply.text(power.reportsOn() ? "001" : "000"));
        inStandby('!', GET | 'l');

        pipInput = setting('7', GET | 'u', range(0, SOURCES.size() - 1, 1));
        topic(Topic.INPUT);
        input = range(0, SOURCES.size() - 1, 0);
        command('"', Intent.WRITE, data -> "00Z".equals(data.text()) ? input.set((input.get() + 1) % SOURCES.size())
                : write(List.of(input), data));
        reading(GET | 'j', signal, input);

        definePicture();
        defineSound();
        defineMenu();
        defineWall();
        defineSystem();
    }

    @Override
    public boolean closesLanInThisStandby() {
        return true;
    }

    @Override
    protected int selectorOf(Request request) {
        return numberIn(request.data());
    }

    @Override
    protected Bytes encode(List<Cell> content) {
        Cell first = content.get(0);
        if (first.equals(signal)) {
            return Bytes.ascii(signal.get() + SOURCES.get(input.get()));
        }
        if (first.equals(pipInput)) {
            return Bytes.ascii("0" + SOURCES.get(pipInput.get()));
        }
        return digits(first.get() + (first.equals(temperature) ? COLDEST : 0), first.equals(hours) ? 6 : 3);
    }

    @Override
    protected int[] decode(List<Cell> content, Bytes data) {
        Cell first = content.get(0);
        String text = data.text();
        if (first.equals(signal)) {
            return new int[] { data.at(0) - '0', SOURCES.indexOf(text.substring(1)) };
        }
        if (first.equals(input) || first.equals(pipInput)) {
            return new int[] { text.startsWith("0") ? SOURCES.indexOf(text.substring(1)) : -1 };
        }
        if (first.equals(temperature) || first.equals(hours)) {
            return new int[] { Integer.parseInt(text) - (first.equals(temperature) ? COLDEST : 0) };
        }
        return new int[] { numberIn(data) };
    }

    @Override
    protected boolean lacks(Request request) {
        return hardware.faults().holds(Fault.NO_NAME) && request.isRead() && request.opcode() == '4';
    }

    private void definePicture() {
        topic(Topic.PICTURE);
        setting('#', GET | 'a', level(50)); // contrast
        stepped('$', GET | 'b', level(50)); // brightness
        setting('%', GET | 'c', level(50)); // sharpness
        setting('&', GET | 'd', level(50)); // colour
        setting('\'', GET | 'e', level(50)); // tint
        setting('A' << 8 | 'B', GET | 'a' << 8 | 'B', level(70)); // backlight
        writeOnly(')', range(0, 3, 0)); // colour mode

        topic(Topic.SCREEN);
        writeOnly('1', range(0, 2, 0)); // picture size
        setting('9', GET | 't', range(0, 2, 0)); // PIP mode
        writeOnly(':', flag(false)); // PIP sound
        writeOnly(';', range(0, 3, 0)); // PIP position
        function(1, setting('(', GET | 'h', flag(true))); // backlight on
        function(2, setting('*', GET | 'i', flag(false))); // freeze
        function(3, flag(true)); // touch
    }

    private void defineSound() {
        topic(Topic.SOUND);
        stepped('5', GET | 'f', level(30)); // volume
        setting('6', GET | 'g', flag(false)); // mute
        writeOnly('-', flag(false)); // surround
        writeOnly('.', level(50)); // bass
        writeOnly('/', level(50)); // treble
        writeOnly('0', level(50)); // balance
    }

    private void defineMenu() {
        topic(Topic.OTHER);
        writeOnly('2', range(0, 2, 0)); // language
        setting('4', GET | 'o', flag(false)); // power lock
        setting('8', GET | 'p', flag(false)); // button lock
        setting('>', GET | 'q', flag(false)); // menu lock
        setting('B', GET | 'n', range(0, 2, 1)); // remote control
        menuKeys('@', IntStream.rangeClosed(0, 9).toArray());
        menuKeys('A', IntStream.rangeClosed(0, 7).toArray());
        menuKeys('X', 1);
    }

    private void defineWall() {
        setting('P', GET | 'v', flag(false));
        setting('Q', GET | 'w', flag(false));
        // Columns are the tens, and rows the ones.
        setting('R', GET | 'x', oneOf(11, IntStream.rangeClosed(12, 99).filter(size -> size % 10 > 0).toArray()));
        setting('S', GET | 'y', range(1, 25, 1));
    }

    private void defineSystem() {
        command('~', 0, Intent.DESTRUCTIVE, () -> reset(Topic.values()));
        command(GET | 'z', Intent.READ, data -> Reply.text("000"));
        reading(GET | '0', temperature);
        reading(GET | '1', hours);

        modelName(GET | '4', 0, "CDE5530");
        command(GET | '5', Intent.READ, data -> Reply.text(Octets.hex(hardware.macAddress().bytes())));
        command(GET | '6', Intent.READ, data -> Reply.text("192.0.2.15"));
        command(GET | '7', Intent.READ, data -> Reply.text(hardware.serialNumber()));
        command(GET | '8', Intent.READ, data -> Reply.text("3.02.001"));

        clock('V', GET | '2',
                Map.of('Y', ChronoField.YEAR, 'M', ChronoField.MONTH_OF_YEAR, 'D', ChronoField.DAY_OF_MONTH));
        clock('W', GET | '3', Map.of('H', ChronoField.HOUR_OF_DAY, 'M', ChronoField.MINUTE_OF_HOUR, 'S',
                ChronoField.SECOND_OF_MINUTE));
    }

    private void stepped(int setCode, int getCode, Cell cell) {
        reading(getCode, cell);
        command(setCode, Intent.WRITE, data -> switch (numberIn(data)) {
            case 900 -> cell.step(-1);
            case 901 -> cell.step(1);
            default -> write(List.of(cell), data);
        });
    }

    /** One of the switches that share a command, whose value is the state and then the function's number. */
    private void function(int number, Cell cell) {
        for (int state : List.of(0, 1)) {
            command('=', state * 100 + number, Intent.WRITE, () -> write(List.of(cell), digits(state, 3)));
        }
        command(GET | '=', number, Intent.READ, () -> Reply.report(digits(cell.get() * 100 + number, 3)));
    }

    private void clock(int setCode, int getCode, Map<Character, ChronoField> fields) {
        command(setCode, Intent.WRITE, data -> {
            ChronoField field = fieldIn(data, fields);
            if (field == null) {
                return Reply.INVALID;
            }
            int value = Integer.parseInt(data.text().substring(1)) + (field == ChronoField.YEAR ? 2000 : 0);
            return hardware.clock().change(now -> now.with(field, value));
        });
        command(getCode, Intent.READ, data -> {
            ChronoField field = fieldIn(data, fields);
            return field == null ? Reply.INVALID
                    : Reply.report(data.with(1, digits(hardware.clock().now().get(field) % 100, 2)));
        });
    }

    private static @Nullable ChronoField fieldIn(Bytes data, Map<Character, ChronoField> fields) {
        return data.text().matches("[A-Z]\\d\\d") ? fields.get(data.text().charAt(0)) : null;
    }

    private static int numberIn(Bytes data) {
        return data.text().matches("\\d{3}") ? Integer.parseInt(data.text()) : -1;
    }
}
