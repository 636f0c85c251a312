package org.openhab.binding.prodisplay.internal.discovery;

import static org.mockito.Mockito.mock;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

import org.openhab.core.config.core.Configuration;
import org.openhab.core.config.discovery.DiscoveryListener;
import org.openhab.core.config.discovery.DiscoveryResult;
import org.openhab.core.config.discovery.DiscoveryService;
import org.openhab.core.config.discovery.ScanListener;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.builder.ThingBuilder;

/** Hears what a discovery service offers, and how its scan ends. */
final class Inbox implements ScanListener {
    private final BlockingQueue<DiscoveryResult> results = new LinkedBlockingQueue<>();
    final CompletableFuture<String> ending = new CompletableFuture<>();
    private final DiscoveryListener listener = mock(DiscoveryListener.class, call -> {
        if (call.getArguments().length == 2 && call.getArgument(1) instanceof DiscoveryResult result) {
            results.add(result);
        }
        return null;
    });

    Inbox(DiscoveryService service) {
        service.addDiscoveryListener(listener);
    }

    static Thing thing(String uid, Map<String, Object> configuration) {
        return ThingBuilder.create(new ThingTypeUID("prodisplay", uid.split(":")[1]), new ThingUID(uid))
                .withConfiguration(new Configuration(configuration)).build();
    }

    @Override
    public void onFinished() {
        ending.complete("finished");
    }

    @Override
    public void onErrorOccurred(Exception exception) {
        ending.complete(exception.getClass().getSimpleName());
    }

    /** Waits for that many results, since openHAB 5 tells its listeners from a pool, and sorts all there are by id. */
    List<DiscoveryResult> offers(int expected) throws InterruptedException {
        List<DiscoveryResult> offers = new ArrayList<>();
        while (offers.size() < expected) {
            offers.add(Objects.requireNonNull(results.poll(30, TimeUnit.SECONDS), "too few results"));
        }
        results.drainTo(offers);
        offers.sort(Comparator.comparing(result -> result.getThingUID().getId()));
        return offers;
    }

    static String uid(DiscoveryResult result) {
        return result.getThingUID().getAsString();
    }
}
