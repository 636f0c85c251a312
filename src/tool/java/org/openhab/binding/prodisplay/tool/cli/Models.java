package org.openhab.binding.prodisplay.tool.cli;

import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Catalogue;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.modelfile.ModelFolder;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;

/** The models of one run: those built in, and those that {@code --model} names by their file. */
@NonNullByDefault
final class Models {
    static final String HELP = "A model file, or one of ${COMPLETION-CANDIDATES}.";

    private final Catalogue catalogue = Makers.catalogue();
    private final Map<String, Model> byPath = new LinkedHashMap<>();

    Catalogue catalogue() {
        return catalogue;
    }

    /** @throws InvalidValueException if it is no built-in model's id, and no good file's path */
    synchronized Model named(String idOrPath) {
        return catalogue.inJarOnly().find(idOrPath).orElseGet(() -> {
            Model model = Objects.requireNonNull(byPath.computeIfAbsent(idOrPath, this::load));
            catalogue.useFiles(List.copyOf(byPath.values()));
            return model;
        });
    }

    private Model load(String path) {
        File file = new File(path);
        if (path.indexOf('\0') >= 0 || !ModelFolder.isModelFile(file.getName()) && !file.exists()) {
            throw new InvalidValueException("The model", path,
                    catalogue.inJarOnly().known().stream().map(Model::id).collect(Collectors.joining(", "))
                            + ", or the path of a model file");
        }
        return ModelFolder.load(file.toPath(), catalogue);
    }
}
