package org.openhab.binding.prodisplay.internal.maker.lg;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.Requester;
import org.openhab.binding.prodisplay.internal.model.Setting;
import org.openhab.binding.prodisplay.internal.model.procedure.Steps;
import org.openhab.binding.prodisplay.internal.model.procedure.Tiling;
import org.openhab.binding.prodisplay.internal.model.procedure.WallLayout;
import org.openhab.binding.prodisplay.internal.model.table.Row;
import org.openhab.binding.prodisplay.internal.model.table.Rows;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.lg.Commands;

/** The size of a wall, which is read as on and its two sides, and written as one byte. */
@NonNullByDefault
final class LgTiling implements WallLayout {
    static final LgTiling COLUMNS_FIRST = new LgTiling(1, 2);
    /** As the 49SH7DB reports it. */
    static final LgTiling ROWS_FIRST = new LgTiling(2, 1);

    static final int SET = Commands.opcode("dd");
    static final int GET = Commands.opcode("dz");
    static final int MAX_TILES = 15;

    private static final int SIZE = 3;

    private final int columnsAt;
    private final int rowsAt;

    private LgTiling(int columnsAt, int rowsAt) {
        this.columnsAt = columnsAt;
        this.rowsAt = rowsAt;
    }

    /** Never read with dd: its FF is a wall of 15 by 15. */
    Row row() {
        return Rows
                .overlay(Rows.toggle(Channels.TILING),
                        Rows.number(Channels.TILING_COLUMNS, 1, MAX_TILES).after(columnsAt),
                        Rows.number(Channels.TILING_ROWS, 1, MAX_TILES).after(rowsAt))
                .set(SET).get(GET).writing(new Setting.Payload(true, this::payload,
                        (control, value) -> control.is(Channels.TILING) && OnOff.OFF.equals(value)));
    }

    /** No byte holds a size without switching tiling on. */
    private Bytes payload(Control control, Bytes value, Bytes report) {

        if (control.is(Channels.TILING) && value.at(0) == 0) {
            return Bytes.of(0);
        }
        Bytes wanted = Steps.atLeast(SIZE, report).with(control.offset(), value);
        if (wanted.at(columnsAt) > MAX_TILES || wanted.at(rowsAt) > MAX_TILES) {
            throw Steps.senseless(report);
        }
        return size(Math.max(1, wanted.at(columnsAt)), Math.max(1, wanted.at(rowsAt)));
    }

    /** The report of a display that has taken this byte. */
    Bytes reportAfter(int size) {
        int columns = size >> 4;
        int rows = size & 0x0F;
        return columns <= 1 && rows <= 1 ? Bytes.of(0)
                : Bytes.of(1, 0, 0).with(columnsAt, Bytes.of(columns)).with(rowsAt, Bytes.of(rows));
    }

    /** The size goes first, because a display refuses a position outside its wall. */
    @Override
    public Procedure<?> layOut(Model model, Map<Channel, String> place) {
        int columns = side(model, place, Channels.TILING_COLUMNS);
        int rows = side(model, place, Channels.TILING_ROWS);
        Map<Channel, String> others = new LinkedHashMap<>(place);
        others.keySet().removeAll(Set.of(Channels.TILING, Channels.TILING_COLUMNS, Channels.TILING_ROWS));
        Procedure<List<Bytes>> rest = Tiling.of(model, columns * rows == 1 ? Map.of() : others);
        return new Procedure<>(rest.effect(), requester -> writeSize(requester, columns, rows)
                .thenCompose(confirmed -> rest.steps().apply(requester)));
    }

    private static CompletableFuture<Bytes> writeSize(Requester requester, int columns, int rows) {
        return requester.send(Request.set(SET, size(columns, rows))).thenCompose(outcome -> {
            if (outcome.isRefusal()) {
                throw outcome.asFailure();
            }
            return requester.read(Request.get(GET, Commands.READ)).thenApply(report -> {
                // The sources disagree on which side is reported first, so an acknowledged size may come either way.
                boolean holds = columns * rows == 1 ? report.at(0) == 0
                        : report.equals(Bytes.of(1, rows, columns))
                                || outcome.isAccepted() && report.equals(Bytes.of(1, columns, rows));
                if (!holds) {
                    throw new DisplayException("the display did not take a wall of " + columns + " by " + rows);
                }
                return report;
            });
        });
    }

    private static int side(Model model, Map<Channel, String> place, Channel channel) {
        return Integer.parseInt(model.control(channel).orElseThrow().parse(Objects.requireNonNull(place.get(channel))));
    }

    private static Bytes size(int columns, int rows) {
        return Bytes.of(columns << 4 | rows);
    }
}
