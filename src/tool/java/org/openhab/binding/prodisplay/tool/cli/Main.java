package org.openhab.binding.prodisplay.tool.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.problem.ConfigurationException;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.problem.Printable;
import org.openhab.binding.prodisplay.tool.benchmark.Benchmark;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The command line: picks the verb, and turns every ending into a message and an exit code. */
@Command(name = "prodisplay", versionProvider = Main.Version.class, synopsisSubcommandLabel = "COMMAND", //
        description = "Controls professional displays over RS232 or LAN, with the code of the openHAB binding.", //
        footer = { "", "Examples:", //
                "  prodisplay simulate", //
                "  prodisplay scan --host 127.0.0.1", //
                "  prodisplay get --host 127.0.0.1 --model iiyama-tf39 --id 2", //
                "  prodisplay set --serial /dev/ttyUSB0 --model planar-ra power ON input HDMI2", //
                "  prodisplay set --help", //
                "", "Exit code 0: done; 1: refused or no answer; 2: bad usage." })
@NonNullByDefault
public final class Main {
    static final int DONE = 0;
    static final int FAILED = 1;
    private static final int BAD_USAGE = 2;

    @Option(names = { "-h", "--help" }, usageHelp = true, description = "Show this help.")
    boolean help;

    @Option(names = { "-V", "--version" }, versionHelp = true, description = "Show the version.")
    boolean version;

    /** Takes the version from the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            Package own = Objects.requireNonNull(Main.class.getPackage());
            return new String[] {
                    "prodisplay " + Objects.requireNonNullElse(own.getImplementationVersion(), "(not packaged)") };
        }
    }

    private Main() {
    }

    public static void main(String[] args) {
        // A second core can load the parser's classes while the models are built.
        new Thread(() -> new CommandLine(new Main()), "parser").start();
        System.exit(run(Terminal.system(), Makers.catalogue().ports(), args));
    }

    /** @param scanPorts what a scan tries without {@code --port} */
    static int run(Terminal terminal, List<Integer> scanPorts, String... args) {
        CommandLine line = new CommandLine(new Main());
        Map<String, Supplier<Object>> verbs = verbs(terminal, scanPorts);
        // Reading the annotations of all verbs would take longer than a whole get.
        if (args.length > 0 && verbs.containsKey(args[0])) {
            verbs.keySet().retainAll(List.of(args[0]));
        }
        verbs.values().forEach(verb -> line.addSubcommand(verb.get()));
        line.addSubcommand(new CommandLine.HelpCommand());
        line.setOut(terminal.out()).setErr(terminal.err()).setExpandAtFiles(false);
        line.setParameterExceptionHandler(
                (failure, given) -> explainUsage(terminal, Objects.requireNonNull(failure), args));
        line.setExecutionExceptionHandler(
                (failure, verb, parsed) -> explain(terminal, Objects.requireNonNull(failure)));
        if (args.length == 0) {
            line.usage(terminal.err());
            return BAD_USAGE;
        }
        try {
            return line.execute(args);
        } catch (LinkageError e) {
            terminal.message("A library cannot be loaded on this system: " + Printable.excerpt(e.toString()));
            return FAILED;
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    private static Map<String, Supplier<Object>> verbs(Terminal terminal, List<Integer> scanPorts) {
        Map<String, Supplier<Object>> verbs = new LinkedHashMap<>();
        verbs.put("demo", () -> new DemoVerb(terminal));
        verbs.put("simulate", () -> new SimulateVerb(terminal));
        verbs.put("channels", () -> new ChannelsVerb(terminal));
        verbs.put("get", () -> new GetVerb(terminal, scanPorts));
        verbs.put("set", () -> new SetVerb(terminal, scanPorts));
        verbs.put("watch", () -> new WatchVerb(terminal));
        verbs.put("backup", () -> new BackupVerb(terminal));
        verbs.put("diff", () -> new DiffVerb(terminal));
        verbs.put("restore", () -> new RestoreVerb(terminal));
        verbs.put("scan", () -> new ScanVerb(terminal, scanPorts));
        verbs.put("inventory", () -> new InventoryVerb(terminal, scanPorts));
        verbs.put("check", () -> new CheckVerb(terminal, scanPorts));
        verbs.put("report", () -> new ReportVerb(terminal));
        verbs.put("draft", () -> new DraftVerb(terminal));
        verbs.put("stats", () -> new StatsVerb(terminal));
        verbs.put("benchmark", () -> new Benchmark());
        return verbs;
    }

    private static int explainUsage(Terminal terminal, ParameterException failure, String... args) {
        CommandLine verb = failure.getCommandLine();
        terminal.message(Printable.excerpt(withoutPin(DisplayException.reason(failure), args)));
        if (failure instanceof CommandLine.UnmatchedArgumentException) {
            Stream<String> allowed = verb.getSubcommands().isEmpty()
                    ? verb.getCommandSpec().options().stream().map(option -> option.longestName())
                    : verb.getSubcommands().keySet().stream();
            terminal.message("Allowed: " + allowed.collect(Collectors.joining(", ")));
        }
        terminal.message("See \"" + verb.getCommandSpec().qualifiedName() + " --help\".");
        return BAD_USAGE;
    }

    /** The parser quotes the arguments that it cannot place. */
    private static String withoutPin(String message, String... args) {
        Matcher pins = Pattern.compile("(?i)(?:^|[ =])-{0,2}(?:pin|password)[ =]([^ -]\\S*)")
                .matcher(String.join(" ", args));
        String masked = message;
        while (pins.find()) {
            masked = masked.replace(Objects.requireNonNull(pins.group(1)), "(masked)");
        }
        return masked;
    }

    private static int explain(Terminal terminal, Exception failure) {
        if (failure instanceof SiteFile.BadRows) {
            DisplayException.reason(failure).lines().map(Printable::of).forEach(terminal::message);
            return BAD_USAGE;
        }
        boolean badUsage = failure instanceof InvalidValueException || failure instanceof ConfigurationException;
        terminal.message(failure instanceof InterruptedException ? "Interrupted."
                : Printable.of(DisplayException.reason(failure)));
        return badUsage ? BAD_USAGE : FAILED;
    }
}
