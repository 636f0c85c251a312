package org.openhab.binding.prodisplay.internal.transport;

import java.nio.file.Path;
import java.util.OptionalInt;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.time.Scheduler;

/** An RS232 port at 8N1 without flow control. */
@NonNullByDefault
public final class SerialTransport implements Transport {
    private final Scheduler scheduler;
    private final String portName;
    private volatile int baudRate;
    private final Path lockFolder;
    private @Nullable SerialSession session;

    public SerialTransport(Scheduler scheduler, String portName, int baudRate) {
        this(scheduler, portName, baudRate, LockFile.systemFolder());
    }

    SerialTransport(Scheduler scheduler, String portName, int baudRate, Path lockFolder) {
        this.scheduler = scheduler;
        this.portName = Margins.strip(portName);
        this.baudRate = baudRate;
        this.lockFolder = lockFolder;
    }

    @Override
    public void open(Listener listener) {
        close();
        SerialSession next = new SerialSession(scheduler, portName, baudRate, lockFolder, listener);
        session = next;
        next.start();
    }

    @Override
    public void send(Bytes frame) {
        SerialSession current = session;
        if (current != null) {
            current.send(frame);
        }
    }

    @Override
    public void close() {
        SerialSession current = session;
        session = null;
        if (current != null) {
            current.close();
        }
    }

    @Override
    public boolean isNetwork() {
        return false;
    }

    @Override
    public OptionalInt baudRate() {
        return OptionalInt.of(baudRate);
    }

    @Override
    public void setBaudRate(int newRate) {
        baudRate = newRate;
    }

    @Override
    public String name() {
        return portName;
    }
}
