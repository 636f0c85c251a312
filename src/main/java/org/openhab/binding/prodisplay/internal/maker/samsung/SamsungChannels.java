package org.openhab.binding.prodisplay.internal.maker.samsung;

import static org.openhab.binding.prodisplay.internal.model.Channel.Trait.MOVES_OTHERS;
import static org.openhab.binding.prodisplay.internal.model.Channel.Trait.NOT_A_SETTING;
import static org.openhab.binding.prodisplay.internal.model.Channel.Trait.PRIVATE;
import static org.openhab.binding.prodisplay.internal.model.Channels.AUTO_VOLUME;
import static org.openhab.binding.prodisplay.internal.model.Channels.BEZEL_VERTICAL;
import static org.openhab.binding.prodisplay.internal.model.Channels.DYNAMIC_BACKLIGHT;
import static org.openhab.binding.prodisplay.internal.model.Channels.FAULT;
import static org.openhab.binding.prodisplay.internal.model.Channels.IDLE_STANDBY;
import static org.openhab.binding.prodisplay.internal.model.Channels.LED;
import static org.openhab.binding.prodisplay.internal.model.Channels.MENU_SIZE;
import static org.openhab.binding.prodisplay.internal.model.Channels.MOTION_SMOOTHING;
import static org.openhab.binding.prodisplay.internal.model.Channels.ON_SCREEN_DISPLAY;
import static org.openhab.binding.prodisplay.internal.model.Channels.PICTURE_ROTATION;
import static org.openhab.binding.prodisplay.internal.model.Channels.PIP_SIZE;
import static org.openhab.binding.prodisplay.internal.model.Channels.PIXEL_SHIFT_PATTERN;
import static org.openhab.binding.prodisplay.internal.model.Channels.WHITE_POINT;
import static org.openhab.binding.prodisplay.internal.model.Channels.after;
import static org.openhab.binding.prodisplay.internal.model.ItemType.CELSIUS;
import static org.openhab.binding.prodisplay.internal.model.ItemType.DIMMER;
import static org.openhab.binding.prodisplay.internal.model.ItemType.NUMBER;
import static org.openhab.binding.prodisplay.internal.model.ItemType.STRING;
import static org.openhab.binding.prodisplay.internal.model.ItemType.SWITCH;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Channel;

