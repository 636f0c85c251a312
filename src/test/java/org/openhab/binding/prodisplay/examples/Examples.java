package org.openhab.binding.prodisplay.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The example files, and the Things and Items that they declare one to a line. */
public final class Examples {
    private static final Path ROOT = Path.of("examples");

    /** @param bridge null for a bridge or a group */
    public record Thing(String uid, String type, Thing bridge, Map<String, String> parameters) {
    }

    /** @param settings the channel, the metadata and their parameters */
    record Item(String name, String type, List<String> groups, Map<String, String> settings) {
    }

    private final Map<String, String> files;

    private Examples(Map<String, String> files) {
        this.files = files;
    }

    public static Examples read() {
        Map<String, String> files = new LinkedHashMap<>();
        try (Stream<Path> paths = Files.walk(ROOT)) {
            for (Path path : paths.filter(Files::isRegularFile).sorted().toList()) {
                files.put(path.getFileName().toString(), Files.readString(path).replaceAll("(?m)^\\s*(//|#).*", ""));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Examples(files);
    }

    Examples with(String file, String text, String replacement) {
        assertThat(files.get(file)).contains(text);
        Map<String, String> changed = new LinkedHashMap<>(files);
        changed.put(file, files.get(file).replace(text, replacement));
        return new Examples(changed);
    }

    /** Every match in the files with this ending. Finding none fails, so that no check passes idly. */
    List<MatchResult> find(String ending, String regex) {
        String text = files.entrySet().stream().filter(file -> file.getKey().endsWith(ending)).map(Map.Entry::getValue)
                .collect(Collectors.joining("\n"));
        List<MatchResult> matches = matches(text, regex);
        assertThat(matches).as("%s in *%s", regex, ending).isNotEmpty();
        return matches;
    }

    public List<Thing> things() {
        List<Thing> things = new ArrayList<>();
        Thing bridge = null;
        for (MatchResult group : find(".things", "^Thing (prodisplay:group:\\w+)([^]]*)")) {
            Map<String, String> parameters = new HashMap<>(pairs(group.group(2)));
            parameters.put("members", matches(group.group(2), "prodisplay:[\\w:-]+").stream().map(MatchResult::group)
                    .collect(Collectors.joining(",")));
            things.add(new Thing(group.group(1), "group", null, parameters));
        }
        for (MatchResult line : find(".things", "^\\s*(Bridge|Thing(?! prodisplay:group)) +(\\S+) +(\\S+)(.*)")) {
            Map<String, String> parameters = pairs(line.group(4));
            if ("Bridge".equals(line.group(1))) {
                bridge = new Thing(line.group(2), line.group(2).split(":")[1], null, parameters);
                things.add(bridge);
            } else {
                String uid = bridge.uid().replaceFirst(":\\w+:", ":" + line.group(2) + ":") + ":" + line.group(3);
                things.add(new Thing(uid, line.group(2), bridge, parameters));
            }
        }
        return things;
    }

    List<Item> items() {
        return find(".items", "^(\\S+?(?:\\(.*?\\))?) +(\\w+)(.*)").stream()
                .map(line -> new Item(line.group(2), line.group(1), groups(line.group(3)), pairs(line.group(3))))
                .toList();
    }

    private static List<String> groups(String text) {
        return matches(text, " \\(([\\w, ]+)\\)").stream().flatMap(list -> Stream.of(list.group(1).split(", *")))
                .toList();
    }

    private static Map<String, String> pairs(String text) {
        return matches(text, "(\\w+)=(\"[^\"]*\"|\\w+)").stream()
                .collect(Collectors.toMap(pair -> pair.group(1), pair -> pair.group(2).replace("\"", "")));
    }

    private static List<MatchResult> matches(String text, String regex) {
        return Pattern.compile(regex, Pattern.MULTILINE).matcher(text).results().toList();
    }
}
