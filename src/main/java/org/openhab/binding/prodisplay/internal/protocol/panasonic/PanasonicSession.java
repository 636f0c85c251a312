package org.openhab.binding.prodisplay.internal.protocol.panasonic;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Session;

/**
 * Panasonic's two LAN protocols, of which the greeting names one. With a password, a hash goes before each request, so
 * a wrong one shows only in the reply. Replies are handed on as RS232 would have them.
 */
@NonNullByDefault
final class PanasonicSession implements Session {
    private static final String PROTOCOL_1 = "PDPCONTROL ";
    private static final String PROTOCOL_2 = "NTCONTROL ";
    private static final Pattern GREETING = Pattern.compile("(?:PDP|NT)CONTROL (?:0|1 (\\p{Graph}{8}))[ -~]*\r");
    private static final String HEADER = "00";
    private static final int MAX_LINE = 128;

    private final Link link;
    private final StringBuilder line = new StringBuilder();
    private boolean isProtocol2;
    private String hash = "";
    private String asked = "";

    PanasonicSession(Link link) {
        this.link = link;
    }

    @Override
    public Pattern greeting() {
        return GREETING;
    }

    @Override
    public void start(Bytes firstBytes) {
        Matcher greeting = GREETING.matcher(firstBytes.latin1());
        String challenge = greeting.lookingAt() ? greeting.group(1) : null;
        isProtocol2 = firstBytes.latin1().startsWith(PROTOCOL_2);
        if (challenge == null) {
            link.accept();
        } else if (link.password().isEmpty() || isProtocol2 && link.user().isEmpty()) {
            link.refuse(Cause.PASSWORD_MISSING);
        } else {
            hash = md5(
                    isProtocol2 ? link.user() + ":" + link.password() + ":" + challenge : challenge + link.password());
            link.accept();
        }
    }

    /** The probe of another protocol is dropped, since the display would count it as a wrong password. */
    @Override
    public Bytes wrap(Bytes frame) {
        String text = frame.latin1();
        if (frame.at(0) != PanasonicProtocol.STX || frame.at(frame.size() - 1) != PanasonicProtocol.ETX) {
            return Bytes.EMPTY;
        }
        asked = text.substring(1, text.length() - 1);
        return Bytes.ascii(hash + (isProtocol2 ? HEADER + asked : text) + "\r");
    }

    @Override
    public Bytes receive(Bytes data) {
        Bytes replies = Bytes.EMPTY;
        for (char next : data.latin1().toCharArray()) {
            if (next == '\r') {
                replies = replies.plus(asOnRs232(line.toString()));
                line.setLength(0);
            } else if (next != '\n' && line.length() < MAX_LINE) {
                line.append(next);
            }
        }
        return replies;
    }

    private Bytes asOnRs232(String reply) {
        if ("ERRA".equals(reply) || (PROTOCOL_1 + "ERRA").equals(reply)) {
            link.refuse(Cause.PASSWORD_WRONG);
            return Bytes.EMPTY;
        }
        // Anything but a reply is dropped, so that no hash that comes back gets into a trace.
        if (!hash.isEmpty() && reply.contains(hash)) {
            return Bytes.EMPTY;
        }
        if (reply.matches("(00)?ER(R\\d|\\d{3})")) {
            return PanasonicProtocol.frame(reply.substring(reply.indexOf('E')));
        }
        if (!isProtocol2) {
            return Bytes.copyOf(reply.getBytes(StandardCharsets.ISO_8859_1));
        }
        return reply.startsWith(HEADER) && !asked.isEmpty()
                ? PanasonicProtocol.frame(named(reply.substring(HEADER.length())))
                : Bytes.EMPTY;
    }

    /** Protocol 2 gives a value without the letters of its read, and perhaps without those of the sub-command. */
    private String named(String content) {
        String letters = asked.substring(0, PanasonicProtocol.LETTERS);
        if (!asked.startsWith("Q") || content.startsWith(letters + ":")) {
            return content;
        }
        String subCommand = asked.substring(Math.min(asked.length(), PanasonicProtocol.LETTERS + 1));
        return letters + ":" + (content.startsWith(subCommand) ? "" : subCommand) + content;
    }

    private static String md5(String text) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("MD5").digest(Bytes.ascii(text).toArray()));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("This Java has no MD5", e);
        }
    }
}
