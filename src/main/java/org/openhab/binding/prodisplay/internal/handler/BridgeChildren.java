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
 * anew, nor when a Thing goes whose id they were waiting for.
 */
@NonNullByDefault
final class BridgeChildren {

    /** A child of the bridge. It gets one call at a time. */
    interface Child {

        /** Returns whether the chain took it. */
        boolean attach(Chain chain);

        void detach();

        /** Whether a scan has found its display, while none of those on the chain answers. */
        boolean isAnsweringOn(Chain chain);

        /** The bridge has no chain. */
        void noChain();
    }

    /** In the order of joining, so that a new chain gives a contested id to the Thing that had it. */
    private final Set<Child> children = new LinkedHashSet<>();
    private final Set<Child> attached = new HashSet<>();
    private volatile @Nullable Chain chain;

    Optional<Chain> chain() {
        return Optional.ofNullable(chain);
    }

    synchronized void open(Chain opened) {
        chain = opened;
        children.forEach(this::offerTo);
    }

    synchronized void reportNoChain() {
        children.forEach(Child::noChain);
    }

    synchronized void close() {
        chain().ifPresent(Chain::close);
        chain = null;
        attached.forEach(Child::detach);
        attached.clear();
    }

    synchronized void join(Child child) {
        children.add(child);
        offerTo(child);
        preferAnswering();
    }

    /** A Thing whose display answers takes the place of those in its way, whose displays do not. */
    synchronized void preferAnswering() {
        Chain current = chain;
        if (current == null || !current.scans().claims().isEmpty()) {
            return;
        }
        List<Child> answering = children.stream().filter(child -> child.isAnsweringOn(current)).toList();
        if (!answering.isEmpty() && answering.stream().noneMatch(attached::contains)) {
            List<Child> inOrder = Stream.concat(answering.stream(), children.stream()).toList();
            attached.forEach(Child::detach);
            attached.clear();
            children.clear();
            children.addAll(inOrder);
            children.forEach(this::offerTo);
        }
    }

    synchronized void leave(Child child) {
        children.remove(child);
        if (attached.remove(child)) {
            child.detach();
            children.forEach(this::offerTo);
        }
    }

    private void offerTo(Child child) {
        Chain current = chain;
        if (current == null) {
            child.noChain();
        } else if (!attached.contains(child) && child.attach(current)) {
            attached.add(child);
        }
    }
}
