package org.openhab.core.thing.binding.builder;

import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.type.ChannelTypeUID;

@NonNullByDefault
public class ChannelBuilder {
    private final ChannelUID channelUID;
    private @Nullable ChannelTypeUID channelTypeUID;
    private @Nullable String label;
    private @Nullable String description;

    private ChannelBuilder(ChannelUID channelUID) {
        this.channelUID = channelUID;
    }

    public static ChannelBuilder create(ChannelUID channelUID) {
        return new ChannelBuilder(channelUID);
    }

    public ChannelBuilder withType(@Nullable ChannelTypeUID channelTypeUID) {
        this.channelTypeUID = channelTypeUID;
        return this;
    }

    public ChannelBuilder withLabel(String label) {
        this.label = label;
        return this;
    }

    public ChannelBuilder withDescription(String description) {
        this.description = description;
        return this;
    }

    /** Nothing in the test double reads tags. */
    public ChannelBuilder withDefaultTags(Set<String> defaultTags) {
        return this;
    }

    public Channel build() {
        return new Channel(channelUID, channelTypeUID, label, description) {
        };
    }
}
