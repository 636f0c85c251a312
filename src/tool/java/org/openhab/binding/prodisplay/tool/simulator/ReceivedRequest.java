package org.openhab.binding.prodisplay.tool.simulator;

import java.time.Instant;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/**
 * A request that reached a simulated display, whether or not it was obeyed.
 *
 * @param time when its last byte arrived
 */
@NonNullByDefault
public record ReceivedRequest(Instant time, Intent intent, int opcode, Bytes data, Bytes frame) {
    /** Of the kind that the display took it for, since not every protocol says. */
    public Request asRequest() {
        return new Request(intent.isWrite() ? Request.Kind.SET : Request.Kind.GET, opcode, data);
    }
}
