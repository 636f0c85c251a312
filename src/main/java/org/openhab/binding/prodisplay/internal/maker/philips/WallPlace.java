package org.openhab.binding.prodisplay.internal.maker.philips;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.Requester;
import org.openhab.binding.prodisplay.internal.model.procedure.Steps;
import org.openhab.binding.prodisplay.internal.model.procedure.Tiling;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/**
 * Gives a display its place in a video wall. The size of the wall is one byte, which counts 15 to a row on zero-bezel
 * models and 5 on the others. No read tells them apart, but only the former hold a size above 25.
 */
@NonNullByDefault
final class WallPlace {
    private static final Request READ = Request.get(0x23);
    private static final int SET = 0x22;
    private static final int SIZE = 3;
    private static final int KEEP_COMPENSATION = 2;
    private static final int KEEP_POSITION = 0;

    private static final int NARROW = 5;
    private static final int WIDE = 15;
    /** How Extron's driver counts, against the manual. */
    private static final int DECIMAL = 10;
    private static final Bounds ROWS = new Bounds(1, 10);
    /** 14 by 10. The manual's formulas disagree on a full row of 15. */
    private static final int WIDE_ONLY = 149;
    /** One refusal may be a hiccup, and would give the wall another shape. */
    private static final int TRIALS = 3;

    private final int columns;
    private final int rows;
    private final Bytes place;

    private WallPlace(Model model, Map<Channel, String> values, int maxColumns) {
        columns = count(values, Channels.TILING_COLUMNS, new Bounds(1, maxColumns));
        rows = count(values, Channels.TILING_ROWS, ROWS);
        place = Stream.of(Channels.TILING, Channels.BEZEL_COMPENSATION, Channels.TILING_POSITION).map(channel -> {
            Control control = model.control(channel).orElseThrow();
            return control.codec().encode(control.parse(Objects.requireNonNull(values.get(channel))));
        }).reduce(Bytes.EMPTY, Bytes::plus);
    }

    /** @throws InvalidValueException before anything is sent, if a value is out of range */
    static Procedure<List<Bytes>> of(Model model, Map<Channel, String> values) {
        WallPlace wall = new WallPlace(model, values, WIDE);
        return wall.procedure(model, values, wall::rowLength);
    }

    static Procedure<List<Bytes>> inRowsOf10(Model model, Map<Channel, String> values) {
        return new WallPlace(model, values, DECIMAL).procedure(model, values, requester -> completedFuture(DECIMAL));
    }

    private Procedure<List<Bytes>> procedure(Model model, Map<Channel, String> values,
            Function<Requester, CompletableFuture<Integer>> rowLength) {
        // Older displays lack the widths, and need not fail a wall that compensates nothing.
        Map<Channel, String> widths = new TreeMap<>(values);
        widths.keySet()
                .retainAll(OnOff.ON.equals(values.get(Channels.BEZEL_COMPENSATION))
                        ? Set.of(Channels.BEZEL_HORIZONTAL, Channels.BEZEL_VERTICAL)
                        : Set.<Channel> of());
        Procedure<List<Bytes>> bezels = Tiling.of(model, widths);
        return new Procedure<>(bezels.effect(), requester -> rowLength.apply(requester)
                .thenCompose(length -> write(requester, length)).thenCompose(done -> bezels.steps().apply(requester)));
    }

    private static int count(Map<Channel, String> values, Channel channel, Bounds bounds) {
        String text = Objects.requireNonNull(values.get(channel));
        int count = Integer.parseInt(text);
        if (!bounds.contains(count)) {
            throw new InvalidValueException(channel.id(), text, bounds.toString());
        }
        return count;
    }

    private CompletableFuture<Integer> rowLength(Requester requester) {
        // A single short row is the same byte on all models.
        return rows == 1 && columns <= NARROW ? completedFuture(NARROW) : findRowLength(requester, TRIALS);
    }

    private static CompletableFuture<Integer> findRowLength(Requester requester, int trials) {
        return read(requester).thenCompose(held -> {
            if (held.at(SIZE) > NARROW * NARROW) {
                return completedFuture(WIDE);
            }
            if (trials == 0) {
                return completedFuture(NARROW);
            }
            return requester.send(Request.set(SET, held.at(0), KEEP_COMPENSATION, KEEP_POSITION, WIDE_ONLY))
                    .thenCompose(outcome -> {
                        if (outcome.isMiss()) {
                            throw outcome.asFailure();
                        }
                        return findRowLength(requester, trials - 1);
                    });
        });
    }

    private CompletableFuture<Bytes> write(Requester requester, int rowLength) {
        if (rowLength == NARROW && Math.max(columns, rows) > NARROW) {
            throw new DisplayException("the display takes no wall larger than 5 by 5");
        }
        Bytes wanted = place.plus(Bytes.of((rows - 1) * rowLength + columns));
        // Read also after silence: it may be only the acknowledgement that was lost.
        return requester.send(Request.set(SET, wanted)).thenCompose(outcome -> read(requester).thenApply(held -> {
            if (!held.slice(0, wanted.size()).equals(wanted)) {
                throw new DisplayException(outcome.isAccepted() ? "the display holds another place in the wall, " + held
                        : outcome.kind().words());
            }
            return held;
        }));
    }

    private static CompletableFuture<Bytes> read(Requester requester) {
        return requester.read(READ).thenApply(report -> Steps.atLeast(SIZE + 1, report));
    }
}
