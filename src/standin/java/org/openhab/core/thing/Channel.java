package org.openhab.core.thing;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Like the real class, this has no public constructor: use a mock. */
@NonNullByDefault
public class Channel {

    private final ChannelUID uid;

    Channel(ChannelUID uid) {
        this.uid = uid;
    }

    public ChannelUID getUID() {
        return uid;
    }
}
