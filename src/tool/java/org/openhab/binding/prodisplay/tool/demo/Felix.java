package org.openhab.binding.prodisplay.tool.demo;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.apache.felix.framework.FrameworkFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;
import org.slf4j.LoggerFactory;

/** Apache Felix in a temporary directory, which lends its bundles chosen packages of the class path. */
@NonNullByDefault
public final class Felix implements AutoCloseable {
    private static final Duration STOP_LIMIT = Duration.ofSeconds(20);

    private final Path directory = Files.createTempDirectory("prodisplay-felix-");
    private final Thread cleanerOnInterrupt = new Thread(this::deleteFiles, "felix-cleaner");
    private final Framework framework;

    /** @param lent the imports that the system bundle is to satisfy */
    public Felix(Collection<PackageClause> lent) throws IOException, BundleException {
        this(lent, false);
    }

    /** @param bundleUrls whether the whole JVM is to understand URLs that start with {@code bundle:} */
    public Felix(Collection<PackageClause> lent, boolean bundleUrls) throws IOException, BundleException {
        Runtime.getRuntime().addShutdownHook(cleanerOnInterrupt);
        framework = new FrameworkFactory().newFramework(Map.of( //
                Constants.FRAMEWORK_STORAGE, directory.resolve("cache").toString(), //
                Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                lent.stream().map(PackageClause::asExport).distinct().collect(Collectors.joining(",")), //
                // By default Felix looks on the class path for a class that a bundle has not imported.
                "felix.bootdelegation.implicit", "false", //
                "felix.service.urlhandlers", Boolean.toString(bundleUrls)));
        framework.start();
    }

    /** What the bundles must import and do not export to each other. */
    public static List<PackageClause> needsOf(List<Path> bundles) throws IOException {
        Set<String> exported = new HashSet<>();
        List<PackageClause> imports = new ArrayList<>();
        for (Path bundle : bundles) {
            PackageClause.exportsOf(bundle).forEach(export -> exported.add(export.name()));
            imports.addAll(PackageClause.importsOf(bundle));
        }
        imports.removeIf(need -> need.optional() || need.name().startsWith("java.") || exported.contains(need.name()));
        return imports;
    }

    /** Room for files that go when Felix does. */
    public Path directory() {
        return directory;
    }

    public BundleContext context() {
        return framework.getBundleContext();
    }

    public Bundle install(Path jar) throws IOException, BundleException {
        try (InputStream content = Files.newInputStream(jar)) {
            return context().installBundle(jar.toUri().toString(), content);
        }
    }

    /** Resolves first: {@link Bundle#start} would do so with the bundle locked, and lose to any other thread. */
    public void start(Bundle bundle) throws BundleException {
        wiring().resolveBundles(List.of(bundle));
        bundle.start();
    }

    /** Replaces a bundle and its class loader, in the steps that follow the overwriting of a jar in {@code addons/}. */
    public void update(Bundle bundle, Path jar) throws IOException, BundleException {
        bundle.stop();
        try (InputStream content = Files.newInputStream(jar)) {
            bundle.update(content);
        }
        CompletableFuture<FrameworkEvent> refreshed = new CompletableFuture<>();
        wiring().refreshBundles(List.of(bundle), refreshed::complete);
        refreshed.orTimeout(STOP_LIMIT.toSeconds(), TimeUnit.SECONDS).join();
        start(bundle);
    }

    /** @throws IllegalStateException unless the service is there or soon comes */
    public <T> T service(Class<T> type) {
        Conditions.await(() -> offers(type).length > 0, () -> "No bundle offers " + type.getName());
        return Objects.requireNonNull(type.cast(context().getService(offers(type)[0])));
    }

    @Override
    public void close() throws BundleException {
        try {
            framework.stop();
            framework.waitForStop(STOP_LIMIT.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            deleteFiles();
            Runtime.getRuntime().removeShutdownHook(cleanerOnInterrupt);
        }
    }

    /** All of them: a plain look-up hides a service that also goes by a class of which the class path has a copy. */
    private ServiceReference<?>[] offers(Class<?> type) {
        try {
            ServiceReference<?>[] found = context().getAllServiceReferences(type.getName(), null);
            return found == null ? new ServiceReference<?>[0] : found;
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private FrameworkWiring wiring() {
        return framework.adapt(FrameworkWiring.class);
    }

    private void deleteFiles() {
        delete(directory.toFile());
    }

    private static void delete(File file) {
        File[] children = file.listFiles();
        if (children != null) {
            Stream.of(children).forEach(Felix::delete);
        }
        if (!file.delete()) {
            LoggerFactory.getLogger(Felix.class).debug("{} stays", file);
        }
    }
}
