package org.openhab.binding.prodisplay.internal.modelfile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Catalogue;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Origin;
import org.openhab.binding.prodisplay.internal.model.value.Typed;

/**
 * Model files that may extend each other, as they were at one time. A file that was good in the set before, and is bad
 * now, keeps its last good model.
 */
@NonNullByDefault
final class ModelSet {
    private static final int MAX_LINEAGE = 8;
    private static final List<String> OTHER_THING_TYPES = List.of("serial", "tcp", "all-displays", "display", "group");
    /** Finds the id in a file that cannot be parsed. */
    private static final Pattern ID_LINE = Pattern.compile("(?m)^id: *[\"']?([\\w-]{1,60})");

    /** A model, and all that it was built from. */
    private record Built(ModelFile file, Optional<Model> parent, Model model) {
    }

    private final Catalogue builtIn;
    private final Map<String, Built> earlier = new HashMap<>();
    // By the name of the file.
    private final Map<String, ModelFile> parsed = new TreeMap<>();
    private final Map<String, Built> built = new TreeMap<>();
    private final Map<String, ModelFileException> failures = new TreeMap<>();
    private final Map<String, String> presumedIds = new HashMap<>();
    /** The file that has each id, by its {@link Typed#key}. */
    private final Map<String, String> owners = new HashMap<>();

    /** @param contents by file name; each throws a {@link ModelFileException} if it cannot be read */
    ModelSet(Catalogue builtIn, SortedMap<String, Supplier<byte[]>> contents, @Nullable ModelSet before) {
        this.builtIn = builtIn;
        if (before != null) {
            earlier.putAll(before.built);
            earlier.keySet().retainAll(contents.keySet());
        }
        contents.forEach(this::parse);
        // A running model keeps its id against a newcomer, such as a copy of its file.
        earlier.forEach((name, old) -> {
            if (!parsed.containsKey(name) || old.model().id().equals(presumedIds.get(name))) {
                owners.put(Typed.key(old.model().id()), name);
            }
        });
        parsed.forEach(this::claimId);
        contents.keySet().forEach(name -> resolve(name, List.of()));
    }

    List<Model> models() {
        return built.values().stream().map(Built::model).toList();
    }

    Optional<Model> modelOf(String file) {
        return Optional.ofNullable(built.get(file)).map(Built::model);
    }

    /** By file name. */
    Map<String, ModelFileException> failures() {
        return failures;
    }

    /** What is wrong with the file that has this id, or is named so. */
    Optional<ModelFileException> failureOf(String id) {
        return failures.entrySet().stream()
                .filter(failure -> ChannelNames.isSame(presumedIds.getOrDefault(failure.getKey(), ""), id)
                        || ChannelNames.isSame(failure.getKey().replaceFirst("\\.\\w+$", ""), id))
                .map(Map.Entry::getValue).findFirst();
    }

    private void parse(String name, Supplier<byte[]> source) {
        try {
            byte[] content = source.get();
            ID_LINE.matcher(Yaml.decode(content)).results().findFirst()
                    .ifPresent(line -> presumedIds.put(name, line.group(1)));
            ModelFile file = ModelFile.parse(name, content);
            parsed.put(name, file);
            presumedIds.put(name, file.id());
        } catch (ModelFileException e) {
            failures.put(name, e);
        }
    }

    private void claimId(String name, ModelFile file) {
        Node id = file.root().require("id");
        boolean isReserved = builtIn.find(file.id()).isPresent()
                || OTHER_THING_TYPES.stream().anyMatch(type -> ChannelNames.isSame(type, file.id()));
        String owner = isReserved ? ownerOfReserved(file.id()) : owners.putIfAbsent(Typed.key(file.id()), name);
        if (owner != null && !owner.equals(name)) {
            failures.put(name, id.refused("The id %s is taken by %s. Choose another.".formatted(file.id(), owner)));
        }
    }

    private String ownerOfReserved(String id) {
        return builtIn.find(id).filter(model -> !builtIn.all().contains(model)).isPresent() ? "a file in the binding"
                : "a Thing type";
    }

    /** @param children the files that wait for this one, since they extend it */
    private Optional<Model> resolve(String name, List<String> children) {
        if (!built.containsKey(name) && !failures.containsKey(name)) {
            try {
                built.put(name, build(name, children));
            } catch (ModelFileException e) {
                failures.putIfAbsent(name, e);
            }
        }
        Built old = earlier.get(name);
        if (old != null && !built.containsKey(name)
                && name.equals(owners.computeIfAbsent(Typed.key(old.model().id()), id -> name))) {
            built.put(name, old);
        }
        return modelOf(name);
    }

    private Built build(String name, List<String> children) {
        ModelFile file = Objects.requireNonNull(parsed.get(name));
        List<String> waiting = Stream.concat(children.stream(), Stream.of(name)).toList();
        Optional<Model> parent = file.parentId()
                .map(id -> builtIn.find(id.text()).orElseGet(() -> parent(id, waiting)));
        Built old = earlier.get(name);
        // The same model as before leaves its Things undisturbed.
        return old != null && old.file().equals(file) && old.parent().equals(parent) ? old
                : new Built(file, parent, ModelBuilder.build(builtIn, file, parent));
    }

    private Model parent(Node id, List<String> waiting) {
        String owner = owners.get(Typed.key(id.text()));
        if (owner != null && waiting.contains(owner)) {
            List<String> cycle = waiting.subList(waiting.indexOf(owner), waiting.size());
            String reason = "extends goes round in a cycle: " + String.join(", ", cycle) + ", " + owner;
            cycle.forEach(name -> failures.put(name,
                    Objects.requireNonNull(parsed.get(name)).parentId().orElseThrow().refused(reason)));
            throw id.refused(reason);
        }
        Model parent = Optional.ofNullable(owner).flatMap(name -> resolve(name, waiting))
                .orElseThrow(() -> failureOf(id.text()).orElseGet(() -> id.invalid("the id of another file, or "
                        + builtIn.known().stream().map(Model::id).collect(Collectors.joining(", ")))));
        ModelFileException ofCycle = failures.get(id.file());
        if (ofCycle != null) {
            throw ofCycle;
        }
        if (Origin.lineage(parent).size() >= MAX_LINEAGE) {
            throw id.refused("More than " + MAX_LINEAGE + " models extend each other.");
        }
        return parent;
    }
}
