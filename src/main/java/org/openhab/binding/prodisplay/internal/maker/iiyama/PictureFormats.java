package org.openhab.binding.prodisplay.internal.maker.iiyama;

import static org.openhab.binding.prodisplay.internal.model.option.Quantity.*;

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
        super(Coding.BYTE, Codes.from(0, ratio(4, 3), Aspect.CUSTOM, Aspect.UNSCALED, Aspect.WIDE, ratio(21, 9),
                Aspect.DYNAMIC, ratio(16, 9)));
    }

    @Override
    protected @Nullable String valueOf(int code) {
        return super.valueOf(code & 0x0F);
    }
}
