package org.openhab.binding.prodisplay.internal.maker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assumptions.assumeThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.prodisplay.internal.ForEachVariant;
import org.openhab.binding.prodisplay.internal.ModelsUnderTest;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.maker.planar.PlanarRa;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Codec;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Operation;
import org.openhab.binding.prodisplay.internal.model.Option;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.model.ScreenOff;
import org.openhab.binding.prodisplay.internal.model.ScriptedRequester;
import org.openhab.binding.prodisplay.internal.model.Setting;
import org.openhab.binding.prodisplay.internal.model.procedure.ControlPort;
import org.openhab.binding.prodisplay.internal.model.procedure.NetworkSettings;
import org.openhab.binding.prodisplay.internal.model.table.Row;
import org.openhab.binding.prodisplay.internal.model.table.Rows;
import org.openhab.binding.prodisplay.internal.model.value.Choice;
import org.openhab.binding.prodisplay.internal.model.value.FaultList;
import org.openhab.binding.prodisplay.internal.model.value.InputIds;
import org.openhab.binding.prodisplay.internal.model.value.Percent;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.a6.A6Protocol;
import org.openhab.binding.prodisplay.internal.protocol.ascii.AsciiProtocol;

/** The rules that hold for every model, including those yet to be added. */
class CatalogueTest {
    private static final String SPEAKABLE = "[A-Za-z0-9][A-Za-z0-9 .-]*";

    static List<Channel> channels() {
        return Makers.catalogue().channels();
    }

    @Test
    void noTwoMakersDeclareTheSameChannel() {
        assertThat(Makers.catalogue().all().stream().flatMap(model -> model.controls().stream()).map(Control::channel))
                .allSatisfy(channel -> assertThat(channels()).filteredOn(channel::equals).singleElement()
                        .isSameAs(channel));
    }

    @Test
    void theParameterOfTheIdSpansTheIdsOfAllModels() {
        assertThat(Parameter.DISPLAY_ID.min()).isEqualTo(Makers.catalogue().protocols().stream()
                .mapToInt(protocol -> protocol.ids().lowest()).min().orElseThrow());
        assertThat(Parameter.DISPLAY_ID.max()).isEqualTo(
                Makers.catalogue().all().stream().mapToInt(model -> model.variant().highestId()).max().orElseThrow());
    }

    @Test
    void modelsAreFoundByAnySpellingOfTheirId() {

        assertThat(Makers.catalogue().byId(" Planar RA ")).isSameAs(PlanarRa.MODEL);
        assertThatThrownBy(() -> Makers.catalogue().byId("acme")).isInstanceOf(InvalidValueException.class)
                .hasMessageContaining("acme").hasMessageContaining("ifp6504e, iiyama-tf39");
    }

    @Test
    void channelLabelsAreUniqueShortAndSpeakable() {
        assertThat(Makers.catalogue().channels().stream().map(Channel::label)).doesNotHaveDuplicates()
                .allSatisfy(label -> {
                    assertThat(label).matches(SPEAKABLE).hasSizeLessThanOrEqualTo(25);
                    assertThat(label.split(" ")).as(label).allMatch(word -> word.matches("[A-Z0-9].*|and|on"));
                });
    }

    @ParameterizedTest
    @MethodSource("channels")
    void aChannelHasTextsAndTagsThatEveryOpenhabVersionKnows(Channel channel) {
        assertThat(channel.id()).matches("[a-z0-9]+(-[a-z0-9]+)*");
        assertThat(channel.description()).endsWith(".");
        assertThat(channel.icon()).matches("[a-z_]+");
        assertThat(channel.itemType().id()).matches("Switch|Dimmer|String|DateTime|Number(:\\w+)?");
        assertThat(channel.itemType().unit().isEmpty()).isNotEqualTo(channel.itemType().id().contains(":"));
        assertThat(channel.tags(true)).isSubsetOf("Control", "Switch", "Measurement", "Power", "SoundVolume",
                "Duration");
    }

    @Test
    void aValueHasOneLabelOnAllModels() {
        assertThat(Makers.catalogue().all().stream().flatMap(model -> model.controls().stream())
                .flatMap(control -> control.codec().options().stream()
                        .map(option -> entry(control.id() + "=" + option.value(), option.label())))
                .distinct().map(Map.Entry::getKey)).doesNotHaveDuplicates();
    }

    @ForEachVariant
    void aModelDescribesItself(Model model) {
        assertThat(model.label()).isNotBlank().hasSizeLessThanOrEqualTo(25);
        assertThat(model.vendor().isBlank()).isEqualTo("ifp6504e".equals(model.id()));
        assertThat(model.description()).endsWith(".");

        assertThat(model.table().properties()).extracting(Property::name).doesNotHaveDuplicates()
                .allMatch(name -> name.matches("[a-z]+([A-Z][a-z]+)*"));
    }

    @ForEachVariant
    void noOpcodeIsUsedTwice(Model model) {
        // By the frame, since only some protocols tell a get from a set with the same code.
        Function<Request, Bytes> framed = request -> model.protocol().encode(1,
                new Request(request.kind(), request.opcode(), Bytes.EMPTY));
        List<String> opcodes = new ArrayList<>();
        for (Setting setting : Tables.settings(model)) {
            Request own = setting.read();
            // A sub-command makes an opcode of its own.
            Bytes selector = own != null && own.data().size() > 1 && !model.protocol().equals(AsciiProtocol.INSTANCE)
                    ? own.data()
                    : Bytes.EMPTY;
            // What can only be read may be another part of a setting's report, and one opcode may read and write.
            Stream<Request> read = Stream.ofNullable(own).filter(each -> setting.isWritable() || Tables.settings(model)
                    .stream().noneMatch(other -> other.isWritable() && each.equals(other.read())));
            Stream.concat(setting.writeOpcode().stream().mapToObj(Request::set), read).map(framed).distinct()
                    .forEach(frame -> opcodes.add(frame + "/" + selector));
        }
        model.table().properties().stream().map(Property::read).map(framed).distinct()
                .forEach(frame -> opcodes.add(frame + "/"));
        assertThat(opcodes).doesNotHaveDuplicates();
    }

