package org.openhab.binding.prodisplay.internal.model;

import static org.openhab.binding.prodisplay.internal.model.Channel.Trait.MAY_CUT_CONNECTION;
import static org.openhab.binding.prodisplay.internal.model.Channel.Trait.MEASUREMENT;
import static org.openhab.binding.prodisplay.internal.model.Channel.Trait.MOMENTARY;
import static org.openhab.binding.prodisplay.internal.model.Channel.Trait.MOVES_OTHERS;
import static org.openhab.binding.prodisplay.internal.model.Channel.Trait.NOT_A_SETTING;
import static org.openhab.binding.prodisplay.internal.model.ItemType.CELSIUS;
import static org.openhab.binding.prodisplay.internal.model.ItemType.DATE_TIME;
import static org.openhab.binding.prodisplay.internal.model.ItemType.DIMMER;
import static org.openhab.binding.prodisplay.internal.model.ItemType.HOURS;
import static org.openhab.binding.prodisplay.internal.model.ItemType.MINUTES;
import static org.openhab.binding.prodisplay.internal.model.ItemType.NUMBER;
import static org.openhab.binding.prodisplay.internal.model.ItemType.SECONDS;
import static org.openhab.binding.prodisplay.internal.model.ItemType.STRING;
import static org.openhab.binding.prodisplay.internal.model.ItemType.SWITCH;

import java.util.List;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The channels that several makers or the engine use, in the order in which they are listed. */
@NonNullByDefault
public final class Channels {
    /** Leaves room for the makers' own channels between two of these. */
    private static final int SPACING = 100;

    private static int lastPosition;

    // @formatter:off
    public static final Channel POWER = next("power", "Power", SWITCH, "switch",
            "Switches the display on, or to standby.", NOT_A_SETTING);
    public static final Channel INPUT = next("input", "Input", STRING, "receiver",
            "The source that the display shows.", MOVES_OTHERS);
    public static final Channel VOLUME = next("volume", "Volume", DIMMER, "soundvolume",
            "The loudness of the speakers.");
    public static final Channel MUTE = next("mute", "Mute", SWITCH, "soundvolume_mute", "Silences the sound.");
    public static final Channel BACKLIGHT = next("backlight", "Backlight", DIMMER, "light",
            "How much light the panel gives.");
    public static final Channel PICTURE_MODE = next("picture-mode", "Picture Mode", STRING, "screen",
            "A preset of the picture settings.", MOVES_OTHERS);
    public static final Channel POWER_STATE = next("power-state", "Power State", STRING, "switch",
            "Whether the display is off, warming up, on or cooling down.");
    public static final Channel INPUT_ID = next("input-id", "Input Number", NUMBER, "receiver",
            "The input as a number that is the same on every model, for HomeKit.", NOT_A_SETTING);
    public static final Channel REMOTE_KEY = next("remote-key", "Remote Key", STRING, "mediacontrol",
            "Presses a key of the remote control.", MOMENTARY, MOVES_OTHERS);
    public static final Channel SCREEN = next("screen", "Screen", SWITCH, "screen",
            "OFF is a dark screen on a display that stays on.", NOT_A_SETTING);
    public static final Channel FREEZE = next("freeze", "Freeze", SWITCH, "screen",
            "Holds the picture still.", NOT_A_SETTING);

