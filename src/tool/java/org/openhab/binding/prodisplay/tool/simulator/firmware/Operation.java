package org.openhab.binding.prodisplay.tool.simulator.firmware;

import java.util.function.Function;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.tool.simulator.Intent;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;

/** What one model does on one request. */
@NonNullByDefault
public record Operation(Intent intent, Topic topic, Function<Bytes, Reply> action) {
    public static final Operation UNKNOWN = new Operation(Intent.UNKNOWN, Topic.OTHER, data -> Reply.REFUSED);
    static final Operation UNKNOWN_PARAMETER = new Operation(Intent.UNKNOWN, Topic.OTHER, data -> Reply.INVALID);

    public boolean switchesPower() {
        return intent == Intent.POWER_ON || intent == Intent.POWER_OFF;
    }

    public boolean changesInput() {
        return topic == Topic.INPUT && intent == Intent.WRITE;
    }
}
