package org.openhab.binding.prodisplay.internal.maker.iiyama;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.option.NamedOption;

/** What a touch sensor is tuned for. */
@NonNullByDefault
enum Touch implements NamedOption {
    NORMAL,
    GLOVE,
    THROUGH_GLASS
}
