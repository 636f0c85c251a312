package org.openhab.binding.prodisplay.internal.maker.panasonic;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.option.NamedOption;

/** The options that only Panasonic's displays have. */
@NonNullByDefault
enum PanasonicOption implements NamedOption {
    SURVEILLANCE,
    GRAPHIC,
    DICOM,
    FIT_WIDTH,
    FIT_HEIGHT,
    ZOOM2;

    @Override
    public String label() {
        return this == DICOM ? name() : NamedOption.super.label();
    }
}
