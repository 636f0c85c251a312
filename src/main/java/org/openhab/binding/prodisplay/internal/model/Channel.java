package org.openhab.binding.prodisplay.internal.model;

import static org.openhab.binding.prodisplay.internal.model.ItemType.*;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** A meaning that models share: one channel id, one item type, one spelling. */
@NonNullByDefault
public enum Channel {
    // @formatter:off
    POWER("Power", SWITCH, "switch", "Switches the display on, or to standby."),
    INPUT("Input", STRING, "receiver", "The source that the display shows."),
    VOLUME("Volume", DIMMER, "soundvolume", "The loudness of the speakers."),
    MUTE("Mute", SWITCH, "soundvolume_mute", "Silences the sound."),
    BACKLIGHT("Backlight", DIMMER, "light", "How much light the panel gives."),
    PICTURE_MODE("Picture Mode", STRING, "screen", "A preset of the picture settings."),
    POWER_STATE("Power State", STRING, "switch", "Whether the display is off, warming up, on or cooling down."),
    INPUT_ID("Input Number", NUMBER, "receiver", "The input as a number that is the same on every model, for HomeKit."),
    REMOTE_KEY("Remote Key", STRING, "mediacontrol", "Presses a key of the remote control."),
    SCREEN("Screen", SWITCH, "screen", "OFF is a dark screen on a display that stays on."),
    FREEZE("Freeze", SWITCH, "screen", "Holds the picture still."),
    AV_MUTE("AV Mute", SWITCH, "screen", "ON turns off both the picture and the sound of a display that stays on."),
    // Picture
    BRIGHTNESS("Brightness", DIMMER, "sun", "Lightens or darkens the picture without changing the backlight."),
    CONTRAST("Contrast", DIMMER, "screen", "The difference between light and dark."),
    SHARPNESS("Sharpness", NUMBER, "screen", "How strongly edges are emphasized."),
    SATURATION("Saturation", DIMMER, "colorwheel", "The intensity of the colors."),
    HUE("Hue", NUMBER, "colorwheel", "Shifts the tint of all colors."),
    BLACK_LEVEL("Black Level", DIMMER, "screen", "How light the darkest parts of the picture are."),
    GAMMA("Gamma", STRING, "line", "The curve from dark to light."),
    COLOR_TEMPERATURE("Color Temperature", STRING, "colorwheel", "How warm or cool white looks."),
    RED_GAIN("Red Gain", NUMBER, "rgb", "Red in the light parts, with the custom color temperature."),
    GREEN_GAIN("Green Gain", NUMBER, "rgb", "Green in the light parts, with the custom color temperature."),
    BLUE_GAIN("Blue Gain", NUMBER, "rgb", "Blue in the light parts, with the custom color temperature."),
    RED_OFFSET("Red Offset", NUMBER, "rgb", "Red in the dark parts, with the custom color temperature."),
    GREEN_OFFSET("Green Offset", NUMBER, "rgb", "Green in the dark parts, with the custom color temperature."),
    BLUE_OFFSET("Blue Offset", NUMBER, "rgb", "Blue in the dark parts, with the custom color temperature."),
    COLOR_ENHANCEMENT("Color Enhancement", STRING, "colorwheel", "Makes colors more vivid."),
    COLOR_SPACE("Color Space", STRING, "colorwheel", "How the colors of the signal are encoded."),
    COLOR_RANGE("Color Range", STRING, "colorwheel", "Whether the signal uses all levels, or the limited video range."),
    DYNAMIC_CONTRAST("Dynamic Contrast", STRING, "screen", "Adapts the contrast to what is shown."),
    NOISE_REDUCTION("Noise Reduction", STRING, "screen", "Smooths grain in the picture."),
    MPEG_ARTIFACT_REDUCTION("MPEG Artifact Reduction", SWITCH, "screen", "Smooths the blocks of compressed video."),
    ADVANCED_SHARPNESS("Advanced Sharpness", SWITCH, "screen", "Sharpens lines and contours further."),
    ASPECT_RATIO("Aspect Ratio", STRING, "screen", "How the picture is fitted to the screen."),
    PICTURE_SHIFT("Picture Shift", STRING, "movecontrol", "Moves the picture by one step."),
    HORIZONTAL_POSITION("Horizontal Position", NUMBER, "movecontrol",
            "Where the picture is, sideways: 0 to 100 on analog inputs, 0 to 32 around 16 on digital ones."),
    VERTICAL_POSITION("Vertical Position", NUMBER, "movecontrol",
            "Where the picture is, in height: 0 to 100 on analog inputs, 0 to 32 around 16 on digital ones."),
    EYE_CARE("Eye Care", SWITCH, "screen", "Makes the picture easier on the eyes."),
    EYE_CARE_MODE("Eye Care Mode", STRING, "presence", "Whether eye care reacts to people near the screen."),
    AMBIENT_LIGHT_SENSOR("Ambient Light Sensor", SWITCH, "sun", "Lets the backlight follow the light in the room."),
    WHITE_POINT("White Point", STRING, "colorwheel", "The color temperature in Kelvin, while no preset sets it."),
    BLACK_TONE("Black Tone", STRING, "screen", "Deepens the dark parts of the picture."),
    COLOR_GAMUT("Color Gamut", STRING, "colorwheel", "The range of colors that the panel shows."),
    FILM_MODE("Film Mode", STRING, "screen", "Detects film in interlaced video, and restores its frames."),
    MOTION_SMOOTHING("Motion Smoothing", STRING, "screen", "Computes frames in between, against blur and judder."),
    GAME_MODE("Game Mode", SWITCH, "screen", "Shortens the delay of the picture."),
    INVERT_COLORS("Invert Colors", SWITCH, "screen", "Shows the picture as a negative."),
    DYNAMIC_BACKLIGHT("Dynamic Backlight", STRING, "light", "Adapts the backlight to what is shown."),
    BACKLIGHT_SCHEDULE("Backlight Schedule", STRING, "time", "The backlight by day and by night, with their times."),
    PC_BRIGHTNESS("PC Brightness", DIMMER, "sun", "The brightness of VGA, BNC and DVI, where they have their own."),
    PC_CONTRAST("PC Contrast", DIMMER, "screen", "The contrast of VGA, BNC and DVI, where they have their own."),
    PICTURE_ROTATION("Picture Rotation", STRING, "screen", "The orientation of the picture from an input."),
    ROTATED_ASPECT_RATIO("Rotated Aspect Ratio", STRING, "screen", "How a rotated picture is fitted to the screen."),
    OVERSCAN("Overscan", STRING, "screen", "Cuts off the edges of the picture."),
    SCAN_CONVERSION("Scan Conversion", STRING, "screen", "Whether the picture is drawn progressive or interlaced."),
    TEST_PATTERN("Test Pattern", STRING, "screen", "Shows a built-in picture in place of the input."),
    LOCAL_DIMMING("Local Dimming", SWITCH, "light", "Dims the backlight behind the dark parts of the picture."),
    HDR("HDR", SWITCH, "screen", "Whether the input takes signals with a high dynamic range."),
    UNIFORMITY("Uniformity", NUMBER, "screen", "How strongly brightness and color are evened out over the panel."),
    RED_HUE("Red Hue", NUMBER, "colorwheel", "Shifts red between magenta and yellow."),
    YELLOW_HUE("Yellow Hue", NUMBER, "colorwheel", "Shifts yellow between red and green."),
    GREEN_HUE("Green Hue", NUMBER, "colorwheel", "Shifts green between yellow and cyan."),
    CYAN_HUE("Cyan Hue", NUMBER, "colorwheel", "Shifts cyan between green and blue."),
    BLUE_HUE("Blue Hue", NUMBER, "colorwheel", "Shifts blue between cyan and magenta."),
    MAGENTA_HUE("Magenta Hue", NUMBER, "colorwheel", "Shifts magenta between blue and red."),
    SCAN_MODE("Scan Mode", STRING, "screen", "Whether the edges of the picture are cut off or framed."),
    ZOOM("Zoom", NUMBER, "zoom", "The size of the zoomed picture, in percent."),
    HORIZONTAL_ZOOM("Horizontal Zoom", NUMBER, "zoom", "The width of the zoomed picture, in percent."),
    VERTICAL_ZOOM("Vertical Zoom", NUMBER, "zoom", "The height of the zoomed picture, in percent."),
    ZOOM_HORIZONTAL_POSITION("Zoom Horizontal Position", NUMBER, "movecontrol", "Moves the zoomed picture sideways."),
    ZOOM_VERTICAL_POSITION("Zoom Vertical Position", NUMBER, "movecontrol", "Moves the zoomed picture up or down."),
    PICTURE_FLIP("Picture Flip", STRING, "screen", "Mirrors the picture, or turns it upside down."),
    BORDER_BRIGHTNESS("Border Brightness", DIMMER, "screen", "The bars beside the picture, from black to white."),
    // VGA
    VGA_CLOCK("VGA Clock", NUMBER, "settings", "The sampling rate of the VGA signal, which sets the picture width."),
    VGA_PHASE("VGA Phase", NUMBER, "settings", "The sampling moment of the VGA signal, against blur and flicker."),
    VGA_HORIZONTAL_POSITION("VGA Horizontal Position", DIMMER, "movecontrol", "Moves the VGA picture sideways."),
    VGA_VERTICAL_POSITION("VGA Vertical Position", DIMMER, "movecontrol", "Moves the VGA picture up or down."),
    VGA_RESOLUTION("VGA Resolution", STRING, "screen",
            "Chooses among VGA resolutions that the display cannot tell apart. NONE if the signal leaves no choice."),
    // Sound
    SOUND_MODE("Sound Mode", STRING, "soundvolume", "A preset of the sound settings."),
    TREBLE("Treble", NUMBER, "soundvolume", "The level of the high tones."),
    BASS("Bass", NUMBER, "soundvolume", "The level of the low tones."),
    BALANCE("Balance", NUMBER, "soundvolume", "Shifts the sound between left and right."),
    EQUALIZER_120HZ("Equalizer 120 Hz", DIMMER, "soundvolume", "The 120 Hz band of the custom sound mode."),
    EQUALIZER_500HZ("Equalizer 500 Hz", DIMMER, "soundvolume", "The 500 Hz band of the custom sound mode."),
    EQUALIZER_1500HZ("Equalizer 1500 Hz", DIMMER, "soundvolume", "The 1500 Hz band of the custom sound mode."),
    EQUALIZER_5000HZ("Equalizer 5000 Hz", DIMMER, "soundvolume", "The 5000 Hz band of the custom sound mode."),
    EQUALIZER_10000HZ("Equalizer 10000 Hz", DIMMER, "soundvolume", "The 10000 Hz band of the custom sound mode."),
    AUDIO_OUT_VOLUME("Audio Out Volume", NUMBER, "soundvolume", "The level at the audio output socket."),
    AUDIO_SOURCE("Audio Source", STRING, "receiver", "Where the sound comes from."),
    AUDIO_OUTPUT("Audio Output", STRING, "soundvolume", "Where the sound goes."),
    SPEAKERS("Speakers", SWITCH, "soundvolume", "Switches the built-in speakers on or off."),
    SURROUND("Surround", SWITCH, "soundvolume", "Widens the sound."),
    AUTO_VOLUME("Auto Volume", SWITCH, "soundvolume", "Evens out sudden changes of loudness."),
    CLEAR_SOUND("Clear Sound", SWITCH, "soundvolume", "Makes speech easier to understand."),
    EQUALIZER_100HZ("Equalizer 100 Hz", DIMMER, "soundvolume", "The 100 Hz band of the custom sound mode."),
    EQUALIZER_200HZ("Equalizer 200 Hz", DIMMER, "soundvolume", "The 200 Hz band of the custom sound mode."),
    EQUALIZER_300HZ("Equalizer 300 Hz", DIMMER, "soundvolume", "The 300 Hz band of the custom sound mode."),
    EQUALIZER_1000HZ("Equalizer 1000 Hz", DIMMER, "soundvolume", "The 1000 Hz band of the custom sound mode."),
    EQUALIZER_2000HZ("Equalizer 2000 Hz", DIMMER, "soundvolume", "The 2000 Hz band of the custom sound mode."),
    EQUALIZER_3000HZ("Equalizer 3000 Hz", DIMMER, "soundvolume", "The 3000 Hz band of the custom sound mode."),
    MONO("Mono", SWITCH, "soundvolume", "Plays the same sound on both sides."),
    AUDIO_OUT_VARIABLE("Variable Audio Out", SWITCH, "soundvolume", "Lets the audio output follow the volume."),
    AUDIO_DELAY("Audio Delay", SWITCH, "soundvolume", "Holds the sound back to match the picture."),
    AUDIO_DELAY_TIME("Audio Delay Time", NUMBER, "time", "How far the sound is held back, in the steps of the menu."),
    // Inputs and outputs
    SIGNAL("Signal", SWITCH, "qualityofservice", "ON while the input has a stable signal."),
    AUTO_SEARCH("Auto Search", STRING, "receiver", "Looks for another input when the signal is lost."),
    FAILOVER_ORDER("Failover Order", STRING, "receiver",
            "The inputs that failover tries, first choice first, separated by commas."),
    DISPLAYPORT_VERSION("DisplayPort Version", STRING, "settings", "The version that the DisplayPort input uses."),
    EDID_VERSION("EDID Version", STRING, "settings", "The HDMI version that the display announces to its sources."),
    HDMI_OUT("HDMI Out", SWITCH, "video", "Passes the picture on to the HDMI output."),
    CEC("CEC", SWITCH, "settings", "Lets the display and its HDMI sources control each other."),
    BLUE_SCREEN("Blue Screen", SWITCH, "screen", "Shows blue while there is no signal."),
    PIP_MODE("PIP Mode", STRING, "screen", "Shows a second input, in a window or side by side."),
    PIP_INPUT("PIP Input", STRING, "receiver", "The source of the second picture."),
    PIP_POSITION("PIP Position", STRING, "movecontrol", "Where the second picture is."),
    PIP_SOUND("PIP Sound", STRING, "soundvolume", "Which of the two pictures is heard."),
    PIP_SIZE("PIP Size", STRING, "screen", "How large the second picture is."),
    PIP_ROTATION("PIP Rotation", STRING, "screen", "The orientation of the second picture."),
    FAILOVER_RETURN("Failover Return", SWITCH, "receiver", "Goes back to the first choice when its signal returns."),
    DISPLAYPORT_OUT("DisplayPort Out", STRING, "video", "Whether the next display shows the same picture or its own."),
    LAUNCHER("Launcher", STRING, "player", "The built-in app that plays the content."),
    LAUNCHER_URL("Launcher URL", STRING, "network", "The address that the URL launcher opens."),
    PLAYER_CHANNEL("Player Channel", NUMBER, "player", "Switches the built-in player to a channel of its schedule."),
    PLAYER_ROTATION("Player Rotation", STRING, "screen", "The orientation of what the built-in player shows."),
    QUICK_INPUT_CHANGE("Quick Input Change", SWITCH, "receiver", "Shortens the change between inputs."),
    CEC_POWER_LINK("CEC Power Link", SWITCH, "settings", "Sends the HDMI sources to standby with the display."),
    USB_SOURCE("USB Source", STRING, "receiver", "The computer that the USB devices and touch are connected to."),
    USB_POWER("USB Power", STRING, "energy", "Whether the USB socket has power always, or only with the display."),
    // Operation on the spot
    KEYPAD_LOCK("Keypad Lock", STRING, "lock", "Locks the keys on the display. ON locks all of them."),
    REMOTE_LOCK("Remote Lock", SWITCH, "lock", "ON makes the display ignore its remote control."),
    KEYPAD_REMOTE_LOCK("Keypad and Remote Lock", SWITCH, "lock", "ON locks both the keys and the remote control."),
    TOUCH("Touch", SWITCH, "screen", "Whether the screen reacts to touch."),
    TOUCH_MODE("Touch Mode", STRING, "screen", "Adapts the touch sensor to gloves or a cover glass."),
    LANGUAGE("Menu Language", STRING, "text", "The language of the on-screen menu."),
    MENU_ROTATION("Menu Rotation", STRING, "screen", "The orientation of the on-screen menu."),
    MENU_TIMEOUT("Menu Timeout", SECONDS, "time", "How long the on-screen menu stays open."),
    INFO_BOX("Info Box", SWITCH, "text", "Briefly shows the input and its signal after a change."),
    CLOCK_DISPLAY("Clock Display", SWITCH, "time", "Shows the time on the screen."),
    LOGO("Logo", SWITCH, "screen", "Shows the logo of the maker when the display starts."),
    LED("Status Light", SWITCH, "light", "Whether the indicator light is lit."),
    DAYLIGHT_SAVING("Daylight Saving", SWITCH, "time", "ON while the clock of the display is on summer time."),
    SAFETY_LOCK("Safety Lock", SWITCH, "lock", "ON locks the keys and the remote control until the PIN is entered."),
    ON_SCREEN_DISPLAY("On-Screen Display", SWITCH, "text", "OFF keeps menus and messages off the screen."),
    NO_SIGNAL_MESSAGE("No Signal Message", SWITCH, "text", "Shows a message while there is no signal."),
    RESOLUTION_MESSAGE("Resolution Message", SWITCH, "text", "Shows a message if the signal does not suit the panel."),
    CONTROL_MESSAGE("Control Message", SWITCH, "text", "Shows a message when a controller changes something."),
    SCHEDULE_MESSAGE("Schedule Message", SWITCH, "text", "Shows messages about the schedule of the built-in player."),
    AUTO_DAYLIGHT_SAVING("Auto Daylight Saving", SWITCH, "time", "Lets the display change to summer time by itself."),
    MENU_SIZE("Menu Size", STRING, "text", "How large the on-screen menu is."),
    SHOW_ID("Show ID", SWITCH, "text", "Shows the ID of the display on its screen."),
    TICKER("Ticker", SWITCH, "text", "Shows a line of text over the picture."),
    TICKER_TEXT("Ticker Text", STRING, "text", "What the ticker says."),
    TICKER_HOURS("Ticker Hours", STRING, "time", "From when to when the ticker shows each day."),
    USB_LOCK("USB Lock", SWITCH, "lock", "ON makes the display ignore USB devices and memory cards."),
    INFO_BOX_TIME("Info Box Time", SECONDS, "time", "How long the input and its signal are shown. 0 is not at all."),
    POWER_LOCK("Power Key Lock", SWITCH, "lock", "ON locks the power key, on the display and on its remote control."),
    MENU_LOCK("Menu Lock", SWITCH, "lock", "ON keeps the on-screen menu from being opened."),
    MENU_TRANSPARENCY("Menu Transparency", SWITCH, "text", "Lets the picture show through the on-screen menu."),
    KEY_GUIDE("Key Guide", SWITCH, "text", "Labels the keys of the display while the menu is open."),
    ADDRESS_MESSAGE("Address Message", SWITCH, "text", "Adds the ID and the IP address to the info box."),
    POWER_SAVE_MESSAGE("Power Save Message", SWITCH, "text", "Shows a message before the display saves power."),
    // Burn-in protection
    PIXEL_SHIFT("Pixel Shift", SWITCH, "screen", "Guards against burn-in by moving the picture slightly."),
    PIXEL_SHIFT_INTERVAL("Pixel Shift Interval", STRING, "time", "How often the burn-in protection runs."),
    PIXEL_SHIFT_PATTERN("Pixel Shift Pattern", STRING, "screen", "Which kind of burn-in protection runs."),
    SCREEN_WASH("Screen Wash", STRING, "screen", "The timed wash against image retention."),
    DOT_WASH("Dot Wash", SWITCH, "screen", "The dot pattern against image retention."),
    PIXEL_SHIFT_HORIZONTAL("Horizontal Pixel Shift", NUMBER, "screen", "How many pixels the picture moves sideways."),
    PIXEL_SHIFT_VERTICAL("Vertical Pixel Shift", NUMBER, "screen", "How many pixels the picture moves up and down."),
    SCREEN_SAVER("Screen Saver", STRING, "screen", "Starts or ends a pattern against image retention."),
    // Power
    POWER_SAVE("Power Save", STRING, "energy",
            "How much power is saved when idle. Warning: a display that saves more may not answer in standby."),
    ECO_MODE("Eco Mode", SWITCH, "energy",
            "Makes standby use less power. Warning: the display may then not answer or wake over the network."),
    SMART_POWER("Smart Power", SWITCH, "energy", "Lowers the power use while the display is on."),
    WAKE_ON_LAN("Wake on LAN", SWITCH, "network",
            "Lets a network packet wake the display. Warning: without it, standby may only be ended on the spot."),
    SWITCH_ON_STATE("Switch-On State", STRING, "poweroutlet", "What the display does when mains power returns."),
    SWITCH_ON_DELAY("Switch-On Delay", SECONDS, "time", "Delays the start, so that a wall does not start all at once."),
    SLEEP_TIMER("Sleep Timer", MINUTES, "time", "Goes to standby after this time. 0 is never."),
    AUTO_STANDBY("Auto Standby", MINUTES, "time", "The delay of the automatic power management. 0 is off."),
    ENERGY_SAVING("Energy Saving", STRING, "energy", "How far the picture is dimmed to save power."),
    NO_SIGNAL_STANDBY("No Signal Standby", STRING, "time", "Goes to standby after this time without a signal."),
    IDLE_STANDBY("Idle Standby", STRING, "time", "Goes to standby after this time without being operated."),
    WEEKLY_RESTART("Weekly Restart", STRING, "time", "The days and the time at which the display restarts itself."),
    OFF_TIMER("Off Timer", HOURS, "time", "Goes to standby after this many hours. 0 is never."),
    PRESENCE_SENSOR("Presence Sensor", STRING, "presence", "What the display does when nobody is near it."),
    PRESENCE_TIMEOUT("Presence Timeout", STRING, "presence", "How long the screen stays lit with nobody in front of it."),
    NO_SIGNAL_SLEEP("No Signal Sleep", STRING, "time", "Sleeps after this time without a signal, and wakes when it returns."),
    SCHEDULED_ON("Scheduled On", SWITCH, "time", "Whether the on times of the schedules are in force."),
    SCHEDULED_OFF("Scheduled Off", SWITCH, "time", "Whether the off times of the schedules are in force."),
    QUICK_START("Quick Start", SWITCH, "energy", "Starts faster, and uses more power in standby."),
    STAGGERED_START("Staggered Start", SWITCH, "time", "Makes the switch-on delay grow with the ID of the display."),
    // Video wall
    TILING("Tiling", SWITCH, "screen", "Shows only the part of the picture that belongs to this place in a wall."),
    TILING_COLUMNS("Tiling Columns", NUMBER, "screen", "How many displays wide the wall is."),
    TILING_ROWS("Tiling Rows", NUMBER, "screen", "How many displays high the wall is."),
    TILING_POSITION("Tiling Position", NUMBER, "screen", "The place of this display in the wall, counted from 1."),
    BEZEL_COMPENSATION("Bezel Compensation", SWITCH, "screen", "Hides the part of the picture behind the frames."),
    BEZEL_HORIZONTAL("Horizontal Bezel", NUMBER, "movecontrol", "The frame width that is compensated horizontally."),
    BEZEL_VERTICAL("Vertical Bezel", NUMBER, "movecontrol", "The frame width that is compensated vertically."),
    TILING_FORMAT("Tiling Format", STRING, "screen", "Whether the picture fills the wall or keeps its proportions."),
    TILE_HORIZONTAL_POSITION("Tile Horizontal Position", NUMBER, "movecontrol", "Moves this part of the wall's picture sideways."),
    TILE_VERTICAL_POSITION("Tile Vertical Position", NUMBER, "movecontrol", "Moves this part of the wall's picture up or down."),
    TILE_WIDTH("Tile Width", NUMBER, "movecontrol", "Stretches this part of the wall's picture in width."),
    TILE_HEIGHT("Tile Height", NUMBER, "movecontrol", "Stretches this part of the wall's picture in height."),
    // Health and surroundings
    FAN("Fan", STRING, "fan", "When the cooling fan runs. Warning: the display may overheat without it."),
    FAULT("Fault", STRING, "error", "NONE, or what the display reports as faulty, separated by commas."),
    FAN_SPEED("Fan Speed", DIMMER, "fan",
            "The speed of the cooling fan. Warning: the display may overheat if it is low."),
    TEMPERATURE_LIMIT("Temperature Limit", CELSIUS, "temperature", "Above this the display protects itself from heat."),
    FAN_LEVEL("Fan Level", STRING, "fan", "How fast the cooling fan turns while it runs."),
    ILLUMINANCE("Illuminance", NUMBER, "sun", "The light in the room in lux, as the sensor of the display sees it."),
    TEMPERATURE("Temperature", CELSIUS, "temperature", "The temperature inside the display."),
    OPERATING_HOURS("Operating Hours", HOURS, "time", "How long the display has been on in its life."),
    CO2("Carbon Dioxide", PPM, "carbondioxide", "The share of carbon dioxide in the air of the room."),
    AIR_IONIZER("Air Ionizer", SWITCH, "flow", "Runs the built-in air ionizer.");
    // @formatter:on

