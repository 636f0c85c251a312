package org.openhab.binding.prodisplay.internal.display;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Channel;

/** Why a command to a channel failed. */
@NonNullByDefault
public record FailedCommand(Channel channel, String reason) {
}
