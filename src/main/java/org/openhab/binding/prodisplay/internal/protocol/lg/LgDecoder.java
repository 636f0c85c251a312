package org.openhab.binding.prodisplay.internal.protocol.lg;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Decoder;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.protocol.Window;

/** Decodes {@code letter id OK|NG data x}, backwards from the x. The data of a reply is its text from OK or NG on. */
@NonNullByDefault
final class LgDecoder implements Decoder {
    private static final Pattern FRAME = Pattern.compile("([a-z]) (\\p{XDigit}{1,3}) ((?:OK|NG) ?[^ x]* ?)x\\z");
    private static final Pattern PRINTABLE = Pattern.compile("\\p{Print}*");

    /** Never emptied: the x that seems to end a cut-off frame may be the first letter of the next. */
    private final Window window = new Window(64);

    @Override
    public void take(int next, Sink sink) {
        window.add(next);
        if (next == 'x') {
            findFrameEndingHere(sink);
        }
    }

    private void findFrameEndingHere(Sink sink) {
        Bytes held = window.slice(0, window.size());
        Matcher frame = FRAME.matcher(held.latin1());
        if (!frame.find()) {
            return;
        }
        if (PRINTABLE.matcher(frame.group(3)).matches()) {
            sink.reply(new Reply(LgProtocol.INSTANCE, Integer.parseInt(frame.group(2), 16), held.at(frame.start()),
                    held.slice(frame.start(3), frame.end(3))), held.from(frame.start()));
        } else {
            sink.damaged(held.from(frame.start()));
        }
    }
}