/** The channels that only Samsung has. */
@NonNullByDefault
public final class SamsungChannels {
    // @formatter:off
    public static final Channel BLACK_TONE = new Channel(after(WHITE_POINT, 1), "black-tone",
            "Black Tone", STRING, "screen", "Deepens the dark parts of the picture.");
    public static final Channel COLOR_GAMUT = new Channel(after(WHITE_POINT, 2), "color-gamut",
            "Color Gamut", STRING, "colorwheel", "The range of colors that the panel shows.");
    public static final Channel GAME_MODE = new Channel(after(MOTION_SMOOTHING, 1), "game-mode",
            "Game Mode", SWITCH, "screen", "Shortens the delay of the picture.");
    public static final Channel INVERT_COLORS = new Channel(after(MOTION_SMOOTHING, 2), "invert-colors",
            "Invert Colors", SWITCH, "screen", "Shows the picture as a negative.");
    public static final Channel BACKLIGHT_SCHEDULE = new Channel(after(DYNAMIC_BACKLIGHT, 1), "backlight-schedule",
            "Backlight Schedule", STRING, "time", "The backlight by day and by night, with their times.", MOVES_OTHERS);
    public static final Channel PC_BRIGHTNESS = new Channel(after(DYNAMIC_BACKLIGHT, 2), "pc-brightness",
            "PC Brightness", DIMMER, "sun", "The brightness of VGA, BNC and DVI, where they have their own.");
    public static final Channel PC_CONTRAST = new Channel(after(DYNAMIC_BACKLIGHT, 3), "pc-contrast",
            "PC Contrast", DIMMER, "screen", "The contrast of VGA, BNC and DVI, where they have their own.");
    public static final Channel ROTATED_ASPECT_RATIO = new Channel(after(PICTURE_ROTATION, 1), "rotated-aspect-ratio",
            "Rotated Aspect Ratio", STRING, "screen", "How a rotated picture is fitted to the screen.");
    public static final Channel EQUALIZER_100HZ = new Channel(after(AUTO_VOLUME, 2), "equalizer-100hz",
            "Equalizer 100 Hz", DIMMER, "soundvolume", "The 100 Hz band of the custom sound mode.");
    public static final Channel EQUALIZER_200HZ = new Channel(after(AUTO_VOLUME, 3), "equalizer-200hz",
            "Equalizer 200 Hz", DIMMER, "soundvolume", "The 200 Hz band of the custom sound mode.");
    public static final Channel EQUALIZER_300HZ = new Channel(after(AUTO_VOLUME, 4), "equalizer-300hz",
            "Equalizer 300 Hz", DIMMER, "soundvolume", "The 300 Hz band of the custom sound mode.");
    public static final Channel EQUALIZER_1000HZ = new Channel(after(AUTO_VOLUME, 5), "equalizer-1000hz",
            "Equalizer 1000 Hz", DIMMER, "soundvolume", "The 1000 Hz band of the custom sound mode.");
    public static final Channel EQUALIZER_2000HZ = new Channel(after(AUTO_VOLUME, 6), "equalizer-2000hz",
            "Equalizer 2000 Hz", DIMMER, "soundvolume", "The 2000 Hz band of the custom sound mode.");
    public static final Channel EQUALIZER_3000HZ = new Channel(after(AUTO_VOLUME, 7), "equalizer-3000hz",
            "Equalizer 3000 Hz", DIMMER, "soundvolume", "The 3000 Hz band of the custom sound mode.");
    public static final Channel PIP_ROTATION = new Channel(after(PIP_SIZE, 1), "pip-rotation",
            "PIP Rotation", STRING, "screen", "The orientation of the second picture.");
    public static final Channel FAILOVER_RETURN = new Channel(after(PIP_SIZE, 2), "failover-return",
            "Failover Return", SWITCH, "receiver", "Goes back to the first choice when its signal returns.");
    public static final Channel DISPLAYPORT_OUT = new Channel(after(PIP_SIZE, 3), "displayport-out",
            "DisplayPort Out", STRING, "video", "Whether the next display shows the same picture or its own.");
    public static final Channel LAUNCHER = new Channel(after(PIP_SIZE, 4), "launcher", "Launcher", STRING, "player",
            "The built-in app that plays the content.");
    public static final Channel LAUNCHER_URL = new Channel(after(PIP_SIZE, 5), "launcher-url",
            "Launcher URL", STRING, "network", "The address that the URL launcher opens.", PRIVATE);
    public static final Channel PLAYER_CHANNEL = new Channel(after(PIP_SIZE, 6), "player-channel",
            "Player Channel", NUMBER, "player", "Switches the built-in player to a channel of its schedule.");
    public static final Channel PLAYER_ROTATION = new Channel(after(PIP_SIZE, 7), "player-rotation",
            "Player Rotation", STRING, "screen", "The orientation of what the built-in player shows.");
    public static final Channel SAFETY_LOCK = new Channel(after(LED, 2), "safety-lock", "Safety Lock", SWITCH, "lock",
            "ON locks the keys and the remote control until the PIN is entered.");
    public static final Channel NO_SIGNAL_MESSAGE = new Channel(after(ON_SCREEN_DISPLAY, 1), "no-signal-message",
            "No Signal Message", SWITCH, "text", "Shows a message while there is no signal.");
    public static final Channel RESOLUTION_MESSAGE = new Channel(after(ON_SCREEN_DISPLAY, 2), "resolution-message",
            "Resolution Message", SWITCH, "text", "Shows a message if the signal does not suit the panel.");
    public static final Channel CONTROL_MESSAGE = new Channel(after(ON_SCREEN_DISPLAY, 3), "control-message",
            "Control Message", SWITCH, "text", "Shows a message when a controller changes something.");
    public static final Channel SCHEDULE_MESSAGE = new Channel(after(ON_SCREEN_DISPLAY, 4), "schedule-message",
            "Schedule Message", SWITCH, "text", "Shows messages about the schedule of the built-in player.");
    public static final Channel SHOW_ID = new Channel(after(MENU_SIZE, 1), "show-id", "Show ID", SWITCH, "text",
            "Shows the ID of the display on its screen.", NOT_A_SETTING);
    public static final Channel TICKER = new Channel(after(MENU_SIZE, 2), "ticker", "Ticker", SWITCH, "text",
            "Shows a line of text over the picture.");
    public static final Channel TICKER_TEXT = new Channel(after(MENU_SIZE, 3), "ticker-text",
            "Ticker Text", STRING, "text", "What the ticker says.", PRIVATE);
    public static final Channel TICKER_HOURS = new Channel(after(MENU_SIZE, 4), "ticker-hours",
            "Ticker Hours", STRING, "time", "From when to when the ticker shows each day.");
    public static final Channel PIXEL_SHIFT_HORIZONTAL = new Channel(after(PIXEL_SHIFT_PATTERN, 3),
            "pixel-shift-horizontal", "Horizontal Pixel Shift", NUMBER, "screen",
            "How many pixels the picture moves sideways.");
    public static final Channel PIXEL_SHIFT_VERTICAL = new Channel(after(PIXEL_SHIFT_PATTERN, 4),
            "pixel-shift-vertical", "Vertical Pixel Shift", NUMBER, "screen",
            "How many pixels the picture moves up and down.");
    public static final Channel SCREEN_SAVER = new Channel(after(PIXEL_SHIFT_PATTERN, 5), "screen-saver",
            "Screen Saver", STRING, "screen", "Starts or ends a pattern against image retention.", NOT_A_SETTING);
    public static final Channel WEEKLY_RESTART = new Channel(after(IDLE_STANDBY, 1), "weekly-restart",
            "Weekly Restart", STRING, "time", "The days and the time at which the display restarts itself.");
    public static final Channel TILING_FORMAT = new Channel(after(BEZEL_VERTICAL, 1), "tiling-format",
            "Tiling Format", STRING, "screen", "Whether the picture fills the wall or keeps its proportions.");
    public static final Channel FAN_SPEED = new Channel(after(FAULT, 1), "fan-speed", "Fan Speed", DIMMER, "fan",
            "The speed of the cooling fan. Warning: the display may overheat if it is low.");
    public static final Channel TEMPERATURE_LIMIT = new Channel(after(FAULT, 2), "temperature-limit",
            "Temperature Limit", CELSIUS, "temperature", "Above this the display protects itself from heat.");
    // @formatter:on

    private SamsungChannels() {
    }
}
