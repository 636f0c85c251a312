package org.openhab.binding.prodisplay.internal.transport;

import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

/** The client's side of one Telnet connection (RFC 854), which wants only a clear channel for all 256 byte values. */
@NonNullByDefault
final class Telnet {
    static final int IAC = 0xFF;
    static final int COM_PORT = 44;

    private static final int DONT = 0xFE;
    private static final int DO = 0xFD;
    private static final int WONT = 0xFC;
    private static final int WILL = 0xFB;
    private static final int SB = 0xFA;
    private static final int SE = 0xF0;
    private static final int LOWEST_COMMAND = 0xEC;
    private static final int BINARY = 0;
    private static final int SUPPRESS_GO_AHEAD = 3;
    private static final int HIGHEST_OPTION = 49;
    private static final int MAX_SUBNEGOTIATION = 16;

    private final Consumer<Bytes> server;
    private final Consumer<Bytes> onSubnegotiation;
    private final Set<Integer> wanted;
    /** By option: what this end does, and what the server does. */
    private final Map<Integer, OptionState> ours = new HashMap<>();
    private final Map<Integer, OptionState> theirs = new HashMap<>();
    private final ByteArrayOutputStream subnegotiation = new ByteArrayOutputStream();
    private State state = State.DATA;
    private int verb;
    private boolean afterCr;
    private boolean violated;

    /** How far the two ends have agreed on an option. */
    enum OptionState {
        ASKED,
        ON,
        OFF
    }

    private enum State {
        DATA,
        COMMAND,
        OPTION,
        SUBNEGOTIATION,
        SUBNEGOTIATION_COMMAND
    }

    /** @param server takes the bytes that this class sends by itself */
    Telnet(Consumer<Bytes> server) {
        this(server, Set.of(BINARY, SUPPRESS_GO_AHEAD), ignored -> {
            // None of these options has one.
        });
    }

    /** With the option of RFC 2217. */
    Telnet(Consumer<Bytes> server, Consumer<Bytes> onSubnegotiation) {
        this(server, Set.of(BINARY, SUPPRESS_GO_AHEAD, COM_PORT), onSubnegotiation);
    }

    private Telnet(Consumer<Bytes> server, Set<Integer> wanted, Consumer<Bytes> onSubnegotiation) {
        this.server = server;
        this.wanted = wanted;
        this.onSubnegotiation = onSubnegotiation;
    }

    /** Whether these bytes, as far as they go, are the start of a negotiation. Three decide it. */
    static boolean mayBeGreeting(Bytes first) {
        return first.at(0) == IAC && (first.size() < 2 || first.at(1) >= WILL && first.at(1) <= DONT)
                && (first.size() < 3 || first.at(2) <= HIGHEST_OPTION);
    }

    void start() {
        ask(ours, WILL, BINARY);
        ask(theirs, DO, BINARY);
        if (wanted.contains(COM_PORT)) {
            ask(ours, WILL, COM_PORT);
        }
    }

    OptionState ours(int option) {
        return ours.getOrDefault(option, OptionState.OFF);
    }

    /** Whether the far end has sent an FF that no Telnet server would. */
    boolean isViolated() {
        return violated;
    }

    void subnegotiate(Bytes content) {
        server.accept(Bytes.of(IAC, SB).plus(escape(content, false)).plus(Bytes.of(IAC, SE)));
    }

    Bytes encode(Bytes data) {
        return escape(data, ours(BINARY) == OptionState.OFF);
    }

    /** Returns the data in the chunk, and answers its commands. */
    Bytes decode(Bytes chunk) {
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        for (int i = 0; i < chunk.size(); i++) {
            int next = chunk.at(i);
            state = switch (state) {
                case DATA -> next == IAC ? State.COMMAND : data(next, data);
                case COMMAND -> command(next, data);
                case OPTION -> negotiate(next);
                case SUBNEGOTIATION -> next == IAC ? State.SUBNEGOTIATION_COMMAND : collect(next);
                case SUBNEGOTIATION_COMMAND -> next == IAC ? collect(next) : endSubnegotiation();
            };
        }
        return Bytes.copyOf(data.toByteArray());
    }

    /** @param asText outside binary mode, a CR that is not followed by LF travels as CR NUL */
    private static Bytes escape(Bytes data, boolean asText) {
        ByteArrayOutputStream wire = new ByteArrayOutputStream();
        for (int i = 0; i < data.size(); i++) {
            wire.write(data.at(i));
            if (data.at(i) == IAC) {
                wire.write(IAC);
            } else if (asText && data.at(i) == '\r' && (i + 1 == data.size() || data.at(i + 1) != '\n')) {
                wire.write(0);
            }
        }
        return Bytes.copyOf(wire.toByteArray());
    }

    private State data(int next, ByteArrayOutputStream data) {
        // Only after a refusal: a server that ignores the request for binary mode does not pad either.
        if (next != 0 || !afterCr || theirs.get(BINARY) != OptionState.OFF) {
            data.write(next);
        }
        afterCr = next == '\r';
        return State.DATA;
    }

    private State command(int next, ByteArrayOutputStream data) {
        if (next == IAC) {
            return data(IAC, data);
        }
        if (next < LOWEST_COMMAND) {
            violated = true;
            data(IAC, data);
            return data(next, data);
        }
        verb = next;
        return next >= WILL ? State.OPTION : next == SB ? State.SUBNEGOTIATION : State.DATA;
    }

    /** Only a change is answered, so that the two ends cannot answer each other for ever. */
    private State negotiate(int option) {
        boolean aboutUs = verb == DO || verb == DONT;
        boolean offered = verb == DO || verb == WILL;
        boolean on = offered && wanted.contains(option);
        OptionState before = Objects.requireNonNullElse(
                (aboutUs ? ours : theirs).put(option, on ? OptionState.ON : OptionState.OFF), OptionState.OFF);
        if (before == (offered ? OptionState.OFF : OptionState.ON)) {
            server.accept(Bytes.of(IAC, aboutUs ? on ? WILL : WONT : on ? DO : DONT, option));
        }
        return State.DATA;
    }

    private void ask(Map<Integer, OptionState> side, int request, int option) {
        side.put(option, OptionState.ASKED);
        server.accept(Bytes.of(IAC, request, option));
    }

    private State collect(int next) {
        if (subnegotiation.size() < MAX_SUBNEGOTIATION) {
            subnegotiation.write(next);
        }
        return State.SUBNEGOTIATION;
    }

    private State endSubnegotiation() {
        onSubnegotiation.accept(Bytes.copyOf(subnegotiation.toByteArray()));
        subnegotiation.reset();
        return State.DATA;
    }
}
