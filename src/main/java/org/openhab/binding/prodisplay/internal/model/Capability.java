package org.openhab.binding.prodisplay.internal.model;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Something that a model can do beyond its table, such as keeping a clock. It is looked up by its type. */
@NonNullByDefault
public interface Capability {
}
