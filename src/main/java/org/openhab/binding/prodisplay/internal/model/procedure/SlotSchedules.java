package org.openhab.binding.prodisplay.internal.model.procedure;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.Requester;
import org.openhab.binding.prodisplay.internal.model.option.Input;
import org.openhab.binding.prodisplay.internal.model.value.Codes;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** Schedules that a display keeps in numbered slots, with one report each. */
@NonNullByDefault
public abstract class SlotSchedules extends Schedules {
    protected SlotSchedules(Codes<Input> inputs, int lastInputCode) {
        super(inputs, lastInputCode);
    }

    protected abstract Request readRequest(int slot);

    /** @throws DisplayException if the report is not that of the slot */
    protected abstract Schedule decode(int slot, Bytes report);

    /** @throws InvalidValueException if the model cannot hold the schedule */
    protected abstract List<Request> writeRequests(Schedule schedule);

    @Override
    public Procedure<Schedule> read(int slot) {
        check(slot);
        return new Procedure<>(Procedure.Effect.NONE, requester -> read(requester, slot));
    }

    @Override
    public Procedure<List<Schedule>> readAll() {
        List<Integer> slots = IntStream.rangeClosed(SLOTS.min(), SLOTS.max()).boxed().toList();
        return new Procedure<>(Procedure.Effect.NONE, requester -> Steps.inTurn(slots, slot -> read(requester, slot)));
    }

    @Override
    public Procedure<Schedule> write(int slot, boolean enabled, String on, String off, String days, String input) {
        Schedule wanted = parse(slot, enabled, on, off, days, input);
        return store(wanted, held -> fulfils(held, wanted));
    }

    @Override
    public Procedure<Schedule> clear(int slot) {
        check(slot);
        return store(Schedule.empty(slot), held -> !held.enabled());
    }

    private Procedure<Schedule> store(Schedule schedule, Predicate<Schedule> confirms) {
        List<Request> requests = writeRequests(schedule);
        return new Procedure<>(Procedure.Effect.NONE, requester -> Steps.write(requester, requests)
                .thenCompose(done -> read(requester, schedule.slot())).thenApply(held -> {
                    if (!confirms.test(held)) {
                        throw new DisplayException("the display holds another schedule, " + held);
                    }
                    return held;
                }));
    }

    private CompletableFuture<Schedule> read(Requester requester, int slot) {
        return requester.read(readRequest(slot)).thenApply(report -> decode(slot, report));
    }

    /** A display may fill in an input where none was asked for. */
    private static boolean fulfils(Schedule held, Schedule wanted) {
        return held.equals(new Schedule(wanted.slot(), wanted.enabled(), wanted.on(), wanted.off(), wanted.days(),
                wanted.input().isEmpty() ? held.input() : wanted.input()));
    }
}
