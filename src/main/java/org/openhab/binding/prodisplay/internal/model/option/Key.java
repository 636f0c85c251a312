package org.openhab.binding.prodisplay.internal.model.option;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The keys of a remote control. */
@NonNullByDefault
public enum Key implements NamedOption {
    POWER,
    MENU,
    INPUT,
    VOLUME_UP,
    VOLUME_DOWN,
    MUTE,
    UP,
    DOWN,
    LEFT,
    RIGHT,
    OK,
    BACK,
    RED,
    GREEN,
    YELLOW,
    BLUE,
    FORMAT,
    INFO,
    BLANK,
    FREEZE,
    HOME,
    EXIT,
    TOOLS,
    PLAY,
    PAUSE,
    STOP,
    REWIND,
    FAST_FORWARD,
    CHANNEL_UP,
    CHANNEL_DOWN,
    DIGIT_0,
    DIGIT_1,
    DIGIT_2,
    DIGIT_3,
    DIGIT_4,
    DIGIT_5,
    DIGIT_6,
    DIGIT_7,
    DIGIT_8,
    DIGIT_9;

    @Override
    public String label() {
        return this == OK ? name() : NamedOption.super.label();
    }
}
