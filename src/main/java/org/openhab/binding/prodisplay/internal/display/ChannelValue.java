package org.openhab.binding.prodisplay.internal.display;

import java.util.Locale;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Codec;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.ItemType;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.model.value.Typed;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;

/**
 * A checked value for one channel.
 *
 * @param value in its published spelling, or for a Dimmer INCREASE, DECREASE, ON or OFF
 */
@NonNullByDefault
public record ChannelValue(Control control, String value) {
    public static final String INCREASE = "INCREASE";
    public static final String DECREASE = "DECREASE";

    /** @throws InvalidValueException saying what is allowed */
    public static ChannelValue parse(Control control, String text) {
        String word = text.strip().toUpperCase(Locale.ROOT);
        boolean isStep = (INCREASE.equals(word) || DECREASE.equals(word)) && hasSteps(control);
        if (isStep) {
            return new ChannelValue(control, word);
        }
        String value = control.parse(text);
        String key = Typed.key(text);
        boolean switchesDimmer = control.channel().itemType() == ItemType.DIMMER
                && (OnOff.ON.equals(key) || OnOff.OFF.equals(key));
        return new ChannelValue(control, switchesDimmer ? key : value);
    }

    private static boolean hasSteps(Control control) {
        Codec codec = control.codec();
        return control.isReadable() && control.isWritable()
                && codec.bounds().map(bounds -> codec.step(String.valueOf(bounds.min()), 1)).isPresent();
    }

    /** 1 or -1 for a step, else 0. */
    int direction() {
        return control.codec().bounds().isEmpty() ? 0 : INCREASE.equals(value) ? 1 : DECREASE.equals(value) ? -1 : 0;
    }

    /** Whether it names an end state, so that sending it twice, or only the last of several, comes to the same. */
    boolean isAbsolute() {
        return direction() == 0 && !control.setting().isMomentary();
    }

    public boolean isPower() {
        return control.is(Channels.POWER);
    }

    public boolean isPowerOn() {
        return isPower() && OnOff.ON.equals(value);
    }

    /** Whether the frame for this value depends on what one display holds. */
    boolean needsReport(Model model) {
        return control.setting().needsFreshRead() && !control.setting().payload().standsAlone().test(control, value)
                || direction() != 0 || control.is(Channels.MUTE) && model.has(Model.Trait.MUTES_BY_VOLUME);
    }
}
