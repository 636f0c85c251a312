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
    USB_C2(19, "USB C 2"),
    DVI2(20, "DVI 2"),
    MEDIA_PLAYER(22, "Media Player"),
    BROWSER(23, "Browser"),
    URL_LAUNCHER(24, "URL Launcher"),
    USB(25, "USB"),
    USB2(26, "USB 2"),
    INTERNAL_STORAGE(27, "Internal Storage"),
    PDF(28, "PDF"),
    CUSTOM_APP(29, "Custom App"),
    HOME(30, "Home"),
    TV(31, "TV"),
    BNC(32, "BNC"),
    MAGICINFO(40, "MagicInfo"),
    MAGICINFO_PC(41, "MagicInfo PC"),
    WHITEBOARD(42, "Whiteboard"),
    REMOTE_WORKSPACE(43, "Remote Workspace"),
    AV2(44, "AV 2"),
    SCART(45, "SCART"),
    MEDIA_SERVER(70, "Media Server"),
    WEB_CMS(72, "Web CMS"),
    KIOSK(73, "Kiosk"),
    SMART_INFO(74, "Smart Info"),
    GOOGLE_CAST(75, "Google Cast"),
    INTERACT(76, "Interact"),
    DVI_CARD(77, "DVI Card"),
    CMS(80, "CMS"),
    VGA2(85, "VGA 2"),
    VGA3(86, "VGA 3"),
    S_VIDEO(87, "S-Video"),
    MULTI_SCREEN(50, "Multi Screen"),
    OTHER(51, "Other"),
    COMPUTE_MODULE(60, "Compute Module");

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
