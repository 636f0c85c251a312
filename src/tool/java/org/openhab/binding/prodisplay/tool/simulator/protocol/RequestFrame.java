package org.openhab.binding.prodisplay.tool.simulator.protocol;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/**
 * A request as it came off the wire.
 *
 * @param request of kind SET whatever it means, unless the format {@link WireFormat#marksReads}
 * @param intact false if the checksum is wrong
 */
@NonNullByDefault
public record RequestFrame(int displayId, Request request, Bytes bytes, boolean intact) {
}
