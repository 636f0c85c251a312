package org.openhab.binding.prodisplay.internal.handler;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.display.Chain;

/**
 * Keeps a bridge's children attached to its current chain. openHAB does not tell them when the bridge is configured
 * anew, nor when a Thing goes whose id they were waiting for. A child gets one call at a time.
 */
@NonNullByDefault
final class BridgeChildren {

    /** In the order of joining, so that a new chain gives a contested id to the Thing that had it. */
    private final Set<ChildHandler<?>> children = new LinkedHashSet<>();
    private final Set<ChildHandler<?>> attached = new HashSet<>();
    private volatile @Nullable Chain chain;

    Optional<Chain> chain() {
        return Optional.ofNullable(chain);
    }

    synchronized void open(Chain opened) {
        chain = opened;
        children.forEach(this::offerTo);
    }

    synchronized void reportNoChain() {
        children.forEach(ChildHandler::noChain);
    }

    synchronized void close() {
        chain().ifPresent(Chain::close);
        chain = null;
        attached.forEach(ChildHandler::detach);
        attached.clear();
    }

    synchronized void join(ChildHandler<?> child) {
        children.add(child);
        offerTo(child);
        preferAnswering();
    }

    /** A Thing whose display answers takes the place of those in its way, whose displays do not. */
    synchronized void preferAnswering() {
        Chain current = chain;
        if (current == null || !current.scans().trustedDisplays().isEmpty()) {
            return;
        }
        List<ChildHandler<?>> answering = children.stream().filter(child -> child.isAnsweringOn(current)).toList();
        if (!answering.isEmpty() && answering.stream().noneMatch(attached::contains)) {
            List<ChildHandler<?>> inOrder = Stream.concat(answering.stream(), children.stream()).toList();
            attached.forEach(ChildHandler::detach);
            attached.clear();
            children.clear();
            children.addAll(inOrder);
            children.forEach(this::offerTo);
        }
    }

    synchronized void leave(ChildHandler<?> child) {
        children.remove(child);
        if (attached.remove(child)) {
            child.detach();
            children.forEach(this::offerTo);
        }
    }

    private void offerTo(ChildHandler<?> child) {
        Chain current = chain;
        if (current == null) {
            child.noChain();
        } else if (!attached.contains(child) && child.attachTo(current)) {
            attached.add(child);
        }
    }
}
