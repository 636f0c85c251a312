package org.openhab.binding.prodisplay.internal.protocol.nec;

import java.util.List;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** Where the reply to each request has its result code and its data. */
@NonNullByDefault
final class Replies {

    /** Stands for the result code in the start of a reply. A dot stands for a digit that does not matter. */
    private static final String RESULT = "rr";
    private static final Pattern HEX_PAIRS = Pattern.compile("(\\p{XDigit}{2})*");
    private static final String FIRMWARE = "CA02";
    private static final int PARAMETER_DATA = 4;

    private Replies() {
    }

    /** The report of a parameter is its value and then its maximum, so that a value is always at offset 0. */
    static @Nullable Outcome ofParameter(Request request, Reply reply) {
        if (reply.opcode() != (request.isRead() ? 'D' : 'F')) {
            return null;
        }
        Outcome outcome = after(RESULT + Opcodes.digits(request.opcode()) + "..", reply, false);
        if (outcome == null || !outcome.isReport()) {
            return outcome;
        }
        Bytes data = outcome.data();
        return data.size() != PARAMETER_DATA ? null
                : new Outcome(request.isRead() ? Outcome.Kind.REPORT : Outcome.Kind.DONE,
                        data.from(2).plus(data.slice(0, 2)));
    }

    static @Nullable Outcome ofCommand(Request request, Reply reply) {
        if (reply.opcode() != 'B') {
            return null;
        }
        String digits = Opcodes.digits(request.opcode());
        List<String> acknowledgements = acknowledgements(digits, request.data());
        for (String start : acknowledgements) {
            Outcome outcome = after(start, reply, false);
            if (outcome != null) {
                return outcome.isReport() ? new Outcome(Outcome.Kind.DONE, outcome.data()) : outcome;
            }
        }
        Outcome outcome = acknowledgements.isEmpty() ? after(report(digits), reply, digits.startsWith(FIRMWARE)) : null;
        return outcome == null || isForAnotherProgram(digits, request.data(), outcome.data()) ? null : outcome;
    }

    /** The ways in which the reply to a known write can start. */
    private static List<String> acknowledgements(String digits, Bytes data) {
        return switch (digits) {
            case "0C" -> List.of(RESULT + digits);
            // Without the state, a late reply to ON would pass for one to OFF.
            case "C203D6" -> List.of(RESULT + digits + NecProtocol.hex(data));
            case "C210" -> List.of(answered(digits), RESULT + digits);
            case "C212", "C222", "C23E", "CA33", "CA0103", "CA0B01", "CA0B03" -> List.of(answered(digits) + RESULT);
            default -> List.of();
        };
    }

    /** The start of the reply to a read, or to a command that only {@code sendRaw} sends. */
    private static String report(String digits) {
        if (digits.length() == 6 && (digits.startsWith(FIRMWARE) || digits.startsWith("C22A"))) {
            return answered(digits.substring(0, 4)) + RESULT + digits.substring(4);
        }
        return switch (digits) {
            case "01D6" -> "02" + RESULT + "D6......";
            case "07" -> "4E";
            case "B1" -> "A1";
            case "CA0102", "CA0F00" -> answered(digits) + RESULT;
            default -> digits.length() == 2 ? "" : answered(digits);
        };
    }

    /** {@code C2xx} is answered by {@code C3xx}, and {@code CAxx} by {@code CBxx}. */
    private static String answered(String digits) {
        return "%02X".formatted(Integer.parseInt(digits.substring(0, 2), 16) + 1) + digits.substring(2);
    }

    private static boolean isForAnotherProgram(String digits, Bytes asked, Bytes report) {
        return ("C221".equals(digits) || "C23D".equals(digits)) && !asked.isEmpty() && !report.isEmpty()
                && asked.at(0) != report.at(0);
    }

    /** A report of what follows the start, a refusal, or null if the message starts otherwise. */
    private static @Nullable Outcome after(String start, Reply reply, boolean isText) {
        String message = reply.data().latin1();
        if (message.length() < start.length()) {
            return null;
        }
        for (int i = 0; i < start.length(); i++) {
            char wanted = start.charAt(i);
            if (wanted != '.' && wanted != RESULT.charAt(0) && wanted != Character.toUpperCase(message.charAt(i))) {
                return null;
            }
        }
        if (start.contains(RESULT) && !message.startsWith("00", start.indexOf(RESULT))) {
            return Outcome.REFUSED;
        }
        String rest = message.substring(start.length());
        return Outcome.report(
                isText || !HEX_PAIRS.matcher(rest).matches() ? reply.data().from(start.length()) : Bytes.fromHex(rest));
    }
}