    @ForEachVariant
    void noChannelSendsWhatOnlyAnActionMay(Model model) {
        ScriptedRequester display = new ScriptedRequester();
        Operation.of(model).forEach(operation -> display.run(operation.on(model)));
        model.capability(ControlPort.class).ifPresent(port -> display.run(port.set("LAN")));
        model.capability(NetworkSettings.class).ifPresent(network -> display.run(network.useDhcp()));
        assumeThat(display.requests()).isNotEmpty();

        List<Request> sendable = Stream
                .of(Tables.writes(model), Tables.reads(model), ScreenOff.requestOf(model).stream().toList())
                .flatMap(List::stream).toList();
        int powerOpcode = model.table().power().setting().writeOpcode().getAsInt();
        for (Request action : display.requests()) {
            // BenQ's reboot is a value of the power command. Every other action has an opcode to itself.
            assertThat(sendable).noneMatch(request -> request.opcode() == action.opcode()
                    && (action.opcode() != powerOpcode || request.equals(action))
                    // Where data is what makes a write, a read without any is harmless.
                    && !(request.isRead() && request.data().size() == 0 && action.data().size() > 0
                            && model.controls().stream().anyMatch(control -> control.isReadable() && control.setting()
                                    .writeOpcode().equals(OptionalInt.of(control.setting().read().opcode())))));
        }
    }

    @ForEachVariant
    void powerIsOnlyEverOnOrOffForTheManualsCodes(Model model) {
        Coding coding = model.protocol().coding();
        int off = coding.read(model.table().power().codec().encode("OFF")).orElseThrow();
        assertThat(
                IntStream.range(Math.max(3, off + 1), 256).mapToObj(coding::write).map(model.table().power()::valueIn))
                .containsOnlyNulls();
        assertThat(model.table().power().setting().worksInStandby()).isTrue();
    }

    @ForEachVariant
    void valuesRoundTrip(Model model) {
        assertThat(model.controls()).allSatisfy(control -> {
            Codec codec = control.codec();
            if (codec instanceof FaultList) {
                // It is never encoded.
                assertThat(Tables.values(control)).allSatisfy(value -> assertThat(codec.parse(value)).isEqualTo(value));
                return;
            }
            boolean isCoarse = codec instanceof Percent
                    && !codec.encode("100").equals(model.protocol().coding().write(100));
            for (String value : Tables.values(control)) {
                Bytes bytes = codec.encode(value);
                String reported = codec.decode(bytes);
                assertThat(codec.parse(value)).isEqualTo(value);
                // The words of a text protocol have no fixed width.
                assertThat(codec.width()).isEqualTo(ModelsUnderTest.isFromFile(model) ? 0 : bytes.size());
                assertThat(codec.encode(reported)).isEqualTo(bytes);
                if (!isCoarse && !ModelsUnderTest.isBelowItsScale(model, control, value)) {
                    assertThat(reported).isEqualTo(value);
                }
            }
            assertThat(codec.allowed()).isNotEmpty();
        });
    }

    @ForEachVariant
    void optionLabelsAreUniqueSpeakableAndUnderstood(Model model) {
        assertThat(model.controls()).allSatisfy(control -> {
            Codec codec = control.codec();
            assertThat(codec.options()).extracting(Option::label).doesNotHaveDuplicates();
            for (Option option : codec.options()) {
                assertThat(option.value()).matches("[A-Z0-9_.]+");
                assertThat(option.label()).matches(SPEAKABLE);
                assertThat(codec.parse(option.label())).isEqualTo(option.value());
            }
        });
    }

    @ForEachVariant
    void aChannelIdHasOneItemTypeThatItsValuesFit(Model model) {
        // The loader makes a file's codecs from the item type.
        assumeFalse(ModelsUnderTest.isFromFile(model));
        assertThat(model.controls()).allSatisfy(control -> {
            Codec codec = control.codec();
            switch (control.channel().itemType()) {
                case SWITCH -> assertThat(codec.describe()).isEqualTo("ON,OFF");
                case DIMMER -> assertThat(codec).isInstanceOf(Percent.class);
                case STRING -> assertThat(codec instanceof Choice && !(codec instanceof InputIds)
                        || codec instanceof FaultList || codec.describe().isEmpty()).isTrue();
                default -> assertThat(codec.bounds().isPresent() || codec.describe().matches("\\d+(,\\d+)*")).isTrue();
            }
        });
    }

    @ForEachVariant
    void aChannelSaysTrulyWhatItCanDo(Model model) {
        assertThat(model.controls()).allSatisfy(control -> {

            if (control.setting().isMomentary()) {
                assertThat(control.isReadable()).isFalse();
            }
            if (control.setting().needsFreshRead() || !control.isWritable()) {
                assertThat(control.isReadable()).isTrue();
            }
        });
    }

    @Test
    void aTableRefusesTwoRowsForOneChannel() {
        List<Row> rows = List.of(Rows.level(Channels.VOLUME).set(1), Rows.level(Channels.VOLUME).set(2));
        assertThatThrownBy(() -> Rows.table(A6Protocol.INSTANCE, rows, List.of()))
                .hasMessage("A table has two rows for volume");
    }
}
