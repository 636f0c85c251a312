package org.openhab.binding.prodisplay.internal.protocol.ascii;

import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Decoder;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.protocol.Window;

/**
 * Makes one report of the short frames in which older ViewSonics send text: numbered ones with two characters, or
 * plain ones with three. A run with a frame missing gives no report.
 */
@NonNullByDefault
final class TextJoiner {
    /** The size of the value in each frame. */
    static final int PIECE = 3;
    static final int MAC = '5';

    private static final int HOURS = '1';
    private static final int NAME = '4';
    private static final int HEAD = 5;
    private static final int MAX_PIECES = 6;

    private final Window pieces = new Window(MAX_PIECES * PIECE);
    private int displayId;
    private int code;
    private boolean numbered;

    /** No other maker reports with these codes. */
    static boolean joins(int code) {
        return code == HOURS || code == NAME || code == MAC;
    }

    void add(int sender, Bytes frame, Decoder.Sink sink) {
        Bytes piece = frame.slice(HEAD, HEAD + PIECE);
        if (!continuesRun(sender, frame.at(HEAD - 1), piece)) {
            forget();
            displayId = sender;
            code = frame.at(HEAD - 1);
            numbered = piece.at(0) == '1';
            if (!numbered && !startsPlainRun(piece)) {
                return;
            }
        }
        IntStream.range(0, PIECE).map(piece::at).forEach(pieces::add);
        if (pieces.size() == PIECE * piecesInRun()) {
            emit(frame, sink);
        }
    }

    void forget() {
        pieces.dropFirst(pieces.size());
    }

    /** A display that sends something else has ended its run. */
    void forgetFrom(int sender) {
        if (sender == displayId || sender == Reply.UNKNOWN_SENDER) {
            forget();
        }
    }

    private boolean continuesRun(int sender, int itsCode, Bytes piece) {
        return pieces.size() > 0 && sender == displayId && itsCode == code
                && (!numbered || piece.at(0) == '1' + pieces.size() / PIECE);
    }

    /** The rest of a numbered run must not pass for a plain one. */
    private boolean startsPlainRun(Bytes piece) {
        return code == NAME && Character.isLetter(piece.at(0))
                || code == MAC && !piece.text().matches("[2-6]\\p{XDigit}{2}");
    }

    private int piecesInRun() {
        if (numbered) {
            return code == HOURS ? 4 : MAX_PIECES;
        }
        return code == NAME ? 4 : 2;
    }

    private void emit(Bytes lastFrame, Decoder.Sink sink) {
        Bytes text = Bytes.EMPTY;
        Bytes frames = Bytes.EMPTY;
        for (int start = 0; start < pieces.size(); start += PIECE) {
            Bytes piece = pieces.slice(start, start + PIECE);
            text = text.plus(piece.from(numbered ? 1 : 0));
            frames = frames.plus(lastFrame.with(HEAD, piece));
        }
        forget();
        sink.reply(new Reply(AsciiProtocol.INSTANCE, displayId, code, text), frames);
    }
}
