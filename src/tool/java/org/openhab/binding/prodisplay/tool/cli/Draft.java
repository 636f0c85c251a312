package org.openhab.binding.prodisplay.tool.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.diagnostics.Pending;
import org.openhab.binding.prodisplay.internal.display.Chain;
import org.openhab.binding.prodisplay.internal.line.Transaction;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Codec;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Identifier;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Option;
import org.openhab.binding.prodisplay.internal.model.Probe;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.model.Requester;
import org.openhab.binding.prodisplay.internal.model.option.Input;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.model.value.Typed;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.problem.Printable;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.text.TextProtocol;
import org.openhab.binding.prodisplay.internal.scan.ChainScan;

/** The text of a first model file for one display, from what it answers. It only reads. */
@NonNullByDefault
final class Draft {
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9_.]+");

    private final Chain chain;
    private final int displayId;
    private final Model model;
    private final List<String> remarks = new ArrayList<>();
    private final List<String> refused = new ArrayList<>();
    /** The codes that the table lacks, by channel. */
    private final Map<String, String> unknown = new LinkedHashMap<>();
    private final Map<String, Set<String>> inputs = new LinkedHashMap<>();

    Draft(Chain chain, int displayId, Model model) {
        this.chain = chain;
        this.displayId = displayId;
        this.model = model;
    }

    /** For a display that fits no model. Only its power is read, since any other read could be its reset. */
    static List<String> ofUnknown(Chain chain, int displayId) throws InterruptedException {
        Protocol protocol = protocolOf(chain, displayId);
        List<String> lines = new ArrayList<>(List.of("# This display answers, but as no known model.",
                "# Add its commands from its manual, and check the file with: prodisplay channels --model FILE",
                "version: 1", "id: my-display", "protocol: " + protocol.id(), "channels:"));
        for (Model other : chain.catalogue().speaking(protocol)) {
            Request read = other.table().powerRead();
            if (!(protocol instanceof TextProtocol)
                    && other.table().powerIn(new Draft(chain, displayId, other).send(read)) != null) {
                Codec codec = other.table().power().codec();
                lines.add("  # It answers the power read of %s. Add set: once you have checked its code."
                        .formatted(other.id()));
                lines.add("  power: {get: %s, values: {ON: %s, OFF: %s}}".formatted(
                        quoted((protocol.opcodeText(read.opcode()) + " " + read.data()).strip()),
                        code(protocol, codec.encode(OnOff.ON)), code(protocol, codec.encode(OnOff.OFF))));
                return lines;
            }
        }
        lines.add(
                "  # It answers no known power read, so fill that in: power: {get: .., set: .., values: {ON: .., OFF: ..}}");
        return lines;
    }

    private static Protocol protocolOf(Chain chain, int displayId) throws InterruptedException {
        for (Protocol protocol : Pending.await(ChainScan.protocolsToTry(chain))) {
            if (protocol.ids().contains(displayId) && Pending.await(chain.probe(displayId, protocol,
                    Transaction.Wait.FULL,
                    requester -> new Identifier(chain.catalogue()).survey(requester, protocol, protocol.probes(true))))
                    .answered()) {
                return protocol;
            }
        }
        throw new DisplayException("Display %s has stopped answering.".formatted(displayId));
    }

    /** @throws DisplayException if the display does not answer */
    void readAll() throws InterruptedException {
        Outcome power = send(model.table().powerRead());
        if (power.isMiss()) {
            throw new DisplayException("Display %s does not answer as %s.".formatted(displayId, model.id()));
        }
        if (!OnOff.ON.equals(model.table().powerIn(power))) {
            remarks.add(
                    "The display did not say that it is on, so nothing else was read. Switch it on, and draft again.");
            noteUnknown(model.table().power(), power);
            return;
        }
        for (Probe probe : model.variant().signature()) {
            if (!probe.fits().test(send(probe.read()))) {
                remarks.add(
                        "The display does not identify itself as %s, so nothing else was read.".formatted(model.id()));
                remarks.add("If it has the same commands, say how it is recognised, with the key identify.");
                return;
            }
        }
        readSettings();
    }

    private void readSettings() throws InterruptedException {
        for (Property property : model.table().properties()) {
            if (Set.of(Property.MODEL, Property.FIRMWARE).contains(property.name())) {
                Optional.ofNullable(property.valueIn(send(property.read())))
                        .ifPresent(value -> remarks.add(property.name() + ": " + value));
            }
        }
        Map<Request, Outcome> outcomes = new HashMap<>();
        for (Control control : model.controls()) {
            Request read = control.setting().read();
            if (read != null && !control.is(Channels.INPUT_ID)) {
                Outcome outcome = outcomes.containsKey(read) ? Objects.requireNonNull(outcomes.get(read)) : send(read);
                outcomes.put(read, outcome);
                if (!outcome.isReport() || model.protocol().resemblesRefusal(outcome) && !isKnown(control, outcome)) {
                    refused.add(control.id());
                } else {
                    noteUnknown(control, outcome);
                }
            }
        }
        if (!OnOff.ON.equals(model.table().powerIn(send(model.table().powerRead())))) {
            refused.clear();
            remarks.add("The display went off meanwhile, so its refusals prove nothing. Draft again.");
        }
    }

    /** Gives the input that the display shows now this name, and returns its code. */
    String nameInput(String typed) throws InterruptedException {
        Control control = model.control(Channels.INPUT.id());
        if (!typed.matches("[A-Za-z0-9][A-Za-z0-9 ._+-]{0,39}")) {
            throw new InvalidValueException("The name", typed, "letters, digits and spaces, such as HDMI 2 or USB C");
        }
        Request read = control.setting().read();
        Outcome outcome = read == null ? Outcome.REFUSED : send(read);
        Bytes bytes = outcome.isReport() ? control.bytesIn(outcome.data()) : null;
        if (bytes == null || model.protocol().resemblesRefusal(outcome) && !isKnown(control, outcome)) {
            throw new DisplayException("The display does not tell its input now.");
        }
        String name = Typed.option(typed, List.of(Input.values())).map(Input::value)
                .orElseGet(() -> typed.toUpperCase(Locale.ROOT).replaceAll("[ _-]+", "_"));
        String code = code(model.protocol(), bytes);
        // The later name for a code corrects the earlier.
        inputs.values().forEach(codes -> codes.remove(code));
        inputs.values().removeIf(Set::isEmpty);
        if (!name.equals(control.codec().decode(bytes))) {
            Objects.requireNonNull(inputs.computeIfAbsent(name, any -> new LinkedHashSet<>())).add(code);
        }
        unknown.remove(control.id(), code);
        return code;
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        remarks.forEach(remark -> lines.add("# " + Printable.of(remark)));
        lines.addAll(List.of("version: 1", "id: my-" + model.id(), "extends: " + model.id()));
        if (chain.catalogue().byId(model.id()).variants().size() > 1) {
            lines.add("protocol: " + model.protocol().id());
        }
        if (!refused.isEmpty()) {
            lines.add("# These reads were refused or ignored. Some may work on another input.");
            lines.add("# remove: [" + String.join(", ", refused) + "]");
        }
        lines.add("channels:");
        if (!inputs.isEmpty()) {
            lines.addAll(List.of("  input:", "    values:"));
            inputs.forEach((name, codes) -> lines.add("      %s: %s".formatted(name,
                    codes.size() == 1 ? codes.iterator().next() : "[" + String.join(", ", codes) + "]")));
        }
        unknown.forEach((id, code) -> {
            lines.add("  # %s reports the unknown code %s. Correct its %s.".formatted(id, code,
                    model.control(id).codec().bounds().isPresent() ? "range" : "values"));
            if (!model.control(id).codec().options().isEmpty()) {
                lines.add("  # %s: {values: {NAME: %s}}".formatted(id, code));
            }
        });
        if (inputs.isEmpty() && unknown.isEmpty()) {
            lines.add("  # No unknown code was reported. A correction looks like this: volume: {range: 0..60}");
        }
        return lines;
    }

    private void noteUnknown(Control control, Outcome outcome) {
        Bytes bytes = outcome.isReport() ? control.bytesIn(outcome.data()) : null;
        if (bytes != null && !bytes.isEmpty() && !isKnown(control, outcome)
                && !control.channel().has(Channel.Trait.PRIVATE)) {
            unknown.put(control.id(), code(model.protocol(), bytes));
        }
    }

    private static boolean isKnown(Control control, Outcome report) {
        String value = control.valueIn(report.data());
        List<Option> options = control.codec().options();
        return value != null
                && (options.isEmpty() || options.stream().anyMatch(option -> option.value().equals(value)));
    }

    /** As a file gives it. */
    private static String code(Protocol protocol, Bytes bytes) {
        if (protocol instanceof TextProtocol) {
            return quoted(bytes.text());
        }
        if (bytes.size() <= Coding.WORD.width()) {
            return "0x" + bytes.toString().replace(" ", "");
        }
        return bytes.text().matches("\\d+") ? bytes.text() : quoted(bytes.toString());
    }

    private static String quoted(String text) {
        return PLAIN.matcher(text).matches() ? text : "'" + text.replace("'", "''") + "'";
    }

    /** A miss is asked once more, since it may be the wire's. */
    private Outcome send(Request read) throws InterruptedException {
        return Pending.await(chain.probe(displayId, model.protocol(), Transaction.Wait.FULL, plain -> {
            Requester requester = plain.speaking(model);
            return requester.send(read).thenCompose(
                    first -> first.isMiss() ? requester.send(read) : CompletableFuture.completedFuture(first));
        }));
    }
}
