package org.openhab.binding.prodisplay.tool.simulator.wire;

import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

/** Cuts what a simulated LAN port gets into lines. */
@NonNullByDefault
public final class Lines {
    private static final int MAX_LINE = 256;

    private final char end;
    private final Consumer<String> onLine;
    private final StringBuilder line = new StringBuilder();

    public Lines(char end, Consumer<String> onLine) {
        this.end = end;
        this.onLine = onLine;
    }

    public void feed(Bytes chunk) {
        for (char next : chunk.latin1().toCharArray()) {
            if (next == end) {
                String whole = line.toString();
                line.setLength(0);
                onLine.accept(whole);
            } else if (next != '\n' && line.length() < MAX_LINE) {
                line.append(next);
            }
        }
    }
}
