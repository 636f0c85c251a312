package org.openhab.binding.prodisplay.internal.line;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Decoder;
import org.openhab.binding.prodisplay.internal.protocol.Ids;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.Session;
import org.openhab.binding.prodisplay.internal.protocol.Window;
import org.openhab.binding.prodisplay.internal.time.FakeScheduler;
import org.openhab.binding.prodisplay.internal.time.Instants;
import org.openhab.binding.prodisplay.internal.transport.Credentials;
import org.openhab.binding.prodisplay.internal.transport.LoginGuard;
import org.openhab.binding.prodisplay.internal.transport.SessionTransport;
import org.openhab.binding.prodisplay.internal.transport.Transport;

/** A made-up protocol: {@code v} reads, {@code v=5} answers, and {@code v!5} notifies. */
class LineTest {
    private final FakeScheduler clock = new FakeScheduler();
    private final Socket socket = new Socket();
    private final Letters protocol = new Letters();
    private final Client client = new Client();
    private final Line line = new Line(new SessionTransport(clock, socket, Credentials.NONE, new LoginGuard()), clock,
            Duration.ofMillis(1500), () -> {
            });

    @Test
    void aNotificationGoesToTheClientAndAnswersNothing() {
        start(1000);
        CompletableFuture<Outcome> volume = read('v');
        socket.says("v!7");

        assertThat(client.heard).containsExactly("notification 7");
        assertThat(volume).isNotDone();
        assertThat(line.lastReplyAt()).isEqualTo(Instants.LONG_AGO);

        socket.says("v=5");
        assertThat(volume).isCompletedWithValue(report("5"));
    }

    @Test
    void aSessionCanAnswerAPromptAndPrefixEachRequestWithItsChallenge() {
        protocol.logsIn = true;
        start(1000);
        CompletableFuture<Outcome> volume = read('v');
        assertThat(socket.sent).isEmpty();

        socket.says("42:");
        socket.says("OK");
        socket.says("v=5");

        assertThat(socket.sent).containsExactly("user", "42:v");
        assertThat(volume).isCompletedWithValue(report("5"));
        assertThat(socket.connections).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({ "1000, 1500", "2000, 2000" })
    void aRequestGetsTheLongerOfTheBridgesTimeoutAndTheModels(int ofModel, int expected) {
        start(ofModel);
        CompletableFuture<Outcome> volume = read('v');

        pass(expected - 1);
        assertThat(volume).isNotDone();
        pass(1);
        assertThat(volume).isCompletedWithValue(Outcome.SILENCE);
    }

    @Test
    void aRequestThatCannotBeEncodedFailsWithTheReasonAndTheNextOneRuns() {
        start(1000);
        CompletableFuture<Outcome> tooWide = read(256);
        CompletableFuture<Outcome> volume = read('v');
        socket.says("v=5");

        assertThat(tooWide.handle((outcome, failure) -> failure.getMessage()))
                .isCompletedWithValue("256 does not fit a byte");
        assertThat(volume).isCompletedWithValue(report("5"));
    }

    @Test
    void aLateAnswerProvesTheLineAliveAndAPushedFrameDoesNot() {
        start(1000);
        read('v');
        pass(2000);

        socket.says("m=1");
        assertThat(line.lastReplyAt()).isEqualTo(Instants.LONG_AGO);

        Instant late = clock.now();
        socket.says("v=5");
        assertThat(line.lastReplyAt()).isEqualTo(late);
        assertThat(client.heard).containsExactly("stray 1", "late 5");
    }

    private void start(int usualTimeoutMillis) {
        line.start();
        line.join(1, Duration.ZERO, Duration.ofMillis(usualTimeoutMillis), client);
        pass(1);
    }

    private CompletableFuture<Outcome> read(int letter) {
        CompletableFuture<Outcome> outcome = new CompletableFuture<>();
        client.waiting.add(new Transaction(1, false, protocol, Request.get(letter), Transaction.Wait.FULL,
                outcome::complete, outcome::completeExceptionally));
        line.reconsider();
        pass(0);
        return outcome;
    }

    private void pass(int millis) {
        clock.advance(Duration.ofMillis(millis));
    }

    private static Outcome report(String value) {
        return Outcome.report(Bytes.ascii(value));
    }

    private static final class Client implements Line.Client {
        final Deque<Transaction> waiting = new ArrayDeque<>();
        final List<String> heard = new ArrayList<>();

        @Override
        public Instant dueAt(Priority priority) {
            return waiting.isEmpty() ? Instants.NEVER : Instants.LONG_AGO;
        }

        @Override
        public Transaction take(Priority priority) {
            return waiting.remove();
        }

        @Override
        public void onUnasked(Reply reply, boolean isLateAnswer) {
            String kind = isLateAnswer ? "late" : reply.kind() == Reply.Kind.NOTIFICATION ? "notification" : "stray";
            heard.add(kind + " " + reply.data().text());
        }

        @Override
        public boolean isSilent() {
            return false;
        }
    }

    private final class Socket implements Transport {
        final List<String> sent = new ArrayList<>();
        int connections;
        private Listener listener;

        void says(String text) {
            listener.received(Bytes.ascii(text));
            pass(1);
        }

        @Override
        public void open(Listener next) {
            connections++;
            listener = next;
            clock.execute(next::opened);
        }

        @Override
        public void send(Bytes frame) {
            sent.add(frame.text());
        }

        @Override
        public void close() {
        }

        @Override
        public boolean isNetwork() {
            return true;
        }

        @Override
        public String name() {
            return "display.test:1";
        }
    }

    private static final class Letters extends Protocol {
        boolean logsIn;

        Letters() {
            super("letters", Ids.ONE_DISPLAY, Coding.BYTE, Checksum.PRESENT);
        }

        @Override
        public Bytes encode(int displayId, Request request) {
            return Bytes.of(request.opcode());
        }

        @Override
        public Optional<Session> openSession(Session.Link link) {
            return logsIn ? Optional.of(new Challenge(link)) : Optional.empty();
        }

        @Override
        public Decoder newDecoder() {
            Window window = new Window(3);
            return (next, sink) -> {
                window.add(next);
                if (window.size() == 3 && Character.isDigit(next)) {
                    Bytes frame = window.slice(0, 3);
                    sink.reply(new Reply(frame.at(1) == '!' ? Reply.Kind.NOTIFICATION : Reply.Kind.ANSWER, this, 1,
                            frame.at(0), frame.from(2)), frame);
                }
            };
        }

        @Override
        public Outcome match(Request request, Reply reply) {
            return request.opcode() == reply.opcode() ? Outcome.report(reply.data()) : null;
        }

        @Override
        public List<Request> probes(boolean outOfStep) {
            return List.of();
        }

        @Override
        public Request parseRaw(String kind, String opcode, String data, IntPredicate isKnownRead) {
            throw new UnsupportedOperationException();
        }
    }

    private static final class Challenge implements Session {
        private final Link link;
        private Bytes challenge;

        Challenge(Link link) {
            this.link = link;
        }

        @Override
        public Pattern greeting() {
            return Pattern.compile(".*:");
        }

        @Override
        public void start(Bytes firstBytes) {
            challenge = firstBytes;
            link.send(Bytes.ascii("user"));
        }

        @Override
        public Bytes receive(Bytes data) {
            if (!"OK".equals(data.text())) {
                return data;
            }
            link.accept();
            return Bytes.EMPTY;
        }

        @Override
        public Bytes wrap(Bytes frame) {
            return challenge.plus(frame);
        }
    }
}
