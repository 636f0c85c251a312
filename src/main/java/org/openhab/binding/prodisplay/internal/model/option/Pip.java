package org.openhab.binding.prodisplay.internal.model.option;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The ways to show two pictures, and the two pictures. */
@NonNullByDefault
public enum Pip implements NamedOption {
    PIP("Picture in Picture"),
    PBP("Side by Side"),
    MAIN("Main Picture"),
    SUB("Second Picture");

    private final String label;

    Pip(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
