package org.openhab.binding.prodisplay.tool.cli;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.diagnostics.Inventory;
import org.openhab.binding.prodisplay.internal.diagnostics.Printout;
import org.openhab.binding.prodisplay.internal.diagnostics.Trace;
import org.openhab.binding.prodisplay.internal.display.Member;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.problem.Printable;

/** A site file that has been checked, with the options for its connections. */
@NonNullByDefault
final class Site {
    static final String HELP = "A CSV file with a row for each display: name, host, and optionally port, model and id.";

    private final Verb verb;
    private final List<SiteFile.Row> rows;
    private final Map<String, String> configuration;
    private final List<Integer> usualPorts;

    /** @throws InvalidValueException if the file or an option is bad */
    Site(Verb verb, String file, LinkOptions options, List<Integer> usualPorts) {
        this.verb = verb;
        this.usualPorts = usualPorts;
        configuration = options.forSite(verb.models.catalogue().all());
        try (InputStream in = "-".equals(file) ? verb.terminal.in() : new FileInputStream(file)) {
            rows = SiteFile.read(in, name -> model(file, name));
        } catch (IOException e) {
            throw new InvalidValueException(
                    "The site file cannot be read: " + Printable.excerpt(DisplayException.reason(e)));
        }
    }

    /** @param others the values of the verb's other options that say which displays are meant */
    static Site of(Verb verb, String file, Address address, List<Integer> usualPorts, @Nullable String... others) {
        if (address.host != null || address.port != null || address.serial != null
                || Stream.of(others).anyMatch(Objects::nonNull)) {
            throw new InvalidValueException(
                    "With --site, the file says which displays are meant. Leave out --host, --port, --serial, --model and --id.");
        }
        return new Site(verb, file, address, usualPorts);
    }

    List<SiteFile.Row> rows() {
        return rows;
    }

    Map<String, String> configuration() {
        return configuration;
    }

    /** The models that the displays may turn out to be. */
    List<Model> possibleModels() {
        Stream<Model> named = rows.stream().flatMap(row -> row.model().stream());
        return rows.stream().allMatch(row -> row.model().isPresent()) ? named.toList()
                : Stream.concat(named, verb.models.catalogue().all().stream()).toList();
    }

    SiteSession open() {
        return new SiteSession(verb.models.catalogue(), configuration, usualPorts, chain -> {
            if (verb.trace) {
                Instant origin = chain.now();
                chain.observe(event -> verb.terminal.message(chain.name() + " " + Trace.line(chain, event, origin)));
            }
        });
    }

    /** Works on all rows at once, prints the outcomes, and returns whether all succeeded. */
    boolean print(Function<Member, CompletableFuture<Printout>> work, BiFunction<String, String, Printout> notFound)
            throws InterruptedException {
        try (SiteSession session = open()) {
            return Printout.printAll(session.start(rows, work, (row, reason) -> notFound.apply(row.name(), reason)),
                    verb.terminal);
        }
    }

    /** Starts to ask every display what it is. */
    List<CompletableFuture<Inventory>> inventory(SiteSession session) {
        return session.start(rows, Inventory::of,
                (row, reason) -> Inventory.unreached(row.name(), row.address(),
                        row.id().map(String::valueOf).orElseGet(() -> ""),
                        row.model().map(Model::id).orElseGet(() -> ""), reason));
    }

    /** A model file may lie beside the site file. */
    private Model model(String siteFile, String name) {
        File beside = new File(new File(siteFile).getParentFile(), name);
        return verb.models.named(beside.isFile() ? beside.getPath() : name);
    }
}
