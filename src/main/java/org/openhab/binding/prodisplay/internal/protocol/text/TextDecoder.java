package org.openhab.binding.prodisplay.internal.protocol.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Decoder;
import org.openhab.binding.prodisplay.internal.protocol.Window;

/** Cuts a stream into lines. With a prompt, the lines before it make one reply, so the next request awaits it. */
@NonNullByDefault
final class TextDecoder implements Decoder {
    private static final int MAX_LINE = 512;
    private static final int MAX_LINES = 8;
    private static final int MAX_FRAME = 1024;

    private final TextProtocol protocol;
    private final Framing framing;
    private final StringBuilder line = new StringBuilder();
    private final Window frame = new Window(MAX_FRAME);
    private final List<String> awaitingPrompt = new ArrayList<>();
    private boolean overlong;

    TextDecoder(TextProtocol protocol) {
        this.protocol = protocol;
        framing = protocol.framing();
    }

    @Override
    public void take(int next, Sink sink) {
        frame.add(next);
        if (line.length() == MAX_LINE) {
            overlong = true;
            line.delete(0, MAX_LINE / 2);
        }
        line.append((char) next);
        int replyEnd = line.length() - framing.replyEnd().length();
        if (replyEnd >= 0 && line.indexOf(framing.replyEnd(), replyEnd) >= 0) {
            line.setLength(replyEnd);
            endLine(sink);
        } else if (next == '\r' || next == '\n') {
            endLine(sink);
        } else if (!framing.prompt().isEmpty() && framing.prompt().equals(line.toString().trim())) {
            line.setLength(0);
            sink.reply(protocol.answer(awaitingPrompt), takeFrame());
            awaitingPrompt.clear();
        }
    }

    private void endLine(Sink sink) {
        String text = line.toString().trim();
        line.setLength(0);
        if (overlong) {
            overlong = false;
            sink.damaged(takeFrame());
        } else if (!text.isEmpty()) {
            deliver(text, sink);
        }
    }

    private void deliver(String text, Sink sink) {
        Optional<String> news = Framing.find(framing.notifications(), text);
        if (news.isPresent()) {
            sink.reply(protocol.notification(news.get()), takeFrame());
        } else if (framing.prompt().isEmpty()) {
            sink.reply(protocol.answer(List.of(text)), takeFrame());
        } else {
            if (awaitingPrompt.size() == MAX_LINES) {
                awaitingPrompt.remove(0);
            }
            awaitingPrompt.add(text);
        }
    }

    private Bytes takeFrame() {
        Bytes taken = frame.slice(0, frame.size());
        frame.dropFirst(frame.size());
        return taken;
    }
}
