package org.openhab.binding.prodisplay.internal.handler;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.chain.Chain;

/**
 * Keeps a bridge's children attached to its current chain. openHAB does not tell them when the bridge is configured
 * anew, nor when a Thing goes whose id they were waiting for.
 */
@NonNullByDefault
final class Roster {

    /** A child of the bridge. The roster makes one call at a time. */
    interface Member {

        /** Returns whether the chain took it. */
        boolean attach(Chain chain);

        void detach();

        /** The bridge has no chain. */
        void turnedAway();
    }

    /** In the order of joining, so that a new chain gives a contested id to the Thing that had it. */
    private final Set<Member> members = new LinkedHashSet<>();
    private final Set<Member> attached = new HashSet<>();
    private volatile @Nullable Chain chain;

    Optional<Chain> chain() {
        return Optional.ofNullable(chain);
    }

    synchronized void open(Chain opened) {
        chain = opened;
        members.forEach(this::offerTo);
    }

    synchronized void turnAway() {
        members.forEach(Member::turnedAway);
    }

    synchronized void close() {
        chain().ifPresent(Chain::close);
        chain = null;
        attached.forEach(Member::detach);
        attached.clear();
    }

    synchronized void join(Member member) {
        members.add(member);
        offerTo(member);
    }

    synchronized void leave(Member member) {
        members.remove(member);
        if (attached.remove(member)) {
            member.detach();
            members.forEach(this::offerTo);
        }
    }

    private void offerTo(Member member) {
        Chain current = chain;
        if (current == null) {
            member.turnedAway();
        } else if (!attached.contains(member) && member.attach(current)) {
            attached.add(member);
        }
    }
}
