package org.openhab.binding.prodisplay.internal.maker.lg;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.Requester;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedule;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedules;
import org.openhab.binding.prodisplay.internal.model.procedure.Steps;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.lg.Commands;

/**
 * LG keeps a list of on times and one of off times, to which an entry can only be added. A slot is an on time with the
 * next off time of the same days, or either alone, counted from the oldest. So slots move up when one is cleared, and a
 * write never replaces one: a rule that wrote several would hit the wrong ones.
 */
@NonNullByDefault
final class LgSchedules extends Schedules {
    private static final int START_INPUT = Commands.opcode("fu");
    private static final int NO_INPUT = Commands.READ;
    private static final int MAX_MISSES = 2;

    LgSchedules() {
        super(LgInputs.CODES, NO_INPUT);
    }

    @Override
    public boolean closesGaps() {
        return true;
    }

    @Override
    public Procedure<Schedule> read(int slot) {
        check(slot);
        return new Procedure<>(Procedure.Effect.NONE,
                requester -> timers(requester).thenApply(timers -> schedule(timers, slot)));
    }

    @Override
    public Procedure<List<Schedule>> readAll() {
        return new Procedure<>(Procedure.Effect.NONE,
                requester -> timers(requester)
                        .thenApply(timers -> IntStream.rangeClosed(1, Math.max(SLOTS.max(), slots(timers).size()))
                                .mapToObj(slot -> schedule(timers, slot)).toList()));
    }

    @Override
    public Procedure<Schedule> write(int slot, boolean enabled, String on, String off, String days, String input) {
        Schedule wanted = parse(slot, enabled, on, off, days, input);
        if (!enabled) {
            throw new InvalidValueException("This display cannot hold a disabled schedule. Clear it instead");
        }
        if (wanted.on().isEmpty() && !wanted.input().isEmpty()) {
            throw new InvalidValueException("An input needs an on time");
        }
        // Checks the days before anything is sent.
        additions(wanted, List.of());
        return new Procedure<>(Procedure.Effect.NONE, requester -> LgClock.requireThisLayout(requester)
                .thenCompose(known -> timers(requester)).thenCompose(before -> add(requester, wanted, before)));
    }

    private CompletableFuture<Schedule> add(Requester requester, Schedule wanted, List<Timer> before) {
        List<Request> requests = additions(wanted, before);
        if (requests.isEmpty()) {
            return CompletableFuture.completedFuture(holding(wanted, before));
        }
        Schedule taken = schedule(before, wanted.slot());
        if (!taken.isEmpty()) {
            throw new DisplayException(
                    "the display holds " + taken + ". Clear that slot first, or write to a free one");
        }
        return Steps.write(requester, requests).thenCompose(done -> timers(requester))
                .thenApply(after -> holding(wanted, after));
    }

    /** Leaves out what the display holds, so that a write can be repeated after it failed halfway. */
    private List<Request> additions(Schedule wanted, List<Timer> held) {
        List<Request> requests = new ArrayList<>();
        wanted.on().filter(time -> find(held, true, wanted, time).isEmpty()).ifPresent(time -> {
            requests.add(Timer.add(true, wanted.days(), time));
            if (!wanted.input().isEmpty()) {
                requests.add(Request.set(START_INPUT, inputCode(wanted)));
            }
        });
        wanted.off().filter(time -> find(held, false, wanted, time).isEmpty())
                .ifPresent(time -> requests.add(Timer.add(false, wanted.days(), time)));
        return requests;
    }

    /** The slot that the wanted times have ended up in. */
    private Schedule holding(Schedule wanted, List<Timer> timers) {
        if (!additions(wanted, timers).isEmpty()) {
            throw new DisplayException("the display has not stored the schedule"
                    + (wanted.on().isPresent() && wanted.input().isEmpty() ? ". Some models need an input" : ""));
        }
        Timer first = find(timers, wanted.on().isPresent(), wanted, wanted.on().or(wanted::off).orElseThrow())
                .orElseThrow();
        List<List<Timer>> slots = slots(timers);
        Schedule held = schedule(timers, 1
                + IntStream.range(0, slots.size()).filter(i -> slots.get(i).contains(first)).findFirst().orElseThrow());
        if (!wanted.input().isEmpty() && !wanted.input().equals(held.input())) {
            throw new DisplayException("the display holds another schedule, " + held);
        }
        return held;
    }

