package org.openhab.binding.prodisplay.internal.protocol;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Turns a command of letters, such as {@code POWR}, into an opcode and back. */
@NonNullByDefault
public record Mnemonic(String alphabet) {
    /** For up to six of them. */
    public static final Mnemonic LETTERS = new Mnemonic("ABCDEFGHIJKLMNOPQRSTUVWXYZ");
    /** For up to five of them. */
    public static final Mnemonic LETTERS_AND_DIGITS = new Mnemonic(LETTERS.alphabet() + "0123456789");

    public int opcode(String command) {
        return command.chars().reduce(0, (opcode, next) -> opcode * base() + alphabet.indexOf(next) + 1);
    }

    public String command(int opcode) {
        return opcode <= 0 || opcode % base() == 0 ? ""
                : command(opcode / base()) + alphabet.charAt(opcode % base() - 1);
    }

    private int base() {
        return alphabet.length() + 1;
    }
}
