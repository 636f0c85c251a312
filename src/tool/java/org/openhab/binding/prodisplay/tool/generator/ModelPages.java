package org.openhab.binding.prodisplay.tool.generator;

import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Codec;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.ItemType;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Origin;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;

/** Writes the page of each model, and their index. */
@NonNullByDefault
final class ModelPages {

    private static final String HEAD = "<!-- " + Generator.NOTICE + " -->\n\n";

    private ModelPages() {
    }

    static String index() {
        StringBuilder page = new StringBuilder(HEAD).append("""
                # Models

                Each page begins with the cable, port, id and menu settings. The tables follow the makers' manuals, and
                are tested against simulated displays only.

                | Model | Thing type | Protocol | LAN port | Channels | Actions |
                |---|---|---|---|---|---|
                """);
        for (Model model : Makers.catalogue().all()) {
            page.append(row("[%s](%s.md)".formatted(escape(model.label()), model.id()), code(model.id()),
                    protocols(model), port(model), model.table().channels().size(), Actions.of(model).size()));
        }
        page.append("""

                Models share a bridge only if they speak the same protocol.

                ## Channels by model

                A channel id has one meaning and one spelling of its values on every model.
                `r` can be read, `w` can be written. Every model also has the trigger channel `event`.

                """);
        page.append(row("Channel", "Item",
                Makers.catalogue().all().stream().map(model -> code(model.id())).collect(Collectors.joining(" | "))));
        page.append("|---".repeat(Makers.catalogue().all().size() + 2)).append("|\n");
        for (Channel channel : Makers.catalogue().channels()) {
            page.append(row(code(channel.id()), channel.itemType().id(),
                    Makers.catalogue().all().stream()
                            .map(model -> model.table().channels().stream()
                                    .filter(control -> control.channel().equals(channel)).findFirst()
                                    .map(Control::access).orElse(""))
                            .collect(Collectors.joining(" | "))));
        }
        return page.toString();
    }

    static String page(Model model) {
        return HEAD + "# %s\n\n%s\n\n".formatted(escape(model.label()), escape(model.description())) + setUp(model)
                + """
                        ## Channels

                        `r` can be read, `w` can be written. A Dimmer also takes ON, OFF, INCREASE and DECREASE.
                        Every display also has the trigger channel [`event`](../monitoring.md#events).

                        %s
                        ### Advanced channels

                        %s
                        ## Properties

                        %s.

                        ## Actions

                        [Actions](../actions.md) explains their inputs and results.

                        | Action | Does |
                        |---|---|
                        %s
                        ## Sources, doubts and omissions

                        %s""".formatted(channels(model, false), channels(model, true), properties(model),
                        actions(model), notes(model));
    }

    private static String setUp(Model model) {
        return """
                ## Set-up

                %s

                | Thing type | Protocol | Display ids | LAN port | Broadcast |
                |---|---|---|---|---|
                %s
                [Parameters](../things.md#displays): %s.

                """.formatted(Text.readIfAny(Text.ofModel(model.id(), "setup.md")).strip(),
                row(code(model.id()), protocols(model),
                        model.protocol().ids().lowest() + " to " + model.variant().highestId(), port(model),
                        model.has(Model.Trait.BROADCAST) ? "yes" : "no"),
                codes(Parameter.of(model).stream().map(Parameter::key)));
    }

    private static String protocols(Model model) {
        return model.protocols().stream().map(Protocol::name).collect(Collectors.joining(", "));
    }

    private static String properties(Model model) {
        return codes(Stream.concat(Stream.of(Property.VENDOR).filter(name -> !model.vendor().isEmpty()),
                model.table().properties().stream().map(Property::name)));
    }

    private static String port(Model model) {
        return model.variant().hasPort() ? Integer.toString(model.variant().port()) : "none";
    }

    private static String notes(Model model) {
        String file = Text.ofModel(model.id(), "notes.md");
        return model.capability(Origin.class).filter(origin -> Text.readIfAny(file).isEmpty())
                .map(origin -> "See the comments in [its model file](../../%s%s).\n".formatted(Generator.MODEL_FILES,
                        origin.file()))
                .orElseGet(() -> Text.read(file));
    }

    private static String channels(Model model, boolean advanced) {
        return "| Channel | Item | Access | Values | Meaning |\n|---|---|---|---|---|\n"
                + model.table().channels().stream().filter(control -> control.channel().isAdvanced() == advanced)
                        .map(control -> row(code(control.id()), control.channel().itemType().id(), control.access(),
                                values(control), escape(control.channel().description())))
                        .collect(Collectors.joining());
    }

    private static String actions(Model model) {
        return Actions.of(model).stream()
                .map(action -> row(code(Actions.call(action)), escape(Actions.description(action))))
                .collect(Collectors.joining());
    }

    private static String values(Control control) {
        Codec codec = control.codec();
        ItemType type = control.channel().itemType();
        if (!codec.options().isEmpty()) {
            return codec.options().stream()
                    .map(option -> code(option.value()) + (type == ItemType.STRING ? "" : " " + escape(option.label())))
                    .collect(Collectors.joining(", "));
        }
        return codec.bounds().map(bounds -> (bounds.min() + " to " + bounds.max() + " " + type.unit()).strip())
                .orElseGet(() -> escape(codec.allowed().replaceAll(", ?", ", ")));
    }

    private static String row(Object... cells) {
        return Stream.of(cells).map(Object::toString).collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static String codes(Stream<String> names) {
        return names.distinct().map(ModelPages::code).collect(Collectors.joining(", "));
    }

    private static String code(String text) {
        return "`" + text + "`";
    }

    private static String escape(String text) {
        return text.replaceAll("[\\\\|<*`\\[]", "\\\\$0");
    }
}
