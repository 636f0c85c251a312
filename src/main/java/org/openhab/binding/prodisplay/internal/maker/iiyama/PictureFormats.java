package org.openhab.binding.prodisplay.internal.maker.iiyama;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.option.Aspect;
import org.openhab.binding.prodisplay.internal.model.value.Choice;
import org.openhab.binding.prodisplay.internal.model.value.Codes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;

/** The aspect ratios of an LH, which are the low four bits of its report. */
@NonNullByDefault
final class PictureFormats extends Choice {

    PictureFormats() {
        super(Coding.BYTE, Codes.from(0, Aspect.RATIO_4_3, Aspect.CUSTOM, Aspect.UNSCALED, Aspect.WIDE,
                Aspect.RATIO_21_9, Aspect.DYNAMIC, Aspect.RATIO_16_9));
    }

    @Override
    protected @Nullable String valueOf(int code) {
        return super.valueOf(code & 0x0F);
    }
}
