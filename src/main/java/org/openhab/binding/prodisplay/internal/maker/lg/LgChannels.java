package org.openhab.binding.prodisplay.internal.maker.lg;

import static org.openhab.binding.prodisplay.internal.model.Channels.NO_SIGNAL_SLEEP;
import static org.openhab.binding.prodisplay.internal.model.Channels.after;
import static org.openhab.binding.prodisplay.internal.model.ItemType.SWITCH;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Channel;

/** The channels that only LG has. */
@NonNullByDefault
public final class LgChannels {
    // @formatter:off
    public static final Channel SCHEDULED_ON = new Channel(after(NO_SIGNAL_SLEEP, 1), "scheduled-on",
            "Scheduled On", SWITCH, "time", "Whether the on times of the schedules are in force.");
    public static final Channel SCHEDULED_OFF = new Channel(after(NO_SIGNAL_SLEEP, 2), "scheduled-off",
            "Scheduled Off", SWITCH, "time", "Whether the off times of the schedules are in force.");
    // @formatter:on

    private LgChannels() {
    }
}
