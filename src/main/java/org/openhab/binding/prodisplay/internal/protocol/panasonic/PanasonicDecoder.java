package org.openhab.binding.prodisplay.internal.protocol.panasonic;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Decoder;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.protocol.Window;

/** Decodes what lies between STX and ETX. The data of a reply is all after its colon, or the word of a refusal. */
@NonNullByDefault
final class PanasonicDecoder implements Decoder {
    private static final Pattern FRAME = Pattern.compile("\\x02(?:(ER\\d{3}|ERR\\d)|([A-Z]{3})(?::([ -~]*))?)\\x03\\z");

    private final Window window = new Window(96);

    @Override
    public void take(int next, Sink sink) {
        window.add(next);
        if (next == PanasonicProtocol.ETX) {
            findFrameEndingHere(sink);
        }
    }

    private void findFrameEndingHere(Sink sink) {
        Bytes held = window.slice(0, window.size());
        Matcher frame = FRAME.matcher(held.latin1());
        if (frame.find()) {
            String letters = frame.group(2);
            String data = Objects.requireNonNullElse(frame.group(letters == null ? 1 : 3), "");
            sink.reply(
                    new Reply(PanasonicProtocol.INSTANCE, 1,
                            letters == null ? Reply.NO_OPCODE : PanasonicProtocol.opcode(letters), Bytes.ascii(data)),
                    held.from(frame.start()));
        }
    }
}
