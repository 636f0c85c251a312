package org.openhab.binding.prodisplay.internal.maker.samsung;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.option.NamedOption;

/** The values that only Samsung's menus have. */
@NonNullByDefault
enum SamsungOption implements NamedOption {
    // @formatter:off
    DYNAMIC, ENTERTAIN, INTERNET, TEXT, ADVERTISEMENT, INFORMATION, CALIBRATION, CALIBRATION_VIDEO, CUSTOM_VIDEO,
    SHOP_VIDEO, SHOP_TEXT, OFFICE_VIDEO, OFFICE_TEXT, TERMINAL_VIDEO, TERMINAL_TEXT, VIDEO_WALL_VIDEO, VIDEO_WALL_TEXT,
    SPEECH, AMPLIFY, OPTIMIZED,
    AUTO_WIDE, ZOOM1, ZOOM2, SCREEN_FIT, WIDE_FIT, WIDE_ZOOM, SMART_VIEW1, SMART_VIEW2,
    COOL2, WARM2,
    MODE1, MODE2, MODE3, MODE4, MODE5, MINUS1, MINUS2, MINUS3, MINUS4, MINUS5,
    DCI_P3, ADOBE_RGB, BT709,
    AUTO1, AUTO2, CINEMA_SMOOTH, CLEAR, SMOOTH, DEMO, AUTO_VISUALIZATION,
    PICTURE_OFF,
    SMALL, LARGE, DOUBLE1, DOUBLE2, DOUBLE3, TOP_LEFT, TOP_RIGHT, BOTTOM_RIGHT, BOTTOM_LEFT,
    CLONE, EXPAND, ANY, LOCK,
    SIGNAL_PATTERN, ALL_WHITE, SCROLL, BAR, ERASER, PIXEL, ROLLING_BAR, FADING_SCREEN;
    // @formatter:on

    @Override
    public String label() {
        return switch (this) {
            case DCI_P3 -> "DCI P3";
            case ADOBE_RGB -> "Adobe RGB";
            case BT709 -> "BT 709";
            default -> NamedOption.super.label();
        };
    }
}
