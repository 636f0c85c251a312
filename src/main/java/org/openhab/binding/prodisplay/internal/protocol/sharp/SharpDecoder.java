package org.openhab.binding.prodisplay.internal.protocol.sharp;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Decoder;
import org.openhab.binding.prodisplay.internal.protocol.Relay;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.protocol.Window;

/** Decodes lines. A display with an id ends each with that id, and one without counts as the first. */
@NonNullByDefault
final class SharpDecoder implements Decoder {
    private static final Pattern LINE = Pattern.compile(" *(\\p{Graph}[ -~]*?)(?: (\\d{3}))? *[\r\n]");
    private static final int MAX_LINE = 64;

    private final Window line = new Window(MAX_LINE);

    @Override
    public void take(int next, Sink sink) {
        line.add(next);
        if (next == '\r' || next == '\n') {
            decode(line.slice(0, line.size()), sink);
            line.dropFirst(line.size());
        }
    }

    private static void decode(Bytes frame, Sink sink) {
        Matcher parts = LINE.matcher(frame.latin1());
        if (frame.size() < MAX_LINE && parts.matches()) {
            String id = parts.group(2);
            Bytes text = frame.slice(parts.start(1), parts.end(1));
            sink.reply(new Reply("WAIT".equals(text.latin1()) ? Reply.Kind.INTERIM : Reply.Kind.ANSWER,
                    SharpProtocol.INSTANCE, id == null ? Relay.FIRST : Integer.parseInt(id), Reply.NO_OPCODE, text),
                    frame);
        } else if (!frame.latin1().isBlank()) {
            sink.damaged(frame);
        }
    }
}
