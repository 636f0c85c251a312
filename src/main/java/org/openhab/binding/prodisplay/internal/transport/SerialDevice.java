package org.openhab.binding.prodisplay.internal.transport;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.problem.Cause;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;

/**
 * The device that a port name leads to right now. All its methods may block.
 *
 * @param name as the user gave it
 * @param path the same for all names of one device
 */
@NonNullByDefault
record SerialDevice(String name, String path) {
    /** A read returns with its first byte; this is only how soon an idle reader sees that it should stop. */
    static final int READ_TIMEOUT_MILLIS = 100;
    private static final int DATA_BITS = 8;
    /** The library keeps the error of a failed open in one place for all ports. */
    private static final Object OPENING = new Object();

    static SerialDevice named(String name) throws PortException {
        if (SerialPorts.ON_WINDOWS) {
            return new SerialDevice(name, name.substring(name.lastIndexOf('\\') + 1).toUpperCase(Locale.ROOT));
        }
        try {
            if (name.isEmpty()) {
                throw new NoSuchFileException(name);
            }
            return new SerialDevice(name, Path.of(name.contains("/") ? name : "/dev/" + name).toRealPath().toString());
        } catch (AccessDeniedException e) {
            throw new PortException(Cause.PORT_NOT_PERMITTED, name);
        } catch (IOException | InvalidPathException e) {
            throw new PortException(Cause.PORT_NOT_FOUND, name);
        }
    }

    /** Opens the device as 8N1 without flow control. */
    SerialPort open(int baudRate) throws PortException {
        SerialPort port = find();
        port.setComPortParameters(baudRate, DATA_BITS, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        port.setFlowControl(SerialPort.FLOW_CONTROL_DISABLED);
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, READ_TIMEOUT_MILLIS, 0);
        synchronized (OPENING) {
            if (!port.openPort(0)) {
                throw explain(port.getLastErrorCode(), SerialPorts.ON_WINDOWS);
            }
        }
        port.flushIOBuffers();
        return port;
    }

    private SerialPort find() throws PortException {
        try {
            SerialPort port = SerialPorts.portAt(path);
            // Had the device just vanished, the library would offer one of the same last name in /dev.
            if (SerialPorts.ON_WINDOWS || path.equals(port.getSystemPortPath())) {
                return port;
            }
            throw new PortException(Cause.PORT_NOT_FOUND, name);
        } catch (SerialPortInvalidPortException e) {
            throw new PortException(Cause.PORT_NOT_FOUND, name);
        }
    }

    PortException explain(int errorCode, boolean onWindows) {
        Cause cause = onWindows ? causeOnWindows(errorCode) : causeOnPosix(errorCode);
        return cause == Cause.PORT_ERROR ? new PortException(cause, name, errorCode) : new PortException(cause, name);
    }

    private static Cause causeOnPosix(int errno) {
        return switch (errno) {
            case 2, 6, 19 -> Cause.PORT_NOT_FOUND; // ENOENT, ENXIO, ENODEV
            case 1, 13 -> Cause.PORT_NOT_PERMITTED; // EPERM, EACCES
            case 11, 16, 35 -> Cause.PORT_IN_USE; // EAGAIN, EBUSY, and EAGAIN on macOS
            case 21, 25 -> Cause.NOT_A_SERIAL_PORT; // EISDIR, ENOTTY
            default -> Cause.PORT_ERROR;
        };
    }

    private static Cause causeOnWindows(int errorCode) {
        return switch (errorCode) {
            case 2, 3 -> Cause.PORT_NOT_FOUND; // ERROR_FILE_NOT_FOUND, ERROR_PATH_NOT_FOUND
            case 5, 32 -> Cause.PORT_IN_USE; // ERROR_ACCESS_DENIED, ERROR_SHARING_VIOLATION
            default -> Cause.PORT_ERROR;
        };
    }
}
