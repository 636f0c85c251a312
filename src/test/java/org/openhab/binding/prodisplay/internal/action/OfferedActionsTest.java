package org.openhab.binding.prodisplay.internal.action;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openhab.binding.prodisplay.internal.ForEachModel;
import org.openhab.binding.prodisplay.internal.handler.Site;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.tool.demo.LogTap;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;
import org.openhab.core.automation.Visibility;
import org.openhab.core.automation.annotation.ActionInput;
import org.openhab.core.automation.annotation.ActionOutput;
import org.openhab.core.automation.annotation.RuleAction;
import org.openhab.core.thing.binding.ThingActions;

/** Holds what each Thing type offers against its table, and runs all of it on simulated displays. */
class OfferedActionsTest {
    private static final Map<String, Object> INPUTS = Map.ofEntries(entry("slot", 2), entry("onTime", "08:00"),
            entry("offTime", "18:00"), entry("days", "daily"), entry("time", ZonedDateTime.parse("2027-03-04T05:06Z")),
            entry("minimum", 0), entry("maximum", 80), entry("switchOn", 20), entry("address", "192.168.0.10"),
            entry("macAddress", "00:22:64:7E:2C:82"), entry("name", "Lobby"), entry("port", "RS232"),
            entry("kind", "get"), entry("backup", "volume 20"));
    private static final List<String> EXPERT = List.of("factoryReset", "resetPicture", "resetSound", "resetScreen",
            "reboot", "deepPowerOff", "useDhcp", "useStaticAddress", "setMacAddress", "setNetworkName",
            "setControlPort", "sendRaw");

    @ForEachModel
    void theRawCommandsOfThePageWork(Model model) throws IOException {
        Site site = new Site();
        ThingActions actions = Rule.actionsOf(site, site.running(model.id(), 1));

        assertThat(rawExamples(model)).hasSize(2)
                .allSatisfy(call -> assertThat(DslActions.sendRaw(actions, call.group(1), call.group(2), call.group(3)))
                        .containsEntry("success", true));
        assertThat(site.wire.display(1).value(Channels.VOLUME)).isEqualTo("20");
    }

    @ForEachModel
    void anActionWorksAsItDeclaresIfItsPageListsItAndElseSaysThatTheModelLacksIt(Model model, @TempDir Path store)
            throws Exception {
        String page = Files.readString(Path.of("docs/models", model.id() + ".md"));
        // What is compared, restored or recalled has to be saved first.
        for (Method action : Rule.offeredBy(DisplayActions.class).stream()
                .sorted(Comparator.comparing(each -> !each.getName().startsWith("save"))).toList()) {
            Site site = new Site(Hookup.SERIAL, store);
            List<Class<?>> types = new ArrayList<>(List.of(ThingActions.class));
            List<Object> arguments = new ArrayList<>(List.of(Rule.actionsOf(site, site.running(model.id(), 1))));
            Stream.of(action.getParameters()).forEach(parameter -> {
                String name = parameter.getAnnotation(ActionInput.class).name();
                types.add(parameter.getType());
                arguments.add("opcode".equals(name) ? model.protocol().opcodeText(model.table().powerRead().opcode())
                        : INPUTS.get(name));
            });

            Map<?, ?> result;
            boolean listed = page.contains("| `" + action.getName() + "(");
            boolean expert = EXPERT.contains(action.getName());
            try (LogTap log = new LogTap()) {
                result = (Map<?, ?>) DslActions.class.getMethod(action.getName(), types.toArray(Class[]::new))
                        .invoke(null, arguments.toArray());
                assertThat(log.lines()).filteredOn(line -> line.contains("is called on prodisplay:" + model.id()))
                        .hasSize(expert && listed ? 1 : 0).allMatch(line -> line.contains(action.getName()));
            }
            assertThat(action.getAnnotation(RuleAction.class).visibility())
                    .isEqualTo(expert ? Visibility.EXPERT : Visibility.VISIBLE);

            if (!listed) {
                assertThat(result.get("success")).as(action.getName()).isEqualTo(false);
                assertThat(result.get("message")).asString().startsWith(model.id() + " has no ");
                assertThat(site.wire.display(1).writes()).isZero();
                continue;
            }
            assertThat(result.get("success")).as("%s: %s", action.getName(), result).isEqualTo(true);
            ActionOutput[] outputs = action.getAnnotationsByType(ActionOutput.class);
            // openHAB drops an output that is not declared. The numbered lines come only where a text is long.
            assertThat(Stream.of(outputs).map(ActionOutput::name)).as(action.getName()).contains("1", "2", "3")
                    .containsAll(result.keySet().stream().map(String::valueOf).toList());
            for (ActionOutput output : outputs) {
                // Only a group is sure to give "failed".
                if (!output.label().isEmpty() && !"failed".equals(output.name()) || result.containsKey(output.name())) {
                    assertThat(result.get(output.name())).isInstanceOf(Class.forName(output.type()));
                }
            }
        }
    }

    /** openHAB keeps one action type for both, with the outputs of either, and drops the others. */
    @Test
    void anActionOfBothADisplayAndAGroupIsDeclaredAlike() {
        Map<String, Method> ofDisplay = Rule.offeredBy(DisplayActions.class).stream()
                .collect(Collectors.toMap(Method::getName, action -> action));

        assertThat(Rule.offeredBy(GroupActions.class)).filteredOn(action -> ofDisplay.containsKey(action.getName()))
                .hasSize(6).allSatisfy(action -> assertThat(ofDisplay.get(action.getName()).getAnnotations())
                        .as(action.getName()).containsExactly(action.getAnnotations()));
    }

    @Test
    void anActionDeclaresAllLinesThatItsLongestResultTakes() {
        for (Class<?> actions : List.of(DisplayActions.class, GroupActions.class)) {
            for (Method action : Rule.offeredBy(actions)) {
                List<String> declared = Stream.of(action.getAnnotationsByType(ActionOutput.class))
                        .map(ActionOutput::name).toList();
                Map<String, Object> longest = declared.stream().filter(name -> !name.matches("\\d"))
                        .collect(Collectors.toMap(name -> name, name -> "word ".repeat(200)));

                assertThat(declared).as(action.getName()).containsAll(DialogLines.addTo(longest).keySet());
            }
        }
    }

    /** Kind, opcode and data of a read and of a write. */
    private static List<MatchResult> rawExamples(Model model) throws IOException {
        return Files.readAllLines(Path.of("docs/actions.md")).stream()
                .filter(line -> line.startsWith("| `" + model.id() + "` |"))
                .flatMap(
                        line -> Pattern.compile("sendRaw\\(\"(.*?)\", \"(.*?)\", \"(.*?)\"\\)").matcher(line).results())
                .toList();
    }
}
