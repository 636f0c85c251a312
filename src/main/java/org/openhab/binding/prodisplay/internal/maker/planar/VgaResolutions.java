package org.openhab.binding.prodisplay.internal.maker.planar;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Option;
import org.openhab.binding.prodisplay.internal.model.value.Choice;
import org.openhab.binding.prodisplay.internal.model.value.Codes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;

/** VGA resolutions coded as a group of look-alike signals and a place in it, where group 0 leaves no choice. */
@NonNullByDefault
final class VgaResolutions extends Choice {

    VgaResolutions(Codes<Option> resolutions) {
        super(Coding.WORD, resolutions);
    }

    @Override
    protected @Nullable String valueOf(int code) {
        return code >> 8 == 0 ? "NONE" : super.valueOf(code);
    }
}
