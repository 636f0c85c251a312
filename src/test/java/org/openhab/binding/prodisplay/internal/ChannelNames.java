package org.openhab.binding.prodisplay.internal;

import org.junit.jupiter.params.converter.TypedArgumentConverter;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.value.Typed;

/** Lets a parameterized test name a channel, as {@code PICTURE_MODE} or {@code picture-mode}. */
public class ChannelNames extends TypedArgumentConverter<String, Channel> {

    protected ChannelNames() {
        super(String.class, Channel.class);
    }

    @Override
    protected Channel convert(String name) {
        return Makers.catalogue().channels().stream().filter(channel -> Typed.key(channel.id()).equals(Typed.key(name)))
                .findFirst().orElseThrow();
    }
}
