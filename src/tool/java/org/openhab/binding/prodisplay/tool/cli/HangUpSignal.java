package org.openhab.binding.prodisplay.tool.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.transport.SerialPorts;
import org.slf4j.LoggerFactory;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;

/** Keeps SIGHUP working, so that a closed terminal leaves no process behind that holds a serial port. */
@NonNullByDefault
final class HangUpSignal {
    private static final int SIGHUP = 1;
    /** Larger than any system's {@code struct sigaction}, whose layout need not be known. */
    private static final int SIGACTION_SIZE = 512;

    /** Java itself cannot handle a signal again once it is ignored. */
    interface Libc extends Library {
        int sigaction(int signal, byte @Nullable [] action, byte @Nullable [] before);
    }

    private HangUpSignal() {
    }

    /** Loads the serial library, which ignores the signal, and puts back what was set, be it by {@code nohup}. */
    static void keepWhileLoadingSerialLibrary() {
        if (Platform.isWindows()) {
            return;
        }
        try {
            Libc libc = Native.load(Platform.C_LIBRARY_NAME, Libc.class);
            byte[] action = new byte[SIGACTION_SIZE];
            if (libc.sigaction(SIGHUP, null, action) == 0) {
                SerialPorts.load();
                libc.sigaction(SIGHUP, action, null);
            }
        } catch (LinkageError e) {
            // The port works without JNA, and says so itself if the serial library is what failed.
            LoggerFactory.getLogger(HangUpSignal.class).debug("SIGHUP is not kept: {}", e.toString());
        }
    }
}
