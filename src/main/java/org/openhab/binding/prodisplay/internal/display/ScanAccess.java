package org.openhab.binding.prodisplay.internal.display;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Origin;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.time.Scheduler;
import org.openhab.binding.prodisplay.internal.transport.Transport;

/** What a scan may do to a chain besides probing it, and what the statuses keep of its findings. */
@NonNullByDefault
public final class ScanAccess {
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(50);

    private final Chain chain;
    private final Transport transport;
    private final Scheduler scheduler;
    private final ChainListener listener;
    private final AutoScan autoScan;
    private final AtomicReference<CompletableFuture<?>> scan = new AtomicReference<>(
            CompletableFuture.completedFuture(true));

    /** What the last scan identified, by id, for as long as no display is online. */
    private volatile Map<Integer, Model> answering = Map.of();
    private @Nullable Problem suggestion;

    ScanAccess(Chain chain, Transport transport, ChainListener listener) {
        this.chain = chain;
        this.transport = transport;
        this.listener = listener;
        scheduler = chain.scheduler();
        autoScan = new AutoScan(scheduler, this::askForScan);
    }

    /**
     * Ends any earlier scan, since each changes the baud rate and sends at the ids of the other.
     *
     * @param onAnswer hears each answer on the scheduler's thread, also one that comes after its probe has ended
     */
    public void beginScan(CompletableFuture<?> result, Consumer<Reply> onAnswer) {
        scan.getAndSet(result).completeExceptionally(new DisplayException("another scan of this bridge has begun"));
        scheduler.execute(() -> chain.line().onAnswer(onAnswer));
    }

    /**
     * The protocol whose greeting comes within this time of the link being open, if any. A scan listens first, since a
     * display with a login takes any request for a part of that.
     */
    public CompletableFuture<Optional<Protocol>> awaitGreeting(Duration time) {
        CompletableFuture<Optional<Protocol>> greeter = new CompletableFuture<>();
        scheduler.execute(() -> listen(time, greeter));
        return greeter;
    }

    /** For a scan, which sets it back afterwards. */
    public void useBaudRate(int baudRate) {
        scheduler.execute(() -> {
            transport.setBaudRate(baudRate);
            chain.line().reopen();
        });
    }

    /** Has the bridge's status say that a scan found a display at another baud rate, while none answers. */
    public void suggestBaudRate(int baudRate) {
        scheduler.execute(() -> {
            suggestion = Problem.of(Cause.OTHER_BAUD_RATE, baudRate);
            chain.membersChanged();
        });
    }

    /** Has the statuses name what a scan has identified so far, by id. Call it on the scheduler's thread. */
    public void noteAnswering(Map<Integer, Model> found) {
        if (trustedDisplays().isEmpty() && !found.equals(answering)) {
            answering = Map.copyOf(found);
            chain.displays().forEach(display -> display.controller().review());
            listener.othersAnswer();
        }
    }

    /** Whether a scan has found this model at this id, while none of the displays answers. */
    public boolean answersAs(Model model, int displayId) {
        Model found = answering.get(displayId);
        return found != null && Origin.descendsFrom(model, found.id());
    }

    /**
     * The displays whose ids and protocol a scan keeps to. Where all are offline they may be wrong, and none counts,
     * unless one is of a family that only a user's file describes: nobody knows what other probes would do to that.
     */
    public List<Display> trustedDisplays() {
        List<Display> displays = chain.displays();
        return displays.stream().allMatch(
                display -> display.status().isOffline() && chain.catalogue().isOfBuiltInFamily(display.model()))
                        ? List.of()
                        : displays;
    }

    /** Whether bytes have come that made no frame. Call it on the scheduler's thread. */
    public boolean hasHeardGarbage() {
        return chain.line().hasHeardGarbage();
    }

    /** For after a change of the link, or of the displays and their statuses. */
    void review(List<Display> displays) {
        autoScan.setSilent(!chain.isClosed() && chain.line().status().isOnline() && !displays.isEmpty()
                && displays.stream().allMatch(display -> display.status().isOffline()));
        if (displays.stream().anyMatch(display -> display.status().isOnline())) {
            answering = Map.of();
        }
    }

    @Nullable
    Problem suggestion() {
        return suggestion;
    }

    /** What answers and has no Thing, at this id if there is one. */
    Optional<Map.Entry<Integer, Model>> unconfigured(int displayId) {
        return answering.entrySet().stream()
                .filter(found -> chain.displays().stream().noneMatch(
                        display -> display.id() == found.getKey() && answersAs(display.model(), display.id())))
                .min(Comparator.comparingInt(found -> found.getKey() == displayId ? -1 : found.getKey()));
    }

    private void listen(Duration left, CompletableFuture<Optional<Protocol>> greeter) {
        Optional<Protocol> found = transport.greeter(chain.catalogue().protocols());
        Status link = chain.line().status();
        if (found.isPresent() || left.compareTo(Duration.ZERO) <= 0 || chain.isClosed() || link.isOffline()) {
            greeter.complete(found);
        } else {
            scheduler.schedule(chain.now().plus(BETWEEN_LOOKS),
                    () -> listen(link.isOnline() ? left.minus(BETWEEN_LOOKS) : left, greeter));
        }
    }

    private void askForScan() {
        if (!chain.isClosed() && scan.get().isDone() && trustedDisplays().isEmpty()
                && chain.displays().stream().allMatch(display -> display.options().verifyModel())) {
            listener.scanIsDue();
        }
    }
}
