package org.openhab.binding.prodisplay.tool.simulator.maker.agneovo;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Faults;
import org.openhab.binding.prodisplay.tool.simulator.protocol.a6.A6Format;

/** The TBX's form of A6: every status echoes its opcode, and the name may come as the manual misprints it. */
@NonNullByDefault
final class TbxFormat extends A6Format {
    private static final Bytes NAME_SELECTOR = Bytes.of(1);

    TbxFormat() {
        super(true, true, false);
    }

    @Override
    protected int lengthTooSmallBy(Request read, Faults faults) {
        boolean isName = read.opcode() == 0xA2 && NAME_SELECTOR.equals(read.data());
        return isName && faults.strikes(Fault.MISPRINTED_NAME) ? 2 : 0;
    }
}
