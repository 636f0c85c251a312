package org.openhab.binding.prodisplay.internal.protocol.text;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.problem.Printable;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Decoder;
import org.openhab.binding.prodisplay.internal.protocol.Ids;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.RawRequest;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/**
 * Lines of text, as a model file describes them, to one display without an id. An opcode is the index of a command, and
 * the data of a request or a report is the text of the value.
 */
@NonNullByDefault
public final class TextProtocol extends Protocol {
    public static final String NAME = "text";
    /** The command that every list starts with. It sends its value as it is, and takes any reply. */
    public static final Command RAW = new Command(Wildcard.VALUE, List.of());

    private static final int ONLY_ID = 1;
    private static final int MAX_RAW = 200;
    /** The opcode of a reply that fits a command's pattern. Which command, only the pattern tells. */
    private static final int NAMED = 0;

    /**
     * @param template the request without its end, with {@code {}} for the value
     * @param replies none takes any line that is not another command's
     */
    public record Command(String template, List<Wildcard> replies) {
        boolean isNamedIn(String line) {
            return replies.stream().anyMatch(reply -> !reply.isBare() && reply.matches(line));
        }

        boolean takesAnyLine() {
            return replies.isEmpty() || replies.stream().anyMatch(Wildcard::isBare);
        }
    }

    private final Framing framing;
    private final List<Command> commands;
    private final Request powerRead;

    public TextProtocol(Framing framing, List<Command> commands, Request powerRead) {
        super(NAME, Ids.ONE_DISPLAY, Coding.BYTE, Checksum.NONE);
        this.framing = framing;
        this.commands = List.copyOf(commands);
        this.powerRead = powerRead;
    }

    /** One byte for each character. */
    public static Bytes bytes(String text) {
        return Bytes.copyOf(text.getBytes(StandardCharsets.ISO_8859_1));
    }

    public Framing framing() {
        return framing;
    }

    public List<Command> commands() {
        return commands;
    }

    @Override
    public Bytes encode(int displayId, Request request) {
        return bytes(lineOf(request) + framing.requestEnd());
    }

    /** Without a prompt, the refusal of an empty line could not be told from that of the request after it. */
    @Override
    public Bytes clearLine() {
        return framing.prompt().isEmpty() ? Bytes.EMPTY : bytes(framing.requestEnd());
    }

    @Override
    public boolean mayConfuse(Request earlier, Request next) {
        Command one = commands.get(earlier.opcode());
        Command other = commands.get(next.opcode());
        return next.isRead() && !earlier.equals(next)
                && (other.takesAnyLine() || earlier.isRead() && one.replies().equals(other.replies()));
    }

    @Override
    public Decoder newDecoder() {
        return new TextDecoder(this);
    }

    @Override
    public @Nullable Outcome match(Request request, Reply reply) {
        Command command = commands.get(request.opcode());
        String sent = lineOf(request).trim();
        List<String> lines = reply.data().latin1().lines().filter(line -> !line.equalsIgnoreCase(sent)).toList();
        if (reply.kind() == Reply.Kind.NOTIFICATION && lines.stream().noneMatch(command::isNamedIn)) {
            return null;
        }
        // From the last, because a line that nobody asked for may have waited for the same prompt.
        for (int i = lines.size() - 1; i >= 0; i--) {
            Outcome outcome = outcomeOf(request, command, lines.get(i));
            if (outcome != null) {
                return outcome;
            }
        }
        boolean promptAlone = lines.isEmpty() && !framing.prompt().isEmpty() && framing.done().isEmpty();
        return promptAlone && !request.isRead() ? new Outcome(Outcome.Kind.DONE, Bytes.EMPTY) : null;
    }

    /** Bytes of another protocol run on into the first request and spoil it. */
    @Override
    public List<Request> probes(boolean outOfStep) {
        return Collections.nCopies(outOfStep && clearLine().isEmpty() ? 2 : 1, powerRead);
    }

    /** The opcode is the request's text, and the data any more of it. */
    @Override
    public Request parseRaw(String kind, String opcode, String data, IntPredicate isKnownRead) {
        String line = (opcode + " " + data).strip();
        if (line.isEmpty() || line.length() > MAX_RAW || !framing.isOneRequest(line)) {
            throw new InvalidValueException("The opcode", line,
                    "one request without its end, in up to " + MAX_RAW + " ASCII characters");
        }
        boolean isPolled = IntStream.range(0, commands.size())
                .anyMatch(index -> commands.get(index).template().equalsIgnoreCase(line) && isKnownRead.test(index));
        return new Request(RawRequest.kind(kind, isPolled), commands.indexOf(RAW), bytes(line));
    }

    @Override
    public String opcodeText(int opcode) {
        return Printable.of(commands.get(opcode).template());
    }

    Reply answer(List<String> lines) {
        boolean named = lines.stream().anyMatch(line -> commands.stream().anyMatch(each -> each.isNamedIn(line)));
        return new Reply(this, ONLY_ID, named ? NAMED : Reply.NO_OPCODE, bytes(String.join("\n", lines)));
    }

    Reply notification(String line) {
        return new Reply(Reply.Kind.NOTIFICATION, this, ONLY_ID, NAMED, bytes(line));
    }

    private String lineOf(Request request) {
        return commands.get(request.opcode()).template().replace(Wildcard.VALUE, request.data().latin1());
    }

    private @Nullable Outcome outcomeOf(Request request, Command command, String line) {
        if (Framing.find(framing.busy(), line).isPresent()) {
            return new Outcome(Outcome.Kind.BUSY, bytes(line));
        }
        if (Framing.find(framing.refusals(), line).isPresent()) {
            return new Outcome(Outcome.Kind.REFUSED, bytes(line));
        }
        boolean isDone = Framing.find(framing.done(), line).isPresent();
        boolean isOwn = command.isNamedIn(line) || RAW.equals(command);
        Bytes value = bytes(Framing.find(command.replies(), line).orElseGet(() -> line));
        if (!request.isRead()) {
            return isDone || isOwn || framing.done().isEmpty() && !isOfAnother(command, line)
                    ? new Outcome(Outcome.Kind.DONE, value)
                    : null;
        }
        return isOwn || command.takesAnyLine() && !isDone && !isOfAnother(command, line) ? Outcome.report(value) : null;
    }

    private boolean isOfAnother(Command command, String line) {
        List<Command> named = commands.stream().filter(each -> each.isNamedIn(line)).toList();
        return !named.isEmpty() && named.stream().noneMatch(each -> each.template().equals(command.template()));
    }
}
