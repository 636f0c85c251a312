package org.openhab.binding.prodisplay.internal.model.option;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The sources of a picture, each with a number that must never change, because HomeKit stores it. */
@NonNullByDefault
public enum Input implements NamedOption {
    HDMI1(1, "HDMI 1"),
    HDMI2(2, "HDMI 2"),
    HDMI3(3, "HDMI 3"),
    HDMI(4, "HDMI"),
    HDMI_FRONT(5, "Front HDMI"),
    DISPLAYPORT(6, "DisplayPort"),
    USB_C(7, "USB C"),
    USB_C_FRONT(8, "Front USB C"),
    DVI(9, "DVI"),
    VGA(10, "VGA"),
    COMPONENT(11, "Component"),
    AV(12, "AV"),
    OPS(13, "OPS"),
    ANDROID(14, "Android"),
    WIFI(15, "WiFi"),
    HDMI4(16, "HDMI 4"),
    DISPLAYPORT2(17, "DisplayPort 2"),
    DISPLAYPORT3(18, "DisplayPort 3"),
    HDBASET(21, "HDBaseT"),
    BROWSER(23, "Browser"),
    URL_LAUNCHER(24, "URL Launcher"),
    USB(25, "USB"),
    TV(31, "TV"),
    BNC(32, "BNC"),
    MAGICINFO(40, "MagicInfo"),
    MAGICINFO_PC(41, "MagicInfo PC"),
    WHITEBOARD(42, "Whiteboard"),
    REMOTE_WORKSPACE(43, "Remote Workspace"),
    AV2(44, "AV 2"),
    SCART(45, "SCART"),
    S_VIDEO(87, "S-Video");

    private final int id;
    private final String label;

    Input(int id, String label) {
        this.id = id;
        this.label = label;
    }

    public int id() {
        return id;
    }

    @Override
    public String label() {
        return label;
    }
}
