package org.openhab.binding.prodisplay.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants.BINDING_ID;
import static org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants.GROUP;
import static org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants.TCP_BRIDGE;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.openhab.binding.prodisplay.examples.Examples.Item;
import org.openhab.binding.prodisplay.examples.Examples.Thing;
import org.openhab.binding.prodisplay.internal.action.DisplayActions;
import org.openhab.binding.prodisplay.internal.action.GroupActions;
import org.openhab.binding.prodisplay.internal.chain.Bridges;
import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Event;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Option;
import org.openhab.core.automation.annotation.RuleAction;

/** Holds every name and value in the examples against the model tables, in its exact spelling. */
final class ExampleCheck {
    /** The page's columns, by the ending of their Items' names. */
    private static final Map<String, Channel> COLUMNS = Map.of("_State", Channels.POWER_STATE, "_Input", Channels.INPUT,
            "_Signal", Channels.SIGNAL, "_Temperature", Channels.TEMPERATURE, "_Fault", Channels.FAULT);

    private final Examples examples;
    private final Map<String, Thing> things;
    private final Map<String, Item> items;

    ExampleCheck(Examples examples) {
        this.examples = examples;
        things = examples.things().stream().collect(Collectors.toMap(Thing::uid, thing -> thing));
        items = examples.items().stream().collect(Collectors.toMap(Item::name, item -> item));
    }

    void run() {
        things.values().forEach(this::checkParameters);
        items.values().forEach(this::checkLink);
        checkSitemap();
        checkWidget();
        checkPage();
        checkRules(".rules");
        checkRules(".js");
        checkVoice();
    }

    private void checkParameters(Thing thing) {
        List<Parameter> known;
        if (GROUP.equals(thing.type())) {
            known = Parameter.OF_GROUP;
            Parameter.POWER_ON_INTERVAL.numberIn(thing.parameters());
            assertThat(members(thing)).isNotEmpty();
        } else if (thing.bridge() == null) {
            assertThat(thing.uid()).startsWith(BINDING_ID + ":" + TCP_BRIDGE + ":");
            known = Bridges.TCP_PARAMETERS;
            Bridges.endpoint(thing.parameters());
        } else {
            known = Parameter.of(model(thing));
            DisplayOptions.parse(model(thing), thing.parameters());
        }
        assertThat(thing.parameters().keySet()).as(thing.uid()).isSubsetOf(known.stream().map(Parameter::key).toList());
    }

    private void checkLink(Item item) {
        item.groups().forEach(group -> assertThat(item(group).type()).as(group).startsWith("Group"));
        if (item.settings().getOrDefault("channel", "").endsWith(":event")) {
            thing(item.settings().get("channel").replaceFirst(":event$", ""));
            assertThat(item.settings()).as(item.name()).containsEntry("profile", "system:trigger-event-string");
            return;
        }
        for (Control control : controls(item.name())) {
            assertThat(item.type()).as(item.name()).isEqualTo(control.channel().itemType().id());
        }
    }

    private void checkSitemap() {
        examples.find(".sitemap", "item=(\\w+)").forEach(use -> item(use.group(1)));
        examples.find(".sitemap", "item=(\\w+).* click=(\\w+)").forEach(use -> checkValue(use.group(1), use.group(2)));
    }

    private void checkWidget() {
        List<String> props = examples.find(".yaml", "name: (\\w+),.*context: item }").stream()
                .map(prop -> prop.group(1)).toList();
        examples.find(".yaml", "(?:[iI]tem: =|!!)props\\.(\\w+)")
                .forEach(use -> assertThat(props).contains(use.group(1)));
        examples.find(".yaml", "\\{ key: (\\w+)").forEach(key -> checkValue("Panel_Key", key.group(1)));
    }

    /** Every display has a row, with a cell for each column's channel that its model has. */
    private void checkPage() {
        String site = item(examples.find("site.yaml", "groupItem: (\\w+)").get(0).group(1)).name();
        examples.find("site.yaml", "items\\.(\\w+)").forEach(use -> item(use.group(1)));
        List<String> endings = examples.find("site.yaml", "\\('(_\\w+)'\\)").stream().map(column -> column.group(1))
                .distinct().toList();
        assertThat(endings).containsExactlyInAnyOrderElementsOf(COLUMNS.keySet());
        List<String> cells = membersOf(site).flatMap(row -> membersOf(row.name())).flatMap(cell -> endings.stream()
                .filter(cell.name()::endsWith).map(ending -> ending + " " + cell.settings().get("channel"))).toList();
        assertThat(cells).containsExactlyInAnyOrderElementsOf(displays()
                .flatMap(display -> COLUMNS.entrySet().stream().filter(column -> has(display, column.getValue()))
                        .map(column -> column.getKey() + " " + display.uid() + ":" + column.getValue().id()))
                .toList());

        checkWatched("Site_Events", Channels.SIGNAL, "event");
    }

