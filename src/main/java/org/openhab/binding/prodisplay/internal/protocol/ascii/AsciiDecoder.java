package org.openhab.binding.prodisplay.internal.protocol.ascii;

import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Decoder;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.protocol.Window;

/** Decodes {@code len id id type code value.. CR}, backwards from the CR, because the length byte cannot be trusted. */
@NonNullByDefault
final class AsciiDecoder implements Decoder {
    /** Model info, timers and network details are binary and may hold a CR, so their size frames them. */
    private static final Map<Integer, Integer> FIXED_PAYLOADS = Map.of(0x20, 15, 0xE0, 9, 0xE1, 9);
    private static final int MAX_DIGITS = 10;
    /** The length byte and the id come before the type. */
    private static final int BEFORE_TYPE = 3;
    /** Text in one frame has this in place of a length, and is padded to 32 bytes with or without the CR. */
    private static final int TEXT_MARK = '2';
    /** The echo of a backlight command, and a key that the remote control passes through. */
    private static final Pattern NO_REPLY = Pattern.compile("(8\\d\\d[Aa]B\\d{3}|6\\d\\dp\\p{XDigit}{2})\\z");

    private final Window window = new Window(33);
    private final TextJoiner joiner = new TextJoiner();
    private boolean afterGarbage;

    @Override
    public void take(int next, Sink sink) {
        window.add(next);
        if (next == '\r' && decodeUpTo(window.size() - 1, sink)) {
            window.dropFirst(window.size());
        }
    }

    /** Returns false if this CR is a byte of a payload that is still arriving. */
    private boolean decodeUpTo(int end, Sink sink) {
        boolean amidGarbage = afterGarbage;
        afterGarbage = false;
        int pieceType = end - 2 - TextJoiner.PIECE;
        if (startsPiece(pieceType) && (window.at(pieceType + 1) == TextJoiner.MAC || isText(pieceType + 2, end))) {
            joiner.add(idBefore(pieceType), window.slice(pieceType - BEFORE_TYPE, end + 1), sink);
            return true;
        }
        boolean endsInSign = window.at(end - 1) == '+' || window.at(end - 1) == '-';
        if (endsInSign && idBefore(end - 1) != Reply.UNKNOWN_SENDER && window.at(end - 1 - BEFORE_TYPE) == '4') {
            emitStatus(end, sink);
            return true;
        }
        for (int type = end - 2; type >= 2; type--) {
            if (startsFrame(type) && payloadEndsAt(type, end)) {
                emitUnlessEcho(type, end, sink);
                return true;
            }
        }
        for (int type = BEFORE_TYPE; type < end - 1; type++) {
            if (startsReport(type, TEXT_MARK) && isText(type + 1, end)) {
                emitUnlessEcho(type, end, sink);
                return true;
            }
        }
        if (isInsideFixedPayload(end) || isInsideRawAddress(end)) {
            return false;
        }
        if (NO_REPLY.matcher(window.slice(0, end).latin1()).find()) {
            return true;
        }
        boolean standsAlone = IntStream.range(0, end - 1).allMatch(this::isPadding);
        boolean bareMinus = window.at(end - 1) == '-' && idBefore(end - 1) == Reply.UNKNOWN_SENDER;
        // Garbage soon holds a minus and a CR, and refusals in a row would pass for standby.
        if (bareMinus ? standsAlone && !amidGarbage : endsInSign) {
            emitStatus(end, sink);
        } else if (end > 0) {
            afterGarbage = !standsAlone;
            joiner.forget();
            sink.damaged(window.slice(0, end + 1));
        }
        return true;
    }

    private boolean isPadding(int index) {
        return "\0\n ".indexOf(window.at(index)) >= 0;
    }

    private boolean startsFrame(int type) {
        return "rgs".indexOf(window.at(type)) >= 0 && idBefore(type) != Reply.UNKNOWN_SENDER;
    }

    private boolean startsReport(int type, int length) {
        return window.at(type) == 'r' && window.at(type - BEFORE_TYPE) == length && startsFrame(type);
    }

    private boolean startsPiece(int type) {
        return startsReport(type, '8') && TextJoiner.joins(window.at(type + 1));
    }

    private boolean isText(int from, int to) {
        return IntStream.range(from, to).map(window::at).allMatch(each -> each == 0 || each >= ' ' && each <= '~');
    }

    private boolean isInsideRawAddress(int end) {
        return IntStream.rangeClosed(end - 1 - TextJoiner.PIECE, end - 2)
                .anyMatch(type -> startsPiece(type) && window.at(type + 1) == TextJoiner.MAC);
    }

    private boolean payloadEndsAt(int type, int end) {
        int size = end - type - 2;
        Integer fixedSize = FIXED_PAYLOADS.get(window.at(type + 1));
        if (fixedSize != null) {
            return size == fixedSize;
        }
        boolean isNumber = size >= AsciiProtocol.MIN_DIGITS && size <= MAX_DIGITS
                && IntStream.range(type + 2, end).allMatch(this::isDigit);
        // Any other text is a report too, though one that may mean nothing, if at least the length byte is right.
        return isNumber
                || size > 0 && window.at(type) == 'r' && window.at(type - BEFORE_TYPE) == '0' + end - type + BEFORE_TYPE
                        && IntStream.range(type + 2, end).map(window::at).allMatch(each -> each >= ' ' && each <= '~');
    }

    private boolean isInsideFixedPayload(int end) {
        return IntStream.range(2, end).anyMatch(
                type -> startsFrame(type) && end - type - 2 < FIXED_PAYLOADS.getOrDefault(window.at(type + 1), -1));
    }

    private void emitUnlessEcho(int type, int end, Sink sink) {
        if (window.at(type) == 'r') {
            joiner.forgetFrom(idBefore(type));
            sink.reply(
                    new Reply(AsciiProtocol.INSTANCE, idBefore(type), window.at(type + 1), window.slice(type + 2, end)),
                    window.slice(type - BEFORE_TYPE, end + 1));
        }
    }

    private void emitStatus(int end, Sink sink) {
        int sign = end - 1;
        int id = idBefore(sign);
        joiner.forgetFrom(id);
        Bytes status = window.at(sign) == '+' ? AsciiProtocol.PLUS : AsciiProtocol.MINUS;
        sink.reply(new Reply(AsciiProtocol.INSTANCE, id, Reply.NO_OPCODE, status),
                window.slice(id == Reply.UNKNOWN_SENDER ? sign : sign - BEFORE_TYPE, end + 1));
    }

    private int idBefore(int index) {
        if (!isDigit(index - 2) || !isDigit(index - 1)) {
            return Reply.UNKNOWN_SENDER;
        }
        return (window.at(index - 2) - '0') * 10 + window.at(index - 1) - '0';
    }

    private boolean isDigit(int index) {
        return window.at(index) >= '0' && window.at(index) <= '9';
    }
}
