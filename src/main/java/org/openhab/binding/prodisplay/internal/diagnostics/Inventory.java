package org.openhab.binding.prodisplay.internal.diagnostics;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.display.Member;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.Printable;

/** What a display is and how it is doing, as one row of a spreadsheet. What is not known is empty. */
@NonNullByDefault
public record Inventory(String name, String address, String id, String type, Map<String, String> properties,
        String hours, String power, String failure) {
    public static final String HEADER = "name,address,id,type,model,serialNumber,firmware,hours,power,status";

    private static final List<String> PROPERTIES = List.of(Property.MODEL, Property.SERIAL_NUMBER, Property.FIRMWARE);
    /** Where a cell begins, also for a spreadsheet that splits at semicolons, and what makes it a formula there. */
    private static final Pattern FORMULA = Pattern
            .compile("(?<=^|[;,])(?=[\\h\"]*[=+\\-@\\uFF1D\\uFF0B\\uFF0D\\uFF20])");

    /** The row of a display that was not reached. */
    public static Inventory unreached(String name, String address, String id, String type, String reason) {
        return new Inventory(name, address, id, type, Map.of(), "", "", reason);
    }

    /** Asks the display for what it has not told yet. The future does not fail. */
    public static CompletableFuture<Inventory> of(Member member) {
        if (member.display().isEmpty()) {
            return CompletableFuture.completedFuture(unreached(member.name(), "", "", "", member.status().text()));
        }
        Display display = member.running();
        Map<String, String> read = new ConcurrentHashMap<>();
        return Check.reach(member).thenCompose(phase -> {
            Stream<CompletableFuture<?>> properties = display.model().table().properties().stream()
                    .filter(each -> PROPERTIES.contains(each.name()) && !display.properties().containsKey(each.name()))
                    .map(each -> display.read(each).thenAccept(value -> read.putIfAbsent(each.name(), value)));
            Stream<CompletableFuture<?>> hours = display.model().control(Channels.OPERATING_HOURS).stream()
                    .map(display::readOnce);
            return CompletableFuture.allOf(Stream.concat(properties, hours).toArray(CompletableFuture<?>[]::new))
                    .handle((all, notGiven) -> "");
        }).exceptionally(DisplayException::reason).thenApply(failure -> {
            PROPERTIES.forEach(name -> display.lastKnown(name).ifPresent(value -> read.putIfAbsent(name, value)));
            return new Inventory(member.name(), display.chain().name(), Integer.toString(display.id()),
                    display.model().id(), read, display.state(Channels.OPERATING_HOURS).orElseGet(() -> ""),
                    display.state(Channels.POWER).filter(known -> failure.isEmpty()).orElseGet(() -> ""), failure);
        });
    }

    public boolean answered() {
        return failure.isEmpty();
    }

    public String csv() {
        return Stream
                .of(Stream.of(name, address, id, type),
                        PROPERTIES.stream().map(each -> properties.getOrDefault(each, "")),
                        Stream.of(hours, power, answered() ? "ONLINE" : "OFFLINE: " + failure))
                .flatMap(cells -> cells).map(Inventory::cell).collect(Collectors.joining(","));
    }

    public Printout printout() {
        return new Printout(List.of(csv()), List.of(), answered());
    }

    static String cell(String text) {
        String plain = FORMULA.matcher(Printable.of(text)).replaceAll("'");
        return plain.matches("[^\",;]*") ? plain : '"' + plain.replace("\"", "\"\"") + '"';
    }
}
