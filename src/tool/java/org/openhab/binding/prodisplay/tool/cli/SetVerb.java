package org.openhab.binding.prodisplay.tool.cli;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.diagnostics.MemberValues;
import org.openhab.binding.prodisplay.internal.diagnostics.Printout;
import org.openhab.binding.prodisplay.internal.diagnostics.Scene;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Gives commands, and waits until the displays confirm them. */
@Command(name = "set", description = "Set channels, and print ID CHANNEL VALUE as the display confirms it.", //
        footer = { "", "Examples:", "  prodisplay set --host 127.0.0.1:5000 volume 20", //
                "  prodisplay set --serial COM3 --model planar-ra --id 1-4 power ON input HDMI2", //
                "  prodisplay set --site site.csv power OFF" })
@NonNullByDefault
final class SetVerb extends TargetVerb {
    @Parameters(paramLabel = "CHANNEL VALUE", arity = "1..*", hideParamSyntax = true, //
            description = "One or more pairs, which are given together as a scene.")
    List<String> words = new ArrayList<>();

    @Option(names = "--site", paramLabel = "FILE", order = 3, description = Site.HELP)
    @Nullable
    String siteFile;

    private final List<Integer> usualPorts;

    SetVerb(Terminal terminal, List<Integer> usualPorts) {
        super(terminal);
        this.usualPorts = usualPorts;
    }

    @Override
    boolean run() throws InterruptedException {
        String file = siteFile;
        if (file != null) {
            Site site = Site.of(this, file, address, usualPorts, model, ids);
            List<List<String>> pairs = MemberValues.pairs(site.possibleModels(), words);
            return site.print(member -> MemberValues.set(member, pairs), Printout::failure);
        }
        Target target = target();
        var commands = Scene.parse(target.model(), words);
        return perform(target, display -> new Scene(display, commands));
    }
}
