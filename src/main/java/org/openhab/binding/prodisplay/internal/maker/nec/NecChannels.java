package org.openhab.binding.prodisplay.internal.maker.nec;

import static org.openhab.binding.prodisplay.internal.model.Channel.Trait.MEASUREMENT;
import static org.openhab.binding.prodisplay.internal.model.Channels.AUTO_VOLUME;
import static org.openhab.binding.prodisplay.internal.model.Channels.FAULT;
import static org.openhab.binding.prodisplay.internal.model.Channels.MENU_SIZE;
import static org.openhab.binding.prodisplay.internal.model.Channels.NO_SIGNAL_SLEEP;
import static org.openhab.binding.prodisplay.internal.model.Channels.ON_SCREEN_DISPLAY;
import static org.openhab.binding.prodisplay.internal.model.Channels.PICTURE_ROTATION;
import static org.openhab.binding.prodisplay.internal.model.Channels.PIP_SIZE;
import static org.openhab.binding.prodisplay.internal.model.Channels.PRESENCE_SENSOR;
import static org.openhab.binding.prodisplay.internal.model.Channels.after;
import static org.openhab.binding.prodisplay.internal.model.ItemType.DIMMER;
import static org.openhab.binding.prodisplay.internal.model.ItemType.NUMBER;
import static org.openhab.binding.prodisplay.internal.model.ItemType.STRING;
import static org.openhab.binding.prodisplay.internal.model.ItemType.SWITCH;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Channel;

