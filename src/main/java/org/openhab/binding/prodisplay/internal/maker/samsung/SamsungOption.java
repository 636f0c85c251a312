package org.openhab.binding.prodisplay.internal.maker.samsung;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Option;

/** The values that only Samsung's menus have. */
@NonNullByDefault
enum SamsungOption implements Option {
    // @formatter:off
    DYNAMIC("Dynamic"), ENTERTAIN("Entertain"), INTERNET("Internet"), TEXT("Text"), ADVERTISEMENT("Advertisement"),
    INFORMATION("Information"), CALIBRATION("Calibration"), CALIBRATION_VIDEO("Calibration Video"),
    CUSTOM_VIDEO("Custom Video"), SHOP_VIDEO("Shop Video"), SHOP_TEXT("Shop Text"), OFFICE_VIDEO("Office Video"),
    OFFICE_TEXT("Office Text"), TERMINAL_VIDEO("Terminal Video"), TERMINAL_TEXT("Terminal Text"),
    VIDEO_WALL_VIDEO("Video Wall Video"), VIDEO_WALL_TEXT("Video Wall Text"),

    SPEECH("Speech"), AMPLIFY("Amplify"), OPTIMIZED("Optimized"),

    AUTO_WIDE("Auto Wide"), ZOOM("Zoom"), ZOOM1("Zoom 1"), ZOOM2("Zoom 2"), SCREEN_FIT("Screen Fit"),
    WIDE_FIT("Wide Fit"), WIDE_ZOOM("Wide Zoom"), SMART_VIEW1("Smart View 1"), SMART_VIEW2("Smart View 2"),

    COOL2("Cool 2"), WARM2("Warm 2"),
    MODE1("Mode 1"), MODE2("Mode 2"), MODE3("Mode 3"), MODE4("Mode 4"), MODE5("Mode 5"),
    MINUS1("Minus 1"), MINUS2("Minus 2"), MINUS3("Minus 3"), MINUS4("Minus 4"), MINUS5("Minus 5"),
    DCI_P3("DCI P3"), ADOBE_RGB("Adobe RGB"), BT709("BT 709"),
    AUTO1("Auto 1"), AUTO2("Auto 2"), CINEMA_SMOOTH("Cinema Smooth"), CLEAR("Clear"), SMOOTH("Smooth"),
    PICTURE_OFF("Picture Off"),

    SMALL("Small"), LARGE("Large"), DOUBLE1("Double 1"), DOUBLE2("Double 2"), DOUBLE3("Double 3"),
    TOP_LEFT("Top Left"), TOP_RIGHT("Top Right"), BOTTOM_RIGHT("Bottom Right"), BOTTOM_LEFT("Bottom Left"),
    CLONE("Clone"), EXPAND("Expand"), ANY("Any"),

    SIGNAL_PATTERN("Signal Pattern"), ALL_WHITE("All White"), SCROLL("Scroll"), BAR("Bar"), ERASER("Eraser"),
    PIXEL("Pixel"), ROLLING_BAR("Rolling Bar"), FADING_SCREEN("Fading Screen");
    // @formatter:on

    private final String label;

    SamsungOption(String label) {
        this.label = label;
    }

    @Override
    public String value() {
        return name();
    }

    @Override
    public String label() {
        return label;
    }
}
