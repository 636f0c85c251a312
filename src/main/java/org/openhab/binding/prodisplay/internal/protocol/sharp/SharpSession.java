package org.openhab.binding.prodisplay.internal.protocol.sharp;

import java.time.Duration;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Session;

/** Answers the prompts {@code Login:} and {@code Password:}, with empty lines where the display has no account. */
@NonNullByDefault
final class SharpSession implements Session {
    /** After any line ends and Telnet negotiation. */
    private static final Pattern GREETING = Pattern.compile("[^!-~]*Login:");
    private static final Pattern ACCEPTED = Pattern.compile("(?m)^ *OK\\r");
    private static final Pattern REFUSED = Pattern.compile("(?i)incorrect|mismatch|Login:");
    /** No source shows a television saying OK. */
    private static final Duration SILENT_CONSENT = Duration.ofSeconds(3);
    private static final int MAX_HEARD = 256;

    private enum Phase {
        AWAITING_PROMPT,
        AWAITING_VERDICT,
        /** Logged in as far as is known, though a slow refusal may still come. */
        UNPROVEN,
        LOGGED_IN
    }

    private final Link link;
    private Phase phase = Phase.AWAITING_PROMPT;
    private String heard = "";

    SharpSession(Link link) {
        this.link = link;
    }

    @Override
    public Pattern greeting() {
        return GREETING;
    }

    @Override
    public void start(Bytes firstBytes) {
        link.send(Bytes.ascii(link.user() + "\r"));
    }

    @Override
    public Bytes receive(Bytes data) {
        if (phase == Phase.LOGGED_IN) {
            return data;
        }
        heard = heard.substring(Math.max(0, heard.length() - MAX_HEARD)) + data.latin1();
        if (phase == Phase.AWAITING_PROMPT) {
            if (heard.contains("Password:")) {
                heard = "";
                phase = Phase.AWAITING_VERDICT;
                link.acceptIn(SILENT_CONSENT);
                link.send(Bytes.ascii(link.password() + "\r"));
            }
        } else if (REFUSED.matcher(heard).find()) {
            refuse();
        } else if (phase == Phase.UNPROVEN) {
            phase = heard.matches("(?s).*[!-~].*\r\n?") ? Phase.LOGGED_IN : phase;
            return data;
        } else if (ACCEPTED.matcher(heard).find()) {
            phase = Phase.LOGGED_IN;
            link.accept();
        }
        return Bytes.EMPTY;
    }

    @Override
    public void closedEarly() {
        if (phase == Phase.AWAITING_VERDICT) {
            refuse();
        }
    }

    @Override
    public Bytes wrap(Bytes frame) {
        if (phase == Phase.AWAITING_VERDICT) {
            phase = Phase.UNPROVEN;
            heard = "";
        }
        return frame;
    }

    private void refuse() {
        link.refuse(link.user().isEmpty() && link.password().isEmpty() ? Cause.PASSWORD_MISSING : Cause.PASSWORD_WRONG);
    }
}
