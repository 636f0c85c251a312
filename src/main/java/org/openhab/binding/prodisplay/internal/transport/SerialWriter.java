package org.openhab.binding.prodisplay.internal.transport;

import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

import com.fazecast.jSerialComm.SerialPort;

/** Writes to a port on a thread of its own, because a stuck adapter makes a write block. */
@NonNullByDefault
final class SerialWriter {
    static final int MAX_WAITING_FRAMES = 256;

    private static final Bytes END = Bytes.zeros(0);

    private final BlockingQueue<Bytes> frames = new LinkedBlockingQueue<>();
    private final SerialPort port;
    private final Thread thread;
    private volatile boolean failed;

    SerialWriter(SerialPort port) {
        this.port = port;
        thread = Threads.daemon("serial-write-" + port.getSystemPortName(), this::run);
        thread.start();
    }

    void send(Bytes frame) {
        if (frames.size() >= MAX_WAITING_FRAMES) {
            failed = true;
        } else if (!failed && !frame.isEmpty()) {
            frames.add(frame);
        }
    }

    boolean hasFailed() {
        return failed;
    }

    /** Ends the thread after the frames already given, and waits for that no longer than the limit. */
    void finish(Duration limit) {
        frames.add(END);
        Threads.awaitEnd(thread, limit);
    }

    private void run() {
        try {
            for (Bytes frame = frames.take(); !frame.isEmpty() && !failed; frame = frames.take()) {
                if (port.writeBytes(frame.toArray(), frame.size()) != frame.size()) {
                    failed = true;
                }
            }
        } catch (InterruptedException e) {
            failed = true;
        }
    }
}
