package org.openhab.binding.prodisplay.tool.generator;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A text for people, in English.
 *
 * @param key names it in {@code texts_de.properties}, once for all the places where it is shown
 */
@NonNullByDefault
record Text(String key, String english) {

    private static final Map<String, String> ENGLISH = load("texts.properties");

    /** A text that no table has, from {@code texts.properties}. */
    static Text of(String key) {
        String english = ENGLISH.get(key);
        if (english == null) {
            throw new IllegalStateException("texts.properties lacks " + key);
        }
        return new Text(key, english);
    }

    static List<Text> startingWith(String... prefixes) {
        return ENGLISH.keySet().stream().filter(key -> Stream.of(prefixes).anyMatch(key::startsWith)).map(Text::of)
                .toList();
    }

    /** The name of a file in the folder that each model has for its notes, translations and channel history. */
    static String ofModel(String thingType, String file) {
        return "models/" + thingType + "/" + file;
    }

    static String read(String resource) {
        try (InputStream in = Objects.requireNonNull(Text.class.getResourceAsStream(resource))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Empty if there is no such resource, as there need not be for a model file. */
    static String readIfAny(String resource) {
        return Text.class.getResource(resource) == null ? "" : read(resource);
    }

    static Map<String, String> load(String resource) {
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(read(resource)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, String> texts = new TreeMap<>();
        properties.forEach((key, value) -> texts.put(key.toString(), value.toString()));
        return texts;
    }
}
