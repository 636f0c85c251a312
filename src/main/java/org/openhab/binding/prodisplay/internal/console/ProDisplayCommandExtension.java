package org.openhab.binding.prodisplay.internal.console;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants;
import org.openhab.binding.prodisplay.internal.backup.Backup;
import org.openhab.binding.prodisplay.internal.backup.BackupFile;
import org.openhab.binding.prodisplay.internal.backup.Plan;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.diagnostics.Backups;
import org.openhab.binding.prodisplay.internal.diagnostics.Get;
import org.openhab.binding.prodisplay.internal.diagnostics.Pending;
import org.openhab.binding.prodisplay.internal.diagnostics.Printer;
import org.openhab.binding.prodisplay.internal.diagnostics.Report;
import org.openhab.binding.prodisplay.internal.diagnostics.Scene;
import org.openhab.binding.prodisplay.internal.diagnostics.Search;
import org.openhab.binding.prodisplay.internal.diagnostics.Stats;
import org.openhab.binding.prodisplay.internal.diagnostics.Trace;
import org.openhab.binding.prodisplay.internal.display.Chain;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.handler.GroupHandler;
import org.openhab.binding.prodisplay.internal.line.LineEvent;
import org.openhab.binding.prodisplay.internal.problem.ConfigurationException;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.problem.Printable;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.scan.IdList;
import org.openhab.core.io.console.Console;
import org.openhab.core.io.console.ConsoleCommandCompleter;
import org.openhab.core.io.console.extensions.AbstractConsoleCommandExtension;
import org.openhab.core.io.console.extensions.ConsoleCommandExtension;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingRegistry;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The console command {@code openhab:prodisplay}. */
@Component(service = ConsoleCommandExtension.class)
@NonNullByDefault
public class ProDisplayCommandExtension extends AbstractConsoleCommandExtension {
    private final Things things;

    private record ConsolePrinter(Console console) implements Printer {
        @Override
        public void result(String line) {
            console.println(line);
        }

        @Override
        public void message(String line) {
            console.println(line);
        }
    }

    @Activate
    public ProDisplayCommandExtension(@Reference ThingRegistry registry) {
        super(ProDisplayBindingConstants.BINDING_ID, "Find, control and diagnose professional displays.");
        things = new Things(registry);
    }

    @Override
    public List<String> getUsages() {
        return Stream.of(Verb.values()).map(this::usage).toList();
    }

    @Override
    public @Nullable ConsoleCommandCompleter getCompleter() {
        return new Completer(things);
    }

    @Override
    public void execute(String[] args, Console console) {
        Optional<Verb> verb = args.length == 0 ? Optional.empty() : Verb.named(args[0]);
        if (verb.isEmpty()) {
            if (args.length > 0) {
                console.println("There is no verb \"%s\".".formatted(Printable.excerpt(args[0])));
            }
            printUsage(console);
        } else if (!verb.get().takes(args.length - 1)) {
            console.printUsage(usage(verb.get()));
        } else {
            try {
                run(verb.get(), List.of(args).subList(1, args.length), new ConsolePrinter(console));
            } catch (InvalidValueException | ConfigurationException | DisplayException e) {
                console.println(DisplayException.reason(e));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                console.println("Interrupted.");
            }
        }
    }

    private String usage(Verb verb) {
        return buildCommandUsage(verb.syntax(), verb.description());
    }

    private void run(Verb verb, List<String> arguments, Printer printer) throws InterruptedException {
        if (verb == Verb.INVENTORY || verb == Verb.CHECK) {
            GroupVerbs verbs = new GroupVerbs(arguments.isEmpty() ? things.displays()
                    : List.of(Things.group(verb.thing(things, arguments.get(0)))), printer);
            if (verb == Verb.CHECK) {
                verbs.check();
            } else {
                verbs.inventory();
            }
            return;
        }
        if (arguments.isEmpty()) {
            overview(verb, printer);
            return;
        }
        Thing thing = verb.thing(things, arguments.get(0));
        List<String> rest = arguments.subList(1, arguments.size());
        if (Things.isGroup(thing)) {
            GroupHandler group = Things.group(thing);
            GroupVerbs verbs = new GroupVerbs(List.of(group), printer);
            if (verb == Verb.GET) {
                verbs.get(rest);
            } else {
                verbs.set(group.target().orElseThrow(), rest);
            }
            return;
        }
        switch (verb) {
            case SCAN -> scan(thing, rest, printer);
            case GET -> new Get(Things.display(thing), Get.parse(Things.display(thing).model(), rest)).print(printer);
            case SET ->
                new Scene(Things.display(thing), Scene.parse(Things.display(thing).model(), rest)).print(printer);
            case BACKUP -> backup(Things.display(thing), rest, printer);
            case DIFF -> {
                if (Backups.diff(Things.display(thing), plan(thing, rest)).print(printer)) {
                    printer.message("No setting differs.");
                }
            }
            case RESTORE -> {
                if (Backups.restore(Things.display(thing), plan(thing, rest), printer).print(printer)) {
                    printer.message("Restored.");
                }
            }
            case STATS -> new Stats(things.chain(thing)).print(printer);
            case TRACE -> trace(thing, printer);
            default -> report(thing, rest).print(printer);
        }
    }

