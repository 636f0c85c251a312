package org.openhab.binding.prodisplay.tool.cli;

import java.util.List;
import java.util.Map;
import java.util.Objects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.diagnostics.Report;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.scan.AddressList;
import org.openhab.binding.prodisplay.internal.scan.IdList;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Dumps what displays answer. */
@Command(name = "report", description = { "Dump what a display answers, for a bug report.",
        "Only reads. Serial numbers, names and addresses are masked." }, //
        footer = { "", "Example:", "  prodisplay report --serial /dev/ttyUSB0 --id 2 > report.txt" })
@NonNullByDefault
final class ReportVerb extends Verb {
    @Mixin
    Address address = new Address();

    @Option(names = "--model", paramLabel = "MODEL", order = 4, completionCandidates = ModelIds.class, //
            description = "What you take it for, if you know. " + Models.HELP)
    @Nullable
    String model;

    @Option(names = "--id", paramLabel = "IDS", order = 5, description = "Display ids, such as 1-4,7. Default: 1.")
    @Nullable
    String ids;

    ReportVerb(Terminal terminal) {
        super(terminal);
    }

    @Override
    boolean run() throws InterruptedException {
        String type = model;
        if (type == null) {
            Map<String, String> bridge = address.configuration(List.of());
            boolean portKnown = Address.isSerial(bridge) || bridge.containsKey(Parameter.PORT.key())
                    || AddressList.parse(Parameter.HOST.textIn(bridge), Makers.catalogue().ports()).size() == 1;
            if (portKnown) {
                return report(bridge, IdList.parse(Objects.requireNonNullElse(ids, "1"), Parameter.DISPLAY_ID.min(),
                        Parameter.DISPLAY_ID.max()), null);
            }
            Identification identification = Identification.of(this, bridge, ids, Makers.catalogue().ports());
            return report(identification.configuration(), identification.ids(), null);
        }
        Target target = Target.of(address, models.named(type), ids);
        return report(target.bridge(), target.displays().stream().map(DisplayOptions::displayId).toList(),
                target.model());
    }

    private boolean report(Map<String, String> bridge, List<Integer> displayIds, @Nullable Model expected)
            throws InterruptedException {
        try (Session session = new Session(bridge, this)) {
            session.requireLink();
            boolean answered = true;
            // In turn, because one report's binary frames would spoil another's ASCII ones.
            for (int id : displayIds) {
                answered &= new Report(session.chain(), id, expected).print(terminal);
            }
            return answered;
        }
    }
}
