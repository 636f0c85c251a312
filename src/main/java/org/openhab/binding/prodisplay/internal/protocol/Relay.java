package org.openhab.binding.prodisplay.internal.protocol;

import java.time.Duration;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * How a request reaches a display on a chain whose first display passes requests on. Such a chain takes one request at
 * a time, so the line awaits each reply until its timeout.
 */
@NonNullByDefault
public interface Relay {
    /** The id of the display on the cable, which takes every request unless another one is selected. */
    int FIRST = 1;

    /** The write that directs the one request after it to this display. */
    Request selection(int displayId);

    /** A read that uses up a selection whose own request may never have arrived. */
    Request deselection();

    /** How long the answer to this request may take after an interim reply, if longer than the usual timeout. */
    Duration timeAfterInterim(Request request);
}
