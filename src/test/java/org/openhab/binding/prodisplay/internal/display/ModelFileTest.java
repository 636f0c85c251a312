package org.openhab.binding.prodisplay.internal.display;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Catalogue;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Option;
import org.openhab.binding.prodisplay.internal.modelfile.ModelFiles;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;

/** Models from files in the engine, on simulated displays that follow the same files. */
class ModelFileTest {
    private final Rig rig = new Rig();

    static Stream<Model> models() {
        String own = "\nchannels:\n  input: {values: {USB_C2: 0x6B}}\n  volume: {range: 0..50}\n  mine: {%s, range: 0..9}";
        Stream<Model> corrected = Stream.of("lg-signage" + own.formatted("get: sn 7A FF, set: sn 7A, offset: 1"),
                "philips-sicp" + own.formatted("get: 7B, set: 7A"), "benq-rp03" + own.formatted("get: 7B, set: 7A"),
                "iiyama-tf39\nremove: audio-out-volume" + own.formatted("get: 7B, set: 7A"),
                "sharp-nec" + own.formatted("get: 027A, set: 027A").replace("USB_C2: 0x6B", "USB_C: 0x12"))
                .map(body -> ModelFiles.of("extends: " + body));
        Stream<Model> tables = Stream
                .of("mdc, 11, 11, 12, 12", "lg, ka, ka, kf, kf", "sicp, 19, 18, 45, 44", "ascii, 6C, 21, 66, 35",
                        "nec, 01D6, C203D6, 0062, 0062")
                .map(codes -> ModelFiles
                        .of("protocol: %s\nchannels: {power: {get: %s, set: %s}, volume: {get: %s, set: %s}}"
                                .formatted((Object[]) codes.split(", "))));
        return Stream.of(Stream.of("hall-sign", "acme-panel", "acme-wall").map(ModelFiles::example), Stream
                .of("smart-board", "planar-qe", "benq-rm03", "agneovo-qx", "hisense-e").map(Makers.catalogue()::byId),
                corrected, tables).flatMap(models -> models);
    }

    @ParameterizedTest
    @MethodSource("models")
    void theFilesChannelsAreWrittenAndPolled(Model model) {
        Watched watched = rig.running(model).linkAll();
        assertThat(watched.display.status()).isEqualTo(Status.online(null));
        for (Control control : model.controls()) {
            if (Set.of("input", "volume", "contrast", "mine").contains(control.id())) {
                List<Option> options = control.codec().options();
                String value = options.isEmpty() ? control.id().equals("mine") ? "7" : "20"
                        : options.get(options.size() - 1).value();
                assertThat(rig.await(watched.command(control.channel(), value))).as(control.id()).contains(value);
                assertThat(watched.truth(control.channel())).isEqualTo(value);
            }
        }
        watched.simulated.remote(Channels.VOLUME, "40");
        rig.passUntil(90, () -> watched.display.state(Channels.VOLUME).equals(Optional.of("40")));
        assertThat(rig.await(watched.command(Channels.POWER, "OFF"))).contains("OFF");
        assertThat(rig.await(watched.command(Channels.POWER, "ON"))).contains("ON");
        assertThat(watched.truth(Channels.POWER)).isEqualTo("ON");
    }

    @ParameterizedTest
    @EnumSource(names = { "REQUEST_ECHOED", "REPLY_UNASKED", "REPLY_SPLIT", "REPLY_REPEATED" })
    void aTextProtocolCopesWith(Fault fault) {
        for (Model model : Stream.of("smart-board", "planar-qe").map(Makers.catalogue()::byId).toList()) {
            Rig own = new Rig();
            SimulatedDisplay simulated = own.simulate(model);
            simulated.faults().on(fault);
            Watched watched = own.watch(simulated, model);
            own.pass(10);
            assertThat(own.await(watched.command(Channels.INPUT, "HDMI1"))).contains("HDMI1");
            assertThat(watched.display.state(Channels.POWER)).contains("ON");
        }
    }

    @Test
    void aNotificationIsPublishedWithoutAPoll() {
        Watched watched = rig.running(Makers.catalogue().byId("smart-board"), "refreshInterval=3600");
        watched.simulated.remote(Channels.VOLUME, "40");
        rig.pass(2);
        assertThat(watched.display.state(Channels.VOLUME)).contains("40");
    }

    @Test
    void aDisplayThatFailsTheFilesSignatureGetsNoWrite() {
        Model expected = ModelFiles.example("acme-wall");
        SimulatedDisplay other = rig.simulate(ModelFiles.of("""
                protocol: text
                framing: {replyEnd: "\\r\\n", prompt: ">"}
                identify: {get: get model, reply: model=other}
                channels: {power: {get: get power, reply: "power={}", values: {ON: on, OFF: ready}}}
                """));
        Watched watched = rig.watch(other, expected);
        rig.pass(90);
        assertThat(watched.display.status().isCausedBy(Cause.UNCONFIRMED_MODEL)).isTrue();
        assertThat(rig.awaitFailure(watched.command(Channels.VOLUME, 5))).contains("does not identify itself");
        assertThat(other.requests()).noneMatch(request -> request.frame().latin1().contains("volume"));
    }

    @Test
    void aUsersFileTakesNoPartInAScan() {
        Catalogue catalogue = Makers.catalogue();
        catalogue.useFiles(List.of(ModelFiles.example("acme-wall"), ModelFiles.example("acme-panel")));
        assertThat(catalogue.find("acme-wall")).isPresent();
        assertThat(catalogue.protocols()).isEqualTo(Makers.catalogue().protocols());
        assertThat(catalogue.speaking(Rig.IFP.protocol())).extracting(Model::id).doesNotContain("acme-panel");
    }
}
