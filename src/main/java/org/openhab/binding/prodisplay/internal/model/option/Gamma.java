package org.openhab.binding.prodisplay.internal.model.option;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The curves that have a name in place of their {@link Quantity#gamma}. */
@NonNullByDefault
public enum Gamma implements NamedOption {
    NATIVE,
    S_CURVE,
    DICOM;

    @Override
    public String label() {
        return this == DICOM ? name() : NamedOption.super.label();
    }
}
