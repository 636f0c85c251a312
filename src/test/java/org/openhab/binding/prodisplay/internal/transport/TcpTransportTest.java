package org.openhab.binding.prodisplay.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.withSettings;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

@Timeout(60)
class TcpTransportTest {
    private static final Duration AMPLE = Duration.ofSeconds(15);
    private static final Bytes FRAME = Bytes.fromHex("A6 01 00 00 00 03 01 19 BC");
    private static final String HOST = "127.0.0.1";

    private final BlockingQueue<String> lookups = new LinkedBlockingQueue<>();
    private final Deque<Closeable> sockets = new ArrayDeque<>();
    private final CompletableFuture<List<InetAddress>> slowAnswer = new CompletableFuture<>();
    private volatile Resolver resolver = name -> List.of(InetAddress.getByName(HOST));
    private final EventLoop loop = new EventLoop(name -> {
        lookups.add(name);
        return resolver.resolve(name);
    });
    private ServerSocket server;

    @BeforeEach
    void listen() throws IOException {
        server = kept(new ServerSocket(0, 200, InetAddress.getByName(HOST)));
        server.setSoTimeout((int) AMPLE.toMillis());
    }

    @AfterEach
    void closeAll() throws IOException {
        slowAnswer.complete(List.of());
        loop.close();
        for (Closeable socket : sockets) {
            socket.close();
        }
    }

    @Test
    void exchangesBytesWithAnAddressThatNeedsNoLookup() throws Exception {
        Probe probe = probe(HOST).connect();
        Socket display = accept();

        probe.send(FRAME);
        display.getOutputStream().write(new byte[] { 0x21, 0x0D });

        assertThat(display.getInputStream().readNBytes(FRAME.size())).isEqualTo(FRAME.toArray());
        assertThat(probe.read(2)).isEqualTo(Bytes.of(0x21, 0x0D));
        assertThat(lookups).isEmpty();
        assertThat(probe.transport().isNetwork()).isTrue();
        assertThat(probe.transport().name()).isEqualTo(HOST + ":" + server.getLocalPort());
    }

    @ParameterizedTest
    @ValueSource(booleans = { false, true })
    void opensAgainAfterTheFarEndClosedOrReset(boolean reset) throws Exception {
        Probe probe = probe("lobby.test").connect();
        Socket display = accept();
        display.setSoLinger(reset, 0);

        display.close();

        assertThat(probe.next()).isEqualTo(Probe.CLOSED);
        probe.send(FRAME);
        assertThat(probe.open()).isEqualTo(Probe.OPENED);
        assertThat(lookups).containsExactly("lobby.test", "lobby.test");
    }

    @Test
    void closingSendsWhatWasGivenAndThenTellsNothing() throws Exception {
        Probe probe = probe(HOST).connect();
        Socket display = accept();

        probe.send(FRAME);
        probe.close();
        probe.close();
        probe.send(FRAME);

        assertThat(display.getInputStream().readAllBytes()).isEqualTo(FRAME.toArray());
        assertThat(probe.rest()).isEmpty();
    }

