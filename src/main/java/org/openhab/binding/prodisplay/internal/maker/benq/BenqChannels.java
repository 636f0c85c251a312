package org.openhab.binding.prodisplay.internal.maker.benq;

import static org.openhab.binding.prodisplay.internal.model.Channel.Trait.MEASUREMENT;
import static org.openhab.binding.prodisplay.internal.model.Channel.Trait.MOVES_OTHERS;
import static org.openhab.binding.prodisplay.internal.model.Channels.ASPECT_RATIO;
import static org.openhab.binding.prodisplay.internal.model.Channels.BALANCE;
import static org.openhab.binding.prodisplay.internal.model.Channels.EDID_VERSION;
import static org.openhab.binding.prodisplay.internal.model.Channels.EQUALIZER_500HZ;
import static org.openhab.binding.prodisplay.internal.model.Channels.OPERATING_HOURS;
import static org.openhab.binding.prodisplay.internal.model.Channels.after;
import static org.openhab.binding.prodisplay.internal.model.ItemType.DIMMER;
import static org.openhab.binding.prodisplay.internal.model.ItemType.PPM;
import static org.openhab.binding.prodisplay.internal.model.ItemType.STRING;
import static org.openhab.binding.prodisplay.internal.model.ItemType.SWITCH;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Channel;

/** The channels that only BenQ has. */
@NonNullByDefault
public final class BenqChannels {
    // @formatter:off
    public static final Channel EYE_CARE = new Channel(after(ASPECT_RATIO, 4), "eye-care", "Eye Care", SWITCH, "screen",
            "Makes the picture easier on the eyes.", MOVES_OTHERS);
    public static final Channel EYE_CARE_MODE = new Channel(after(ASPECT_RATIO, 5), "eye-care-mode",
            "Eye Care Mode", STRING, "presence", "Whether eye care reacts to people near the screen.");
    public static final Channel EQUALIZER_120HZ = new Channel(after(BALANCE, 1), "equalizer-120hz",
            "Equalizer 120 Hz", DIMMER, "soundvolume", "The 120 Hz band of the custom sound mode.");
    public static final Channel EQUALIZER_1500HZ = new Channel(after(EQUALIZER_500HZ, 1), "equalizer-1500hz",
            "Equalizer 1500 Hz", DIMMER, "soundvolume", "The 1500 Hz band of the custom sound mode.");
    public static final Channel HDMI_OUT = new Channel(after(EDID_VERSION, 1), "hdmi-out", "HDMI Out", SWITCH, "video",
            "Passes the picture on to the HDMI output.");
    public static final Channel CO2 = new Channel(after(OPERATING_HOURS, 1), "co2",
            "Carbon Dioxide", PPM, "carbondioxide", "The share of carbon dioxide in the air of the room.", MEASUREMENT);
    public static final Channel AIR_IONIZER = new Channel(after(OPERATING_HOURS, 2), "air-ionizer",
            "Air Ionizer", SWITCH, "flow", "Runs the built-in air ionizer.");
    // @formatter:on

    private BenqChannels() {
    }
}