    // Picture
    public static final Channel BRIGHTNESS = next("brightness", "Brightness", DIMMER, "sun",
            "Lightens or darkens the picture without changing the backlight.");
    public static final Channel CONTRAST = next("contrast", "Contrast", DIMMER, "screen",
            "The difference between light and dark.");
    public static final Channel SHARPNESS = next("sharpness", "Sharpness", NUMBER, "screen",
            "How strongly edges are emphasized.");
    public static final Channel SATURATION = next("saturation", "Saturation", DIMMER, "colorwheel",
            "The intensity of the colors.");
    public static final Channel HUE = next("hue", "Hue", NUMBER, "colorwheel", "Shifts the tint of all colors.");
    public static final Channel BLACK_LEVEL = next("black-level", "Black Level", DIMMER, "screen",
            "How light the darkest parts of the picture are.");
    public static final Channel GAMMA = next("gamma", "Gamma", STRING, "line", "The curve from dark to light.");
    public static final Channel COLOR_TEMPERATURE = next("color-temperature", "Color Temperature", STRING, "colorwheel",
            "How warm or cool white looks.", MOVES_OTHERS);
    public static final Channel RED_GAIN = next("red-gain", "Red Gain", NUMBER, "rgb",
            "Red in the light parts, with the custom color temperature.");
    public static final Channel GREEN_GAIN = next("green-gain", "Green Gain", NUMBER, "rgb",
            "Green in the light parts, with the custom color temperature.");
    public static final Channel BLUE_GAIN = next("blue-gain", "Blue Gain", NUMBER, "rgb",
            "Blue in the light parts, with the custom color temperature.");
    public static final Channel RED_OFFSET = next("red-offset", "Red Offset", NUMBER, "rgb",
            "Red in the dark parts, with the custom color temperature.");
    public static final Channel GREEN_OFFSET = next("green-offset", "Green Offset", NUMBER, "rgb",
            "Green in the dark parts, with the custom color temperature.");
    public static final Channel BLUE_OFFSET = next("blue-offset", "Blue Offset", NUMBER, "rgb",
            "Blue in the dark parts, with the custom color temperature.");
    public static final Channel COLOR_ENHANCEMENT = next("color-enhancement", "Color Enhancement", STRING, "colorwheel",
            "Makes colors more vivid.");
    public static final Channel COLOR_SPACE = next("color-space", "Color Space", STRING, "colorwheel",
            "How the colors of the signal are encoded.");
    public static final Channel COLOR_RANGE = next("color-range", "Color Range", STRING, "colorwheel",
            "Whether the signal uses all levels, or the limited video range.");
    public static final Channel DYNAMIC_CONTRAST = next("dynamic-contrast", "Dynamic Contrast", STRING, "screen",
            "Adapts the contrast to what is shown.");
    public static final Channel NOISE_REDUCTION = next("noise-reduction", "Noise Reduction", STRING, "screen",
            "Smooths grain in the picture.");
    public static final Channel ADVANCED_SHARPNESS = next("advanced-sharpness", "Advanced Sharpness", SWITCH, "screen",
            "Sharpens lines and contours further.");
    public static final Channel ASPECT_RATIO = next("aspect-ratio", "Aspect Ratio", STRING, "screen",
            "How the picture is fitted to the screen.");
    public static final Channel AMBIENT_LIGHT_SENSOR = next("ambient-light-sensor", "Ambient Light Sensor", SWITCH, "sun",
            "Lets the backlight follow the light in the room.", MOVES_OTHERS);
    public static final Channel WHITE_POINT = next("white-point", "White Point", STRING, "colorwheel",
            "The color temperature in Kelvin, while no preset sets it.");
    public static final Channel FILM_MODE = next("film-mode", "Film Mode", STRING, "screen",
            "Detects film in interlaced video, and restores its frames.");
    public static final Channel MOTION_SMOOTHING = next("motion-smoothing", "Motion Smoothing", STRING, "screen",
            "Computes frames in between, against blur and judder.");
    public static final Channel DYNAMIC_BACKLIGHT = next("dynamic-backlight", "Dynamic Backlight", STRING, "light",
            "Adapts the backlight to what is shown.");
    public static final Channel PICTURE_ROTATION = next("picture-rotation", "Picture Rotation", STRING, "screen",
            "The orientation of the picture from an input.");

    // VGA
    public static final Channel VGA_HORIZONTAL_POSITION = next("vga-horizontal-position", "VGA Horizontal Position", DIMMER, "movecontrol",
            "Moves the VGA picture sideways.");
    public static final Channel VGA_VERTICAL_POSITION = next("vga-vertical-position", "VGA Vertical Position", DIMMER, "movecontrol",
            "Moves the VGA picture up or down.");

