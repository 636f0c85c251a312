package org.openhab.binding.prodisplay.tool.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.chain.Bridges;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.diagnostics.ScanLines;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.Printable;
import org.openhab.binding.prodisplay.internal.scan.Finding;
import org.openhab.binding.prodisplay.internal.scan.IdList;

/**
 * Displays that were named without their model, as a scan of their ids found them on one port.
 *
 * @param configuration what was given, with the port and the baud rate at which they answered
 */
@NonNullByDefault
record Identification(Map<String, String> configuration, String place, List<Finding> findings) {
    private static final int USUAL_ID = 1;

    /**
     * Without ids, it looks for the usual one, and for a lower one that is all there is.
     *
     * @throws DisplayException unless all the ids answer, and on one port only
     */
    static Identification of(Verb verb, Map<String, String> given, @Nullable String idList, List<Integer> usualPorts)
            throws InterruptedException {
        if (!Address.isSerial(given)) {
            // A scan would take a range too.
            Bridges.endpoint(given);
        }
        List<Integer> ids = idList == null ? IdList.upTo(USUAL_ID)
                : IdList.parse(idList, Parameter.DISPLAY_ID.min(), Parameter.DISPLAY_ID.max());
        List<FoundBridge> sites = new Finder(verb, usualPorts, (place, finding) -> {
            // They are told once it is clear which are meant.
        }).find(given, ids);
        if (sites.size() > 1) {
            throw new DisplayException("Displays answer on several ports: %s. Choose one with --port."
                    .formatted(sites.stream().map(site -> site.name() + " (" + typesOf(site.findings()) + ")")
                            .collect(Collectors.joining(", "))));
        }
        FoundBridge site = sites.get(0);
        List<Finding> findings = site.findings();
        if (idList == null) {
            findings = List.of(findings.get(findings.size() - 1));
        } else if (findings.size() < ids.size()) {
            List<Integer> missing = new ArrayList<>(ids);
            missing.removeAll(findings.stream().map(Finding::displayId).toList());
            throw new DisplayException("No answer at %s from id %s. Leave it out, or give --model."
                    .formatted(site.name(), missing.stream().map(String::valueOf).collect(Collectors.joining(", "))));
        }
        Map<String, String> configuration = new LinkedHashMap<>(site.parameters());
        Stream.of(Parameter.values()).filter(Parameter::isSecret)
                .forEach(secret -> configuration.computeIfPresent(secret.key(), (key, hidden) -> given.get(key)));
        return new Identification(configuration, site.name(), findings);
    }

    List<Integer> ids() {
        return findings.stream().map(Finding::displayId).toList();
    }

    /** @throws DisplayException unless all are identified, and as one model */
    Model model() {
        Set<Model> models = new HashSet<>();
        for (Finding finding : findings) {
            Model model = finding.model();
            if (model == null) {
                throw new DisplayException("Display %s at %s %s If you know its type, give --model."
                        .formatted(finding.displayId(), place, ScanLines.unidentified(finding)));
            }
            models.add(model);
        }
        if (models.size() > 1) {
            throw new DisplayException(
                    "The displays differ: %s. Choose those of one model with --id.".formatted(typesOf(findings)));
        }
        return models.iterator().next();
    }

    /** Without the bridge's parameters, which may hold a PIN. */
    @Override
    public String toString() {
        OptionalInt rate = findings.get(0).otherBaudRate();
        return typesOf(findings) + " at " + Printable.of(place)
                + (rate.isPresent() ? " at " + rate.getAsInt() + " baud" : "");
    }

    private static String typesOf(List<Finding> findings) {
        return findings.stream().map(finding -> {
            Model model = finding.model();
            return "id " + finding.displayId() + " is " + (model == null ? "unknown" : model.id());
        }).collect(Collectors.joining(", "));
    }
}
