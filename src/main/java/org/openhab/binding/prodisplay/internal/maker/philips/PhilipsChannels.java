package org.openhab.binding.prodisplay.internal.maker.philips;

import static org.openhab.binding.prodisplay.internal.model.Channel.Trait.NOT_A_SETTING;
import static org.openhab.binding.prodisplay.internal.model.Channels.FREEZE;
import static org.openhab.binding.prodisplay.internal.model.Channels.IDLE_STANDBY;
import static org.openhab.binding.prodisplay.internal.model.Channels.MENU_SIZE;
import static org.openhab.binding.prodisplay.internal.model.Channels.PICTURE_ROTATION;
import static org.openhab.binding.prodisplay.internal.model.Channels.after;
import static org.openhab.binding.prodisplay.internal.model.ItemType.HOURS;
import static org.openhab.binding.prodisplay.internal.model.ItemType.SECONDS;
import static org.openhab.binding.prodisplay.internal.model.ItemType.STRING;
import static org.openhab.binding.prodisplay.internal.model.ItemType.SWITCH;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Channel;

/** The channels that only Philips has. */
@NonNullByDefault
public final class PhilipsChannels {
    // @formatter:off
    public static final Channel AV_MUTE = new Channel(after(FREEZE, 1), "av-mute", "AV Mute", SWITCH, "screen",
            "ON turns off both the picture and the sound of a display that stays on.", NOT_A_SETTING);
    public static final Channel OVERSCAN = new Channel(after(PICTURE_ROTATION, 2), "overscan",
            "Overscan", STRING, "screen", "Cuts off the edges of the picture.");
    public static final Channel SCAN_CONVERSION = new Channel(after(PICTURE_ROTATION, 3), "scan-conversion",
            "Scan Conversion", STRING, "screen", "Whether the picture is drawn progressive or interlaced.");
    public static final Channel TEST_PATTERN = new Channel(after(PICTURE_ROTATION, 4), "test-pattern",
            "Test Pattern", STRING, "screen", "Shows a built-in picture in place of the input.", NOT_A_SETTING);
    public static final Channel USB_LOCK = new Channel(after(MENU_SIZE, 5), "usb-lock", "USB Lock", SWITCH, "lock",
            "ON makes the display ignore USB devices and memory cards.");
    public static final Channel INFO_BOX_TIME = new Channel(after(MENU_SIZE, 6), "info-box-time",
            "Info Box Time", SECONDS, "time", "How long the input and its signal are shown. 0 is not at all.");
    public static final Channel OFF_TIMER = new Channel(after(IDLE_STANDBY, 2), "off-timer", "Off Timer", HOURS, "time",
            "Goes to standby after this many hours. 0 is never.");
    // @formatter:on

    private PhilipsChannels() {
    }
}
