package org.openhab.binding.prodisplay.internal.display;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.procedure.WallLayout;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;

/** Spreads one picture over the members of a group that can tile, row by row in their order. */
@NonNullByDefault
public final class VideoWall {

    private VideoWall() {
    }

    /**
     * Writes each display's place, and reads it back. The future fails with the displays that did not take
     * theirs; cancelling it withdraws what has not begun.
     *
     * @param bezelHorizontal in the unit of the display's menu; compensation is off if both bezels are 0
     * @throws InvalidValueException before anything is sent, if a number is out of range or the count does not fit
     */
    public static CompletableFuture<?> layOut(DisplayGroup group, int columns, int rows, int bezelHorizontal,
            int bezelVertical) {
        List<Member> members = group.members();
        for (Member member : members) {
            // Whether it can tile is not known, so the places of those after it would be a guess.
            if (member.display().isEmpty()) {
                throw new InvalidValueException(member.name() + ": " + member.status().text());
            }
        }
        List<Display> tiles = members.stream().map(Member::running)
                .filter(display -> display.model().control(Channels.TILING_POSITION).isPresent()).toList();
        if (tiles.isEmpty()) {
            throw new InvalidValueException("None of the displays can be part of a video wall");
        }
        Map<Display, Procedure<?>> procedures = new LinkedHashMap<>();
        for (Display tile : tiles) {
            Map<Channel, String> place = new TreeMap<>(Map.of( //
                    Channels.TILING, OnOff.ON, //
                    Channels.TILING_COLUMNS, Integer.toString(columns), //
                    Channels.TILING_ROWS, Integer.toString(rows), //
                    Channels.TILING_POSITION, Integer.toString(procedures.size() + 1), //
                    Channels.BEZEL_COMPENSATION, bezelHorizontal > 0 || bezelVertical > 0 ? OnOff.ON : OnOff.OFF, //
                    Channels.BEZEL_HORIZONTAL, Integer.toString(bezelHorizontal), //
                    Channels.BEZEL_VERTICAL, Integer.toString(bezelVertical)));
            procedures.put(tile, WallLayout.place(tile.model(), place));
        }
        if (columns * rows != tiles.size()) {
            throw new InvalidValueException("A wall of %d by %d needs %d displays, but %d can tile".formatted(columns,
                    rows, columns * rows, tiles.size()));
        }

        Map<Display, CompletableFuture<?>> results = new LinkedHashMap<>();
        procedures.forEach((tile, procedure) -> results.put(tile, tile.perform(procedure)));
        CompletableFuture<?> all = DisplayGroup.allOf(members, results);
        all.whenComplete((result, failure) -> results.values().forEach(each -> each.cancel(false)));
        return all;
    }
}
