package org.openhab.binding.prodisplay.internal.maker.planar;

import static org.openhab.binding.prodisplay.internal.model.Channel.Trait.MOMENTARY;
import static org.openhab.binding.prodisplay.internal.model.Channel.Trait.MOVES_OTHERS;
import static org.openhab.binding.prodisplay.internal.model.Channel.Trait.NOT_A_SETTING;
import static org.openhab.binding.prodisplay.internal.model.Channels.ASPECT_RATIO;
import static org.openhab.binding.prodisplay.internal.model.Channels.AUTO_VOLUME;
import static org.openhab.binding.prodisplay.internal.model.Channels.LED;
import static org.openhab.binding.prodisplay.internal.model.Channels.NOISE_REDUCTION;
import static org.openhab.binding.prodisplay.internal.model.Channels.SLEEP_TIMER;
import static org.openhab.binding.prodisplay.internal.model.Channels.VGA_VERTICAL_POSITION;
import static org.openhab.binding.prodisplay.internal.model.Channels.after;
import static org.openhab.binding.prodisplay.internal.model.ItemType.MINUTES;
import static org.openhab.binding.prodisplay.internal.model.ItemType.NUMBER;
import static org.openhab.binding.prodisplay.internal.model.ItemType.STRING;
import static org.openhab.binding.prodisplay.internal.model.ItemType.SWITCH;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Channel;

/** The channels that only Planar has. */
@NonNullByDefault
public final class PlanarChannels {
    // @formatter:off
    public static final Channel MPEG_ARTIFACT_REDUCTION = new Channel(after(NOISE_REDUCTION, 1),
            "mpeg-artifact-reduction", "MPEG Artifact Reduction", SWITCH, "screen",
            "Smooths the blocks of compressed video.");
    public static final Channel PICTURE_SHIFT = new Channel(after(ASPECT_RATIO, 1), "picture-shift",
            "Picture Shift", STRING, "movecontrol", "Moves the picture by one step.", MOMENTARY, MOVES_OTHERS);
    public static final Channel HORIZONTAL_POSITION = new Channel(after(ASPECT_RATIO, 2), "horizontal-position",
            "Horizontal Position", NUMBER, "movecontrol",
            "Where the picture is, sideways: 0 to 100 on analog inputs, 0 to 32 around 16 on digital ones.");
    public static final Channel VERTICAL_POSITION = new Channel(after(ASPECT_RATIO, 3), "vertical-position",
            "Vertical Position", NUMBER, "movecontrol",
            "Where the picture is, in height: 0 to 100 on analog inputs, 0 to 32 around 16 on digital ones.");
    public static final Channel VGA_RESOLUTION = new Channel(after(VGA_VERTICAL_POSITION, 1), "vga-resolution",
            "VGA Resolution", STRING, "screen",
            "Chooses among VGA resolutions that the display cannot tell apart. NONE if the signal leaves no choice.");
    public static final Channel CLEAR_SOUND = new Channel(after(AUTO_VOLUME, 1), "clear-sound",
            "Clear Sound", SWITCH, "soundvolume", "Makes speech easier to understand.");
    public static final Channel DAYLIGHT_SAVING = new Channel(after(LED, 1), "daylight-saving",
            "Daylight Saving", SWITCH, "time", "ON while the clock of the display is on summer time.", NOT_A_SETTING);
    public static final Channel AUTO_STANDBY = new Channel(after(SLEEP_TIMER, 1), "auto-standby",
            "Auto Standby", MINUTES, "time", "The delay of the automatic power management. 0 is off.");
    // @formatter:on

    private PlanarChannels() {
    }
}
