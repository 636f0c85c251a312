package org.openhab.binding.prodisplay.tool.cli;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Faults;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedChain;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;

/**
 * A fault as the user chose it.
 *
 * @param displayId empty for whole chains
 */
@NonNullByDefault
record FaultChoice(OptionalInt displayId, Fault fault, double chance) {
    private static final Pattern FORM = Pattern.compile("(?:(\\d{1,4}):)?([^:=]+)(?:=(0|0?\\.\\d+|1(?:\\.0*)?))?");

    static FaultChoice parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            throw new InvalidValueException("--fault", text, "[ID:]NAME[=CHANCE], with a chance of 0..1");
        }
        String name = Objects.requireNonNull(parts.group(2));
        Fault fault = Fault.named(name).orElseThrow(() -> new InvalidValueException("The fault", name,
                Stream.of(Fault.values()).map(Fault::id).collect(Collectors.joining(", "))));
        String id = parts.group(1);
        if (id != null && fault.scope() == Fault.Scope.LINK) {
            throw new InvalidValueException(fault.id() + " is a fault of the link, and takes no id.");
        }
        return new FaultChoice(id == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(id)), fault,
                Double.parseDouble(Objects.requireNonNullElse(parts.group(3), "1")));
    }

    void applyTo(List<SimulatedChain> chains) {
        List<Faults> places = displayId.isEmpty() ? chains.stream().map(SimulatedChain::faults).toList()
                : chains.stream().flatMap(chain -> chain.displays().stream())
                        .filter(display -> display.id() == displayId.getAsInt()).map(SimulatedDisplay::faults).toList();
        if (places.isEmpty()) {
            throw new InvalidValueException(
                    "No simulated display has id %d for %s.".formatted(displayId.getAsInt(), fault.id()));
        }
        places.forEach(place -> place.on(fault, chance));
    }
}
