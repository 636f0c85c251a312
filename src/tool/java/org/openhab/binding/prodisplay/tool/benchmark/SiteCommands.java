package org.openhab.binding.prodisplay.tool.benchmark;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.problem.Printable;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;
import org.openhab.binding.prodisplay.internal.transport.EventLoop;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedChain;
import org.openhab.binding.prodisplay.tool.simulator.TcpServer;

/** How long a whole run of the command line takes, from the start of its JVM, for one display and for a site. */
@NonNullByDefault
final class SiteCommands implements Scenario {
    private static final int DISPLAYS = 250;
    private static final int RUNS = 7;
    /** Set by the launcher to its own path, so that a run is measured with the options that it gives the JVM. */
    private static final String LAUNCHER = "prodisplay.launcher";
    /** The command of vgavro/samsung-mdc, which is measured too if it is on the PATH. */
    private static final String PEER = "samsung-mdc";

    @Override
    public List<Figure> measure(WireTimes wire, Trial trial) {
        try (EventLoop loop = new EventLoop()) {
            List<Endpoint> endpoints = new ArrayList<>();
            for (int index = 0; index < DISPLAYS; index++) {
                SimulatedChain chain = new SimulatedChain(loop, Hookup.LAN, index)
                        .baudRate(SimulatedChain.UNLIMITED_BAUD_RATE);
                chain.add(Makers.catalogue().byId("samsung-mdc"), 1);
                endpoints.add(new TcpServer(loop, chain, 0).endpoint());
            }
            Path file = Files.createTempFile("prodisplay-site", ".csv");
            try {
                return measure(endpoints, file);
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Figure> measure(List<Endpoint> endpoints, Path file) throws IOException {
        double single = median(own("get", "--host", endpoints.get(0).toString(), "--model", "samsung-mdc", "volume"));
        double one = site(endpoints.subList(0, 1), file);
        double all = site(endpoints, file);
        List<Figure> figures = new ArrayList<>(
                List.of(Figure.of("Command line, one get with --model", Unit.MILLISECONDS, single),
                        Figure.of("get --site, 1 display", Unit.MILLISECONDS, one),
                        Figure.of("get --site, 250 displays", Unit.MILLISECONDS, all),
                        Figure.ratio("get --site: 250 over 1", all, one).heldTo(Target.atMost(2))));
        if (Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(folder -> new File(folder, PEER).canExecute())) {
            double peer = median(List.of(PEER, "1@" + endpoints.get(0), "volume"));
            Files.write(file, endpoints.stream().map(endpoint -> "1@" + endpoint).toList());
            figures.addAll(List.of(Figure.of("samsung-mdc, 1 display", Unit.MILLISECONDS, peer),
                    Figure.of("samsung-mdc, 250 displays", Unit.MILLISECONDS,
                            median(List.of(PEER, file.toString(), "volume"))),
                    Figure.ratio("One get over samsung-mdc's", single, peer).heldTo(Target.atMost(3))));
        }
        return figures;
    }

    private static double site(List<Endpoint> endpoints, Path file) throws IOException {
        Files.write(
                file, Stream
                        .concat(Stream.of("name,host,model,id"),
                                endpoints.stream().map(
                                        endpoint -> "Room %d,%s,samsung-mdc,1".formatted(endpoint.port(), endpoint)))
                        .toList());
        return median(own("get", "--site", file.toString(), "volume"));
    }

    private static List<String> own(String... arguments) {
        String launcher = System.getProperty(LAUNCHER);
        Stream<String> program = launcher != null ? Stream.of(launcher)
                : Stream.of(System.getProperty("java.home") + "/bin/java", "-cp",
                        String.valueOf(System.getProperty("java.class.path")),
                        "org.openhab.binding.prodisplay.tool.cli.Main");
        return Stream.concat(program, Stream.of(arguments)).toList();
    }

    private static double median(List<String> command) throws IOException {
        Samples times = new Samples();
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new IllegalStateException(command.get(0) + " failed: " + Printable.excerpt(output));
            }
            times.add(Unit.millis(Duration.ofNanos(System.nanoTime() - start)));
        }
        return times.percentile(50);
    }
}
