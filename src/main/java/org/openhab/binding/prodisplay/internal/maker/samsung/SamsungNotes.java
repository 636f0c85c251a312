package org.openhab.binding.prodisplay.internal.maker.samsung;

import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** What the model's page says about the sources, the family's quirks and what is left out. */
@NonNullByDefault
final class SamsungNotes {
    // @formatter:off
    static final List<String> ALL = List.of(
            "Samsung's specification was read second-hand: in machine-made digests of versions 13.7c and 15.0, and "
                    + "through the driver vgavro/samsung-mdc, which follows 15.0. Power, status, health and panel time "
                    + "are backed by frames that others captured from real displays. All else is only simulated.",
            "Of the 82 commands of vgavro/samsung-mdc 1.18.0, 77 succeed against the simulator. The others meet a "
                    + "simulated quirk: the damaged reply to a new name, the unanswered Wi-Fi set-up, timers of 15 bytes where "
                    + "it writes 13, and twice (34, 3D) a repeated 00 that the driver does not expect.",
            "The binding shares 66 of those commands, and 286 of 287 compared requests are equal byte for byte. The "
                    + "other is the power read, which here is the status (00) and there is 11.",
            "No display has every channel, and many depend on the input. What a display refuses is left alone.",
            "Id 0 is an ordinary id, and the usual one over LAN. Old manuals write it as FF, which is never sent.",
            "One status read gives power, volume, mute and input. Without speakers, volume and mute are UNDEF.",
            "HDMI and DVI have second codes that can only be read, such as 22 for HDMI 1 as PC. They are published as "
                    + "their input. MAGICINFO is the built-in player (60), MAGICINFO_PC the older module (20), WIFI is "
                    + "screen mirroring, OPS the plug-in module and USB also the internal storage.",
            "In standby some displays report mute and a lamp fault that they do not have. Neither is published.",
            "After power-on a display may be silent for about 30 s. Commands wait for it.",
            "Without Network Standby the LAN port closes in standby, and only Wake-on-LAN ends that. No source gives a "
                    + "read for the MAC address, so it has to be configured. Switching Network Standby off cuts the "
                    + "connection, so it is only a property. sendRaw with B5 and 01 switches it on.",
            "The signal is UNDEF while a built-in app is showing. A faulty light sensor is the fault OTHER.",
            "The backlight is UNDEF while its schedule runs, and setting it ends the schedule.",
            "Picture modes are grouped by the kind of signal, and a display refuses those of another group. Newer ones "
                    + "call STANDARD Live. HDR+ is published as 0x30, since the sources disagree on whether it can be "
                    + "set.",
            "An aspect ratio is written with its PC or its video code, to match the code that the display reports.",
            "The hue takes only even values. The white point needs the color temperature OFF. The oldest displays "
                    + "count it in other codes, which are read but not written.",
            "The HDMI black levels Normal and Low are the color ranges FULL and LIMITED. The gamma steps are named as "
                    + "in the specification, which gives no curves.",
            "An equalizer band has 21 steps, with 50 % in the middle. The night mode of auto volume is UNDEF.",
            "Auto Power On is the switch-on state ON, and its Off is STANDBY. The range of the switch-on delay depends "
                    + "on the model. On some, idle standby is only on or off, and on reads as 4_H.",
            "The newer digest has the screen (F9) the other way round, and the older one the tiling format (5C). In "
                    + "each case the two sources that agree are followed.",
            "Tiling has to be on before its other channels can be set. There is no command for a bezel width, so "
                    + "layOutVideoWall passes the bezels over.",
            "The ticker text is sent as UTF-8, as the newer sources have it. Its place, motion and colors stay as the "
                    + "menu has set them.",
            "A schedule keeps the volume and the holiday rule of its timer, and its input unless one is given. If a "
                    + "timer has different days for on and off, those for on are shown.",
            "The sources do not say whether the address or the static mode must come first. The mode is sent first, "
                    + "which may already end a connection over LAN. The specification of 2016 only reads the control "
                    + "port.",
            "Left to sendRaw, because they can cut the connection or hand the display to another server: Wi-Fi set-up "
                    + "(1B 8A, never answered), the MagicInfo server (1C 82), automatic ids (B8, FD), the system reset "
                    + "(9F 02) and the installing of files (D2).",
            "Left to sendRaw, because only one driver has them: the screen mute (FE 51), for which there is the "
                    + "screen channel, and content download (C7 53). The digests give no values or units for white "
                    + "balance (FE), the light sensor (50) and the time of the pixel shift, and two layouts for the "
                    + "screen saver's timer (5B).",
            "Left to sendRaw, because another channel or openHAB does their job: the combined reads (04, 06, 10), the "
                    + "sub-mode of AUTO_WIDE (18), steps of the VGA picture (2F to 32), of volume and of TV channels "
                    + "(61, 62), closing the menu (34), holidays (A8, A9), daylight saving rules (B6), and the keys "
                    + "for MagicInfo, 3D, the lock and TV functions.",
            "Also left to sendRaw are settings that are made once at installation: the names of sources (AF), the PC "
                    + "color tone (75), xvYCC (9E), automatic VGA adjustment (76), conference sound (B3), the power "
                    + "button's mode (CA 91) and the limits of the light sensor (A1, CA B0).",
            "Left to sendRaw, because they belong to few products: the tuner (17), outdoor cabinets (1A), LED walls "
                    + "(D0, most of 21 and CA), HDR tuning (21), multi-screen layouts (B2, B7) and reference TVs "
                    + "(C0).");
    // @formatter:on

    private SamsungNotes() {
    }
}
