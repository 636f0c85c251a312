package org.openhab.binding.prodisplay.internal.protocol.nec;

import java.util.Locale;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * The opcodes that the framing has to know. That of a parameter is its page and code. That of a command is its two,
 * four or, with an index, six digits, plus {@link #COMMAND}.
 */
@NonNullByDefault
public final class Opcodes {

    /** Tells the command {@code B1} from the parameter {@code 00B1}. */
    public static final int COMMAND = 1 << 24;

    public static final int AUTO_SETUP = 0x001E;
    public static final int INPUT = 0x0060;
    /** The input once more, on displays that reach HDMI 3 and 4 only here. */
    public static final int EXTENDED_INPUT = 0x1106;
    public static final int SECOND_PICTURE_INPUT = 0x110F;
    public static final int RESET = 0x02CB;

    public static final int READ_POWER = COMMAND | 0x01D6;
    public static final int WRITE_POWER = COMMAND | 0xC203D6;

    private Opcodes() {
    }

    public static boolean isCommand(int opcode) {
        return (opcode & COMMAND) != 0;
    }

    /** As it stands at the start of a message. */
    static String digits(int opcode) {
        int code = opcode & COMMAND - 1;
        int width = code > 0xFFFF ? 6 : isCommand(opcode) && code <= 0xFF ? 2 : 4;
        return String.format(Locale.ROOT, "%0" + width + "X", code);
    }
}
