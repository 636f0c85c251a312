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
        TransportDriver driver = driver(HOST).connect();
        Socket display = accept();

        driver.send(FRAME);
        display.getOutputStream().write(new byte[] { 0x21, 0x0D });

        assertThat(display.getInputStream().readNBytes(FRAME.size())).isEqualTo(FRAME.toArray());
        assertThat(driver.read(2)).isEqualTo(Bytes.of(0x21, 0x0D));
        assertThat(lookups).isEmpty();
        assertThat(driver.transport().isNetwork()).isTrue();
        assertThat(driver.transport().name()).isEqualTo(HOST + ":" + server.getLocalPort());
    }

    @ParameterizedTest
    @ValueSource(booleans = { false, true })
    void opensAgainAfterTheFarEndClosedOrReset(boolean reset) throws Exception {
        TransportDriver driver = driver("lobby.test").connect();
        Socket display = accept();
        display.setSoLinger(reset, 0);

        display.close();

        assertThat(driver.next()).isEqualTo(TransportDriver.CLOSED);
        driver.send(FRAME);
        assertThat(driver.open()).isEqualTo(TransportDriver.OPENED);
        assertThat(lookups).containsExactly("lobby.test", "lobby.test");
    }

    @Test
    void closingSendsWhatWasGivenAndThenTellsNothing() throws Exception {
        TransportDriver driver = driver(HOST).connect();
        Socket display = accept();

        driver.send(FRAME);
        driver.close();
        driver.close();
        driver.send(FRAME);

        assertThat(display.getInputStream().readAllBytes()).isEqualTo(FRAME.toArray());
        assertThat(driver.rest()).isEmpty();
    }

    @Test
    void closingTheLoopClosesWhatIsLeft() throws Exception {
        driver(HOST).connect();

        loop.close();

        assertThat(accept().getInputStream().read()).isEqualTo(-1);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void portWithoutListenerRefuses() throws Exception {
        Endpoint deaf = new Endpoint(HOST, boundWithoutListening(HOST, 0));

        assertThat(driver(deaf, AMPLE).open()).isEqualTo(Problem.of(Cause.CONNECTION_REFUSED, deaf));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void triesEachAddressOfAName() throws Exception {
        boundWithoutListening("127.0.0.2", server.getLocalPort());
        resolver = name -> List.of(InetAddress.getByName("127.0.0.2"), InetAddress.getByName(HOST));

        assertThat(driver("lobby.test").open()).isEqualTo(TransportDriver.OPENED);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void connectingThatHangsTimesOut() throws Exception {
        // Linux ignores further attempts once one more than the backlog is waiting.
        ServerSocket full = kept(new ServerSocket(0, 1, InetAddress.getByName(HOST)));
        Endpoint hanging = new Endpoint(HOST, full.getLocalPort());
        driver(hanging, AMPLE).connect();
        driver(hanging, AMPLE).connect();

        assertThat(driver(hanging, Duration.ofMillis(200)).open())
                .isEqualTo(Problem.of(Cause.HOST_UNREACHABLE, hanging));
    }

    @Test
    void nameThatDoesNotResolveIsUnknown() throws Exception {
        resolver = name -> {
            throw new UnknownHostException(name);
        };

        assertThat(driver("lobby.test").open()).isEqualTo(Problem.of(Cause.UNKNOWN_HOST, "lobby.test"));
    }

    @Test
    void hangingLookupsDelayNobodyElseAndDoNotUseUpTheConnectTimeout() throws Exception {
        resolver = name -> name.startsWith("slow") ? slowAnswer.join() : List.of(InetAddress.getByName(HOST));
        List<TransportDriver> slow = IntStream.range(0, 24)
                .mapToObj(i -> driver(new Endpoint("slow" + i + ".test", server.getLocalPort()), Duration.ofMillis(1)))
                .toList();
        slow.forEach(driver -> Await.run(loop, () -> driver.transport().open(driver)));

        assertThat(driver("lobby.test").open()).isEqualTo(TransportDriver.OPENED);
        assertThat(slow).allMatch(driver -> driver.rest().isEmpty());
    }

    @Test
    void remembersTheAddressOfANameThatNoLongerResolves() throws Exception {
        driver("lobby.test").connect();
        resolver = name -> List.of();

        assertThat(loop.addressesOf("lobby.test").get()).containsExactly(InetAddress.getByName(HOST));
    }

    @Test
    void attemptThatWasGivenUpTellsNothing() throws Exception {
        resolver = name -> slowAnswer.join();
        TransportDriver givenUp = driver("slow.test");
        TransportDriver patient = driver("slow.test");
        Await.run(loop, () -> {
            givenUp.transport().open(givenUp);
            patient.transport().open(patient);
            givenUp.transport().close();
        });

        slowAnswer.complete(List.of(InetAddress.getByName(HOST)));

        assertThat(patient.next()).isEqualTo(TransportDriver.OPENED);
        assertThat(givenUp.rest()).isEmpty();
        assertThat(Await.on(loop, loop::timerCount)).isZero();
    }

    @Test
    void peerThatNeverReadsIsDropped() throws Exception {
        TransportDriver driver = driver(HOST).connect();

        while (driver.rest().isEmpty()) {
            driver.send(Bytes.zeros(TcpConnection.MAX_UNSENT_BYTES));
        }

        assertThat(driver.rest()).containsExactly(TransportDriver.CLOSED);
    }

    @Test
    void endlessStreamLeavesOtherConnectionsTheirTurn() throws Exception {
        CountDownLatch flooded = new CountDownLatch(100);
        Transport noisy = driver(HOST).transport();
        Transport.Listener counter = mock(Transport.Listener.class, withSettings().stubOnly().defaultAnswer(call -> {
            flooded.countDown();
            return null;
        }));
        loop.execute(() -> noisy.open(counter));
        Socket source = accept();
        new Thread(() -> floodUntilClosed(source)).start();
        flooded.await();

        TransportDriver quiet = driver(HOST).connect();
        accept().getOutputStream().write(FRAME.toArray());

        assertThat(quiet.read(FRAME.size())).isEqualTo(FRAME);
    }

    @Test
    void moreConnectionsTakeNoMoreThreads() throws Exception {
        Set<Thread> before = Thread.getAllStackTraces().keySet();

        for (int i = 0; i < 100; i++) {
            driver(HOST).connect();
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

    private TransportDriver driver(String host) {
        return driver(new Endpoint(host, server.getLocalPort()), AMPLE);
    }

    private TransportDriver driver(Endpoint endpoint, Duration timeout) {
        return new TransportDriver(loop, new TcpTransport(loop, endpoint, timeout));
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
