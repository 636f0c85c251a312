package org.openhab.binding.prodisplay.internal.model.procedure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.Requester;
import org.openhab.binding.prodisplay.internal.model.Setting;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** Gives a display its place in a video wall, through the tiling channels that its model has. */
@NonNullByDefault
public final class Tiling {
    private Tiling() {
    }

    /**
     * Writes each setting once, and reads it back.
     *
     * @param values by channel, in the order of writing; those that the model lacks are passed over
     * @throws InvalidValueException before anything is sent, if a value is out of range
     */
    public static Procedure<List<Bytes>> of(Model model, Map<Channel, String> values) {
        Map<Setting, Map<Control, String>> writes = new LinkedHashMap<>();
        values.forEach((channel, text) -> model.control(channel).filter(Control::isWritable)
                .ifPresent(control -> Objects
                        .requireNonNull(writes.computeIfAbsent(control.setting(), setting -> new LinkedHashMap<>()))
                        .put(control, control.parse(text))));
        return new Procedure<>(Procedure.Effect.SETTINGS, requester -> Steps.inTurn(List.copyOf(writes.entrySet()),
                write -> write(requester, write.getKey(), write.getValue())));
    }

    private static CompletableFuture<Bytes> write(Requester requester, Setting setting, Map<Control, String> values) {
        Request read = setting.read();
        boolean keepsOthers = setting.needsFreshRead() && !values.keySet().containsAll(setting.controls());
        return (keepsOthers && read != null ? requester.read(read) : CompletableFuture.completedFuture(Bytes.EMPTY))
                .thenCompose(report -> requester.send(request(setting, values, report))).thenCompose(outcome -> {
                    if (outcome.isRefusal() || read == null && outcome.isMiss()) {
                        throw outcome.asFailure();
                    }
                    // Also after silence: it may be only the acknowledgement that was lost.
                    return read == null ? CompletableFuture.completedFuture(Bytes.EMPTY)
                            : requester.read(read).thenApply(report -> check(values, report));
                });
    }

    private static Request request(Setting setting, Map<Control, String> values, Bytes report) {
        Bytes frame = report;
        for (Map.Entry<Control, String> value : values.entrySet()) {
            frame = frame.with(value.getKey().offset(), value.getKey().codec().encode(value.getValue()));
        }
        Map.Entry<Control, String> first = values.entrySet().iterator().next();
        return first.getKey().write(first.getValue(), setting.needsFreshRead() ? frame : Bytes.EMPTY);
    }

    private static Bytes check(Map<Control, String> values, Bytes report) {
        values.forEach((control, value) -> {
            if (!value.equals(control.valueIn(report))) {
                throw new DisplayException(
                        "%s is %s, not %s".formatted(control.channel().id(), control.valueIn(report), value));
            }
        });
        return report;
    }
}
