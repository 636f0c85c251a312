package org.openhab.binding.prodisplay.internal.display;

import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Event;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.time.Scheduler;

/**
 * What the channels of a Thing lead to: a display or a group. Every public method may be called on any thread, and
 * none blocks.
 */
@NonNullByDefault
public abstract class CommandTarget {
    /** A flood of refused commands must not become a flood of tasks. */
    private static final int MAX_UNANNOUNCED = 32;

    /** Why a command to a channel failed. */
    public record Failure(Channel channel, String reason) {
    }

    final Scheduler scheduler;
    volatile DisplayListener listener;
    volatile Set<Channel> linked = Set.of();
    private final AtomicInteger unannounced = new AtomicInteger();
    private volatile @Nullable Failure lastFailure;

    CommandTarget(Scheduler scheduler, DisplayListener listener) {
        this.scheduler = scheduler;
        this.listener = listener;
    }

    /** Sets the channels to poll. Power is polled anyway. */
    public abstract void link(Set<Channel> channels);

    /** Publishes the known value again, and reads it afresh if it is linked. */
    public abstract void refresh(Channel channel);

    /**
     * Gives a channel a value. However that ends, the listener is then told the true state.
     *
     * @return fails at once with an {@link InvalidValueException}, or later with a {@link DisplayException}
     */
    public abstract CompletableFuture<?> command(Channel channel, String text);

    /** The listener hears nothing more. */
    public void close() {
        listener = DisplayListener.NONE;
    }

    public Optional<Failure> lastFailure() {
        return Optional.ofNullable(lastFailure);
    }

    /** @param groups hear of it too */
    final void announce(Failure failure, Collection<DisplayGroup> groups) {
        lastFailure = failure;
        if (unannounced.incrementAndGet() > MAX_UNANNOUNCED) {
            unannounced.decrementAndGet();
            return;
        }
        scheduler.execute(() -> {
            unannounced.decrementAndGet();
            listener.triggered(Event.COMMAND_FAILED);
            groups.forEach(group -> group.memberFailed(this, failure));
        });
    }
}
