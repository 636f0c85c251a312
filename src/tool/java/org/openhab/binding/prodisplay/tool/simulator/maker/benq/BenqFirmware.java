package org.openhab.binding.prodisplay.tool.simulator.maker.benq;

import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.tool.simulator.Intent;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Cell;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Firmware;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Hardware;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Power;
import org.openhab.binding.prodisplay.tool.simulator.firmware.SchedulePages;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Topic;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Octets;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;
import org.openhab.binding.prodisplay.tool.simulator.protocol.ascii.AsciiFormat;

/** The simulated BenQ RP6503. */
@NonNullByDefault
public final class BenqFirmware extends Firmware {
    private static final int TIMER_SIZE = 9;
    private static final Set<Integer> TIMER_SOURCES = Set.of(0x00, 0x01, 0x02, 0x07, 0x15, 0x33, 0x65, 0x66, 0xFF);

    private final SchedulePages timers = new SchedulePages(Bytes.of(0, 0, 0, 0, 0, 0, 0xFF, 0, 0));

    public BenqFirmware(Hardware hardware) {
        super(hardware, new AsciiFormat(99));
        command(0x21, 0, Intent.POWER_OFF, () -> power.switchOff(Power.State.SCREEN_OFF));
        command(0x21, 1, Intent.POWER_ON, power::switchOn);
        command(0x21, 2, Intent.POWER_OFF, power::standBy);
        command(0x21, 3, Intent.DESTRUCTIVE, power::restart);
        command(GET | 0x6C, Intent.READ, data -> number(powerCode()));
        inStandby(0x21, GET | 0x6C);
        wakeOnLanFlag(setting(0xF0, GET | 0xF0, flag(true)));

        topic(Topic.INPUT);
        setting(0x22, GET | 0x6A, oneOf(2, 0, 1, 7, 21, 51, 101, 102, 108));

        definePicture();
        defineSoundAndKeys();
        defineMenu();
        defineTime();
        defineSystem();
    }

    @Override
    public boolean obeysBroadcast() {
        return false;
    }

    @Override
    public boolean closesLanInThisStandby() {
        return power.state() == Power.State.STANDBY;
    }

    @Override
    protected int selectorOf(Request request) {
        return AsciiFormat.binaryPayloadSize(request.opcode()) > 0 ? super.selectorOf(request)
                : numberIn(request.data());
    }

    @Override
    protected Bytes encode(List<Cell> content) {
        return AsciiFormat.digits(content.get(0).get(), content.get(0).max() > 999 ? 5 : 3);
    }

    @Override
    protected int[] decode(List<Cell> content, Bytes data) {
        return new int[] { numberIn(data) };
    }

    private int powerCode() {
        if (power.reportsOn()) {
            return 1;
        }
        return power.state() == Power.State.SCREEN_OFF ? 0 : 2;
    }

    private void definePicture() {
        topic(Topic.PICTURE);
        Cell contrast = setting(0x23, GET | 0x61, level(50));
        Cell brightness = setting(0x24, GET | 0x62, level(50));
        Cell sharpness = setting(0x25, GET | 0x63, level(50));
        Cell saturation = setting(0x82, GET | 0xB2, level(50));
        Cell backlight = setting(0x84, GET | 0xB4, level(70));
        pictureMode(setting(0x81, GET | 0xB1, oneOf(0, 1, 2, 3, 5, 6, 7)), contrast, brightness, sharpness, saturation,
                backlight);
        setting(0x83, GET | 0xB3, level(50)); // hue
        setting(0x85, GET | 0xB5, flag(false)); // dynamic contrast
        setting(0x86, GET | 0xB6, range(0, 2, 1)); // colour temperature
        writeOnly(0xF1, flag(false)); // noise reduction

        topic(Topic.SCREEN);
        setting(0x31, GET | 0x77, oneOf(0, 2)); // aspect ratio
    }

    private void defineSoundAndKeys() {
        topic(Topic.SOUND);
        Cell volume = setting(0x35, GET | 0x66, level(30));
        setting(0x36, GET | 0x67, flag(false)); // mute
        setting(0x33, GET | 0x65, oneOf(1, 0, 2, 3, 5, 6)); // sound mode
        reading(GET | 0x37, level(50)); // treble
        reading(GET | 0x38, level(50)); // bass
        setting(0x39, GET | 0x39, level(50)); // balance
        IntStream.rangeClosed(0x51, 0x55).forEach(band -> setting(band, GET | band, level(50)));

        topic(Topic.OTHER);
        command(0x40, 0, Intent.KEY, () -> volume.step(1));
        command(0x40, 1, Intent.KEY, () -> volume.step(-1));
        menuKeys(0x40, 10, 11, 12, 13, 14, 20, 22, 31, 32);
    }