    /** The rules hear of every display that has the channel. */
    private void checkWatched(String group, Channel channel, String channelId) {
        assertThat(membersOf(group).map(member -> member.settings().get("channel")))
                .containsExactlyInAnyOrderElementsOf(displays().filter(display -> has(display, channel))
                        .map(display -> display.uid() + ":" + channelId).toList());
    }

    private void checkRules(String ending) {

        examples.find(ending, "(?:Member of |Group\\w+Trigger\\(')(\\w+)").forEach(trigger -> item(trigger.group(1)));
        examples.find(ending, "(?:Site_Events received command |Trigger\\('Site_Events', ')(\\w+)")
                .forEach(trigger -> assertThat(Stream.of(Event.values()).map(Enum::name)).contains(trigger.group(1)));
        examples.find(ending, "\\b([A-Z]\\w+)\\.(?:send|post|state|\\w+State)").forEach(use -> item(use.group(1)));
        examples.find(ending, "(?:\\bItem |Item\\w+Trigger\\(')(\\w+)").forEach(trigger -> item(trigger.group(1)));
        examples.find(ending, "(\\w+)\\.sendCommand\\((?:[\"'](.*)[\"']|([A-Z\\d]+))\\)")
                .forEach(use -> checkValue(use.group(1), use.group(2) == null ? use.group(3) : use.group(2)));
        examples.find(ending, "Actions\\(.(\\w+)., .([\\w:-]+).\\)\\.(\\w+)\\((.*)\\)").forEach(this::checkAction);
    }

    private void checkAction(MatchResult call) {
        assertThat(call.group(1)).isEqualTo(BINDING_ID);
        String type = thing(call.group(2)).type();
        Class<?> actions = GROUP.equals(type) ? GroupActions.class : DisplayActions.class;
        int inputs = call.group(4).isBlank() ? 0 : call.group(4).split(",").length;
        assertThat(Stream.of(actions.getMethods()).filter(method -> method.isAnnotationPresent(RuleAction.class))
                .filter(method -> method.getParameterCount() == inputs).map(Method::getName))
                .as("actions with %d inputs", inputs).contains(call.group(3));
    }

    private void checkVoice() {
        for (MatchResult inputs : examples.find(".items", "availableInputs=\"(.*?)\"")) {
            Stream.of(inputs.group(1).split(","))
                    .forEach(input -> checkValue(role("ga", "tvInput"), input.split("=")[0]));
        }
        List<Option> numbers = controls(role("homekit", "Television.ActiveIdentifier")).get(0).codec().options();
        for (MatchResult source : examples.find(".items", "^Group +\\w+ +\"(.*?)\".*Identifier=(\\d+)")) {
            assertThat(numbers.stream().map(option -> option.label() + "=" + option.value()))
                    .contains(source.group(1) + "=" + source.group(2));
        }
    }

    private void checkValue(String item, String value) {
        controls(item).forEach(control -> assertThat(value).as(item).isEqualTo(control.parse(value)));
    }

    /** What an Item's channel is on each display that it reaches; empty if it has none. */
    private List<Control> controls(String item) {
        String channel = item(item).settings().get("channel");
        if (channel == null) {
            return List.of();
        }
        Thing thing = thing(channel.substring(0, channel.lastIndexOf(':')));
        String id = channel.substring(channel.lastIndexOf(':') + 1);
        if (!GROUP.equals(thing.type())) {
            return List.of(control(thing, id));
        }
        assertThat(Channels.OF_GROUP).extracting(Channel::id).contains(id);
        return members(thing).flatMap(member -> model(member).controls().stream())
                .filter(control -> control.id().equals(id)).toList();
    }

    private Stream<Thing> members(Thing group) {
        List<String> uids = Parameter.MEMBERS.wordsIn(group.parameters());
        return uids.isEmpty() ? displays() : uids.stream().map(this::thing);
    }

    private Stream<Thing> displays() {
        return things.values().stream().filter(thing -> thing.bridge() != null);
    }

    private Stream<Item> membersOf(String group) {
        return items.values().stream().filter(item -> item.groups().contains(group));
    }

    private static boolean has(Thing display, Channel channel) {
        return channel.equals(Channels.POWER_STATE) || model(display).control(channel).isPresent();
    }

    private static Control control(Thing thing, String id) {
        Control control = model(thing).control(id);
        assertThat(id).isEqualTo(control.id());
        return control;
    }

    private static Model model(Thing thing) {
        Model model = Makers.catalogue().byId(thing.type());
        assertThat(thing.type()).isEqualTo(model.id());
        return model;
    }

    private String role(String namespace, String role) {
        List<Item> found = items.values().stream().filter(item -> role.equals(item.settings().get(namespace))).toList();
        assertThat(found).as(role).hasSize(1);
        return found.get(0).name();
    }

    private Thing thing(String uid) {
        assertThat(things.keySet()).contains(uid);
        return things.get(uid);
    }

    private Item item(String name) {
        assertThat(items.keySet()).contains(name);
        return items.get(name);
    }
}
