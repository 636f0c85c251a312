package org.openhab.binding.prodisplay.internal.transport;

import java.nio.ByteBuffer;
import java.util.function.Consumer;

import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLEngineResult;
import javax.net.ssl.SSLEngineResult.HandshakeStatus;
import javax.net.ssl.SSLException;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

/** One end of one TLS session, from bytes to bytes. It never waits, and computes on the caller's thread. */
@NonNullByDefault
public final class Tls {
    private final SSLEngine engine;
    private final Consumer<Bytes> peer;
    private Bytes unread = Bytes.EMPTY;
    private Bytes unsent = Bytes.EMPTY;
    private Bytes decrypted = Bytes.EMPTY;
    private boolean established;
    private @Nullable String ending;

    /** @param peer takes the records for the other end, and must not call back */
    public Tls(SSLEngine engine, Consumer<Bytes> peer) {
        this.engine = engine;
        this.peer = peer;
    }

    public void start() {
        try {
            engine.beginHandshake();
            work();
        } catch (SSLException e) {
            end(e);
        }
    }

    /** Whether the handshake has been completed. */
    public boolean isEstablished() {
        return established;
    }

    /** Why the session is over, or null while it lasts. */
    public @Nullable String ending() {
        return ending;
    }

    /** Takes any part of the other end's records, and returns the data in those that are now complete. */
    public Bytes receive(Bytes chunk) {
        unread = unread.plus(chunk);
        work();
        Bytes data = decrypted;
        decrypted = Bytes.EMPTY;
        return data;
    }

    public void send(Bytes data) {
        unsent = unsent.plus(data);
        work();
    }

    /** Says goodbye, so that the other end need not keep the session. */
    public void close() {
        engine.closeOutbound();
        work();
    }

    private void work() {
        try {
            boolean progress = true;
            while (progress && ending == null) {
                progress = step();
            }
        } catch (SSLException e) {
            end(e);
        }
    }

    private boolean step() throws SSLException {
        return switch (engine.getHandshakeStatus()) {
            case NEED_TASK -> runTask();
            case NEED_WRAP -> wrap();
            case NOT_HANDSHAKING -> unsent.isEmpty() ? unwrap() : wrap();
            default -> unwrap();
        };
    }

    /** With no certificate to look up, a task is a few milliseconds of arithmetic. */
    private boolean runTask() {
        Runnable task = engine.getDelegatedTask();
        if (task == null) {
            return false;
        }
        task.run();
        return true;
    }

    private boolean wrap() throws SSLException {
        ByteBuffer records = ByteBuffer.allocate(engine.getSession().getPacketBufferSize());
        SSLEngineResult result = engine.wrap(ByteBuffer.wrap(unsent.toArray()), records);
        unsent = unsent.from(result.bytesConsumed());
        if (records.position() > 0) {
            peer.accept(Bytes.copyOf(records.array(), 0, records.position()));
        }
        return note(result);
    }

    private boolean unwrap() throws SSLException {
        if (unread.isEmpty()) {
            return false;
        }
        ByteBuffer data = ByteBuffer.allocate(engine.getSession().getApplicationBufferSize());
        SSLEngineResult result = engine.unwrap(ByteBuffer.wrap(unread.toArray()), data);
        unread = unread.from(result.bytesConsumed());
        decrypted = decrypted.plus(Bytes.copyOf(data.array(), 0, data.position()));
        return note(result);
    }

    /** Returns whether anything has moved. */
    private boolean note(SSLEngineResult result) {
        established |= result.getHandshakeStatus() == HandshakeStatus.FINISHED;
        if (result.getStatus() == SSLEngineResult.Status.CLOSED) {
            ending = "the session was closed";
        }
        return result.bytesConsumed() > 0 || result.bytesProduced() > 0;
    }

    private void end(SSLException failure) {
        ending = DisplayException.reason(failure);
    }
}
