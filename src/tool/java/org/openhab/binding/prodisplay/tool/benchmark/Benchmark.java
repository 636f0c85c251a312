package org.openhab.binding.prodisplay.tool.benchmark;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.problem.Printable;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Holds the binding to its performance targets. */
@NonNullByDefault
@Command(name = "benchmark", description = { "Measures the binding against its targets, on simulated displays.",
        "Runs in real time: all cases take about 11 minutes. Exits with 1 if a target is missed." }, //
        sortOptions = false, footer = { "", "Example:", "  prodisplay benchmark polling slider" })
public final class Benchmark implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(paramLabel = "CASE", description = "polling, command, read-first, slider, dead, power-cut, silent, "
            + "slow, slow-families, start-up, broadcast, status-read, scan, host-names, bridges, scale, group or site. Default: all.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "Decides the times and targets of commands. Default: 1.")
    private long seed = 1;

    @Option(names = "--write", paramLabel = "PAGE", description = "Puts the main figures of all cases into this Markdown "
            + "page, and the chart into images/ beside it.")
    private @Nullable Path pageFile;

    @Option(names = "--trace", description = "Show each frame of the measured bridges as hex with its meaning, on "
            + "standard error. This takes time, and so distorts the figures.")
    private boolean trace;

    @Option(names = { "-h", "--help" }, usageHelp = true, description = "Show this help.")
    boolean help;

    @Override
    public Integer call() {
        Set<Case> cases = chosenCases();
        Optional<Page> page = chosenPage(cases);
        String conditions = "Simulated displays, seed %d, on %s.".formatted(seed, Machine.describe());
        Report report = new Report(measure(cases));
        PrintWriter out = commandLine().getOut();
        out.print(report.table());
        out.println();
        out.println(conditions + " " + report.summary());
        out.flush();
        try {
            if (page.isPresent()) {
                page.get().write(report, conditions);
            }
        } catch (IOException e) {
            tell(cannotWrite(e));
            return 1;
        }
        return report.misses() == 0 ? 0 : 1;
    }

    private Set<Case> chosenCases() {
        Set<Case> cases = EnumSet.noneOf(Case.class);
        for (String name : names) {
            cases.add(Case.named(name)
                    .orElseThrow(() -> badUsage("There is no case %s. The cases are %s".formatted(Printable.of(name),
                            Stream.of(Case.values()).map(Case::id).collect(Collectors.joining(", "))))));
        }
        return cases.isEmpty() ? EnumSet.allOf(Case.class) : cases;
    }

    private Optional<Page> chosenPage(Set<Case> cases) {
        Path file = pageFile;
        if (file == null) {
            return Optional.empty();
        }
        if (cases.size() < Case.values().length) {
            throw badUsage("--write needs all cases, since it replaces all figures on the page");
        }
        Page page = new Page(file);
        try {
            page.check();
        } catch (IOException e) {
            throw badUsage(cannotWrite(e));
        }
        return Optional.of(page);
    }

    private List<Figure> measure(Set<Case> cases) {
        WireTimes wire = WireTimes.measure();
        Map<Case, CompletableFuture<List<Figure>>> results = new EnumMap<>(Case.class);
        for (Case.Stage stage : List.of(Case.Stage.FIRST, Case.Stage.SECOND)) {
            cases.stream().filter(each -> each.stage() == stage)
                    .forEach(each -> results.put(each, Waits.inBackground(() -> measure(each, wire))));
            results.values().forEach(CompletableFuture::join);
        }
        cases.stream().filter(each -> each.stage() == Case.Stage.ALONE)
                .forEach(each -> results.put(each, CompletableFuture.completedFuture(measure(each, wire))));
        List<Figure> figures = new ArrayList<>(wire.figures());
        results.values().forEach(result -> figures.addAll(result.join()));
        return figures;
    }

    /** A case that breaks down is a miss, and does not cost the figures of the others. */
    private List<Figure> measure(Case chosen, WireTimes wire) {
        tell(chosen.id() + ": measuring");
        long start = System.nanoTime();
        try {
            List<Figure> figures = chosen.scenario().measure(wire,
                    trace ? Trial.traced(seed, this::tell) : Trial.untraced(seed));
            tell("%s: done after %d s".formatted(chosen.id(), Duration.ofNanos(System.nanoTime() - start).toSeconds()));
            return figures;
        } catch (RuntimeException e) {
            tell("%s: broke down: %s".formatted(chosen.id(), e.getMessage()));
            return List.of(Figure.of("Breakdowns of the case " + chosen.id(), Unit.COUNT, 1).heldTo(Target.exactly(0)));
        }
    }

    private String cannotWrite(IOException failure) {
        return "Cannot write the results to %s: %s".formatted(Printable.of(String.valueOf(pageFile)),
                Printable.of(String.valueOf(failure.getMessage())));
    }

    private void tell(String message) {
        commandLine().getErr().println(message);
        commandLine().getErr().flush();
    }

    private ParameterException badUsage(String message) {
        return new ParameterException(commandLine(), message);
    }

    private CommandLine commandLine() {
        return Objects.requireNonNull(spec).commandLine();
    }
}
