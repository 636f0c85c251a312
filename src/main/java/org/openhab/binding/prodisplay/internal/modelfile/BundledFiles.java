package org.openhab.binding.prodisplay.internal.modelfile;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Catalogue;
import org.openhab.binding.prodisplay.internal.model.Model;

/** Loads a folder of model files inside the jar. */
@NonNullByDefault
public final class BundledFiles {
    /** Lists the files beside it, since a folder in a bundle cannot be listed. The generator writes it. */
    public static final String INDEX = "index.txt";

    private BundledFiles() {
    }

    /**
     * @param folder relative to the class, with a slash at its end
     * @param others the models that the files may extend
     * @throws ModelFileException if any file is bad
     */
    public static List<Model> load(Class<?> neighbour, String folder, List<Model> others) {
        SortedMap<String, Supplier<byte[]>> contents = new TreeMap<>();
        names(neighbour, folder).forEach(name -> contents.put(name, () -> read(neighbour, folder + name)));
        ModelSet set = new ModelSet(new Catalogue(others), contents, null);
        set.failures().values().stream().findFirst().ifPresent(failure -> {
            throw failure;
        });
        return set.models();
    }

    /** Outside a jar the folder itself counts, so that the generator finds a new file. */
    private static List<String> names(Class<?> neighbour, String folder) {
        URL index = Objects.requireNonNull(neighbour.getResource(folder + INDEX));
        if (!"file".equals(index.getProtocol())) {
            return Yaml.decode(read(neighbour, folder + INDEX)).lines().filter(ModelFolder::isModelFile).toList();
        }
        try (Stream<Path> paths = Files.list(Path.of(index.toURI()).resolveSibling(""))) {
            return paths.map(path -> String.valueOf(path.getFileName())).filter(ModelFolder::isModelFile).toList();
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("Cannot list the files beside " + index, e);
        }
    }

    private static byte[] read(Class<?> neighbour, String resource) {
        try (InputStream in = Objects.requireNonNull(neighbour.getResourceAsStream(resource), resource)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
