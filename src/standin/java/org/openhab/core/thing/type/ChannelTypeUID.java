package org.openhab.core.thing.type;

import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.thing.UID;

@NonNullByDefault
public class ChannelTypeUID extends UID {
    public ChannelTypeUID(String bindingId, String id) {
        super(List.of(bindingId, id));
    }

    @Override
    protected int getMinimalNumberOfSegments() {
        return 2;
    }
}