    /** The channels that are not advanced, in the order in which they are shown. */
    public static final List<Channel> BASIC = List.of(POWER, INPUT, VOLUME, MUTE, BACKLIGHT, PICTURE_MODE);

    private final String label;
    private final ItemType itemType;
    private final String icon;
    private final String description;

    Channel(String label, ItemType itemType, String icon, String description) {
        this.label = label;
        this.itemType = itemType;
        this.icon = icon;
        this.description = description;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String label() {
        return label;
    }

    public String description() {
        return description;
    }

    public ItemType itemType() {
        return itemType;
    }

    /** The name of a classic openHAB icon, which a channel type calls its category. */
    public String icon() {
        return icon;
    }

    public boolean isAdvanced() {
        return !BASIC.contains(this);
    }

    /** The semantic point tag. */
    public String pointTag() {
        return switch (this) {
            case TEMPERATURE, OPERATING_HOURS, CO2, ILLUMINANCE -> "Measurement";
            case SIGNAL, FAULT, HORIZONTAL_POSITION, VERTICAL_POSITION -> "Status";
            default -> itemType == SWITCH ? "Switch" : "Control";
        };
    }

    /**
     * The semantic property tag, given sparingly so that "the volume" of a display is one Item. The backlight has none,
     * or it would count among the lamps of its room; nor has the temperature, or it would pass for the room's.
     */
    public Optional<String> propertyTag() {
        return switch (this) {
            case POWER -> Optional.of("Power");
            case VOLUME, MUTE -> Optional.of("SoundVolume");
            case OPERATING_HOURS, SLEEP_TIMER -> Optional.of("Duration");
            default -> Optional.empty();
        };
    }
}
