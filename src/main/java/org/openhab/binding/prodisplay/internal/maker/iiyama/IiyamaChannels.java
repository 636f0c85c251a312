package org.openhab.binding.prodisplay.internal.maker.iiyama;

import static org.openhab.binding.prodisplay.internal.model.Channels.INFO_BOX;
import static org.openhab.binding.prodisplay.internal.model.Channels.PICTURE_ROTATION;
import static org.openhab.binding.prodisplay.internal.model.Channels.PIXEL_SHIFT_PATTERN;
import static org.openhab.binding.prodisplay.internal.model.Channels.TOUCH;
import static org.openhab.binding.prodisplay.internal.model.Channels.after;
import static org.openhab.binding.prodisplay.internal.model.ItemType.NUMBER;
import static org.openhab.binding.prodisplay.internal.model.ItemType.STRING;
import static org.openhab.binding.prodisplay.internal.model.ItemType.SWITCH;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Channel;

/** The channels that only iiyama has. */
@NonNullByDefault
public final class IiyamaChannels {
    // @formatter:off
    public static final Channel VGA_CLOCK = new Channel(after(PICTURE_ROTATION, 22), "vga-clock",
            "VGA Clock", NUMBER, "settings", "The sampling rate of the VGA signal, which sets the picture width.");
    public static final Channel VGA_PHASE = new Channel(after(PICTURE_ROTATION, 23), "vga-phase",
            "VGA Phase", NUMBER, "settings", "The sampling moment of the VGA signal, against blur and flicker.");
    public static final Channel TOUCH_MODE = new Channel(after(TOUCH, 1), "touch-mode", "Touch Mode", STRING, "screen",
            "Adapts the touch sensor to gloves or a cover glass.");
    public static final Channel CLOCK_DISPLAY = new Channel(after(INFO_BOX, 1), "clock-display",
            "Clock Display", SWITCH, "time", "Shows the time on the screen.");
    public static final Channel SCREEN_WASH = new Channel(after(PIXEL_SHIFT_PATTERN, 1), "screen-wash",
            "Screen Wash", STRING, "screen", "The timed wash against image retention.");
    public static final Channel DOT_WASH = new Channel(after(PIXEL_SHIFT_PATTERN, 2), "dot-wash",
            "Dot Wash", SWITCH, "screen", "The dot pattern against image retention.");
    // @formatter:on

    private IiyamaChannels() {
    }
}
