package org.openhab.binding.prodisplay.internal.chain;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Feature;
import org.openhab.binding.prodisplay.internal.model.Field;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.Setting;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** Spreads one picture over the displays of a bridge that can tile, row by row in the order of their ids. */
@NonNullByDefault
public final class VideoWall {

    private VideoWall() {
    }

    /**
     * Writes each display's place in one frame, and reads it back. The future fails with the displays that did not take
     * theirs; cancelling it withdraws what has not begun.
     *
     * @param bezelHorizontal in the unit of the display's menu; compensation is off if both bezels are 0
     * @throws InvalidValueException before anything is sent, if a number is out of range or the count does not fit
     */
    public static CompletableFuture<?> layOut(DisplayGroup group, int columns, int rows, int bezelHorizontal,
            int bezelVertical) {
        List<Display> tiles = group.members().stream()
                .filter(display -> display.model().control(Feature.TILING).isPresent()).toList();
        if (tiles.isEmpty()) {
            throw new InvalidValueException("No display on this bridge can be part of a video wall");
        }
        Map<Display, Procedure<Bytes>> procedures = new LinkedHashMap<>();
        for (Display tile : tiles) {
            procedures.put(tile, placing(tile.model(), Map.of( //
                    Feature.TILING, OnOff.ON, //
                    Feature.TILING_COLUMNS, columns, //
                    Feature.TILING_ROWS, rows, //
                    Feature.TILING_POSITION, procedures.size() + 1, //
                    Feature.BEZEL_COMPENSATION, bezelHorizontal > 0 || bezelVertical > 0 ? OnOff.ON : OnOff.OFF, //
                    Feature.BEZEL_HORIZONTAL, bezelHorizontal, //
                    Feature.BEZEL_VERTICAL, bezelVertical)));
        }
        if (columns * rows != tiles.size()) {
            throw new InvalidValueException("A wall of %d by %d needs %d displays, but this bridge has %d that can tile"
                    .formatted(columns, rows, columns * rows, tiles.size()));
        }

        Map<Display, CompletableFuture<?>> results = new LinkedHashMap<>();
        procedures.forEach((tile, procedure) -> results.put(tile, tile.perform(procedure)));
        CompletableFuture<?> all = DisplayGroup.allOf(results);
        all.whenComplete((result, failure) -> results.values().forEach(each -> each.cancel(false)));
        return all;
    }

    private static Procedure<Bytes> placing(Model model, Map<Feature, Object> values) {
        Control tiling = model.control(Feature.TILING).orElseThrow();
        Setting setting = tiling.setting();
        Bytes frame = frame(setting, values);
        Request write = setting.write(tiling.field(), OnOff.ON, frame);
        return new Procedure<>("layOutVideoWall", Procedure.Effect.SETTINGS,
                requester -> requester.send(write).thenCompose(outcome -> {
                    if (outcome.isRefusal()) {
                        throw new DisplayException(outcome.kind().words());
                    }
                    // Also after silence: it may be only the acknowledgement that was lost.
                    return requester.read(Objects.requireNonNull(setting.read()));
                }).thenApply(report -> {
                    for (Field field : setting.fields()) {
                        if (!Objects.equals(field.valueIn(frame), field.valueIn(report))) {
                            throw new DisplayException("%s is %s, not %s".formatted(field.feature().id(),
                                    field.valueIn(report), field.valueIn(frame)));
                        }
                    }
                    return report;
                }));
    }

    private static Bytes frame(Setting setting, Map<Feature, Object> values) {
        Bytes frame = Bytes.zeros(setting.fields().stream().mapToInt(field -> field.domain().width()).sum());
        for (Field field : setting.fields()) {
            String value = new Control(setting, field).parse(Objects.toString(values.get(field.feature())));
            frame = frame.with(field.offset(), field.domain().encode(value));
        }
        return frame;
    }
}
