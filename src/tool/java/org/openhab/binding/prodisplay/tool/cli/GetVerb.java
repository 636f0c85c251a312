package org.openhab.binding.prodisplay.tool.cli;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.diagnostics.Get;
import org.openhab.binding.prodisplay.internal.model.Control;

import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Reads channels once. */
@Command(name = "get", description = "Read channels, and print ID CHANNEL VALUE.", //
        footer = { "", "Examples:", "  prodisplay get --host 127.0.0.1:4660", //
                "  prodisplay get --serial /dev/ttyUSB0 --model planar-ra --id 1-4 power input" })
@NonNullByDefault
final class GetVerb extends TargetVerb {
    @Parameters(paramLabel = "CHANNEL", description = "Default: every channel that can be read.")
    List<String> channels = new ArrayList<>();

    GetVerb(Terminal terminal) {
        super(terminal);
    }

    @Override
    boolean run() throws InterruptedException {
        Target target = target();
        List<Control> controls = Get.parse(target.model(), channels);
        return perform(target, display -> new Get(display, controls));
    }
}
