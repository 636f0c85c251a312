package org.openhab.binding.prodisplay.tool.cli;

import java.util.concurrent.Callable;

import org.eclipse.jdt.annotation.NonNullByDefault;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What all verbs have in common. */
@Command(sortOptions = false, sortSynopsis = false)
@NonNullByDefault
abstract class Verb implements Callable<Integer> {
    final Terminal terminal;
    final Models models = new Models();

    @Option(names = "--trace", order = 98, description = "Show each frame as hex with its meaning, on standard error.")
    boolean trace;

    @Option(names = { "-h", "--help" }, order = 99, usageHelp = true, description = "Show this help.")
    boolean help;

    Verb(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Returns false if a display refused or did not answer. Bad usage is thrown, before anything is set. */
    abstract boolean run() throws InterruptedException;

    @Override
    public final Integer call() throws InterruptedException {
        return run() ? Main.DONE : Main.FAILED;
    }
}