    private void defineMenu() {
        Cell remote = setting(0x42, GET | 0x68, flag(true));
        Cell buttons = setting(0x45, GET | 0x73, flag(true));
        for (int enabled : List.of(0, 1)) {
            command(0x43, enabled, Intent.WRITE, () -> hardware.writes().apply(() -> {
                remote.set(enabled);
                buttons.set(enabled);
            }));
        }
        command(GET | 0x69, Intent.READ, data -> number(remote.get() | buttons.get()));
        setting(0x32, GET | 0x78, oneOf(0, IntStream.rangeClosed(1, 27).filter(n -> n != 18).toArray())); // language
        setting(0x47, GET | 0x72, flag(false)); // pixel shift
        setting(0x94, GET | 0xC4, range(1, 2, 1)); // eye-care option
        setting(0x95, GET | 0xC5, flag(false)); // ambient light sensor
        setting(0xA9, GET | 0xD9, range(0, 2, 0)); // power save
        setting(0xAB, GET | 0xDA, range(0, 2, 2)); // switch-on state
        setting(0xF2, GET | 0xF2, flag(true)); // EDID
        setting(0xF3, GET | 0xF3, flag(false)); // eye care
        setting(0xF4, GET | 0xF4, flag(true)); // HDMI out
        setting(0xF5, GET | 0xF5, flag(false)); // air ioniser
    }

    private void defineTime() {
        clockField(0x98, ChronoField.YEAR, 2000);
        clockField(0x99, ChronoField.MONTH_OF_YEAR, 0);
        clockField(0x9A, ChronoField.DAY_OF_MONTH, 0);
        clockField(0x9B, ChronoField.HOUR_OF_DAY, 0);
        clockField(0x9C, ChronoField.MINUTE_OF_HOUR, 0);
        command(0xE0, Intent.WRITE, this::writeTimer);
        command(GET | 0xE0, Intent.READ, data -> {
            Reply stored = timers.report(data);
            return stored.isReport() ? Reply.report(stored.data().with(0, Bytes.of(stored.data().at(0) | data.at(0))))
                    : stored;
        });
    }

    private void defineSystem() {
        command(0x26, 0, Intent.DESTRUCTIVE, () -> reset(Topic.PICTURE));
        command(0x3B, 0, Intent.DESTRUCTIVE, () -> reset(Topic.SOUND));
        command(0x7F, 0, Intent.DESTRUCTIVE, () -> reset(Topic.SCREEN));
        command(0x7E, 0, Intent.DESTRUCTIVE, () -> {
            timers.clear();
            return reset(Topic.values());
        });
        reading(GET | 0x22, sensor(1, 1)); // signal
        reading(GET | 0x76, sensor(99_999, 1786)); // operating hours
        reading(GET | 0xAB, sensor(99_999, 786)); // CO2

        property(0x20, 1, Bytes.ascii("BenQ"));
        modelName(GET | 0x20, 2, "RP6503", name -> payload(0x20, 2, name));
        property(0x20, 4, Bytes.ascii("1.02"));
        property(0x20, 5, Bytes.ascii("1.00"));
        property(0x20, 6, Bytes.ascii(hardware.serialNumber()));
        property(0xE1, 0, Bytes.of(1)); // DHCP
        property(0xE1, 1, Bytes.of(192, 0, 2, 13)); // 13 is a CR, which must not end the frame
        property(0xE1, 2, Bytes.of(255, 255, 255, 0));
        property(0xE1, 3, Bytes.of(192, 0, 2, 1));
        property(0xE1, 4, Bytes.of(192, 0, 2, 1));
        property(0xE1, 5, Bytes.zeros(4));
        property(0xE1, 6, hardware.macAddress().bytes());
        property(0xE1, 7, hardware.macAddress().bytes());
    }

    private void property(int code, int selector, Bytes content) {
        command(GET | code, selector, Intent.READ, () -> Reply.report(payload(code, selector, content)));
    }

    private static Bytes payload(int code, int selector, Bytes content) {
        return Octets.padded(Bytes.of(selector).plus(content), AsciiFormat.binaryPayloadSize(code));
    }

    private void clockField(int setCode, ChronoField field, int origin) {
        command(setCode, Intent.WRITE, data -> {
            int value = numberIn(data);
            return value < 0 || value > 99 ? Reply.INVALID
                    : hardware.clock().change(now -> now.with(field, origin + value));
        });
        command(GET | setCode + 0x30, Intent.READ, data -> number(hardware.clock().now().get(field) - origin));
    }

    private Reply writeTimer(Bytes data) {
        if (data.size() != TIMER_SIZE || !SchedulePages.exists(data.at(0) & 0x0F)
                || !SchedulePages.isTime(data.at(2), data.at(3)) || !SchedulePages.isTime(data.at(4), data.at(5))
                || !TIMER_SOURCES.contains(data.at(6))) {
            return Reply.INVALID;
        }
        return timers.put(data.at(0) & 0x0F, data);
    }

    private static Reply number(int value) {
        return Reply.report(AsciiFormat.digits(value, 3));
    }

    /** Returns -1 unless the data is three to five digits. */
    private static int numberIn(Bytes data) {
        String text = data.latin1();
        return text.matches("\\d{3,5}") ? Integer.parseInt(text) : -1;
    }
}