    // Sound
    public static final Channel SOUND_MODE = next("sound-mode", "Sound Mode", STRING, "soundvolume",
            "A preset of the sound settings.", MOVES_OTHERS);
    public static final Channel TREBLE = next("treble", "Treble", NUMBER, "soundvolume",
            "The level of the high tones.");
    public static final Channel BASS = next("bass", "Bass", NUMBER, "soundvolume", "The level of the low tones.");
    public static final Channel BALANCE = next("balance", "Balance", NUMBER, "soundvolume",
            "Shifts the sound between left and right.");
    public static final Channel EQUALIZER_500HZ = next("equalizer-500hz", "Equalizer 500 Hz", DIMMER, "soundvolume",
            "The 500 Hz band of the custom sound mode.");
    public static final Channel EQUALIZER_5000HZ = next("equalizer-5000hz", "Equalizer 5000 Hz", DIMMER, "soundvolume",
            "The 5000 Hz band of the custom sound mode.");
    public static final Channel EQUALIZER_10000HZ = next("equalizer-10000hz", "Equalizer 10000 Hz", DIMMER, "soundvolume",
            "The 10000 Hz band of the custom sound mode.");
    public static final Channel AUDIO_OUT_VOLUME = next("audio-out-volume", "Audio Out Volume", NUMBER, "soundvolume",
            "The level at the audio output socket.");
    public static final Channel AUDIO_SOURCE = next("audio-source", "Audio Source", STRING, "receiver",
            "Where the sound comes from.");
    public static final Channel AUDIO_OUTPUT = next("audio-output", "Audio Output", STRING, "soundvolume",
            "Where the sound goes.");
    public static final Channel SPEAKERS = next("speakers", "Speakers", SWITCH, "soundvolume",
            "Switches the built-in speakers on or off.");
    public static final Channel SURROUND = next("surround", "Surround", SWITCH, "soundvolume", "Widens the sound.");
    public static final Channel AUTO_VOLUME = next("auto-volume", "Auto Volume", SWITCH, "soundvolume",
            "Evens out sudden changes of loudness.");

    // Inputs and outputs
    public static final Channel SIGNAL = next("signal", "Signal", SWITCH, "qualityofservice",
            "ON while the input has a stable signal.");
    public static final Channel AUTO_SEARCH = next("auto-search", "Auto Search", STRING, "receiver",
            "Looks for another input when the signal is lost.");
    public static final Channel FAILOVER_ORDER = next("failover-order", "Failover Order", STRING, "receiver",
            "The inputs that failover tries, first choice first, separated by commas.");
    public static final Channel DISPLAYPORT_VERSION = next("displayport-version", "DisplayPort Version", STRING, "settings",
            "The version that the DisplayPort input uses.");
    public static final Channel EDID_VERSION = next("edid-version", "EDID Version", STRING, "settings",
            "The HDMI version that the display announces to its sources.");
    public static final Channel CEC = next("cec", "CEC", SWITCH, "settings",
            "Lets the display and its HDMI sources control each other.");
    public static final Channel PIP_MODE = next("pip-mode", "PIP Mode", STRING, "screen",
            "Shows a second input, in a window or side by side.");
    public static final Channel PIP_INPUT = next("pip-input", "PIP Input", STRING, "receiver",
            "The source of the second picture.");
    public static final Channel PIP_POSITION = next("pip-position", "PIP Position", STRING, "movecontrol",
            "Where the second picture is.");
    public static final Channel PIP_SOUND = next("pip-sound", "PIP Sound", STRING, "soundvolume",
            "Which of the two pictures is heard.");
    public static final Channel PIP_SIZE = next("pip-size", "PIP Size", STRING, "screen",
            "How large the second picture is.");

