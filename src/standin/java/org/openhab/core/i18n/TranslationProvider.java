package org.openhab.core.i18n;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The binding only hands this on to openHAB. */
@NonNullByDefault
public interface TranslationProvider {
}
