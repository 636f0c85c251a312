package org.openhab.binding.prodisplay.tool.simulator;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;

/** A pseudo-terminal in raw mode, whose far end a program can open as a serial port. Linux and macOS only. */
@NonNullByDefault
public final class Pty implements AutoCloseable {
    private static final int READ_WRITE = 2;
    private static final int NO_CONTROLLING_TERMINAL = Platform.isMac() ? 0x20000 : 0x100;
    private static final int NON_BLOCKING = Platform.isMac() ? 0x4 : 0x800;
    private static final int CLOSE_ON_EXEC = Platform.isMac() ? 0x1000000 : 0x80000;
    private static final int FLAGS = READ_WRITE | NO_CONTROLLING_TERMINAL | NON_BLOCKING | CLOSE_ON_EXEC;
    private static final short POLL_IN = 1;
    private static final int POLL_MILLIS = 50;
    /** Larger than any system's {@code struct termios}, whose layout need not be known. */
    private static final int TERMIOS_SIZE = 256;

    private final Libc libc = Native.load(Platform.C_LIBRARY_NAME, Libc.class,
            Map.of(Library.OPTION_FUNCTION_MAPPER, (FunctionMapper) (library,
                    method) -> "posixOpenpt".equals(method.getName()) ? "posix_openpt" : method.getName()));
    private final int master;
    /** Kept open, because a pty whose far end is closed reads as hung up and forgets its raw mode. */
    private final int slave;
    private final Path path;
    private final Thread reader;
    private volatile boolean closed;

    /** The calls of the C library that a pty needs. */
    interface Libc extends Library {
        int posixOpenpt(int flags);

        int grantpt(int descriptor);

        int unlockpt(int descriptor);

        String ptsname(int descriptor);

        int open(String path, int flags);

        int tcgetattr(int descriptor, byte[] termios);

        void cfmakeraw(byte[] termios);

        int tcsetattr(int descriptor, int when, byte[] termios);

        int poll(byte[] descriptors, NativeLong count, int timeout);

        NativeLong read(int descriptor, byte[] buffer, NativeLong size);

        NativeLong write(int descriptor, byte[] buffer, NativeLong size);

        int close(int descriptor);
    }

    /** @param receiver hears on the pty's own thread what the far end writes */
    public Pty(Consumer<Bytes> receiver) throws IOException {
        if (!isSupported()) {
            throw new IOException("A simulated serial port needs Linux or macOS");
        }
        master = check(libc.posixOpenpt(FLAGS));
        try {
            check(libc.grantpt(master));
            check(libc.unlockpt(master));
            // The name is returned in a buffer that all threads share.
            synchronized (Pty.class) {
                path = Path.of(libc.ptsname(master));
            }
            slave = check(libc.open(path.toString(), FLAGS));
        } catch (IOException e) {
            libc.close(master);
            throw e;
        }
        byte[] termios = new byte[TERMIOS_SIZE];
        libc.tcgetattr(slave, termios);
        libc.cfmakeraw(termios);
        libc.tcsetattr(slave, 0, termios);
        reader = new Thread(() -> readUntilClosed(receiver), "simulated-pty");
        reader.setDaemon(true);
        reader.start();
    }

    public static boolean isSupported() {
        return Platform.isLinux() || Platform.isMac();
    }

    public Path path() {
        return path;
    }

    /** Never blocks. Returns how many bytes the system took. */
    public synchronized int write(Bytes bytes) {
        return closed ? 0 : Math.max(0, libc.write(master, bytes.toArray(), new NativeLong(bytes.size())).intValue());
    }

    /** To the far end this is an adapter being unplugged. */
    @Override
    public void close() {
        synchronized (this) {
            if (closed) {
                return;
            }
            closed = true;
            // A byte from the far end ends the reader's wait at once. The lock keeps the descriptor open until then.
            libc.write(slave, new byte[1], new NativeLong(1));
        }
        try {
            reader.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void readUntilClosed(Consumer<Bytes> receiver) {
        byte[] buffer = new byte[1024];
        byte[] watched = ByteBuffer.allocate(Long.BYTES).order(ByteOrder.nativeOrder()).putInt(master).putShort(POLL_IN)
                .array();
        try {
            while (!closed) {
                libc.poll(watched, new NativeLong(1), POLL_MILLIS);
                int count = libc.read(master, buffer, new NativeLong(buffer.length)).intValue();
                if (count > 0 && !closed) {
                    receiver.accept(Bytes.copyOf(buffer, 0, count));
                }
            }
        } finally {
            release();
        }
    }

    private synchronized void release() {
        closed = true;
        libc.close(slave);
        libc.close(master);
    }

    private static int check(int result) throws IOException {
        if (result < 0) {
            throw new IOException("Cannot make a pty: system error " + Native.getLastError());
        }
        return result;
    }
}