    @Override
    public Procedure<Schedule> clear(int slot) {
        check(slot);
        return new Procedure<>(Procedure.Effect.NONE, requester -> timers(requester).thenCompose(before -> {
            List<Timer> gone = timersOf(before, slot);
            return Steps.inTurn(gone, timer -> requester.write(timer.delete())).thenCompose(done -> timers(requester))
                    .thenApply(after -> {
                        if (after.size() != before.size() - gone.size()) {
                            throw new DisplayException("the display has not deleted the schedule");
                        }
                        return Schedule.empty(slot);
                    });
        }));
    }

    private static Optional<Timer> find(List<Timer> timers, boolean on, Schedule wanted, LocalTime time) {
        return timers.stream().filter(timer -> timer.isAt(on, wanted.days(), time)).findFirst();
    }

    private static Schedule schedule(List<Timer> timers, int slot) {
        List<Timer> own = timersOf(timers, slot);
        return own.isEmpty() ? Schedule.empty(slot)
                : new Schedule(slot, true, own.stream().filter(Timer::switchesOn).map(Timer::time).findFirst(),
                        own.stream().filter(timer -> !timer.switchesOn()).map(Timer::time).findFirst(),
                        own.get(0).days(), own.get(0).input());
    }

    private static List<Timer> timersOf(List<Timer> timers, int slot) {
        List<List<Timer>> slots = slots(timers);
        return slot <= slots.size() ? slots.get(slot - 1) : List.of();
    }

    private static List<List<Timer>> slots(List<Timer> timers) {
        List<Timer> left = new ArrayList<>(timers);
        List<List<Timer>> slots = new ArrayList<>();
        while (!left.isEmpty()) {
            Timer first = left.remove(0);
            Optional<Timer> off = left.stream()
                    .filter(timer -> first.switchesOn() && !timer.switchesOn() && timer.days().equals(first.days()))
                    .findFirst();
            off.ifPresent(left::remove);
            slots.add(Stream.concat(Stream.of(first), off.stream()).toList());
        }
        return slots;
    }

    /** The on times and then the off times, each from the oldest, which is the last in the display's list. */
    private CompletableFuture<List<Timer>> timers(Requester requester) {
        return list(requester, true, 1).thenCompose(ons -> Steps.inTurn(ons, timer -> withInput(requester, timer)))
                .thenCompose(ons -> list(requester, false, 1)
                        .thenApply(offs -> Stream.concat(ons.stream(), offs.stream()).toList()));
    }

    private static CompletableFuture<List<Timer>> list(Requester requester, boolean on, int index) {
        if (index > Commands.TIMERS) {
            return CompletableFuture.completedFuture(List.of());
        }
        return entry(requester, Timer.read(on, index), 0, 0)
                .thenApply(report -> report.flatMap(bytes -> Timer.decode(on, index, bytes)))
                .thenCompose(timer -> timer.isEmpty() ? CompletableFuture.completedFuture(List.<Timer> of())
                        : list(requester, on, index + 1)
                                .thenApply(older -> Stream.concat(older.stream(), timer.stream()).toList()));
    }

    private CompletableFuture<Timer> withInput(Requester requester, Timer timer) {
        return entry(requester, Request.get(START_INPUT, Commands.READ_TIMER + timer.index(), Commands.READ), 0, 0)
                .thenApply(report -> timer
                        .startingWith(report.isEmpty() ? "" : inputOf(report.get().at(report.get().size() - 1))));
    }

    /** An entry that does not exist is refused. So may any request be, so a refusal has to come twice. */
    private static CompletableFuture<Optional<Bytes>> entry(Requester requester, Request read, int refusals,
            int misses) {
        return requester.send(read).thenCompose(outcome -> {
            if (outcome.isReport()) {
                return requester.read(read).thenApply(Optional::of);
            }
            if (outcome.isRefusal()) {
                return refusals > 0 ? CompletableFuture.completedFuture(Optional.<Bytes> empty())
                        : entry(requester, read, 1, misses);
            }
            if (misses == MAX_MISSES) {
                throw outcome.asFailure();
            }
            return entry(requester, read, refusals, misses + 1);
        });
    }
}
