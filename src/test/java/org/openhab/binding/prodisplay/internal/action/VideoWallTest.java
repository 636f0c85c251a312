package org.openhab.binding.prodisplay.internal.action;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.prodisplay.internal.action.DisplayActionsTest.assertFails;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openhab.binding.prodisplay.internal.display.VideoWall;
import org.openhab.binding.prodisplay.internal.handler.GroupHandler;
import org.openhab.binding.prodisplay.internal.handler.Site;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;

class VideoWallTest {
    private static final List<Integer> IDS = List.of(9, 2, 5, 4, 12, 7);

    private final Site site = new Site();
    private final GroupHandler handler = site.allDisplays(Map.of());
    private final GroupActions actions = (GroupActions) Rule.actionsOf(site, handler);

    @BeforeEach
    void buildWall() {
        IDS.forEach(id -> site.running("planar-ra", id));
        site.running("iiyama-tf39", 3);
    }

    @Test
    void displaysThatCanTileTakeTheirPlacesByRisingIdInOneFrameEach() {
        assertThat(DslActions.layOutVideoWall(actions, 3, 2, 300, 12)).containsEntry("success", true);

        assertThat(IDS).map(id -> site.wire.display(id).value(Channels.TILING_POSITION)).containsExactly("5", "1", "3",
                "2", "6", "4");
        assertThat(IDS).map(site.wire::display).allSatisfy(display -> {
            assertThat(Stream.of(Channels.TILING, Channels.TILING_COLUMNS, Channels.TILING_ROWS,
                    Channels.BEZEL_COMPENSATION, Channels.BEZEL_HORIZONTAL, Channels.BEZEL_VERTICAL)
                    .map(display::value)).containsExactly("ON", "3", "2", "ON", "300", "12");
            assertThat(display.writes()).isOne();
        });
        assertThat(site.wire.display(3).writes()).isZero();
    }

    @Test
    void withoutBezelsThereIsNoCompensation() {
        actions.layOutVideoWall(3, 2, 5, 5);
        actions.layOutVideoWall(2, 3, null, null);

        assertThat(site.wire.display(2).value(Channels.BEZEL_COMPENSATION)).isEqualTo("OFF");
    }

    @Test
    void aLayoutThatDoesNotFitSendsNothing() {
        assertFails(actions.layOutVideoWall(2, 2, 0, 0), "needs 4 displays, but 6 can tile");
        assertFails(actions.layOutVideoWall(-2, -3, 0, 0), "1..10");
        assertFails(actions.layOutVideoWall(3, 2, 801, 0), "0..800");
        site.pass(5);
        assertThat(site.wire.displays()).allMatch(display -> display.writes() == 0);
    }

    @Test
    void aDisplayThatFailsIsNamedAndTheOthersTakeTheirPlaces() {
        site.wire.display(5).faults().on(Fault.DEAD);
        site.pass(60);

        assertFails(actions.layOutVideoWall(3, 2, 0, 0), "display 5: No answer");
        assertThat(site.wire.display(12).value(Channels.TILING_POSITION)).isEqualTo("6");
    }

    @Test
    void theReadBackDecidesWhenAWriteGoesUnanswered() {
        strikeTheWrite(2, Fault.REPLY_LOST);
        SimulatedDisplay forgetful = site.wire.display(4);
        forgetful.onRequest(request -> {
            if (forgetful.writes() > 0 && !request.intent().isWrite()) {
                forgetful.remote(Channels.TILING_POSITION, "1");
            }
        });
        strikeTheWrite(5, Fault.REQUEST_REFUSED);

        assertThat(actions.layOutVideoWall(3, 2, 0, 0)).containsEntry("message",
                "display 4: tiling-position is 1, not 2; display 5: refused by the display");
    }

    @Test
    void aLayoutThatIsCancelledSendsNothing() {
        VideoWall.layOut(handler.target().orElseThrow(), 3, 2, 0, 0).cancel(false);

        site.pass(30);
        assertThat(site.wire.displays()).allMatch(display -> display.writes() == 0);
    }

    @Test
    void aBridgeWithoutAWallSaysSo() {
        Site empty = new Site();

        assertFails(DslActions.layOutVideoWall(Rule.actionsOf(empty, empty.allDisplays(Map.of())), 1, 1, 0, 0),
                "None of the displays");
        assertFails(new GroupActions().layOutVideoWall(1, 1, 0, 0), "not ready");
    }

    private void strikeTheWrite(int id, Fault fault) {
        SimulatedDisplay display = site.wire.display(id);
        display.onRequest(request -> {
            if (request.intent().isWrite()) {
                display.faults().next(fault, 1);
            }
        });
    }
}
