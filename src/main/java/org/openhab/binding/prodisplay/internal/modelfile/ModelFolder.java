package org.openhab.binding.prodisplay.internal.modelfile;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Catalogue;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Origin;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.ConfigurationException;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.Printable;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The model files in a folder, and their models in a catalogue. Safe on any thread. */
@NonNullByDefault
public final class ModelFolder {
    private static final int MAX_FILES = 200;

    private final Logger logger = LoggerFactory.getLogger(ModelFolder.class);
    private final Path folder;
    private final Catalogue catalogue;
    private ModelSet current;

    /** It has no files until the first {@link #reload}. */
    public ModelFolder(Path folder, Catalogue catalogue) {
        this.folder = folder;
        this.catalogue = catalogue;
        current = new ModelSet(catalogue.inJarOnly(), new TreeMap<>(), null);
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    /** Editors' hidden copies and backups are none. */
    public static boolean isModelFile(String name) {
        return name.matches("(?is)[^.].*\\.ya?ml");
    }

    /**
     * The model of one file, which may extend another file beside it.
     *
     * @throws ModelFileException with the line and the cause
     */
    public static Model load(Path file, Catalogue catalogue) {
        Catalogue builtIn = catalogue.inJarOnly();
        byte[] content = read(file.toString(), file);
        SortedMap<String, Supplier<byte[]>> contents = new TreeMap<>();
        if (ModelFile.parse(file.toString(), content).parentId().filter(id -> builtIn.find(id.text()).isEmpty())
                .isPresent()) {
            list(Objects.requireNonNull(file.toAbsolutePath().getParent()))
                    .forEach((name, source) -> contents.put(file.resolveSibling(name).toString(), source));
        }
        contents.put(file.toString(), () -> content);
        ModelSet set = new ModelSet(builtIn, contents, null);
        return set.modelOf(file.toString())
                .orElseThrow(() -> Objects.requireNonNull(set.failures().get(file.toString())));
    }

    /** Reads all files again, and logs what has changed. */
    public synchronized void reload() {
        ModelSet before = current;
        current = new ModelSet(catalogue.inJarOnly(), list(folder), before);
        catalogue.useFiles(current.models());
        current.models().stream().filter(model -> !before.models().contains(model))
                .forEach(model -> logger.info("Loaded the model {} from {}", model.id(),
                        Printable.of(model.capability(Origin.class).orElseThrow().file())));
        current.failures().forEach((name, failure) -> {
            ModelFileException known = before.failures().get(name);
            if (known == null || !known.problem().equals(failure.problem())) {
                logger.warn("{}{}",
                        current.modelOf(name)
                                .map(model -> "The last good version of " + model.id()
                                        + " keeps running until openHAB restarts. ")
                                .orElse(""),
                        failure.problem().text());
            }
        });
    }

    /**
     * The model with this id, built in or from a file.
     *
     * @throws ConfigurationException if its file is missing or bad
     */
    public synchronized Model model(String id) {
        return catalogue.find(id).orElseThrow(() -> new ConfigurationException(current.failureOf(id)
                .map(ModelFileException::problem).orElseGet(() -> Problem.of(Cause.NO_MODEL_FILE, id))));
    }

    private static SortedMap<String, Supplier<byte[]>> list(Path folder) {
        SortedMap<String, Supplier<byte[]>> contents = new TreeMap<>();
        try (Stream<Path> paths = Files.list(folder)) {
            for (Path path : paths.filter(Files::isRegularFile).sorted().toList()) {
                String name = String.valueOf(path.getFileName());
                if (isModelFile(name)) {
                    contents.put(name, contents.size() < MAX_FILES ? () -> read(name, path) : () -> {
                        throw new ModelFileException(name, 1, "The folder has more than " + MAX_FILES + " files.");
                    });
                }
            }
        } catch (NoSuchFileException e) {
            LoggerFactory.getLogger(ModelFolder.class).debug("There is no folder {}", folder);
        } catch (IOException | UncheckedIOException e) {
            LoggerFactory.getLogger(ModelFolder.class).warn("Cannot list the model files: {}", e.toString());
        }
        return contents;
    }

    private static byte[] read(String name, Path path) {
        try (InputStream in = Files.newInputStream(path)) {
            return in.readNBytes(Yaml.MAX_BYTES + 1);
        } catch (NoSuchFileException e) {
            throw new ModelFileException(name, 1, "The file does not exist.");
        } catch (AccessDeniedException e) {
            throw new ModelFileException(name, 1, "There is no permission to read the file.");
        } catch (IOException e) {
            throw new ModelFileException(name, 1, "The file cannot be read: " + DisplayException.reason(e));
        }
    }
}
