package org.openhab.binding.prodisplay.tool.generator;

import static org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants.BINDING_ID;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Origin;

/**
 * The channels of each Thing type in each of its versions, from which openHAB's update instructions follow. openHAB
 * stores the channels of a Thing, so a change reaches such Things only through those.
 */
@NonNullByDefault
final class ChannelHistory {
    private static final String FILE = "channel-history.txt";

    /** @param kind the name of the instruction */
    private record Change(String thingType, int version, String kind, String channel) {
    }

    private static final String FOLDER = "src/tool/resources/" + ChannelHistory.class.getPackageName().replace('.', '/')
            + "/";

    private final Map<String, String> started = new TreeMap<>();
    private final List<Change> changes = new ArrayList<>();
    private final Map<String, Xml> instructions = new LinkedHashMap<>();
    private final Xml file = new Xml("update:update-descriptions").withSchema("update-description");

    ChannelHistory() {
        this(Stream
                .concat(Stream.of(FILE), Makers.catalogue().all().stream().map(model -> Text.ofModel(model.id(), FILE)))
                .map(Text::readIfAny).collect(Collectors.joining("\n")));
    }

    ChannelHistory(String text) {
        text.lines().filter(line -> !line.isBlank() && !line.startsWith("#")).map(line -> line.split(" +"))
                .forEach(words -> Stream.of(words).skip(3).forEach(
                        channel -> changes.add(new Change(words[0], Integer.parseInt(words[1]), words[2], channel))));
    }

    /**
     * Adds the instructions of a Thing type.
     *
     * @param typeIds the channel type of each channel that it has now
     * @return its version
     * @throws IllegalStateException if the history does not lead to these channels
     */
    int add(String thingType, Map<String, String> typeIds, Function<String, List<String>> tags) {
        List<Change> own = changes.stream().filter(change -> change.thingType().equals(thingType)).toList();
        int version = own.stream().mapToInt(Change::version).max().orElse(-1);
        Set<String> recorded = new TreeSet<>();
        for (Change change : own) {
            String entry = change.channel();
            recorded.removeIf(earlier -> idOf(earlier).equals(idOf(entry)));
            recorded.add(entry);
        }
        List<String> actual = typeIds.entrySet().stream().map(each -> entry(thingType, each.getKey(), each.getValue()))
                .toList();
        if (own.isEmpty()
                && Makers.catalogue().find(thingType).flatMap(model -> model.capability(Origin.class)).isPresent()) {
            started.put(FOLDER + Text.ofModel(thingType, FILE),
                    thingType + " 0 add " + String.join(" ", actual) + "\n");
            return 0;
        }
        List<String> unrecorded = actual.stream().filter(entry -> !recorded.contains(entry)).toList();
        recorded.removeIf(entry -> typeIds.containsKey(idOf(entry)));
        if (!recorded.isEmpty()) {
            throw new IllegalStateException(thingType + " has lost the released channels " + recorded);
        }
        if (!unrecorded.isEmpty()) {
            throw new IllegalStateException("%s lacks a line such as:%n%s %d add %s".formatted(FILE, thingType,
                    version + 1, String.join(" ", unrecorded)));
        }
        own.stream().filter(change -> change.version() > 0).forEach(change -> {
            String id = idOf(change.channel());
            String typeId = Objects.requireNonNull(typeIds.get(id));
            Xml instruction = instructionSet(change).child(change.kind() + "-channel").with("id", id).leaf("type",
                    typeId.startsWith("system.") ? typeId.replace('.', ':') : BINDING_ID + ":" + typeId);
            if ("update".equals(change.kind())) {
                Xml all = instruction.child("tags");
                tags.apply(id).forEach(tag -> all.leaf("tag", tag));
            }
        });
        return version;
    }

    /** The histories that the generator starts itself, which are those of new model files. */
    Map<String, String> started() {
        return started;
    }

    String document() {
        return file.document();
    }

    private Xml instructionSet(Change change) {
        Xml type = Objects.requireNonNull(instructions.computeIfAbsent(change.thingType(),
                id -> file.child("thing-type").with("uid", BINDING_ID + ":" + id)));
        return Objects.requireNonNull(instructions.computeIfAbsent(change.thingType() + " " + change.version(),
                key -> type.child("instruction-set").with("targetVersion", change.version())));
    }

    private static String entry(String thingType, String id, String typeId) {
        return (thingType + "-" + id).equals(typeId) ? id : id + (typeId.equals(id) ? "=" : "=" + typeId);
    }

    private static String idOf(String entry) {
        return entry.split("=")[0];
    }
}
