package org.openhab.binding.prodisplay.internal.config;

import java.util.List;
import java.util.Locale;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.ItemType;

/** The ids of the channel types in the Thing XML. openHAB stores them with every Thing, so none may change. */
@NonNullByDefault
public final class ChannelTypeIds {
    public static final String SYSTEM_PREFIX = "system.";
    /** For a model file's channel that can only be written, and leaves no state behind. */
    public static final String FILE_COMMAND = "file-command";

    private static final Set<Channel> SYSTEM = Set.of(Channels.POWER, Channels.VOLUME, Channels.MUTE);

    /**
     * Basic UI takes what follows a space for a unit, and its slider then sends {@code 61 %}, which openHAB refuses.
     */
    public static final String PERCENT_PATTERN = "%d%%";

    private ChannelTypeIds() {
    }

    public static String of(String thingType, Channel channel, boolean writable, boolean momentary) {
        return !isShared(channel, writable, momentary) ? thingType + "-" + channel.id()
                : SYSTEM.contains(channel) ? SYSTEM_PREFIX + channel.id() : channel.id();
    }

    /** For a channel that no Thing type has. */
    public static String ofFile(ItemType itemType) {
        return "file-" + itemType.name().toLowerCase(Locale.ROOT);
    }

    /** Whether its type is the same on any model. This must not depend on which models there are. */
    public static boolean isShared(Channel channel, boolean writable, boolean momentary) {
        return List.of(Channels.POWER_STATE, Channels.REACHABLE, Channels.LAST_SEEN).contains(channel) || writable
                && !momentary && (channel.itemType() == ItemType.SWITCH || channel.itemType() == ItemType.DIMMER);
    }
}
