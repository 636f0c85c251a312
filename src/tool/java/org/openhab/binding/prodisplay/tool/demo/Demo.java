package org.openhab.binding.prodisplay.tool.demo;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.problem.Printable;
import org.osgi.framework.BundleException;

/** Runs the built bundle in Apache Felix against simulated displays of all models. */
@NonNullByDefault
public final class Demo {
    private static final String OPENING = """
            The binding's jar runs here in Apache Felix. openHAB itself is not running:
            a test double stands in for its API, and all displays are simulated.
            """;
    private static final String CLOSING = """

            Every state shown was checked against its simulated display.

            To install the binding in openHAB 4.3 or 5.x, copy this jar into its addons folder:
              %s
            Then choose the binding under Settings > Things > +, enter a display's address and press Scan.
            """;

    private Demo() {
    }

    /** Returns whether everything was as shown. */
    public static boolean run(PrintWriter out, PrintWriter err) {
        try (LogTap log = new LogTap()) {
            try {
                Path jar = Artifacts.bundle();
                OPENING.lines().forEach(out::println);
                out.flush();
                show(jar, log, out);
                CLOSING.formatted(Printable.of(jar.toString())).lines().forEach(out::println);
                return true;
            } catch (IOException | BundleException | RuntimeException | LinkageError e) {
                log.lines().forEach(err::println);
                err.println("The demo failed: " + Printable.of(describe(e)));
                return false;
            }
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static void show(Path jar, LogTap log, PrintWriter out) throws IOException, BundleException {
        try (DemoSite site = new DemoSite(); StandInHost host = new StandInHost(jar)) {
            site.connectTo(host);
            new DemoScript(host, site, log, out).run();
        }
    }

    private static String describe(Throwable failure) {
        String message = failure.getMessage();
        return failure instanceof IllegalStateException && message != null ? message : failure.toString();
    }
}
