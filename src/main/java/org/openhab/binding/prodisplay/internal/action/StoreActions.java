package org.openhab.binding.prodisplay.internal.action;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.backup.Backup;
import org.openhab.binding.prodisplay.internal.backup.BackupFile;
import org.openhab.binding.prodisplay.internal.backup.Comparison;
import org.openhab.binding.prodisplay.internal.backup.KeptScene;
import org.openhab.binding.prodisplay.internal.backup.Plan;
import org.openhab.binding.prodisplay.internal.backup.Restoration;
import org.openhab.binding.prodisplay.internal.backup.Store;
import org.openhab.binding.prodisplay.internal.diagnostics.Check;
import org.openhab.binding.prodisplay.internal.diagnostics.Inventory;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.display.DisplayGroup;
import org.openhab.binding.prodisplay.internal.display.Member;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;

/**
 * Does the actions on kept backups and scenes, for a display and for a group alike. All members work at once, and the
 * disk is used on the caller's thread.
 */
@NonNullByDefault
final class StoreActions {
    /** Saving a scene is the first step of an emergency rule, which a display that has just died must not hold up. */
    private static final Duration TIME_TO_READ_A_SCENE = Duration.ofSeconds(3);
    private static final String LATE = "no result in time";

    /** Gives the result of one member once the wait is over, whether or not its work has ended. */
    private record Work(CompletableFuture<?> future, Supplier<Map<String, Object>> result) {
    }

    private final BaseActions actions;
    private final List<Member> members;
    private final Store store;
    private final Optional<DisplayGroup> group;

    /** @param group empty for a display */
    StoreActions(BaseActions actions, Optional<DisplayGroup> group) {
        this.actions = actions;
        this.group = group;
        members = actions.source().members();
        store = actions.source().store();
    }

    Map<String, Object> saveBackup(@Nullable String name) {
        Store.Key key = key(Store.Kind.BACKUP, name);
        return run(limit(BaseActions::longLimitFor), member -> then(Backup.take(member.running()), backup -> {
            store.save(member.id(), key, backup.text());
            return Results.kept(backup);
        }));
    }

    Map<String, Object> compareBackup(@Nullable String name) {
        Store.Key key = key(Store.Kind.BACKUP, name);
        return run(limit(BaseActions::longLimitFor),
                member -> then(Comparison.of(member.running(), plan(member, key)), Results::of));
    }

    Map<String, Object> restoreBackup(@Nullable String name) {
        Store.Key key = key(Store.Kind.BACKUP, name);
        return run(limit(BaseActions::longLimitFor),
                member -> then(Restoration.run(member.running(), plan(member, key)), Results::of));
    }

    Map<String, Object> saveScene(@Nullable String name) {
        Store.Key key = key(Store.Kind.SCENE, name);
        return run(TIME_TO_READ_A_SCENE, member -> {
            CompletableFuture<KeptScene> read = member.status().isOffline()
                    ? CompletableFuture.failedFuture(new DisplayException(member.status().text()))
                    : KeptScene.read(member.running());
            return new Work(read, () -> {
                Optional<KeptScene> scene = read.isDone() && !read.isCompletedExceptionally() ? Optional.of(read.join())
                        : member.display().flatMap(KeptScene::lastKnown);
                if (scene.isEmpty()) {
                    KeptScene.forget(store, key, member);
                }
                KeptScene known = scene.orElseGet(() -> valueOf(read));
                known.save(store, key, member);
                return Results.done(Results.MESSAGE, String.join(", ", known.lines()));
            });
        });
    }

    Map<String, Object> recallScene(@Nullable String name) {
        Store.Key key = key(Store.Kind.SCENE, name);
        Map<Member, KeptScene> scenes = new LinkedHashMap<>();
        Map<Member, RuntimeException> failures = new HashMap<>();
        for (Member member : members) {
            try {
                member.running();
                scenes.put(member, KeptScene.parse(store.get(member.id(), key)));
            } catch (InvalidValueException | DisplayException e) {
                failures.put(member, e);
            }
        }
        Map<Display, CompletableFuture<?>> inTurn = group.map(all -> all.switchOn(scenes.entrySet().stream()
                .filter(each -> each.getValue().on()).map(each -> each.getKey().running()).toList()))
                .orElseGet(Map::of);
        Duration sequence = group.map(all -> all.powerOnInterval().multipliedBy(inTurn.size()))
                .orElseGet(() -> Duration.ZERO);
        return run(limit(BaseActions::limitFor).plus(sequence), member -> {
            KeptScene scene = scenes.get(member);
            if (scene == null) {
                throw Objects.requireNonNull(failures.get(member));
            }
            return then(scene.recall(member.running(), inTurn.get(member.running())), done -> Results.done());
        });
    }

    Map<String, Object> check() {
        return Results.ofChecks(gather(member -> Check.of(member, store),
                (member, reason) -> new Check(member.name(), List.of(), List.of(reason))));
    }

    Map<String, Object> inventory() {
        return Results.ofInventory(
                gather(Inventory::of, (member, reason) -> Inventory.unreached(member.name(), "", "", "", reason)));
    }

    private <T> List<T> gather(Function<Member, CompletableFuture<T>> start, BiFunction<Member, String, T> late) {
        List<CompletableFuture<T>> works = members.stream().map(start).toList();
        waitFor(works, limit(BaseActions::longLimitFor));
        return IntStream.range(0, works.size()).mapToObj(i -> works.get(i).getNow(late.apply(members.get(i), LATE)))
                .toList();
    }

    private Map<String, Object> run(Duration limit, Function<Member, Work> start) {
        List<Work> works = members.stream().map(member -> begin(member, start)).toList();
        waitFor(works.stream().<CompletableFuture<?>> map(work -> work.future()).toList(), limit);
        List<Map<String, Object>> results = works.stream().map(work -> Results.orFailure(work.result())).toList();
        return group.isPresent() ? Results.ofAll(members, results) : results.get(0);
    }

    private void waitFor(List<? extends CompletableFuture<?>> futures, Duration limit) {
        if (futures.isEmpty()) {
            throw new DisplayException("there are no displays");
        }
        try {
            actions.await(CompletableFuture.allOf(futures.toArray(CompletableFuture<?>[]::new)), limit);
        } catch (DisplayException e) {
            // Each member's own result says what became of it.
        }
    }

    private static Work begin(Member member, Function<Member, Work> start) {
        try {
            return start.apply(member);
        } catch (InvalidValueException | DisplayException e) {
            return new Work(CompletableFuture.completedFuture(false),
                    () -> Results.failure(DisplayException.reason(e)));
        }
    }

    private static <T> Work then(CompletableFuture<T> future, Function<T, Map<String, Object>> result) {
        return new Work(future, () -> result.apply(valueOf(future)));
    }

    /** @throws DisplayException if the work has failed, or is withdrawn because it has not ended */
    private static <T> T valueOf(CompletableFuture<T> future) {
        if (future.cancel(false)) {
            throw new DisplayException(LATE);
        }
        try {
            return future.join();
        } catch (CompletionException e) {
            throw new DisplayException(DisplayException.reason(e));
        }
    }

    private Duration limit(Function<Display, Duration> ofDisplay) {
        return BaseActions.limitFor(members, ofDisplay);
    }

    private Plan plan(Member member, Store.Key key) {
        Display display = member.running();
        return new Plan(BackupFile.parse(store.get(member.id(), key)), display.model(), display.chain().catalogue());
    }

    private static Store.Key key(Store.Kind kind, @Nullable String name) {
        return new Store.Key(kind, Inputs.required("name", name));
    }
}
