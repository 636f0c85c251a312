package org.openhab.binding.prodisplay.internal.maker.agneovo;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.option.NamedOption;

/** The kinds of pixel shift. */
@NonNullByDefault
enum ShiftPattern implements NamedOption {
    A,
    B,
    C
}
