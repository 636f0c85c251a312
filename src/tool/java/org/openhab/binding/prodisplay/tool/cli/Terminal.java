package org.openhab.binding.prodisplay.tool.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.diagnostics.Printer;

/** The three streams of a run. Lines may be printed from any thread. */
@NonNullByDefault
final class Terminal implements Printer {
    private final InputStream in;
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean interactive;
    private final CompletableFuture<Boolean> outputClosed = new CompletableFuture<>();
    private String progress = "";

    /** @param interactive whether a person is watching, who can use a line of progress */
    Terminal(InputStream in, Writer out, Writer err, boolean interactive) {
        this.in = in;
        this.out = new PrintWriter(out, true);
        this.err = new PrintWriter(err, true);
        this.interactive = interactive;
    }

    static Terminal system() {
        // System.out would hide that the reader of a pipe has gone.
        return new Terminal(System.in, writer(FileDescriptor.out), writer(FileDescriptor.err), isTerminal());
    }

    InputStream in() {
        return in;
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    /** Completes when results can no longer be written. */
    CompletableFuture<Boolean> outputClosed() {
        return outputClosed;
    }

    @Override
    public synchronized void result(String line) {
        progress("");
        out.println(line);
        if (out.checkError()) {
            outputClosed.complete(true);
        }
    }

    @Override
    public synchronized void message(String line) {
        progress("");
        err.println(line);
    }

    /** Shows the text in place of the one before, until the next line is printed. */
    @Override
    public synchronized void progress(String text) {
        if (interactive && !text.equals(progress)) {
            err.print("\r" + " ".repeat(progress.length()) + "\r" + text);
            err.flush();
            progress = text;
        }
    }

    private static Writer writer(FileDescriptor stream) {
        return new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8);
    }

    private static boolean isTerminal() {
        Console console = System.console();
        try {
            // From Java 22 on there may be a console without a terminal.
            return console != null && Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }
}
