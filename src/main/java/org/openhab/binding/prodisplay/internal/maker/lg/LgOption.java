package org.openhab.binding.prodisplay.internal.maker.lg;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.option.NamedOption;

/** The values that only LG has. */
@NonNullByDefault
enum LgOption implements NamedOption {
    // Picture modes. The first four are one or the other by the age of the display, and nothing says which.
    VIVID_OR_MALL,
    CINEMA_OR_CORPORATE,
    SPORT_OR_TRANSPORT,
    GAME_OR_EDUCATION,
    EXPERT1,
    EXPERT2,
    CALIBRATION,
    HOSPITAL,

    CLEAR_VOICE,

    INVERSION,
    ORBITER,
    WHITE_WASH,
    DOT_WASH,
    COLOR_WASH,
    WASHING_BAR,
    USER_IMAGE,
    USER_VIDEO,

    POWER_OFF,
    KEEP_ASPECT_RATIO,
    SCREEN_OFF,
    SCREEN_OFF_ALWAYS,
    SCREEN_OFF_BACKLIGHT_ON,
    NETWORK_READY,
    // Keys
    PAGE_UP,
    PAGE_DOWN,
    PICTURE_MODE,
    SIMPLE_MENU,
    TILE;

    @Override
    public String label() {
        return NamedOption.super.label().replace(" Or ", " or ");
    }
}
