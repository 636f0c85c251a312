package org.openhab.binding.prodisplay.internal.protocol.sony;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Decoder;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.protocol.Window;

/** Decodes the 24 bytes of an answer, {@code *SA}, or of a notification, {@code *SN}. */
@NonNullByDefault
final class SimpleIpDecoder implements Decoder {
    private static final Pattern FRAME = Pattern.compile("\\*S([AN])([A-Z0-9]{4})([ -~]{16})\n\\z");

    private final Window window = new Window(32);

    @Override
    public void take(int next, Sink sink) {
        window.add(next);
        if (next == '\n') {
            findFrameEndingHere(sink);
        }
    }

    private void findFrameEndingHere(Sink sink) {
        Bytes held = window.slice(0, window.size());
        Matcher frame = FRAME.matcher(held.latin1());
        if (frame.find()) {
            sink.reply(new Reply("N".equals(frame.group(1)) ? Reply.Kind.NOTIFICATION : Reply.Kind.ANSWER,
                    SimpleIpProtocol.INSTANCE, 1, SimpleIpProtocol.opcode(Objects.requireNonNull(frame.group(2))),
                    held.slice(frame.start(3), frame.end(3))), held.from(frame.start()));
        }
    }
}
