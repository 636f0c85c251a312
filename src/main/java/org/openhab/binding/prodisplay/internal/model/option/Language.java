package org.openhab.binding.prodisplay.internal.model.option;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The languages of the on-screen menu. */
@NonNullByDefault
public enum Language implements NamedOption {
    ARABIC,
    CZECH,
    DANISH,
    DUTCH,
    ENGLISH,
    FINNISH,
    FRENCH,
    GERMAN,
    GREEK,
    HEBREW,
    HUNGARIAN,
    INDONESIAN,
    ITALIAN,
    JAPANESE,
    KOREAN,
    NORWEGIAN,
    PERSIAN,
    POLISH,
    PORTUGUESE,
    ROMANIAN,
    RUSSIAN,
    SIMPLIFIED_CHINESE,
    SPANISH,
    SWEDISH,
    THAI,
    TRADITIONAL_CHINESE,
    TURKISH,
    VIETNAMESE
}
