package org.openhab.binding.prodisplay.internal.transport;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.ConfigurationException;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.time.Alarm;
import org.openhab.binding.prodisplay.internal.time.Scheduler;

/** A serial port on a device server that takes its settings over Telnet (RFC 2217): 8N1 without flow control. */
@NonNullByDefault
public final class Rfc2217Transport implements Transport {
    static final Duration NEGOTIATION_TIMEOUT = Duration.ofSeconds(3);

    private static final Pattern URL = Pattern.compile("(?is)rfc2217:/*(.*?)/?");
    private static final int SET_BAUD_RATE = 1;
    private static final int BAUD_RATE_SET = 101;
    /** Eight data bits, no parity, one stop bit, no flow control. */
    private static final List<Bytes> SETTINGS = List.of(Bytes.of(2, 8), Bytes.of(3, 1), Bytes.of(4, 1), Bytes.of(5, 1));
    /** A server may report the rate that its clock really gives. */
    private static final double BAUD_RATE_TOLERANCE = 0.03;

    private final Scheduler scheduler;
    private final Transport tcp;
    private volatile int baudRate;
    private @Nullable Connection connection;

    public Rfc2217Transport(Scheduler scheduler, Transport tcp, int baudRate) {
        this.scheduler = scheduler;
        this.tcp = tcp;
        this.baudRate = baudRate;
    }

    /**
     * The server in {@code rfc2217://host:port}, or empty for the name of a local port.
     *
     * @param parameter names the parameter in messages
     * @throws ConfigurationException for any other URL
     */
    public static Optional<Endpoint> serverIn(String parameter, String portName) {
        String typed = Margins.strip(portName);
        Matcher url = URL.matcher(typed);
        if (!url.matches() && !typed.contains("://")) {
            return Optional.empty();
        }
        try {
            // There is no usual port, so one that is left out is refused.
            return Optional.of(Endpoint.parse(parameter, url.matches() ? Objects.requireNonNull(url.group(1)) : "", 0));
        } catch (ConfigurationException e) {
            throw new ConfigurationException(Cause.INVALID_SERIAL_PORT, parameter, typed);
        }
    }

    @Override
    public void open(Listener listener) {
        close();
        Connection next = new Connection(listener);
        connection = next;
        tcp.open(next);
    }

    @Override
    public void send(Bytes frame) {
        Connection current = connection;
        if (current != null && current.open) {
            tcp.send(current.telnet.encode(frame));
        }
    }

    @Override
    public void close() {
        Connection current = connection;
        connection = null;
        if (current != null) {
            current.timeout.cancel();
        }
        tcp.close();
    }

    /** The displays are on RS232, so no standby closes the connection. */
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
        return "rfc2217://" + tcp.name();
    }

    private final class Connection implements Listener {
        final Telnet telnet = new Telnet(tcp::send, this::subnegotiated);
        final Alarm timeout = new Alarm(scheduler, this::conclude);
        boolean open;
        private final Listener listener;
        private boolean configured;
        private boolean confirmed;
        private int serverBaudRate = baudRate;

        Connection(Listener listener) {
            this.listener = listener;
        }

        @Override
        public void opened() {
            timeout.setIn(NEGOTIATION_TIMEOUT);
            telnet.start();
        }

        @Override
        public void failed(Problem problem) {
            // The causes of a tcp bridge would pass for a display in standby.
            listener.failed(switch (problem.cause()) {
                case CONNECTION_REFUSED -> Problem.of(Cause.SERVER_REFUSED, tcp.name());
                case HOST_UNREACHABLE -> Problem.of(Cause.SERVER_UNREACHABLE, tcp.name());
                default -> problem;
            });
        }

        @Override
        public void received(Bytes chunk) {
            Bytes data = telnet.decode(chunk);
            if (!open) {
                negotiate();
            } else if (!data.isEmpty()) {
                listener.received(data);
            }
        }

        @Override
        public void closed() {
            if (open) {
                listener.closed();
            } else {
                fail(Problem.of(Cause.SERVER_CLOSED, tcp.name()));
            }
        }

        private void negotiate() {
            Telnet.OptionState comPort = telnet.ours(Telnet.COM_PORT);
            if (comPort == Telnet.OptionState.OFF || confirmed) {
                conclude();
            } else if (comPort == Telnet.OptionState.ON && !configured) {
                configured = true;
                SETTINGS.forEach(setting -> telnet.subnegotiate(Bytes.of(Telnet.COM_PORT).plus(setting)));
                // Last, so that its confirmation stands for all.
                telnet.subnegotiate(Bytes.of(Telnet.COM_PORT, SET_BAUD_RATE)
                        .plus(Bytes.copyOf(ByteBuffer.allocate(Integer.BYTES).putInt(baudRate).array())));
            }
        }

        private void subnegotiated(Bytes content) {
            if (configured && content.size() == 2 + Integer.BYTES && content.at(0) == Telnet.COM_PORT
                    && content.at(1) == BAUD_RATE_SET) {
                confirmed = true;
                serverBaudRate = ByteBuffer.wrap(content.toArray()).getInt(2);
            }
        }

        /** A server that has agreed to take settings, and confirms none, is believed. */
        private void conclude() {
            if (telnet.ours(Telnet.COM_PORT) != Telnet.OptionState.ON) {
                fail(Problem.of(Cause.SERVER_WITHOUT_RFC2217, tcp.name()));
            } else if (Math.abs(serverBaudRate - baudRate) > baudRate * BAUD_RATE_TOLERANCE) {
                fail(Problem.of(Cause.SERVER_BAUD_RATE, tcp.name(), serverBaudRate, baudRate));
            } else {
                timeout.cancel();
                open = true;
                listener.opened();
            }
        }

        private void fail(Problem problem) {
            close();
            listener.failed(problem);
        }
    }
}
