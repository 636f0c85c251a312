package org.openhab.binding.prodisplay.internal.model;

import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.option.NamedOption;

/** What the trigger channel of every display, and of all displays as one, can say. */
@NonNullByDefault
public enum Event implements NamedOption {
    COMMAND_FAILED,
    SIGNAL_LOST,
    SIGNAL_RESTORED,
    FAULT,
    FAULT_CLEARED,
    OFFLINE,
    /** After an OFFLINE. */
    ONLINE,
    /** Another serial number at the same address. */
    REPLACED;

    public static final String CHANNEL = "event";
    /** What has to be polled for the events to come. */
    public static final Set<Channel> SOURCES = Set.of(Channels.SIGNAL, Channels.FAULT);
}
