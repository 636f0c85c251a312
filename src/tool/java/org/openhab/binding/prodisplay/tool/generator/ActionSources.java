package org.openhab.binding.prodisplay.tool.generator;

import static org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants.*;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Model;

/**
 * Writes one class of actions for each Thing type. The classes have to repeat each other: openHAB keeps one actions
 * object per Thing and scope and finds its actions with {@code getDeclaredMethods}, so they can be neither combined
 * nor inherited.
 */
@NonNullByDefault
final class ActionSources {

    private static final String PACKAGE = "org.openhab.binding.prodisplay.internal.action.model";
    private static final List<String> IMPORTS = List.of("java.time.ZonedDateTime", "java.util.Map", "",
            "org.eclipse.jdt.annotation.NonNullByDefault", "org.eclipse.jdt.annotation.Nullable",
            "org.openhab.binding.prodisplay.internal.action.DisplayActions",
            "org.openhab.binding.prodisplay.internal.action.GroupActions", "org.openhab.core.automation.Visibility",
            "org.openhab.core.automation.annotation.ActionInput", "org.openhab.core.automation.annotation.ActionOutput",
            "org.openhab.core.automation.annotation.RuleAction", "org.openhab.core.thing.binding.ThingActionsScope");

    private final Translations translations;

    ActionSources(Translations translations) {
        this.translations = translations;
    }

    Map<String, String> files() {
        Map<String, String> files = new HashMap<>();
        for (Model model : Makers.catalogue().all()) {
            add(files, className(model.id()), actions(model.id(), "DisplayActions", ActionSpec.of(model)));
        }
        add(files, className(ALL_DISPLAYS),
                actions(ALL_DISPLAYS, "GroupActions", List.of(ActionSpec.VIDEO_WALL, ActionSpec.LAST_FAILURE)));
        add(files, "ActionClasses", index());
        return files;
    }

    private static void add(Map<String, String> files, String className, String type) {
        String imports = IMPORTS.stream()
                .filter(name -> name.isEmpty() || type.contains(name.substring(name.lastIndexOf('.') + 1)))
                .map(name -> name.isEmpty() ? "\n" : "import " + name + ";\n").collect(Collectors.joining());
        files.put("src/main/java/" + PACKAGE.replace('.', '/') + "/" + className + ".java",
                "package %s;\n\n%s\n// %s\n// @formatter:off\n%s".formatted(PACKAGE, imports, Generator.NOTICE, type));
    }

    private static String index() {
        String entries = Makers.catalogue().all().stream()
                .map(model -> "            Map.entry(\"%s\", %s.class)".formatted(model.id(), className(model.id())))
                .collect(Collectors.joining(",\n"));
        return """
                /** The class that holds the actions of each model. */
                @NonNullByDefault
                public final class ActionClasses {

                    public static final Map<String, Class<? extends DisplayActions>> BY_MODEL_ID = Map.ofEntries(
                %s);

                    private ActionClasses() {
                    }
                }
                """.formatted(entries);
    }

    private String actions(String thingType, String base, List<ActionSpec> actions) {
        return """
                /** The actions that {@code %s} offers. */
                @ThingActionsScope(name = "%s")
                @NonNullByDefault
                public class %s extends %s {
                %s}
                """.formatted(thingType, BINDING_ID, className(thingType), base,
                actions.stream().map(this::method).collect(Collectors.joining()));
    }

    private String method(ActionSpec action) {
        String outputs = Stream.concat(ActionSpec.COMMON_OUTPUTS.stream(), action.outputs().stream()).map(this::output)
                .collect(Collectors.joining());
        String inputs = action.inputs().stream().map(this::input).collect(Collectors.joining(","));
        return """

                    @Override
                    @RuleAction(label = %s, description = %s%s)
                %s    public Map<String, Object> %s(%s) {
                        return super.%s;
                    }
                """.formatted(reference(Text.of("action." + action.name() + ".label")), reference(action.description()),
                action.expert() ? ",\n            visibility = Visibility.EXPERT" : "", outputs, action.name(), inputs,
                action.call());
    }

    private String output(ActionSpec.Value value) {
        return "    @ActionOutput(name = \"%s\", type = \"%s\", label = %s)\n".formatted(value.name(),
                value.kind().declared.getName(), reference(Text.of("value." + value.name() + ".label")));
    }

    private String input(ActionSpec.Value value) {
        String key = "value." + value.name();
        String rule = value.required() ? ", required = true"
                : value.defaultValue().isEmpty() ? "" : ", defaultValue = \"" + value.defaultValue() + "\"";
        return """

                            @ActionInput(name = "%s", type = "%s"%s,
                                    label = %s,
                                    description = %s)
                            @Nullable %s %s\
                """.formatted(value.name(), value.kind().declared.getName(), rule, reference(Text.of(key + ".label")),
                reference(Text.of(key + ".description")), value.kind().received.getSimpleName(), value.name());
    }

    private String reference(Text text) {
        translations.add(text.key(), text);
        return "\"@text/" + text.key() + "\"";
    }

    private static String className(String thingType) {
        return Stream.of(thingType.split("-")).map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining("", "", "Actions"));
    }
}
