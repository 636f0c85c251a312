package org.openhab.binding.prodisplay.tool.cli;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.diagnostics.ScanLines;
import org.openhab.binding.prodisplay.internal.model.Catalogue;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.problem.Printable;
import org.openhab.binding.prodisplay.internal.scan.Finding;
import org.openhab.binding.prodisplay.internal.scan.Names;

/**
 * Writes what a scan found as the text of {@code .things}, {@code .items} and {@code .sitemap} files. The displays of
 * a site file go under their names, and get a group.
 */
@NonNullByDefault
final class ConfigText {
    private static final String BINDING = ProDisplayBindingConstants.BINDING_ID;
    private static final String GROUP_UID = String.join(":", BINDING, ProDisplayBindingConstants.GROUP, "site");
    private static final String GROUP_LABEL = "All Displays";

    /** A channel that gets an Item. */
    private record Point(Channel channel, boolean writable) {
    }

    /** A Thing with its Items, which stand in a Group. */
    private record Equipment(String uid, String group, String label, String frame, List<Point> points) {
        String item(Point point) {
            return group + "_" + point.channel().label().replaceAll("\\W", "");
        }
    }

    private final Catalogue builtIn;
    private final List<String> things = new ArrayList<>(List.of("// For conf/things/prodisplay.things"));
    private final List<Equipment> equipment = new ArrayList<>();
    /** A Thing's id cannot be a word of the file's language. */
    private final Set<String> takenWords = new HashSet<>(Set.of("true", "false"));

    ConfigText(List<FoundBridge> bridges, Catalogue builtIn) {
        this.builtIn = builtIn;
        bridges.forEach(bridge -> add(bridge, bridges.size() > 1));
        if (bridges.stream().anyMatch(bridge -> !bridge.names().isEmpty())) {
            addGroup();
        }
    }

    List<String> things() {
        return things;
    }

    List<String> items() {
        List<String> lines = new ArrayList<>(List.of("// For conf/items/prodisplay.items"));
        for (Equipment each : equipment) {
            lines.add("Group %s %s <screen> [\"Screen\"]".formatted(each.group(), label(each.label())));
            for (Point point : each.points()) {
                Channel channel = point.channel();
                String tags = channel.tags(point.writable()).stream().map(ConfigText::quoted)
                        .collect(Collectors.joining(", "));
                lines.add("%s %s %s <%s> (%s) [%s] { channel=%s }".formatted(channel.itemType().id(), each.item(point),
                        quoted(channel.label()), channel.icon(), each.group(), tags,
                        quoted(each.uid() + ":" + channel.id())));
            }
        }
        return lines;
    }

    List<String> sitemap() {
        List<String> lines = new ArrayList<>(
                List.of("// For conf/sitemaps/prodisplay.sitemap", "sitemap prodisplay label=\"Displays\" {"));
        for (Equipment each : equipment) {
            lines.add("    Frame label=%s {".formatted(label(each.frame())));
            each.points().forEach(point -> lines.add("        %s item=%s".formatted(widget(point), each.item(point))));
            lines.add("    }");
        }
        lines.add("}");
        return lines;
    }

    private void add(FoundBridge bridge, boolean amongOthers) {
        Map<Integer, String> words = new LinkedHashMap<>();
        bridge.findings().forEach(finding -> Optional.ofNullable(bridge.names().get(finding.displayId()))
                .ifPresent(name -> words.put(finding.displayId(), word(name))));
        String bridgeId = words.values().stream().findFirst().map(word -> word.toLowerCase(Locale.ROOT))
                .orElseGet(() -> Names.bridgeId(bridge.name()));
        String type = Address.isSerial(bridge.parameters()) ? ProDisplayBindingConstants.SERIAL_BRIDGE
                : ProDisplayBindingConstants.TCP_BRIDGE;
        if (bridge.parameters().containsKey(Parameter.PASSWORD.key())) {
            things.add("// The password is not printed. Put it between the quotes of password=\"\".");
        }
        if (bridge.parameters().containsKey(Parameter.PIN.key())) {
            things.add("// The PIN is not printed. Put it between the quotes of pin=\"\".");
        }
        things.add("Bridge %s:%s:%s %s [ %s ] {".formatted(BINDING, type, bridgeId,
                quoted(words.size() == 1 ? bridge.names().values().iterator().next() + " Connection"
                        : Names.bridgeLabel(bridge.name())),
                parameters(bridge.parameters())));
        for (Finding finding : bridge.findings()) {
            int id = finding.displayId();
            Model model = finding.model();
            if (model == null) {
                things.add("    // Display %s %s".formatted(id, ScanLines.unidentified(finding)));
                continue;
            }
            boolean ofFile = builtIn.find(model.id()).isEmpty();
            String thingType = ofFile ? ProDisplayBindingConstants.ANY_DISPLAY : model.id();
            String label = bridge.names().getOrDefault(id, Names.thingLabel(model, id));
            things.add("    Thing %s %s %s [ %sdisplayId=%s ]".formatted(thingType, Names.thingId(id), quoted(label),
                    ofFile ? "model=" + quoted(model.id()) + ", " : "", id));
            // With the bridge in an Item's name, the texts of several scans can stand side by side.
            equipment.add(new Equipment(String.join(":", BINDING, thingType, bridgeId, Names.thingId(id)),
                    "Display_" + words.getOrDefault(id, bridgeId.replace('-', '_') + "_" + id), label,
                    amongOthers && words.isEmpty() ? label + " at " + Printable.of(bridge.name()) : label,
                    Target.basicChannels(model).stream()
                            .map(control -> new Point(control.channel(), control.isWritable())).toList()));
        }
        things.add("}");
    }

    private void addGroup() {
        things.add("Thing %s %s [ members=".formatted(GROUP_UID, quoted(GROUP_LABEL)));
        equipment.forEach(each -> things
                .add("    " + quoted(each.uid()) + (each.equals(equipment.get(equipment.size() - 1)) ? "" : ",")));
        things.add("]");
        equipment.add(0, new Equipment(GROUP_UID, "Displays", GROUP_LABEL, GROUP_LABEL, Channels.OF_GROUP.stream()
                .map(channel -> new Point(channel, Channels.BASIC.contains(channel))).toList()));
    }

    /** A name as one word of ASCII that no other name has, such as {@code Horsaal2} for "H&ouml;rsaal 2". */
    private String word(String name) {
        String plain = Stream
                .of(Normalizer.normalize(name, Normalizer.Form.NFKD).replaceAll("\\p{M}", "").replace("\u00DF", "ss")
                        .split("\\P{Alnum}+"))
                .filter(part -> !part.isEmpty()).map(part -> Character.toUpperCase(part.charAt(0)) + part.substring(1))
                .collect(Collectors.joining());
        String stem = plain.isEmpty() ? "Room" : plain;
        String word = stem;
        for (int count = 2; !takenWords.add(word.toLowerCase(Locale.ROOT)); count++) {
            word = stem + "_" + count;
        }
        return word;
    }

    private static String widget(Point point) {
        if (!point.writable()) {
            return "Text";
        }
        return switch (point.channel().itemType()) {
            case SWITCH -> "Switch";
            case DIMMER -> "Slider";
            case STRING -> "Selection";
            default -> "Default";
        };
    }

    /** In a label, brackets hold the pattern of the state. */
    private static String label(String text) {
        return quoted(text.replace('[', '(').replace(']', ')'));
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
