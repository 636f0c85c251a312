package org.openhab.binding.prodisplay.internal.diagnostics;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Where a diagnostic writes its lines. */
@NonNullByDefault
public interface Printer {
    /** What was asked for. */
    void result(String line);

    /** A note or the cause of a failure. */
    void message(String line);

    /** Where work that takes long stands, for a person who is watching. May be called on any thread. */
    default void progress(String line) {
    }
}