    // Operation on the spot
    public static final Channel KEYPAD_LOCK = next("keypad-lock", "Keypad Lock", STRING, "lock",
            "Locks the keys on the display. ON locks all of them.");
    public static final Channel REMOTE_LOCK = next("remote-lock", "Remote Lock", SWITCH, "lock",
            "ON makes the display ignore its remote control.");
    public static final Channel KEYPAD_REMOTE_LOCK = next("keypad-remote-lock", "Keypad and Remote Lock", SWITCH, "lock",
            "ON locks both the keys and the remote control.", MOVES_OTHERS);
    public static final Channel TOUCH = next("touch", "Touch", SWITCH, "screen", "Whether the screen reacts to touch.");
    public static final Channel LANGUAGE = next("language", "Menu Language", STRING, "text",
            "The language of the on-screen menu.");
    public static final Channel MENU_ROTATION = next("menu-rotation", "Menu Rotation", STRING, "screen",
            "The orientation of the on-screen menu.");
    public static final Channel MENU_TIMEOUT = next("menu-timeout", "Menu Timeout", SECONDS, "time",
            "How long the on-screen menu stays open.");
    public static final Channel INFO_BOX = next("info-box", "Info Box", SWITCH, "text",
            "Briefly shows the input and its signal after a change.");
    public static final Channel LOGO = next("logo", "Logo", SWITCH, "screen",
            "Shows the logo of the maker when the display starts.");
    public static final Channel LED = next("led", "Status Light", SWITCH, "light",
            "Whether the indicator light is lit.");
    public static final Channel ON_SCREEN_DISPLAY = next("on-screen-display", "On-Screen Display", SWITCH, "text",
            "OFF keeps menus and messages off the screen.");
    public static final Channel MENU_SIZE = next("menu-size", "Menu Size", STRING, "text",
            "How large the on-screen menu is.");

    // Burn-in protection
    public static final Channel PIXEL_SHIFT = next("pixel-shift", "Pixel Shift", SWITCH, "screen",
            "Guards against burn-in by moving the picture slightly.");
    public static final Channel PIXEL_SHIFT_INTERVAL = next("pixel-shift-interval", "Pixel Shift Interval", STRING, "time",
            "How often the burn-in protection runs.");
    public static final Channel PIXEL_SHIFT_PATTERN = next("pixel-shift-pattern", "Pixel Shift Pattern", STRING, "screen",
            "Which kind of burn-in protection runs.");

    // Power
    public static final Channel POWER_SAVE = next("power-save", "Power Save", STRING, "energy",
            "How much power is saved when idle. Warning: a display that saves more may not answer in standby.", MAY_CUT_CONNECTION);
    public static final Channel ECO_MODE = next("eco-mode", "Eco Mode", SWITCH, "energy",
            "Makes standby use less power. Warning: the display may then not answer or wake over the network.", MAY_CUT_CONNECTION);
    public static final Channel SMART_POWER = next("smart-power", "Smart Power", SWITCH, "energy",
            "Lowers the power use while the display is on.");
    public static final Channel WAKE_ON_LAN = next("wake-on-lan", "Wake on LAN", SWITCH, "network",
            "Lets a network packet wake the display. Warning: without it, standby may only be ended on the spot.", MAY_CUT_CONNECTION);
    public static final Channel SWITCH_ON_STATE = next("switch-on-state", "Switch-On State", STRING, "poweroutlet",
            "What the display does when mains power returns.");
    public static final Channel SWITCH_ON_DELAY = next("switch-on-delay", "Switch-On Delay", SECONDS, "time",
            "Delays the start, so that a wall does not start all at once.");
    public static final Channel SLEEP_TIMER = next("sleep-timer", "Sleep Timer", MINUTES, "time",
            "Goes to standby after this time. 0 is never.");
    public static final Channel ENERGY_SAVING = next("energy-saving", "Energy Saving", STRING, "energy",
            "How far the picture is dimmed to save power.", MOVES_OTHERS);
    public static final Channel NO_SIGNAL_STANDBY = next("no-signal-standby", "No Signal Standby", STRING, "time",
            "Goes to standby after this time without a signal.");
    public static final Channel IDLE_STANDBY = next("idle-standby", "Idle Standby", STRING, "time",
            "Goes to standby after this time without being operated.");
    public static final Channel PRESENCE_SENSOR = next("presence-sensor", "Presence Sensor", STRING, "presence",
            "What the display does when nobody is near it.");
    public static final Channel NO_SIGNAL_SLEEP = next("no-signal-sleep", "No Signal Sleep", STRING, "time",
            "Sleeps after this time without a signal, and wakes when it returns.");

