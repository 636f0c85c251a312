package org.openhab.binding.prodisplay.internal.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.sicp.SicpProtocol;

class SicpMasksTest {
    private static final Outcome TEXT = Outcome.report(Bytes.ascii("XX0A0000000001"));

    @Test
    void aSerialNumberIsMaskedWithoutTheGroupByteTooAndAModelNameIsNot() {
        assertThat(Masks.hides(SicpProtocol.INSTANCE, SicpProtocol.bare(Request.get(0x15)), TEXT)).isTrue();
        assertThat(Masks.hides(SicpProtocol.INSTANCE, SicpProtocol.bare(Request.get(0xA1, 0)), TEXT)).isFalse();
    }
}
