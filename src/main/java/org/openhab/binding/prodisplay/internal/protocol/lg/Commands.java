package org.openhab.binding.prodisplay.internal.protocol.lg;

import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** LG's commands of two letters as opcodes, and which requests only read. */
@NonNullByDefault
public final class Commands {
    /** The data that asks for a value, on the commands whose manual says so. */
    public static final int READ = 0xFF;
    /** Added to the number of a timer, from 1, to read it. */
    public static final int READ_TIMER = 0xF0;
    public static final int TIMERS = 7;

    /** Marks a request of {@code sendRaw}, so that it equals none that the dialect would change. */
    static final int VERBATIM = 1 << 16;

    private static final Set<String> WITH_SUB_COMMAND = Set.of("sn", "sv");
    private static final Set<String> OF_TIMERS = Set.of("fd", "fe", "fu");
    private static final Set<String> OF_SEVERAL_BYTES = Set.of("dl", "dz", "fa", "fd", "fe", "fu", "fv", "fx", "fz",
            "sn", "sv");
    /** FF is a value to these: a wall of 15 by 15, a key, a kind of reset or of adjustment. */
    private static final Set<String> NEVER_READING = Set.of("dd", "mc", "fk", "ju");
    private static final Set<String> KNOWN_SUB_READS = Set.of("sv 02 FF", "sv 03 FF", "sn 0C FF", "sn A3 FF");

    private Commands() {
    }

    public static int opcode(String letters) {
        return letters.charAt(0) << 8 | letters.charAt(1);
    }

    public static Request read(String letters) {
        return Request.get(opcode(letters), READ);
    }

    static String letters(int opcode) {
        return Character.toString(opcode >> 8 & 0xFF) + Character.toString(replyLetter(opcode));
    }

    static int replyLetter(int opcode) {
        return opcode & 0xFF;
    }

    static boolean is(Request request, String letters) {
        return letters.equals(letters(request.opcode()));
    }

    /** Whether the data of its reply is known to be one byte. */
    static boolean hasOneValue(Request request) {
        return (request.opcode() & VERBATIM) == 0 && !OF_SEVERAL_BYTES.contains(letters(request.opcode()));
    }

    static boolean hasSubCommand(Request request) {
        return WITH_SUB_COMMAND.contains(letters(request.opcode())) && !request.data().isEmpty();
    }

    /** Equal for the requests that concern one setting or one timer. */
    static String subject(Request request) {
        String letters = letters(request.opcode());
        boolean selects = hasSubCommand(request) || OF_TIMERS.contains(letters) && !request.data().isEmpty();
        return selects ? letters + request.data().at(0) : letters;
    }

    static boolean endsInRead(Bytes data) {
        return !data.isEmpty() && data.at(data.size() - 1) == READ;
    }

    /** Whether a manual makes this a write, however much it looks like a read. */
    static boolean writes(String letters, Bytes data) {
        return !endsInRead(data) || NEVER_READING.contains(letters) || "jx".equals(letters) && data.size() > 1
                || OF_TIMERS.contains(letters) && data.at(0) <= READ_TIMER;
    }

    /** @param isPolled whether the model reads with these letters */
    static boolean surelyReads(String letters, Bytes data, boolean isPolled) {
        if (writes(letters, data)) {
            return false;
        }
        if (OF_TIMERS.contains(letters)) {
            return data.at(0) <= READ_TIMER + TIMERS
                    && data.from(1).equals("fu".equals(letters) ? Bytes.of(READ) : Bytes.of(READ, READ));
        }
        return WITH_SUB_COMMAND.contains(letters) ? KNOWN_SUB_READS.contains(letters + " " + data)
                : isPolled && data.size() == 1;
    }
}
