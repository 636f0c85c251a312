package org.openhab.binding.prodisplay.internal.maker.viewsonic;

import static org.openhab.binding.prodisplay.internal.model.Channels.MENU_SIZE;
import static org.openhab.binding.prodisplay.internal.model.Channels.after;
import static org.openhab.binding.prodisplay.internal.model.ItemType.SWITCH;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Channel;

/** The channels that only ViewSonic has. */
@NonNullByDefault
public final class ViewSonicChannels {
    // @formatter:off
    public static final Channel POWER_LOCK = new Channel(after(MENU_SIZE, 7), "power-lock",
            "Power Key Lock", SWITCH, "lock", "ON locks the power key, on the display and on its remote control.");
    public static final Channel MENU_LOCK = new Channel(after(MENU_SIZE, 8), "menu-lock", "Menu Lock", SWITCH, "lock",
            "ON keeps the on-screen menu from being opened.");
    // @formatter:on

    private ViewSonicChannels() {
    }
}
