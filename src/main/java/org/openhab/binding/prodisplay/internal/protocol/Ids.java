package org.openhab.binding.prodisplay.internal.protocol;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * The display ids of a protocol.
 *
 * @param broadcast addresses every display at once
 */
@NonNullByDefault
public record Ids(int lowest, int highest, int broadcast, boolean broadcastIsAnswered) {
    /** For a protocol whose frames hold no id. */
    public static final Ids ONE_DISPLAY = upTo(1);

    /** From 1, with 0 for the broadcast. */
    public static Ids upTo(int highest) {
        return new Ids(1, highest, 0, false);
    }

    /** With a broadcast id that displays answer, so that the line must leave room for a reply. */
    public Ids answeringBroadcast(int id) {
        return new Ids(lowest, highest, id, true);
    }

    public boolean contains(int displayId) {
        return displayId >= lowest && displayId <= highest;
    }
}
