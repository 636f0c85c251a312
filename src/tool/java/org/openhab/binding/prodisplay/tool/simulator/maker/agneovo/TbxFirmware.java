package org.openhab.binding.prodisplay.tool.simulator.maker.agneovo;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.tool.simulator.Intent;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Firmware;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Hardware;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Topic;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;

/** The simulated AG Neovo TBX-2201. */
@NonNullByDefault
public final class TbxFirmware extends Firmware {
    private static final String NAME = "AGN TBX-2201";
    private static final int DHCP = 1;
    private static final int STATIC = 2;

    /** Address, netmask, MAC address, gateway and two name servers, by their selectors. */
    private final Map<Integer, Bytes> addresses = new HashMap<>();
    private int networkMode = DHCP;
    private Bytes networkName = Bytes.ascii(NAME + "    ");

    public TbxFirmware(Hardware hardware) {
        super(hardware, new TbxFormat());
        powerCommands(0x18, 0x19);
        inStandby(0x1C, 0x1D, 0x30, 0x31, 0x44, 0x45, 0xC0, 0xC1, 0xA2);
        definePicture();

        topic(Topic.SOUND);
        setting(0x44, 0x45, level(30)); // volume
        setting(0xE0, 0xE1, flag(false)); // mute

        topic(Topic.OTHER);
        setting(0x1C, 0x1D, oneOf(7, 1, 5)); // key lock
        setting(0x52, 0x53, flag(true)); // LED
        setting(0x54, 0x55, flag(true)); // signal info
        setting(0x56, 0x57, flag(false)); // blue screen
        setting(0x58, 0x59, flag(true)); // logo
        setting(0xE2, 0xE3, flag(false)); // power saving
        setting(0xE4, 0xE5, flag(false), range(1, 4, 1), range(1, 3, 1)); // anti-burn-in, hours, type
        reading(0x0F, sensor(0xFFFF, 10)); // operating hours
        command(0xA2, 0, Intent.READ, () -> Reply.text("V1.00"));
        modelName(0xA2, 1, NAME);
        defineNetwork();
    }

    private void definePicture() {
        topic(Topic.PICTURE);
        setting(0x30, 0x31, level(70)); // backlight
        setting(0xC0, 0xC1, level(50)); // brightness
        setting(0xC2, 0xC3, level(50)); // contrast
        setting(0xC4, 0xC5, level(50)); // black level
        setting(0xC6, 0xC7, level(50)); // sharpness
        setting(0xC8, 0xC9, level(50)); // hue
        setting(0xCA, 0xCB, level(50)); // saturation
        setting(0x34, 0x35, oneOf(0x24, 0x20, 0x21, 0x23)); // colour temperature
        setting(0x66, 0x67, range(0, 255, 255), range(0, 255, 255), range(0, 255, 255)); // colour gains
        setting(0x50, 0x51, flag(false)); // colour range
        setting(0xD2, 0xD3, flag(false)); // dynamic contrast
        setting(0xDC, 0xDD, oneOf(0, 1, 4, 5)); // gamma
        setting(0xDE, 0xDF, range(0, 3, 0)); // noise reduction
    }

    private void defineNetwork() {
        Bytes router = Bytes.of(192, 0, 2, 1);
        addresses.putAll(Map.of(1, Bytes.of(192, 0, 2, 13), 2, Bytes.of(255, 255, 255, 0), 3,
                hardware.macAddress().bytes(), 4, router, 5, router, 6, Bytes.zeros(4)));
        for (int selector : addresses.keySet()) {
            command(0x06, selector, Intent.READ, () -> Reply
                    .report(Bytes.of(networkMode, selector).plus(Objects.requireNonNull(addresses.get(selector)))));
        }
        command(0x05, Intent.DESTRUCTIVE, this::writeNetwork);
        command(0x09, Intent.WRITE, this::writeName);
        command(0x0A, Intent.READ, data -> Reply.report(networkName));
    }

    private Reply writeNetwork(Bytes data) {
        if (data.size() < 3 || data.at(0) != DHCP && data.at(0) != STATIC) {
            return Reply.INVALID;
        }
        if (data.at(1) != 0) {
            Bytes old = addresses.get(data.at(1));
            if (data.at(0) == DHCP || old == null || old.size() != data.size() - 2) {
                return Reply.INVALID;
            }
            addresses.put(data.at(1), data.from(2));
        }
        networkMode = data.at(0);
        return Reply.DONE;
    }

    private Reply writeName(Bytes name) {
        if (!name.latin1().matches("[0-9A-Z +/:-]{1,16}")) {
            return Reply.INVALID;
        }
        networkName = name;
        return Reply.DONE;
    }
}
