package org.openhab.core.thing;

import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;

@NonNullByDefault
public class ChannelUID extends UID {

    public ChannelUID(ThingUID thingUID, String id) {
        super(Stream.concat(thingUID.getAllSegments().stream(), Stream.of(id)).toList());
    }

    public ThingUID getThingUID() {
        return new ThingUID(String.join(":", getAllSegments().subList(0, getAllSegments().size() - 1)));
    }

    public String getId() {
        return getAllSegments().get(getAllSegments().size() - 1);
    }

    @Override
    protected int getMinimalNumberOfSegments() {
        return 4;
    }
}
