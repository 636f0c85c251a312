package org.openhab.binding.prodisplay.tool.generator;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Option;

/** Collects the texts under the keys that openHAB looks for, and writes them in each language. */
@NonNullByDefault
final class Translations {

    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");

    private final Map<String, String> germanSource = loadGerman();
    private final Set<String> unused = new TreeSet<>(germanSource.keySet());
    private final Map<String, String> english = new TreeMap<>();
    private final Map<String, String> german = new TreeMap<>();
    private boolean englishAllowed;

    /** What only one model needs may stand in a file of its own. */
    private static Map<String, String> loadGerman() {
        Map<String, String> texts = Text.load("texts_de.properties");
        Makers.catalogue().all().stream().map(model -> Text.ofModel(model.id(), "texts_de.properties"))
                .filter(file -> Text.class.getResource(file) != null)
                .forEach(file -> Text.load(file).forEach((key, text) -> {
                    if (texts.put(key, text) != null) {
                        throw new IllegalStateException(file + " repeats " + key);
                    }
                }));
        return texts;
    }

    /** While this is on, a text without German stays in English, so that a model file needs no other file. */
    void allowEnglish(boolean allowed) {
        englishAllowed = allowed;
    }

    /** Returns the English text. */
    String add(String openhabKey, Text text) {
        return add(openhabKey, text, "");
    }

    /** @param suffix follows the text in every language */
    String add(String openhabKey, Text text, String suffix) {
        return addBoth(openhabKey, text.english() + suffix, germanFor(text.key(), text.english()) + suffix);
    }

    /**
     * Adds the label of an option, and returns it. Its German is found by the label, with {@code _} for a space and
     * {@code #} for a number: under the channel's id if it is there, else among those that all channels share.
     */
    String addOption(String openhabKey, Channel channel, Option option) {
        String shape = NUMBER.matcher(option.label()).replaceAll("#").replace(' ', '_');
        String own = "option." + channel.id() + "." + shape;
        String translated = germanFor(germanSource.containsKey(own) ? own : "option." + shape, option.label());
        for (MatchResult number : NUMBER.matcher(option.label()).results().toList()) {
            translated = translated.replaceFirst("#", number.group());
        }
        return addBoth(openhabKey, option.label(), translated);
    }

    String english() {
        return render(english);
    }

    String german() {
        return render(german);
    }

    /** The keys of the German texts that nothing has asked for. */
    Set<String> unused() {
        return unused;
    }

    private String addBoth(String openhabKey, String inEnglish, String inGerman) {
        english.put(openhabKey, inEnglish);
        german.put(openhabKey, inGerman);
        return inEnglish;
    }

    private String germanFor(String key, String inEnglish) {
        String text = germanSource.get(key);
        if (text == null && englishAllowed) {
            return inEnglish;
        }
        if (text == null) {
            throw new IllegalStateException("texts_de.properties lacks " + key);
        }
        unused.remove(key);
        return text;
    }

    private static String render(Map<String, String> texts) {
        StringBuilder file = new StringBuilder("# " + Generator.NOTICE + "\n\n");
        texts.forEach((key, text) -> file.append(key.replaceAll("[\\\\:= ]", "\\\\$0")).append(" = ")
                .append(text.replace("\\", "\\\\").replace("\n", "\\n")).append('\n'));
        return file.toString();
    }
}
