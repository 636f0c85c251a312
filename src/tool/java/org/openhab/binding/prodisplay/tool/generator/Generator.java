package org.openhab.binding.prodisplay.tool.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Origin;
import org.openhab.binding.prodisplay.internal.modelfile.BundledFiles;
import org.openhab.binding.prodisplay.internal.problem.Cause;

/** Writes everything that follows from the model tables: Thing XML, translations and model pages. */
@NonNullByDefault
public final class Generator {

    static final String COMMAND = "mvn -q -Dquick -DskipTests package && java -cp target/classes:target/prodisplay-cli.jar "
            + Generator.class.getName();
    static final String NOTICE = "Generated from the model tables. See docs/development/adding-a-model.md; do not edit.";

    static final String MODEL_FILES = "src/main/resources/" + Makers.class.getPackageName().replace('.', '/') + "/"
            + Makers.FILES;

    private Generator() {
    }

    /** Writes below the directory given, or else the working directory, which must be the top of the project. */
    public static void main(String[] args) throws IOException {
        Path root = Path.of(args.length == 0 ? "." : args[0]);
        if (!Files.exists(root.resolve("bnd.bnd"))) {
            throw new IOException(root.toAbsolutePath().normalize() + " is not the top directory of the project");
        }
        for (Map.Entry<String, String> file : files(new Translations()).entrySet()) {
            Path path = root.resolve(file.getKey());
            Files.createDirectories(Objects.requireNonNull(path.getParent()));
            Files.writeString(path, file.getValue());
        }
    }

    /** The content of each file, by its path in the project. */
    static Map<String, String> files(Translations translations) {
        Map<String, String> files = new TreeMap<>();
        ThingTypes thingTypes = new ThingTypes(translations);

        files.put("ESH-INF/addon/addon.xml", thingTypes.addon());
        files.put("ESH-INF/thing/bridges.xml", thingTypes.bridges());
        files.put("ESH-INF/thing/all-displays.xml", thingTypes.allDisplays());
        files.put("ESH-INF/thing/group.xml", thingTypes.group());
        for (Model model : Makers.catalogue().all()) {
            files.put("ESH-INF/thing/" + model.id() + ".xml", thingTypes.display(model));
            files.put("docs/models/" + model.id() + ".md", ModelPages.page(model));
        }
        files.put("ESH-INF/thing/display.xml", thingTypes.anyDisplay(Makers.catalogue().all()));
        List<Model> types = Makers.catalogue().all();
        files.put(MODEL_FILES + BundledFiles.INDEX, index(types.stream()));
        files.put(MODEL_FILES.replace(Makers.FILES, Makers.EXTRA_FILES) + BundledFiles.INDEX,
                index(Makers.catalogue().known().stream().filter(model -> !types.contains(model))));
        files.putAll(thingTypes.newHistories());
        files.put("ESH-INF/thing/channels.xml", thingTypes.sharedChannels());
        files.put("ESH-INF/update/instructions.xml", thingTypes.updates());
        files.put("docs/models/README.md", ModelPages.index());
        Actions.texts().forEach(text -> translations.add(text.key(), text));

        for (Cause cause : Cause.values()) {
            translations.add(cause.key(), new Text(cause.key(), cause.pattern()));
        }
        for (Parameter parameter : Parameter.values()) {
            translations.add("parameter." + parameter.key(), Text.of("parameter." + parameter.key() + ".label"),
                    " (" + parameter.key() + ")");
        }
        Text.startingWith("discovery.").forEach(text -> translations.add(text.key(), text));
        files.put("ESH-INF/i18n/prodisplay.properties", translations.english());
        files.put("ESH-INF/i18n/prodisplay_de.properties", translations.german());
        return files;
    }

    private static String index(Stream<Model> models) {
        return models.flatMap(model -> model.capability(Origin.class).stream()).map(origin -> origin.file() + "\n")
                .collect(Collectors.joining("", "# " + NOTICE + "\n", ""));
    }
}