    @Test
    void closingTheLoopClosesWhatIsLeft() throws Exception {
        probe(HOST).connect();

        loop.close();

        assertThat(accept().getInputStream().read()).isEqualTo(-1);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void portWithoutListenerRefuses() throws Exception {
        Endpoint deaf = new Endpoint(HOST, boundWithoutListening(HOST, 0));

        assertThat(probe(deaf, AMPLE).open()).isEqualTo(Problem.of(Cause.CONNECTION_REFUSED, deaf));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void triesEachAddressOfAName() throws Exception {
        boundWithoutListening("127.0.0.2", server.getLocalPort());
        resolver = name -> List.of(InetAddress.getByName("127.0.0.2"), InetAddress.getByName(HOST));

        assertThat(probe("lobby.test").open()).isEqualTo(Probe.OPENED);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void connectingThatHangsTimesOut() throws Exception {
        // Linux ignores further attempts once one more than the backlog is waiting.
        ServerSocket full = kept(new ServerSocket(0, 1, InetAddress.getByName(HOST)));
        Endpoint hanging = new Endpoint(HOST, full.getLocalPort());
        probe(hanging, AMPLE).connect();
        probe(hanging, AMPLE).connect();

        assertThat(probe(hanging, Duration.ofMillis(200)).open())
                .isEqualTo(Problem.of(Cause.HOST_UNREACHABLE, hanging));
    }

    @Test
    void nameThatDoesNotResolveIsUnknown() throws Exception {
        resolver = name -> {
            throw new UnknownHostException(name);
        };

        assertThat(probe("lobby.test").open()).isEqualTo(Problem.of(Cause.UNKNOWN_HOST, "lobby.test"));
    }

    @Test
    void hangingLookupsDelayNobodyElseAndDoNotUseUpTheConnectTimeout() throws Exception {
        resolver = name -> name.startsWith("slow") ? slowAnswer.join() : List.of(InetAddress.getByName(HOST));
        List<Probe> slow = IntStream.range(0, 24)
                .mapToObj(i -> probe(new Endpoint("slow" + i + ".test", server.getLocalPort()), Duration.ofMillis(1)))
                .toList();
        slow.forEach(probe -> Await.run(loop, () -> probe.transport().open(probe)));

        assertThat(probe("lobby.test").open()).isEqualTo(Probe.OPENED);
        assertThat(slow).allMatch(probe -> probe.rest().isEmpty());
    }

    @Test
    void remembersTheAddressOfANameThatNoLongerResolves() throws Exception {
        probe("lobby.test").connect();
        resolver = name -> List.of();

        assertThat(loop.addressesOf("lobby.test").get()).containsExactly(InetAddress.getByName(HOST));
    }

    @Test
    void attemptThatWasGivenUpTellsNothing() throws Exception {
        resolver = name -> slowAnswer.join();
        Probe givenUp = probe("slow.test");
        Probe patient = probe("slow.test");
        Await.run(loop, () -> {
            givenUp.transport().open(givenUp);
            patient.transport().open(patient);
            givenUp.transport().close();
        });

        slowAnswer.complete(List.of(InetAddress.getByName(HOST)));

        assertThat(patient.next()).isEqualTo(Probe.OPENED);
        assertThat(givenUp.rest()).isEmpty();
        assertThat(Await.on(loop, loop::timerCount)).isZero();
    }

    @Test
    void peerThatNeverReadsIsDropped() throws Exception {
        Probe probe = probe(HOST).connect();

        while (probe.rest().isEmpty()) {
            probe.send(Bytes.zeros(TcpConnection.MOST_UNSENT_BYTES));
        }

        assertThat(probe.rest()).containsExactly(Probe.CLOSED);
    }

    @Test
    void endlessStreamLeavesOtherConnectionsTheirTurn() throws Exception {
        CountDownLatch flooded = new CountDownLatch(100);
        Transport noisy = probe(HOST).transport();
        Transport.Listener counter = mock(Transport.Listener.class, withSettings().stubOnly().defaultAnswer(call -> {
            flooded.countDown();
            return null;
        }));
        loop.execute(() -> noisy.open(counter));
        Socket source = accept();
        new Thread(() -> floodUntilClosed(source)).start();
        flooded.await();

        Probe quiet = probe(HOST).connect();
        accept().getOutputStream().write(FRAME.toArray());

        assertThat(quiet.read(FRAME.size())).isEqualTo(FRAME);
    }

    @Test
    void moreConnectionsTakeNoMoreThreads() throws Exception {
        Set<Thread> before = Thread.getAllStackTraces().keySet();

        for (int i = 0; i < 100; i++) {
            probe(HOST).connect();
            accept();
        }

        assertThat(Thread.getAllStackTraces().keySet()).filteredOn(thread -> thread.getName().startsWith("OH-"))
                .isSubsetOf(before);
    }

    private static void floodUntilClosed(Socket socket) {
        try {
            while (!socket.isClosed()) {
                socket.getOutputStream().write(new byte[65_536]);
            }
        } catch (IOException e) {
            // Closing the socket is how the flood ends.
        }
    }

    private int boundWithoutListening(String address, int port) throws IOException {
        Socket socket = kept(new Socket());
        socket.bind(new InetSocketAddress(address, port));
        return socket.getLocalPort();
    }

    private Probe probe(String host) {
        return probe(new Endpoint(host, server.getLocalPort()), AMPLE);
    }

    private Probe probe(Endpoint endpoint, Duration timeout) {
        return new Probe(loop, new TcpTransport(loop, endpoint, timeout));
    }

    private Socket accept() throws IOException {
        Socket socket = kept(server.accept());
        socket.setSoTimeout((int) AMPLE.toMillis());
        return socket;
    }

    private <T extends Closeable> T kept(T socket) {
        sockets.push(socket);
        return socket;
    }
}
