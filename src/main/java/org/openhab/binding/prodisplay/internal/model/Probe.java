package org.openhab.binding.prodisplay.internal.model;

import java.util.function.Predicate;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** A read that is harmless on every model, and the reply that one model gives to it. */
@NonNullByDefault
public record Probe(Request read, Predicate<Outcome> fits) {
}
