package org.openhab.binding.prodisplay.tool.demo;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Feature;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.library.types.PercentType;
import org.openhab.core.library.types.StringType;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.types.Command;

/** The scenes of the demo. Each checks what it shows, and throws an {@link IllegalStateException} if it is not so. */
@NonNullByDefault
final class Tour {
    private final StandInHost host;
    private final Showroom showroom;
    private final LogTap log;
    private final PrintWriter out;

    Tour(StandInHost host, Showroom showroom, LogTap log, PrintWriter out) {
        this.host = host;
        this.showroom = showroom;
        this.log = log;
        this.out = out;
    }

    void give() {
        heading("One display of each Thing type comes online");
        showroom.notes().forEach(note -> print("  %s", note));
        showroom.exhibits().forEach(this::introduce);

        heading("Each command becomes a frame (>), is answered (<) and is read back");
        command("lobby", Feature.INPUT, new StringType("DISPLAYPORT"));
        command("canteen", Feature.VOLUME, new PercentType(45));
        command("kiosk", Feature.BACKLIGHT, new PercentType(80));
        command("boardroom", Feature.MUTE, OnOffType.ON);
        command("classroom", Feature.PICTURE_MODE, new StringType("ECO"));

        heading("The same command in other makers' protocols");
        Stream.of("shop", "window", "gate", "menu").forEach(name -> command(name, Feature.VOLUME, new PercentType(45)));

        heading("Polling picks up a change made with the remote");
        useRemote("boardroom", Feature.VOLUME, "12");

        heading("A value that the model lacks is refused");
        refuse("lobby", Feature.PICTURE_MODE, "ECO");

        heading("A display in standby stays ONLINE");
        command("canteen", Feature.POWER, OnOffType.OFF);

        heading("What the channels say now");
        summarize();
    }

    private void introduce(Exhibit exhibit) {
        host.awaitOnline(exhibit.thing());
        exhibit.channels().forEach(channel -> awaitTrueState(exhibit, channel));
        print("  %-10s %-16s id %d on %-20s %s", exhibit.name(), exhibit.display().model().id(), exhibit.display().id(),
                exhibit.connection(), exhibit.thing().getStatus());
    }

    private void command(String name, Feature channel, Command command) {
        Exhibit exhibit = showroom.exhibit(name);
        String value = command.toString();
        check(!value.equals(exhibit.display().value(channel)), name + " has that " + channel.id() + " already");
        print("  %s: %s %s", name, channel.id(), value);
        int mark = exhibit.mark();
        host.command(exhibit.thing(), channel, command);
        Patience.awaitValue("The simulated display's " + channel.id(), value, () -> exhibit.display().value(channel));
        awaitTrueState(exhibit, channel);
        Patience.await(() -> !writeAndReadBack(exhibit, mark, channel).isEmpty(), () -> "Nothing was read back");
        writeAndReadBack(exhibit, mark, channel).forEach(this::printFrames);
        printState(exhibit, channel);
    }

    /** Empty until the read-back is answered. */
    private static List<Wiretap.Exchange> writeAndReadBack(Exhibit exhibit, int mark, Feature channel) {
        List<Wiretap.Exchange> pair = exhibit.exchangesSince(mark, channel).stream()
                .dropWhile(exchange -> !exchange.request().intent().isWrite()).limit(2).toList();
        return pair.size() == 2 && pair.get(1).reply().size() > 0 ? pair : List.of();
    }

    private void useRemote(String name, Feature channel, String value) {
        Exhibit exhibit = showroom.exhibit(name);
        print("  %s: somebody turns the %s from %s to %s", name, channel.id(), host.state(exhibit.thing(), channel),
                value);
        int mark = exhibit.mark();
        exhibit.display().remote(channel, value);
        host.awaitState(exhibit.thing(), channel, value);
        Wiretap.Exchange poll = exhibit.exchangesSince(Math.max(0, mark - 1), channel).stream()
                .filter(exchange -> exchange.reply().size() > 0).reduce((earlier, later) -> later)
                .orElseThrow(() -> new IllegalStateException("No poll was seen"));
        printFrames(poll);
        printState(exhibit, channel);
    }

    private void refuse(String name, Feature channel, String value) {
        Exhibit exhibit = showroom.exhibit(name);
        print("  %s: %s %s", name, channel.id(), value);
        long writes = exhibit.display().writes();
        int logged = log.warnings().size();
        host.command(exhibit.thing(), channel, new StringType(value));
        awaitTrueState(exhibit, channel);
        Patience.await(() -> log.warnings().size() > logged, () -> "The log does not tell of the refusal");
        check(exhibit.display().writes() == writes, "The refused value was sent");
        print("    nothing is sent, and the log says why:%n    %s",
                log.warnings().get(logged).replaceFirst(".*not sent: ", ""));
        printState(exhibit, channel);
    }

    private void summarize() {
        String row = "  %-10s %-7s %-6s %-12s %-7s %-5s %-10s %s";
        print(row, Stream.concat(Stream.of("", "status"), Feature.BASIC.stream().map(Feature::id)).toArray());
        for (Exhibit exhibit : showroom.exhibits()) {
            exhibit.channels().forEach(channel -> awaitTrueState(exhibit, channel));
            checkOnline(exhibit);
            Stream<String> states = Feature.BASIC.stream()
                    .map(channel -> exhibit.channels().contains(channel) ? host.state(exhibit.thing(), channel) : "-");
            print(row, Stream.concat(Stream.of(exhibit.name(), exhibit.thing().getStatus().name()), states).toArray());
        }
    }

    private void awaitTrueState(Exhibit exhibit, Feature channel) {
        host.awaitState(exhibit.thing(), channel, exhibit.display().value(channel));
    }

    private void printFrames(Wiretap.Exchange exchange) {
        print("    > %-38s < %s", exchange.request().frame(), exchange.reply());
    }

    private void printState(Exhibit exhibit, Feature channel) {
        checkOnline(exhibit);
        print("    %s is %s", channel.id(), host.state(exhibit.thing(), channel));
    }

    private void heading(String text) {
        print("%n%s", text);
    }

    private void print(String format, Object... arguments) {
        out.println(format.formatted(arguments));
        out.flush();
    }

    private static void checkOnline(Exhibit exhibit) {
        check(exhibit.thing().getStatus() == ThingStatus.ONLINE,
                exhibit.name() + " is " + exhibit.thing().getStatusInfo());
    }

    private static void check(boolean condition, String complaint) {
        if (!condition) {
            throw new IllegalStateException(complaint);
        }
    }
}
