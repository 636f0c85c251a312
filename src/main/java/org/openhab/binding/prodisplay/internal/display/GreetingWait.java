package org.openhab.binding.prodisplay.internal.display;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;

/** Listens for a while once a link is open, since a display with a login takes any request for a part of that. */
@NonNullByDefault
final class GreetingWait {

    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(50);

    private final Chain chain;
    private final Supplier<Optional<Protocol>> greeter;
    private final CompletableFuture<Optional<Protocol>> result = new CompletableFuture<>();

    GreetingWait(Chain chain, Supplier<Optional<Protocol>> greeter) {
        this.chain = chain;
        this.greeter = greeter;
    }

    CompletableFuture<Optional<Protocol>> start(Duration time) {
        chain.scheduler().execute(() -> look(time));
        return result;
    }

    private void look(Duration left) {
        Optional<Protocol> found = greeter.get();
        Status link = chain.line().status();
        if (found.isPresent() || left.compareTo(Duration.ZERO) <= 0 || chain.isClosed() || link.isOffline()) {
            result.complete(found);
        } else {
            Duration then = link.isOnline() ? left.minus(BETWEEN_LOOKS) : left;
            chain.scheduler().schedule(chain.now().plus(BETWEEN_LOOKS), () -> look(then));
        }
    }
}
