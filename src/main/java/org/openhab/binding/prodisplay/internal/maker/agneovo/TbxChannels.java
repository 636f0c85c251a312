package org.openhab.binding.prodisplay.internal.maker.agneovo;

import static org.openhab.binding.prodisplay.internal.model.Channels.CEC;
import static org.openhab.binding.prodisplay.internal.model.Channels.after;
import static org.openhab.binding.prodisplay.internal.model.ItemType.SWITCH;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Channel;

/** The channels that only AG Neovo has. */
@NonNullByDefault
public final class TbxChannels {
    // @formatter:off
    public static final Channel BLUE_SCREEN = new Channel(after(CEC, 1), "blue-screen", "Blue Screen", SWITCH, "screen",
            "Shows blue while there is no signal.");
    // @formatter:on

    private TbxChannels() {
    }
}
