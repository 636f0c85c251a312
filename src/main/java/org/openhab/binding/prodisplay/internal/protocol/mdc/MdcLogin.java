package org.openhab.binding.prodisplay.internal.protocol.mdc;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Login;

/** The login of Samsung's Secured Protocol, as vgavro/samsung-mdc and WeeJeWel/node-samsung-mdc speak it. */
@NonNullByDefault
public final class MdcLogin implements Login {
    private static final Bytes GREETING = Bytes.ascii("MDCSTART<<TLS>>");
    private static final String END = ">>";
    private static final int MAX_ANSWER = 32;

    @Override
    public Bytes greeting() {
        return GREETING;
    }

    @Override
    public Bytes encode(String pin) {
        return Bytes.ascii(pin);
    }

    @Override
    public Verdict verdict(Bytes answer) {
        String text = answer.text();
        int end = text.indexOf(END);
        if (end < 0) {
            return answer.size() < MAX_ANSWER ? Verdict.PENDING : Verdict.NOT_UNDERSTOOD;
        }
        return switch (text.substring(0, end + END.length())) {
            case "MDCAUTH<<PASS>>" -> Verdict.ACCEPTED;
            case "MDCAUTH<<FAIL:0x01>>" -> Verdict.WRONG;
            case "MDCAUTH<<FAIL:0x02>>" -> Verdict.BLOCKED;
            default -> Verdict.NOT_UNDERSTOOD;
        };
    }
}