    private void overview(Verb verb, Printer printer) throws InterruptedException {
        List<Thing> all = things.all();
        if (all.isEmpty()) {
            printer.message("There are no Things of this binding yet. Add a serial or tcp bridge.");
        }
        List<Thing> unlisted = new ArrayList<>(all);
        for (Thing bridge : all.stream().filter(Things::isBridge).toList()) {
            Optional<Chain> chain = Things.openChain(bridge);
            printer.result(describe(bridge, chain.map(open -> Printable.of(open.name()) + " ").orElseGet(() -> "")));
            List<Thing> children = all.stream().filter(thing -> bridge.getUID().equals(thing.getBridgeUID())).toList();
            if (verb == Verb.LIST) {
                children.forEach(child -> printer.result("  " + describe(child)));
            } else if (chain.isPresent()) {
                new Stats(chain.get()).print(printer);
            }
            unlisted.remove(bridge);
            unlisted.removeAll(children);
        }
        unlisted.forEach(orphan -> printer.result(describe(orphan)));
    }

    private static String describe(Thing thing) {
        String id = Parameter.DISPLAY_ID.textIn(thing.getConfiguration().getProperties());
        return describe(thing, Things.isDisplay(thing) ? "id " + Printable.excerpt(id) + " " : "");
    }

    private static String describe(Thing thing, String place) {
        return Things.uid(thing) + " " + place + Things.status(thing) + Things.details(thing);
    }

    private void scan(Thing bridge, List<String> rest, Printer printer) throws InterruptedException {
        List<Integer> ids = rest.isEmpty()
                ? IdList.upTo(Parameter.SCAN_UP_TO.numberIn(bridge.getConfiguration().getProperties()))
                : IdList.parse(rest.get(0), Parameter.DISPLAY_ID.min(), Parameter.DISPLAY_ID.max());
        Chain chain = things.chain(bridge);
        printer.message("Scanning %s. An empty id takes a second or two.".formatted(Printable.of(chain.name())));
        new Search(chain, ids).print(printer);
    }

    private static Plan plan(Thing thing, List<String> rest) {
        Display display = Things.display(thing);
        return new Plan(BackupFile.read(rest.get(0)), display.model(), display.chain().catalogue());
    }

    private static void backup(Display display, List<String> rest, Printer printer) throws InterruptedException {
        if (rest.isEmpty()) {
            Backups.backup(display).print(printer);
            return;
        }
        Backup backup = Pending.await(Backup.take(display));
        try {
            Path file = Path.of(rest.get(0)).toAbsolutePath();
            Files.writeString(file, backup.text(), StandardOpenOption.CREATE_NEW);
            printer.message("%d settings are saved in %s, and %d left out.".formatted(backup.size(),
                    Printable.of(file.toString()), backup.leftOut().size()));
        } catch (FileAlreadyExistsException e) {
            printer.message(Printable.excerpt(rest.get(0)) + " exists already. Name a new file.");
        } catch (IOException | InvalidPathException e) {
            printer.message("The file cannot be written. Check its folder and the permissions: "
                    + Printable.excerpt(DisplayException.reason(e)));
        }
    }

    private void trace(Thing thing, Printer printer) throws InterruptedException {
        Chain chain = things.chain(thing);
        List<LineEvent> events = Pending
                .await(chain.trace()).stream().filter(event -> Things.isBridge(thing)
                        || event.displayId() == Things.displayId(thing) || event.displayId() == Reply.UNKNOWN_SENDER)
                .toList();
        if (events.isEmpty()) {
            printer.message("No frames lately.");
        }
        Instant now = chain.now();
        events.forEach(event -> printer.result(Trace.line(chain, event, now)));
    }

    private Report report(Thing thing, List<String> rest) {
        if (Things.isDisplay(thing) != rest.isEmpty()) {
            throw new InvalidValueException("Give either a display, or a bridge and an id.");
        }
        int id = rest.isEmpty() ? Things.displayId(thing)
                : Parameter.DISPLAY_ID.numberIn(Map.of(Parameter.DISPLAY_ID.key(), rest.get(0)));
        return new Report(things.chain(thing), id, Things.model(thing).orElse(null));
    }
}
