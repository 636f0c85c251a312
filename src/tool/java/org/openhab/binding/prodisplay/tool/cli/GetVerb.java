package org.openhab.binding.prodisplay.tool.cli;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.diagnostics.Get;
import org.openhab.binding.prodisplay.internal.diagnostics.MemberValues;
import org.openhab.binding.prodisplay.internal.diagnostics.Printout;
import org.openhab.binding.prodisplay.internal.model.Control;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reads channels once. */
@Command(name = "get", description = "Read channels, and print ID CHANNEL VALUE.", //
        footer = { "", "Examples:", "  prodisplay get --host 127.0.0.1:4660", //
                "  prodisplay get --serial /dev/ttyUSB0 --model planar-ra --id 1-4 power input", //
                "  prodisplay get --site site.csv power input" })
@NonNullByDefault
final class GetVerb extends TargetVerb {
    @Parameters(paramLabel = "CHANNEL", description = "Default: every channel that can be read.")
    List<String> channels = new ArrayList<>();

    @Option(names = "--site", paramLabel = "FILE", order = 3, description = Site.HELP)
    @Nullable
    String siteFile;

    private final List<Integer> usualPorts;

    GetVerb(Terminal terminal, List<Integer> usualPorts) {
        super(terminal);
        this.usualPorts = usualPorts;
    }

    @Override
    boolean run() throws InterruptedException {
        String file = siteFile;
        if (file != null) {
            Site site = Site.of(this, file, address, usualPorts, model, ids);
            channels.forEach(
                    id -> MemberValues.parseForAny(site.possibleModels(), each -> Get.parse(each, List.of(id))));
            return site.print(member -> MemberValues.get(member, channels), Printout::failure);
        }
        Target target = target();
        List<Control> controls = Get.parse(target.model(), channels);
        return perform(target, display -> new Get(display, controls));
    }
}
