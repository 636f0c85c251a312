package org.openhab.binding.prodisplay.internal.transport;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Printable;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.time.Scheduler;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

import com.fazecast.jSerialComm.SerialPort;

/** One use of a serial port, whose thread opens it, reads it and releases it whatever becomes of the scheduler. */
@NonNullByDefault
final class SerialSession {
    private static final int CHUNK_SIZE = 1024;
    /** With this many chunks waiting for the scheduler, reading pauses and the system drops the excess. */
    static final int MAX_WAITING_CHUNKS = 16;
    private static final int PAUSE_MILLIS = 100;
    private static final Duration LAST_WRITES = Duration.ofMillis(500);
    /** Longer than the last read, the last writes and the wait for their reply together. */
    private static final Duration CLOSE_LIMIT = Duration.ofSeconds(1);
    private static final Duration MIN_EMPTY_READ = Duration.ofMillis(SerialDevice.READ_TIMEOUT_MILLIS / 2);

    private final Logger logger = LoggerFactory.getLogger(SerialSession.class);
    private final Scheduler scheduler;
    private final String portName;
    private final int baudRate;
    private final Path lockFolder;
    private final Transport.Listener listener;
    private final PortClaim claim = new PortClaim();
    private final Semaphore room = new Semaphore(MAX_WAITING_CHUNKS);
    private volatile @Nullable SerialWriter writer;
    private volatile @Nullable SerialPort openPort;

    SerialSession(Scheduler scheduler, String portName, int baudRate, Path lockFolder, Transport.Listener listener) {
        this.scheduler = scheduler;
        this.portName = portName;
        this.baudRate = baudRate;
        this.lockFolder = lockFolder;
        this.listener = listener;
    }

    void start() {
        Threads.daemon("serial-read-" + Printable.excerpt(portName), () -> tell(usePort())).start();
    }

    void send(Bytes frame) {
        SerialWriter current = writer;
        if (current != null) {
            current.send(frame);
        }
    }

    void close() {
        claim.announceLeaving();
        SerialPort port = openPort;
        if (port != null) {
            Threads.daemon("serial-close-" + Printable.excerpt(portName), () -> endStuckRead(port)).start();
        }
    }

    /** A read never times out once another program has set the port to wait for a byte or a line. */
    private void endStuckRead(SerialPort port) {
        if (!claim.awaitRelease(CLOSE_LIMIT)) {
            port.setComPortTimeouts(SerialPort.TIMEOUT_NONBLOCKING, 0, 0);
        }
    }

    /** Returns the last thing to tell the listener, which hears it only once the port is free again. */
    private Runnable usePort() {
        try {
            SerialDevice device = SerialDevice.named(portName);
            claim.acquire(device);
            if (!claim.isLeaving()) {
                try (LockFile lock = new LockFile(lockFolder, device)) {
                    lock.acquire();
                    serve(device.open(baudRate));
                }
            }
            return listener::closed;
        } catch (PortException e) {
            return () -> listener.failed(e.problem());
        } catch (InterruptedException | RuntimeException | LinkageError e) {
            logger.debug("The serial port {} failed: {}", portName, e.toString());
            return writer != null ? listener::closed
                    : () -> listener.failed(Problem.of(Cause.PORT_FAILED, portName, e));
        } finally {
            claim.release();
        }
    }

    private void serve(SerialPort port) throws InterruptedException {
        SerialWriter output = new SerialWriter(port);
        writer = output;
        openPort = port;
        try {
            tell(listener::opened);
            byte[] buffer = new byte[CHUNK_SIZE];
            while (!claim.isLeaving()) {
                if (output.hasFailed() || !readOnce(port, buffer)) {
                    logger.debug("Lost the serial port {}", portName);
                    return;
                }
            }
        } finally {
            output.finish(LAST_WRITES);
            // Closing discards what the system has not yet sent. A reply, or the read's time-out, shows that it has.
            port.readBytes(new byte[CHUNK_SIZE], CHUNK_SIZE);
            port.closePort();
            openPort = null;
        }
    }

    /** Returns false if the device is gone, which {@code isOpen()} never admits. */
    private boolean readOnce(SerialPort port, byte[] buffer) throws InterruptedException {
        if (!room.tryAcquire(PAUSE_MILLIS, TimeUnit.MILLISECONDS)) {
            return true;
        }
        long start = System.nanoTime();
        int count = port.readBytes(buffer, buffer.length);
        if (count <= 0) {
            room.release();
            // A port that has hung up can read as empty, at once and for ever.
            boolean present = count == 0 && port.bytesAvailable() >= 0;
            if (present && System.nanoTime() - start < MIN_EMPTY_READ.toNanos()) {
                restoreSettings(port);
            }
            return present;
        }
        Bytes chunk = Bytes.copyOf(buffer, 0, count);
        tell(() -> {
            room.release();
            listener.received(chunk);
        });
        return true;
    }

    /** A read that gives up at once shows that another program has changed the port's settings. */
    private void restoreSettings(SerialPort port) {
        logger.debug("Restoring the settings of the serial port {}", portName);
        // This writes all the settings, not only the baud rate.
        port.setBaudRate(baudRate);
        // Only a pause, which keeps the reader from spinning if they do not hold.
        claim.awaitRelease(Duration.ofMillis(PAUSE_MILLIS));
    }

    private void tell(Runnable event) {
        scheduler.execute(() -> {
            if (!claim.isLeaving()) {
                event.run();
            }
        });
    }
}
