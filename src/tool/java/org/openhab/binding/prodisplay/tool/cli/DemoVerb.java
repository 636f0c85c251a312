package org.openhab.binding.prodisplay.tool.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.tool.demo.Demo;

import picocli.CommandLine.Command;

/** Starts the demo, whose classes are loaded for this verb only. */
@Command(name = "demo", description = "Run the built bundle in Apache Felix against simulated displays.", //
        footer = { "", "Example:", "  ./prodisplay demo" })
@NonNullByDefault
final class DemoVerb extends Verb {

    DemoVerb(Terminal terminal) {
        super(terminal);
    }

    @Override
    boolean run() {
        if (System.getProperty("prodisplay.bundle") == null) {
            terminal.message("The demo needs Apache Felix and the built bundle, which this jar does not hold. "
                    + "Run ./prodisplay demo in the source tree.");
            return false;
        }
        return Demo.run(terminal.out(), terminal.err());
    }
}
