package org.openhab.core.automation;

import org.eclipse.jdt.annotation.NonNullByDefault;

@NonNullByDefault
public enum Visibility {
    VISIBLE,
    HIDDEN,
    EXPERT
}
