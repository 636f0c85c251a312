package org.openhab.binding.prodisplay.tool.cli;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.chain.Bridges;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.diagnostics.Pending;
import org.openhab.binding.prodisplay.internal.diagnostics.Trace;
import org.openhab.binding.prodisplay.internal.display.Chain;
import org.openhab.binding.prodisplay.internal.display.ChainListener;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.display.DisplayListener;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.problem.ConfigurationException;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.internal.transport.EventLoop;

/** A bridge that is open for the length of one verb. */
@NonNullByDefault
final class Session implements AutoCloseable {
    private static final Duration CLOSE_LIMIT = Duration.ofSeconds(2);

    private final EventLoop loop = new EventLoop();
    private final CompletableFuture<Status> firstStatus = new CompletableFuture<>();
    private final Chain chain;

    Session(Map<String, String> bridge, Verb verb) {
        ChainListener listener = new ChainListener() {
            @Override
            public void statusChanged(Status status) {
                firstStatus.complete(status);
            }

            @Override
            public void overloaded(Parameter interval, Duration configured, Duration reached) {
                verb.terminal.message(String.format(Locale.ROOT, "The line is too busy for %s=%d; it reaches %.1f s.",
                        interval.key(), configured.toSeconds(), reached.toMillis() / 1000.0));
            }
        };
        try {
            if (Address.isSerial(bridge) && Bridges.rfc2217Server(bridge).isEmpty()) {
                HangUpSignal.keepWhileLoadingSerialLibrary();
            }
            chain = Address.isSerial(bridge) ? Bridges.serial(loop, verb.models.catalogue(), bridge, listener)
                    : Bridges.tcp(loop, verb.models.catalogue(), bridge, listener);
        } catch (ConfigurationException e) {
            loop.close();
            throw e;
        }
        if (verb.trace) {
            Instant origin = chain.now();
            chain.observe(event -> verb.terminal.message(Trace.line(chain, event, origin)));
        }
        chain.start();
    }

    Chain chain() {
        return chain;
    }

    /** @throws DisplayException with the cause if the first attempt to open the link fails */
    void requireLink() throws InterruptedException {
        requireLink(null);
    }

    /** @param model what is expected there, for a hint at its port */
    void requireLink(@Nullable Model model) throws InterruptedException {
        Status status = Pending.await(firstStatus);
        Problem problem = status.problem();
        if (status.isOffline() && problem != null) {
            throw new DisplayException((model == null ? problem : model.explain(problem, chain.name())).text());
        }
    }

    /** Adds the displays and starts the work on each, all before the first request leaves. */
    <T> List<T> start(Target target, Function<Display, T> work) throws InterruptedException {
        return Pending.await(CompletableFuture.supplyAsync(
                () -> target.displays().stream()
                        .map(options -> chain.add(target.model(), options, DisplayListener.NONE)).map(work).toList(),
                loop));
    }

    @Override
    public void close() {
        try {
            Pending.endsWithin(chain.close(), CLOSE_LIMIT);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            loop.close();
        }
    }
}
