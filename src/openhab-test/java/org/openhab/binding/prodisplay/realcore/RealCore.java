package org.openhab.binding.prodisplay.realcore;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;

import org.openhab.binding.prodisplay.tool.demo.Artifacts;
import org.openhab.binding.prodisplay.tool.demo.Felix;
import org.openhab.binding.prodisplay.tool.demo.PackageClause;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/** Real openHAB core in Apache Felix. It has no web server, discovery protocols or other add-ons. */
final class RealCore implements AutoCloseable {
    private static final String PROBE_PACKAGE = RealCore.class.getPackageName() + ".probe";
    /** The rule engine imports it, but its holiday library is not on the class path. */
    private static final String ONLY_RESOLVED = "org.openhab.core.ephemeris";

    private final Felix felix;

    RealCore() throws Exception {
        List<Path> jars = new ArrayList<>(List.of(Artifacts.componentRuntime()));
        try (Stream<Path> files = Files.list(Artifacts.named("openhab.bundles"))) {
            // Felix's own services first, then core before its extensions.
            files.sorted(Comparator.comparing(file -> file.toString().replaceFirst("\\.jar$", ""))).forEach(jars::add);
        }
        List<PackageClause> lent = new ArrayList<>(Felix.needsOf(jars));
        lent.add(new PackageClause(OpenHab.class.getPackageName(), "", false));
        // Core reads update instructions by their URL.
        felix = new Felix(lent, true);
        try {
            start(jars);
        } catch (Exception e) {
            felix.close();
            throw e;
        }
    }

    Felix felix() {
        return felix;
    }

    OpenHab openHab() {
        return felix.service(OpenHab.class);
    }

    @Override
    public void close() throws BundleException {
        felix.close();
    }

    private void start(List<Path> jars) throws Exception {
        for (String folder : List.of("conf", "userdata")) {
            System.setProperty("openhab." + folder,
                    Files.createDirectory(felix.directory().resolve(folder)).toString());
        }
        Files.createDirectory(felix.directory().resolve("conf/transform"));
        List<Bundle> bundles = new ArrayList<>();
        for (Path jar : jars) {
            bundles.add(felix.install(jar));
        }
        bundles.add(felix.install(packProbe()));
        for (Bundle bundle : bundles) {
            if (!ONLY_RESOLVED.equals(bundle.getSymbolicName())) {
                felix.start(bundle);
            }
        }
    }

    /** Only a bundle sees the same classes as core, so the code that uses them is made into one. */
    private Path packProbe() throws Exception {
        Manifest manifest = new Manifest();
        Map.of("Manifest-Version", "1.0", Constants.BUNDLE_MANIFESTVERSION, "2", Constants.BUNDLE_SYMBOLICNAME,
                PROBE_PACKAGE, Constants.BUNDLE_ACTIVATOR, PROBE_PACKAGE + ".Activator",
                Constants.DYNAMICIMPORT_PACKAGE, "*").forEach(manifest.getMainAttributes()::putValue);
        String folder = PROBE_PACKAGE.replace('.', '/') + "/";
        Path jar = felix.directory().resolve("probe.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
                Stream<Path> classes = Files.list(Path.of(RealCore.class.getResource("/" + folder).toURI()))) {
            for (Path file : classes.toList()) {
                out.putNextEntry(new JarEntry(folder + file.getFileName()));
                Files.copy(file, out);
            }
        }
        return jar;
    }
}
