package org.openhab.binding.prodisplay.internal.maker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Predicate;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.ScriptedRequester;
import org.openhab.binding.prodisplay.internal.model.Setting;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** What one model does differently from the others. */
class QuirksTest {

    private static List<String> modelsWhere(Predicate<Model> test) {
        return Catalogue.all().stream().filter(test).map(Model::id).toList();
    }

    private static String write(String model, String channel, String value, String report) {
        Control control = Catalogue.byId(model).control(channel);
        return ScriptedRequester
                .hex(control.setting().write(control.field(), control.parse(value), Bytes.fromHex(report)));
    }

    @Test
    void theTraitsAreThoseOfTheManuals() {
        assertThat(modelsWhere(model -> model.refusalCheck().isPresent())).containsExactly("ifp6504e",
                "agneovo-tbx2201");
        assertThat(modelsWhere(Model::hasBroadcast)).containsExactly("iiyama-tf39", "agneovo-tbx2201", "samsung-mdc",
                "lg-signage", "sharp-nec", "iiyama-lh", "viewsonic-lfd");
        assertThat(modelsWhere(Model::hasHazardousReads)).containsExactly("planar-ra", "iiyama-lh", "viewsonic-lfd");
        assertThat(modelsWhere(Model::mutesByVolume)).containsExactly("planar-ra");
        assertThat(modelsWhere(model -> model.screenOff().isPresent())).containsExactly("benq-rp03");
        assertThat(Catalogue.all()).extracting(Model::defaultPort).containsExactly(5000, 5000, 5000, 5000, 4660, 1515,
                9761, 7142, 5000, 5000, 5000);
    }

    @Test
    void aModelOffersOnlyTheActionsOfItsManual() {
        assertThat(modelsWhere(model -> model.schedules().isPresent())).containsExactly("iiyama-tf39", "planar-ra",
                "benq-rp03", "samsung-mdc", "lg-signage", "sharp-nec", "philips-sicp", "iiyama-lh");
        assertThat(modelsWhere(model -> model.clock().isPresent())).containsExactly("planar-ra", "benq-rp03",
                "samsung-mdc", "lg-signage", "sharp-nec", "viewsonic-lfd");
        assertThat(modelsWhere(model -> model.volumeLimits().isPresent())).containsExactly("planar-ra", "philips-sicp",
                "iiyama-lh");
        assertThat(modelsWhere(model -> model.controlPort().isPresent())).containsExactly("planar-ra", "samsung-mdc",
                "sharp-nec");
        assertThat(modelsWhere(model -> model.network().isPresent())).containsExactly("agneovo-tbx2201", "samsung-mdc");
        assertThat(Catalogue.all()).extracting(model -> model.operations().size()).containsExactly(1, 4, 0, 4, 5, 6, 4,
                5, 3, 1, 1);
    }

    @ParameterizedTest
    @CsvSource({ "iiyama-tf39, volume, 20, 32, 44 14", //
            "iiyama-tf39, volume, 20, 32 46, 44 14 46", //
            "iiyama-tf39, contrast, 20, 01 02 03 04 05, 32 01 02 14 04 05", //
            "iiyama-tf39, contrast, 20, 01 02 03 04 05 06 07, 32 01 02 14 04 05 06 07", //
            "iiyama-tf39, bass, 9, 01 02 03 EE, 42 01 09 03 EE", //
            "iiyama-tf39, input-id, 2, '', AC 06 00 00 00", //
            "ifp6504e, input, front hdmi, '', AC 31 00 00 00", //
            "planar-ra, bezel-vertical, 300, 01 02 02 02 01 03 20 00 00, 51 01 02 02 02 01 03 20 01 2C", //
            "planar-ra, vga-resolution, 1440x1050, 02 00, 2A 01", //
            "planar-ra, mute, ON, '', AC 00", //
            "benq-rp03, power, OFF, '', 21 30 30 32" })
    void aWriteChangesOnlyItsOwnField(String model, String channel, String value, String report, String request) {
        assertThat(write(model, channel, value, report)).isEqualTo(request);
    }

    @ParameterizedTest
    @CsvSource({ "iiyama-tf39, gamma, 2.2, 01 02 03 04 05, too short to change gamma", //
            "iiyama-tf39, audio-out-volume, 20, 32, too short", //
            "agneovo-tbx2201, red-gain, 20, 03, too short", //
            "planar-ra, vga-resolution, 1440x1050, 01 00, cannot be shown as 1440X1050", //
            "planar-ra, vga-resolution, 1366x768, 00 00, cannot be shown", //
            "planar-ra, vga-resolution, 1366x768, '', cannot be shown" })
    void aReportCanRuleAValueOut(String model, String channel, String value, String report, String message) {
        assertThatThrownBy(() -> write(model, channel, value, report)).isInstanceOf(DisplayException.class)
                .hasMessageContaining(message);
    }

    @Test
    void benqsScreenOffReadsAsOff() {
        Model benq = Catalogue.byId("benq-rp03");
        assertThat(benq.screenOff()).contains(Request.set(0x21, Bytes.ascii("000")));
        assertThat(benq.power().field().valueIn(Bytes.ascii("000"))).isEqualTo("OFF");
    }

    @Test
    void viewsOfOneValueShareASettingAndNeedNoFreshRead() {
        Model planar = Catalogue.byId("planar-ra");
        Setting volume = planar.control("volume").setting();
        assertThat(planar.control("mute").setting()).isSameAs(volume).hasToString("volume+mute");
        assertThat(planar.control("input-id").setting()).isSameAs(planar.control("input").setting());
        assertThat(volume.needsFreshRead()).isFalse();
    }

    @Test
    void theTbxWorksInStandbyOnlyWhereItsManualSaysSo() {
        assertThat(Catalogue.byId("agneovo-tbx2201").controls())
                .filteredOn(control -> control.setting().worksInStandby()).extracting(Control::id)
                .containsExactlyInAnyOrder("power", "keypad-lock", "backlight", "volume", "brightness");
    }

    @Test
    void inputsPresetsAndKeysMoveOtherSettings() {
        assertThat(Catalogue.byId("ifp6504e").controls()).filteredOn(control -> control.setting().movesOthers())
                .extracting(Control::id)
                .containsExactlyInAnyOrder("input", "input-id", "picture-mode", "remote-key", "color-temperature");
    }
}
