package org.openhab.binding.prodisplay.tool.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.diagnostics.ScanLines;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.problem.Printable;
import org.openhab.binding.prodisplay.internal.scan.Finding;
import org.openhab.binding.prodisplay.internal.scan.Names;

/** Writes what a scan found as the text of {@code .things}, {@code .items} and {@code .sitemap} files. */
@NonNullByDefault
final class ConfigText {
    private static final String BINDING = ProDisplayBindingConstants.BINDING_ID;

    /** Writes the text of one identified display. */
    private interface DisplayWriter {
        void write(FoundBridge site, Model model, int displayId);
    }

    private ConfigText() {
    }

    static List<String> things(List<FoundBridge> sites) {
        List<String> lines = new ArrayList<>(List.of("// For conf/things/prodisplay.things"));
        for (FoundBridge site : sites) {
            String type = Address.isSerial(site.parameters()) ? ProDisplayBindingConstants.SERIAL_BRIDGE
                    : ProDisplayBindingConstants.TCP_BRIDGE;
            if (site.parameters().containsKey(Parameter.PIN.key())) {
                lines.add("// The PIN is not printed. Put it between the quotes of pin=\"\".");
            }
            lines.add("Bridge %s:%s:%s %s [ %s ] {".formatted(BINDING, type, Names.bridgeId(site.name()),
                    quoted(Names.bridgeLabel(site.name())), parameters(site.parameters())));
            for (Finding finding : site.findings()) {
                int id = finding.displayId();
                Model model = finding.model();
                lines.add(model == null ? "    // Display %s %s".formatted(id, ScanLines.unidentified(finding))
                        : "    Thing %s %s %s [ displayId=%s ]".formatted(model.id(), Names.thingId(id),
                                quoted(Names.thingLabel(model, id)), id));
            }
            lines.add("}");
        }
        return lines;
    }

    static List<String> items(List<FoundBridge> sites) {
        List<String> lines = new ArrayList<>(List.of("// For conf/items/prodisplay.items"));
        forEachDisplay(sites, (site, model, id) -> lines.addAll(items(site, model, id)));
        return lines;
    }

    static List<String> sitemap(List<FoundBridge> sites) {
        List<String> lines = new ArrayList<>(
                List.of("// For conf/sitemaps/prodisplay.sitemap", "sitemap prodisplay label=\"Displays\" {"));
        forEachDisplay(sites, (site, model, id) -> {
            String place = sites.size() > 1 ? " at " + Printable.of(site.name()) : "";
            // In a label, brackets hold the pattern of the state.
            lines.add("    Frame label=%s {"
                    .formatted(quoted(Names.thingLabel(model, id) + place.replace('[', '(').replace(']', ')'))));
            Target.basicChannels(model).forEach(control -> lines.add(
                    "        %s item=%s".formatted(widget(control), itemName(groupName(site, id), control.channel()))));
            lines.add("    }");
        });
        lines.add("}");
        return lines;
    }

    private static void forEachDisplay(List<FoundBridge> sites, DisplayWriter writer) {
        for (FoundBridge site : sites) {
            for (Finding finding : site.findings()) {
                Model model = finding.model();
                if (model != null) {
                    writer.write(site, model, finding.displayId());
                }
            }
        }
    }

    private static String widget(Control control) {
        if (!control.isWritable()) {
            return "Text";
        }
        return switch (control.channel().itemType()) {
            case SWITCH -> "Switch";
            case DIMMER -> "Slider";
            case STRING -> "Selection";
            default -> "Default";
        };
    }

    /** With the bridge in the name, the texts of several scans can stand side by side. */
    private static String groupName(FoundBridge site, int id) {
        return "Display_" + Names.bridgeId(site.name()).replace('-', '_') + "_" + id;
    }

    private static String itemName(String group, Channel channel) {
        return group + "_" + channel.label().replaceAll("\\W", "");
    }

    private static List<String> items(FoundBridge site, Model model, int id) {
        String bridgeId = Names.bridgeId(site.name());
        String group = groupName(site, id);
        String thing = String.join(":", BINDING, model.id(), bridgeId, Names.thingId(id));
        List<String> lines = new ArrayList<>();
        lines.add("Group %s %s <screen> [\"Screen\"]".formatted(group, quoted(Names.thingLabel(model, id))));
        for (Control control : Target.basicChannels(model)) {
            Channel channel = control.channel();
            String tags = channel.tags(control.isWritable()).stream().map(ConfigText::quoted)
                    .collect(Collectors.joining(", "));
            lines.add("%s %s %s <%s> (%s) [%s] { channel=%s }".formatted(channel.itemType().id(),
                    itemName(group, channel), quoted(channel.label()), channel.icon(), group, tags,
                    quoted(thing + ":" + control.id())));
        }
        return lines;
    }

    private static String parameters(Map<String, String> given) {
        return Stream.of(Parameter.values()).filter(parameter -> given.containsKey(parameter.key()))
                .map(parameter -> parameter.key() + "=" + literal(parameter, given)).collect(Collectors.joining(", "));
    }

    private static String literal(Parameter parameter, Map<String, String> given) {
        return parameter.isNumber() ? Integer.toString(parameter.numberIn(given)) : quoted(parameter.textIn(given));
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (char c : text.toCharArray()) {
            if (c == '"' || c == '\\') {
                quoted.append('\\').append(c);
            } else if (c < ' ' || c > '~') {
                quoted.append("\\u%04X".formatted((int) c));
            } else {
                quoted.append(c);
            }
        }
        return quoted.append('"').toString();
    }
}
