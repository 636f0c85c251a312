package org.openhab.binding.prodisplay.tool.demo;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.library.types.PercentType;
import org.openhab.core.library.types.StringType;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.types.Command;

/** The scenes of the demo. Each checks what it shows, and throws an {@link IllegalStateException} if it is not so. */
@NonNullByDefault
final class DemoScript {
    private final StandInHost host;
    private final DemoSite site;
    private final LogTap log;
    private final PrintWriter out;

    DemoScript(StandInHost host, DemoSite site, LogTap log, PrintWriter out) {
        this.host = host;
        this.site = site;
        this.log = log;
        this.out = out;
    }

    void run() {
        heading("One display of each Thing type comes online");
        site.notes().forEach(note -> print("  %s", note));
        site.displays().forEach(this::introduce);

        heading("Each command becomes a frame (>), is answered (<) and is read back");
        command("lobby", Channels.INPUT, new StringType("DISPLAYPORT"));
        command("canteen", Channels.VOLUME, new PercentType(45));
        command("kiosk", Channels.BACKLIGHT, new PercentType(80));
        command("boardroom", Channels.MUTE, OnOffType.ON);
        command("classroom", Channels.PICTURE_MODE, new StringType("ECO"));

        heading("The same command in other makers' protocols");
        Stream.of("shop", "window", "gate", "menu", "bar")
                .forEach(name -> command(name, Channels.VOLUME, new PercentType(45)));

        heading("Polling picks up a change made with the remote");
        useRemote("boardroom", Channels.VOLUME, "12");

        heading("A value that the model lacks is refused");
        refuse("lobby", Channels.PICTURE_MODE, "ECO");

        heading("A display in standby stays ONLINE");
        command("canteen", Channels.POWER, OnOffType.OFF);

        heading("What the channels say now");
        summarize();
    }

    private void introduce(DemoDisplay display) {
        host.awaitOnline(display.thing());
        display.channels().forEach(channel -> awaitTrueState(display, channel));
        print("  %-10s %-16s id %d on %-20s %s", display.name(), display.simulated().model().id(),
                display.simulated().id(), display.connection(), display.thing().getStatus());
    }

    private void command(String name, Channel channel, Command command) {
        DemoDisplay display = site.display(name);
        String value = command.toString();
        check(!value.equals(display.simulated().value(channel)), name + " has that " + channel.id() + " already");
        print("  %s: %s %s", name, channel.id(), value);
        int mark = display.mark();
        host.command(display.thing(), channel, command);
        Conditions.awaitValue("The simulated display's " + channel.id(), value,
                () -> display.simulated().value(channel));
        awaitTrueState(display, channel);
        Conditions.await(() -> !writeAndReadBack(display, mark, channel).isEmpty(), () -> "Nothing was read back");
        writeAndReadBack(display, mark, channel).forEach(this::printFrames);
        printState(display, channel);
    }

    /** Empty until the read-back is answered. */
    private static List<Wiretap.Exchange> writeAndReadBack(DemoDisplay display, int mark, Channel channel) {
        List<Wiretap.Exchange> pair = display.exchangesSince(mark, channel).stream()
                .dropWhile(exchange -> !exchange.request().intent().isWrite()).limit(2).toList();
        return pair.size() == 2 && !pair.get(1).reply().isEmpty() ? pair : List.of();
    }

    private void useRemote(String name, Channel channel, String value) {
        DemoDisplay display = site.display(name);
        print("  %s: somebody turns the %s from %s to %s", name, channel.id(), host.state(display.thing(), channel),
                value);
        int mark = display.mark();
        display.simulated().remote(channel, value);
        host.awaitState(display.thing(), channel, value);
        Wiretap.Exchange poll = display.exchangesSince(Math.max(0, mark - 1), channel).stream()
                .filter(exchange -> !exchange.reply().isEmpty()).reduce((earlier, later) -> later)
                .orElseThrow(() -> new IllegalStateException("No poll was seen"));
        printFrames(poll);
        printState(display, channel);
    }

    private void refuse(String name, Channel channel, String value) {
        DemoDisplay display = site.display(name);
        print("  %s: %s %s", name, channel.id(), value);
        long writes = display.simulated().writes();
        Supplier<Optional<String>> reason = () -> log.lines().stream().filter(line -> line.contains("not sent: "))
                .map(line -> line.replaceFirst(".*not sent: ", "")).findFirst();
        host.command(display.thing(), channel, new StringType(value));
        awaitTrueState(display, channel);
        Conditions.await(() -> reason.get().isPresent(), () -> "The log does not tell of the refusal");
        check(display.simulated().writes() == writes, "The refused value was sent");
        print("    nothing is sent, and the log says why:%n    %s", reason.get().orElseThrow());
        printState(display, channel);
    }

    private void summarize() {
        String row = "  %-10s %-7s %-6s %-12s %-7s %-5s %-10s %s";
        print(row, Stream.concat(Stream.of("", "status"), Channels.BASIC.stream().map(Channel::id)).toArray());
        for (DemoDisplay display : site.displays()) {
            display.channels().forEach(channel -> awaitTrueState(display, channel));
            checkOnline(display);
            Stream<String> states = Channels.BASIC.stream()
                    .map(channel -> display.channels().contains(channel) ? host.state(display.thing(), channel) : "-");
            print(row, Stream.concat(Stream.of(display.name(), display.thing().getStatus().name()), states).toArray());
        }
    }

    private void awaitTrueState(DemoDisplay display, Channel channel) {
        host.awaitState(display.thing(), channel, display.simulated().value(channel));
    }

    private void printFrames(Wiretap.Exchange exchange) {
        print("    > %-38s < %s", exchange.request().frame(), exchange.reply());
    }

    private void printState(DemoDisplay display, Channel channel) {
        checkOnline(display);
        print("    %s is %s", channel.id(), host.state(display.thing(), channel));
    }

    private void heading(String text) {
        print("%n%s", text);
    }

    private void print(String format, Object... arguments) {
        out.println(format.formatted(arguments));
        out.flush();
    }

    private static void checkOnline(DemoDisplay display) {
        check(display.thing().getStatus() == ThingStatus.ONLINE,
                display.name() + " is " + display.thing().getStatusInfo());
    }

    private static void check(boolean condition, String complaint) {
        if (!condition) {
            throw new IllegalStateException(complaint);
        }
    }
}