    // Video wall
    public static final Channel TILING = next("tiling", "Tiling", SWITCH, "screen",
            "Shows only the part of the picture that belongs to this place in a wall.");
    public static final Channel TILING_COLUMNS = next("tiling-columns", "Tiling Columns", NUMBER, "screen",
            "How many displays wide the wall is.");
    public static final Channel TILING_ROWS = next("tiling-rows", "Tiling Rows", NUMBER, "screen",
            "How many displays high the wall is.");
    public static final Channel TILING_POSITION = next("tiling-position", "Tiling Position", NUMBER, "screen",
            "The place of this display in the wall, counted from 1.");
    public static final Channel BEZEL_COMPENSATION = next("bezel-compensation", "Bezel Compensation", SWITCH, "screen",
            "Hides the part of the picture behind the frames.");
    public static final Channel BEZEL_HORIZONTAL = next("bezel-horizontal", "Horizontal Bezel", NUMBER, "movecontrol",
            "The frame width that is compensated horizontally.");
    public static final Channel BEZEL_VERTICAL = next("bezel-vertical", "Vertical Bezel", NUMBER, "movecontrol",
            "The frame width that is compensated vertically.");
    public static final Channel TILE_HORIZONTAL_POSITION = next("tile-horizontal-position", "Tile Horizontal Position", NUMBER, "movecontrol",
            "Moves this part of the wall's picture sideways.");
    public static final Channel TILE_VERTICAL_POSITION = next("tile-vertical-position", "Tile Vertical Position", NUMBER, "movecontrol",
            "Moves this part of the wall's picture up or down.");
    public static final Channel TILE_WIDTH = next("tile-width", "Tile Width", NUMBER, "movecontrol",
            "Stretches this part of the wall's picture in width.");
    public static final Channel TILE_HEIGHT = next("tile-height", "Tile Height", NUMBER, "movecontrol",
            "Stretches this part of the wall's picture in height.");

    // Health and surroundings
    public static final Channel FAN = next("fan", "Fan", STRING, "fan",
            "When the cooling fan runs. Warning: the display may overheat without it.");
    public static final Channel FAULT = next("fault", "Fault", STRING, "error",
            "NONE, or what the display reports as faulty, separated by commas.");
    public static final Channel TEMPERATURE = next("temperature", "Temperature", CELSIUS, "temperature",
            "The temperature inside the display.", MEASUREMENT);
    public static final Channel OPERATING_HOURS = next("operating-hours", "Operating Hours", HOURS, "time",
            "How long the display has been on in its life.", MEASUREMENT);
    public static final Channel REACHABLE = next("reachable", "Reachable", SWITCH, "network",
            "ON while the display really answers. OFF also in a standby in which it is silent.");
    public static final Channel LAST_SEEN = next("last-seen", "Last Seen", DATE_TIME, "time",
            "When the display last answered. Updated once a minute, and when it falls silent.");
    public static final Channel OFFLINE_COUNT = next("offline-count", "Displays Offline", NUMBER, "error",
            "How many members are offline.");
    public static final Channel PROBLEMS = next("problems", "Problems", STRING, "error",
            "NONE, or the members that are offline or have a fault.");
    // @formatter:on

    /** The channels that are not advanced. */
    public static final List<Channel> BASIC = List.of(POWER, INPUT, VOLUME, MUTE, BACKLIGHT, PICTURE_MODE);

    public static final List<Channel> OF_GROUP = Stream.concat(BASIC.stream(), Stream.of(OFFLINE_COUNT, PROBLEMS))
            .toList();

    /** What monitoring needs first. These are not known of a display that is OFFLINE. */
    public static final List<Channel> HEALTH = List.of(SIGNAL, FAULT, TEMPERATURE);

    private Channels() {
    }

    /** The position of a maker's own channel, so many places after a shared one. */
    public static int after(Channel shared, int places) {
        return shared.position() + places;
    }

    private static Channel next(String id, String label, ItemType itemType, String icon, String description,
            Channel.Trait... traits) {
        lastPosition += SPACING;
        return new Channel(lastPosition, id, label, itemType, icon, description, traits);
    }
}
