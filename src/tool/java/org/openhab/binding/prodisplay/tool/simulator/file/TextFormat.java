package org.openhab.binding.prodisplay.tool.simulator.file;

import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.text.Framing;
import org.openhab.binding.prodisplay.internal.protocol.text.TextProtocol;
import org.openhab.binding.prodisplay.internal.protocol.text.TextProtocol.Command;
import org.openhab.binding.prodisplay.internal.protocol.text.Wildcard;
import org.openhab.binding.prodisplay.tool.simulator.Faults;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Addressing;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;
import org.openhab.binding.prodisplay.tool.simulator.protocol.RequestFrame;
import org.openhab.binding.prodisplay.tool.simulator.protocol.RequestParser;
import org.openhab.binding.prodisplay.tool.simulator.protocol.WireFormat;

/** Reads and writes lines as a model file describes them. A request is parsed into the command whose template fits. */
@NonNullByDefault
final class TextFormat extends WireFormat {
    private static final int ID = 1;

    private final TextProtocol protocol;
    private final Framing framing;

    TextFormat(TextProtocol protocol) {
        super(new Parser(protocol), new Addressing(ID, ID, 0));
        this.protocol = protocol;
        framing = protocol.framing();
    }

    @Override
    public Bytes encode(int displayId, Request request, Reply reply, Faults faults) {
        if (request.data().isEmpty() && TextProtocol.RAW.equals(protocol.commands().get(request.opcode()))) {
            return TextProtocol.bytes(framing.replyEnd() + framing.prompt());
        }
        List<Wildcard> replies = protocol.commands().get(request.opcode()).replies();
        String line = switch (reply.kind()) {
            case REPORT -> sample(replies, reply.data().latin1(), reply.data().latin1());
            case DONE -> sample(framing.done().isEmpty() ? replies : framing.done(), request.data().latin1(), "OK");
            case BUSY -> sample(framing.busy().isEmpty() ? framing.refusals() : framing.busy(), "", "");
            default -> sample(framing.refusals(), "", "");
        };
        return TextProtocol.bytes(line + framing.replyEnd() + framing.prompt());
    }

    @Override
    public Bytes notification(int displayId, Request read, Reply report) {
        String value = report.data().latin1();
        String line = sample(protocol.commands().get(read.opcode()).replies(), value, value);
        return framing.notifications().isEmpty() ? Bytes.EMPTY
                : TextProtocol.bytes(framing.notifications().get(0).sample(line) + framing.replyEnd());
    }

    @Override
    public Bytes falseHeader(int displayId) {
        return TextProtocol.bytes(framing.replyEnd());
    }

    private static String sample(List<Wildcard> patterns, String value, String otherwise) {
        return patterns.isEmpty() ? otherwise : patterns.get(0).sample(value);
    }

    private record Parser(TextProtocol protocol) implements RequestParser {
        private static final int MAX_LINE = 1024;

        @Override
        public int frameSize(Bytes bytes, int start) {
            String rest = bytes.from(start).latin1();
            String end = protocol.framing().requestEnd();
            int at = end.isEmpty() ? rest.length() : rest.indexOf(end);
            return at >= 0 ? at + end.length() : rest.length() > MAX_LINE ? NO_FRAME : INCOMPLETE;
        }

        @Override
        public RequestFrame parse(Bytes frame) {
            String line = frame.slice(0, frame.size() - protocol.framing().requestEnd().length()).latin1();
            // From the last, which is the file's own where it corrects another. The first takes anything.
            Request request = null;
            for (int opcode = protocol.commands().size() - 1; request == null; opcode--) {
                request = requestIn(line, opcode);
            }
            return new RequestFrame(ID, request, frame, true);
        }

        private @Nullable Request requestIn(String line, int opcode) {
            Command command = protocol.commands().get(opcode);
            String value = new Wildcard(command.template()).valueIn(line.trim());
            if (value == null) {
                return null;
            }
            return command.template().contains(Wildcard.VALUE) ? Request.set(opcode, TextProtocol.bytes(value))
                    : Request.get(opcode);
        }
    }
}
