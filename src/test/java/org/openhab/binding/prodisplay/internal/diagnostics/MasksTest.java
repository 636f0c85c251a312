package org.openhab.binding.prodisplay.internal.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.ascii.AsciiProtocol;
import org.openhab.binding.prodisplay.internal.protocol.sicp.SicpProtocol;

class MasksTest {
    private static final Outcome TEXT = Outcome.report(Bytes.ascii("XX0A0000000001"));

    @Test
    void aPhilipsSerialNumberIsMaskedWithoutTheGroupByteTooAndAModelNameIsNot() {
        assertThat(Masks.hides(Makers.catalogue(), SicpProtocol.INSTANCE, SicpProtocol.bare(Request.get(0x15)), TEXT))
                .isTrue();
        assertThat(
                Masks.hides(Makers.catalogue(), SicpProtocol.INSTANCE, SicpProtocol.bare(Request.get(0xA1, 0)), TEXT))
                .isFalse();
    }

    @Test
    void aLateSerialNumberIsMaskedUnderAnotherRead() {
        Request name = Makers.catalogue().byId("benq-rp03").table().properties().get(0).read();

        assertThat(Masks.hides(Makers.catalogue(), AsciiProtocol.INSTANCE, name,
                Outcome.report(Bytes.of(6).plus(Bytes.ascii("SN1"))))).isTrue();
        assertThat(Masks.hides(Makers.catalogue(), AsciiProtocol.INSTANCE, name,
                Outcome.report(Bytes.of(2).plus(Bytes.ascii("RP6503"))))).isFalse();
    }
}
