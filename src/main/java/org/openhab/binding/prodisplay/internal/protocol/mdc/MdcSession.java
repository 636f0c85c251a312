package org.openhab.binding.prodisplay.internal.protocol.mdc;

import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Session;

/** The login of Samsung's Secured Protocol, as vgavro/samsung-mdc and WeeJeWel/node-samsung-mdc speak it. */
@NonNullByDefault
final class MdcSession implements Session {
    private static final Pattern GREETING = Pattern.compile("MDCSTART<<TLS>>");
    private static final String END = ">>";
    private static final int MAX_VERDICT = 32;

    private final Link link;
    private Bytes verdict = Bytes.EMPTY;
    private boolean loggedIn;

    MdcSession(Link link) {
        this.link = link;
    }

    /** Most displays are not secured, and they are not kept waiting. */
    @Override
    public boolean expectsGreeting() {
        return link.pin().isPresent();
    }

    @Override
    public Pattern greeting() {
        return GREETING;
    }

    @Override
    public void start(Bytes firstBytes) {
        link.pin().ifPresentOrElse(pin -> link.startTls(() -> link.sendSecret(Bytes.ascii(pin))),
                () -> link.refuse(Cause.PIN_MISSING));
    }

    @Override
    public Bytes receive(Bytes data) {
        if (loggedIn) {
            return data;
        }
        verdict = verdict.plus(data);
        String text = verdict.text();
        if (text.contains(END) || verdict.size() >= MAX_VERDICT) {
            switch (text.substring(0, Math.max(0, text.indexOf(END)))) {
                case "MDCAUTH<<PASS" -> {
                    loggedIn = true;
                    link.accept();
                }
                case "MDCAUTH<<FAIL:0x01" -> link.refuse(Cause.PIN_WRONG);
                case "MDCAUTH<<FAIL:0x02" -> link.refuse(Cause.PIN_BLOCKED);
                // The verdict is not quoted, since it might repeat the PIN.
                default -> link.refuse(Cause.PIN_UNCONFIRMED);
            }
        }
        return Bytes.EMPTY;
    }
}