/** The channels that only Sharp/NEC has. */
@NonNullByDefault
public final class NecChannels {
    // @formatter:off
    public static final Channel LOCAL_DIMMING = new Channel(after(PICTURE_ROTATION, 5), "local-dimming",
            "Local Dimming", SWITCH, "light", "Dims the backlight behind the dark parts of the picture.");
    public static final Channel HDR = new Channel(after(PICTURE_ROTATION, 6), "hdr", "HDR", SWITCH, "screen",
            "Whether the input takes signals with a high dynamic range.");
    public static final Channel UNIFORMITY = new Channel(after(PICTURE_ROTATION, 7), "uniformity",
            "Uniformity", NUMBER, "screen", "How strongly brightness and color are evened out over the panel.");
    public static final Channel RED_HUE = new Channel(after(PICTURE_ROTATION, 8), "red-hue",
            "Red Hue", NUMBER, "colorwheel", "Shifts red between magenta and yellow.");
    public static final Channel YELLOW_HUE = new Channel(after(PICTURE_ROTATION, 9), "yellow-hue",
            "Yellow Hue", NUMBER, "colorwheel", "Shifts yellow between red and green.");
    public static final Channel GREEN_HUE = new Channel(after(PICTURE_ROTATION, 10), "green-hue",
            "Green Hue", NUMBER, "colorwheel", "Shifts green between yellow and cyan.");
    public static final Channel CYAN_HUE = new Channel(after(PICTURE_ROTATION, 11), "cyan-hue",
            "Cyan Hue", NUMBER, "colorwheel", "Shifts cyan between green and blue.");
    public static final Channel BLUE_HUE = new Channel(after(PICTURE_ROTATION, 12), "blue-hue",
            "Blue Hue", NUMBER, "colorwheel", "Shifts blue between cyan and magenta.");
    public static final Channel MAGENTA_HUE = new Channel(after(PICTURE_ROTATION, 13), "magenta-hue",
            "Magenta Hue", NUMBER, "colorwheel", "Shifts magenta between blue and red.");
    public static final Channel SCAN_MODE = new Channel(after(PICTURE_ROTATION, 14), "scan-mode",
            "Scan Mode", STRING, "screen", "Whether the edges of the picture are cut off or framed.");
    public static final Channel ZOOM = new Channel(after(PICTURE_ROTATION, 15), "zoom", "Zoom", NUMBER, "zoom",
            "The size of the zoomed picture, in percent.");
    public static final Channel HORIZONTAL_ZOOM = new Channel(after(PICTURE_ROTATION, 16), "horizontal-zoom",
            "Horizontal Zoom", NUMBER, "zoom", "The width of the zoomed picture, in percent.");
    public static final Channel VERTICAL_ZOOM = new Channel(after(PICTURE_ROTATION, 17), "vertical-zoom",
            "Vertical Zoom", NUMBER, "zoom", "The height of the zoomed picture, in percent.");
    public static final Channel ZOOM_HORIZONTAL_POSITION = new Channel(after(PICTURE_ROTATION, 18),
            "zoom-horizontal-position", "Zoom Horizontal Position", NUMBER, "movecontrol",
            "Moves the zoomed picture sideways.");
    public static final Channel ZOOM_VERTICAL_POSITION = new Channel(after(PICTURE_ROTATION, 19),
            "zoom-vertical-position", "Zoom Vertical Position", NUMBER, "movecontrol",
            "Moves the zoomed picture up or down.");
    public static final Channel PICTURE_FLIP = new Channel(after(PICTURE_ROTATION, 20), "picture-flip",
            "Picture Flip", STRING, "screen", "Mirrors the picture, or turns it upside down.");
    public static final Channel BORDER_BRIGHTNESS = new Channel(after(PICTURE_ROTATION, 21), "border-brightness",
            "Border Brightness", DIMMER, "screen", "The bars beside the picture, from black to white.");
    public static final Channel MONO = new Channel(after(AUTO_VOLUME, 8), "mono", "Mono", SWITCH, "soundvolume",
            "Plays the same sound on both sides.");
    public static final Channel AUDIO_OUT_VARIABLE = new Channel(after(AUTO_VOLUME, 9), "audio-out-variable",
            "Variable Audio Out", SWITCH, "soundvolume", "Lets the audio output follow the volume.");
    public static final Channel AUDIO_DELAY = new Channel(after(AUTO_VOLUME, 10), "audio-delay",
            "Audio Delay", SWITCH, "soundvolume", "Holds the sound back to match the picture.");
    public static final Channel AUDIO_DELAY_TIME = new Channel(after(AUTO_VOLUME, 11), "audio-delay-time",
            "Audio Delay Time", NUMBER, "time", "How far the sound is held back, in the steps of the menu.");
    public static final Channel QUICK_INPUT_CHANGE = new Channel(after(PIP_SIZE, 8), "quick-input-change",
            "Quick Input Change", SWITCH, "receiver", "Shortens the change between inputs.");
    public static final Channel CEC_POWER_LINK = new Channel(after(PIP_SIZE, 9), "cec-power-link",
            "CEC Power Link", SWITCH, "settings", "Sends the HDMI sources to standby with the display.");
    public static final Channel USB_SOURCE = new Channel(after(PIP_SIZE, 10), "usb-source",
            "USB Source", STRING, "receiver", "The computer that the USB devices and touch are connected to.");
    public static final Channel USB_POWER = new Channel(after(PIP_SIZE, 11), "usb-power", "USB Power", STRING, "energy",
            "Whether the USB socket has power always, or only with the display.");
    public static final Channel AUTO_DAYLIGHT_SAVING = new Channel(after(ON_SCREEN_DISPLAY, 5), "auto-daylight-saving",
            "Auto Daylight Saving", SWITCH, "time", "Lets the display change to summer time by itself.");
    public static final Channel MENU_TRANSPARENCY = new Channel(after(MENU_SIZE, 9), "menu-transparency",
            "Menu Transparency", SWITCH, "text", "Lets the picture show through the on-screen menu.");
    public static final Channel KEY_GUIDE = new Channel(after(MENU_SIZE, 10), "key-guide", "Key Guide", SWITCH, "text",
            "Labels the keys of the display while the menu is open.");
    public static final Channel ADDRESS_MESSAGE = new Channel(after(MENU_SIZE, 11), "address-message",
            "Address Message", SWITCH, "text", "Adds the ID and the IP address to the info box.");
    public static final Channel POWER_SAVE_MESSAGE = new Channel(after(MENU_SIZE, 12), "power-save-message",
            "Power Save Message", SWITCH, "text", "Shows a message before the display saves power.");
    public static final Channel PRESENCE_TIMEOUT = new Channel(after(PRESENCE_SENSOR, 1), "presence-timeout",
            "Presence Timeout", STRING, "presence", "How long the screen stays lit with nobody in front of it.");
    public static final Channel QUICK_START = new Channel(after(NO_SIGNAL_SLEEP, 3), "quick-start",
            "Quick Start", SWITCH, "energy", "Starts faster, and uses more power in standby.");
    public static final Channel STAGGERED_START = new Channel(after(NO_SIGNAL_SLEEP, 4), "staggered-start",
            "Staggered Start", SWITCH, "time", "Makes the switch-on delay grow with the ID of the display.");
    public static final Channel FAN_LEVEL = new Channel(after(FAULT, 3), "fan-level", "Fan Level", STRING, "fan",
            "How fast the cooling fan turns while it runs.");
    public static final Channel ILLUMINANCE = new Channel(after(FAULT, 4), "illuminance", "Illuminance", NUMBER, "sun",
            "The light in the room in lux, as the sensor of the display sees it.", MEASUREMENT);
    // @formatter:on

    private NecChannels() {
    }
}
