package org.openhab.binding.prodisplay.tool.simulator.wire;

import java.io.ByteArrayOutputStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

/** The server's side of one Telnet connection, which drops all commands and passes the data on. */
@NonNullByDefault
public final class Telnet {
    /** What ser2net 4.3 offers and asks: no go-ahead, echo by the server, and binary both ways. */
    public static final Bytes NEGOTIATION = Bytes.fromHex("FF FB 03 FF FD 03 FF FB 01 FF FE 01 FF FD 00 FF FB 00");

    private static final int IAC = 0xFF;
    /** WILL, WONT, DO and DONT are the four codes from here, and each takes an option. */
    private static final int WILL = 0xFB;
    private static final int SB = 0xFA;
    private static final int SE = 0xF0;

    private enum State {
        DATA,
        COMMAND,
        OPTION,
        SUBNEGOTIATION,
        COMMAND_IN_SUBNEGOTIATION
    }

    private State state = State.DATA;

    public Bytes encode(Bytes data) {
        ByteArrayOutputStream escaped = new ByteArrayOutputStream();
        for (int i = 0; i < data.size(); i++) {
            escaped.write(data.at(i));
            if (data.at(i) == IAC) {
                escaped.write(IAC);
            }
        }
        return Bytes.copyOf(escaped.toByteArray());
    }

    /** A command may span chunks. */
    public Bytes decode(Bytes chunk) {
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        for (int i = 0; i < chunk.size(); i++) {
            int value = chunk.at(i);
            if (value == IAC ? state == State.COMMAND : state == State.DATA) {
                data.write(value);
            }
            state = after(value);
        }
        return Bytes.copyOf(data.toByteArray());
    }

    private State after(int value) {
        return switch (state) {
            case DATA -> value == IAC ? State.COMMAND : State.DATA;
            case COMMAND ->
                value == SB ? State.SUBNEGOTIATION : value >= WILL && value < IAC ? State.OPTION : State.DATA;
            case OPTION -> State.DATA;
            case SUBNEGOTIATION -> value == IAC ? State.COMMAND_IN_SUBNEGOTIATION : State.SUBNEGOTIATION;
            case COMMAND_IN_SUBNEGOTIATION -> value == SE ? State.DATA : State.SUBNEGOTIATION;
        };
    }
}
