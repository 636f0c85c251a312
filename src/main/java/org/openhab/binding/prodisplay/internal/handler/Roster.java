package org.openhab.binding.prodisplay.internal.handler;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicBoolean;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.backup.Store;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.display.DisplayGroup;
import org.openhab.binding.prodisplay.internal.display.DisplayListener;
import org.openhab.binding.prodisplay.internal.display.Member;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.ConfigurationException;
import org.openhab.binding.prodisplay.internal.time.Scheduler;

/** The display Things of all bridges, among which a group finds its members. Safe on any thread. */
@NonNullByDefault
final class Roster {
    /** A Thing that is configured anew is gone for a moment, which its groups need not show. */
    private static final Duration SETTLING = Duration.ofMillis(200);

    private final Scheduler scheduler;
    private final Store store;
    private final Map<String, DisplayHandler> displays = new ConcurrentSkipListMap<>();
    private final Set<DisplayGroup> groups = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean newsIsDue = new AtomicBoolean();

    Roster(Scheduler scheduler, Store store) {
        this.scheduler = scheduler;
        this.store = store;
    }

    Store store() {
        return store;
    }

    void add(DisplayHandler display) {
        displays.put(display.getThing().getUID().getAsString(), display);
        changed();
    }

    void remove(DisplayHandler display) {
        displays.remove(display.getThing().getUID().getAsString(), display);
        changed();
    }

    /** A Thing has come or gone, or has gained or lost its place on a chain. */
    void changed() {
        if (!newsIsDue.getAndSet(true)) {
            scheduler.execute(() -> scheduler.schedule(scheduler.now().plus(SETTLING), () -> {
                newsIsDue.set(false);
                groups.forEach(DisplayGroup::membersChanged);
            }));
        }
    }

    /** @param uids none stands for all displays, by UID */
    List<Member> members(List<String> uids) {
        return uids.isEmpty() ? displays.values().stream().map(DisplayHandler::member).toList()
                : uids.stream().map(uid -> Optional.ofNullable(displays.get(uid)).map(DisplayHandler::member)
                        .orElseGet(() -> Member.missing(uid))).toList();
    }

    /** The same displays in the same order, under the UIDs and labels of their Things. */
    List<Member> asThings(List<Member> ofChain) {
        Map<Optional<Display>, Member> byDisplay = new HashMap<>();
        members(List.of()).forEach(member -> byDisplay.put(member.display(), member));
        return ofChain.stream().flatMap(member -> Optional.ofNullable(byDisplay.get(member.display())).stream())
                .toList();
    }

    /** @throws ConfigurationException if a member is named twice */
    DisplayGroup addGroup(List<String> uids, boolean broadcast, Duration powerOnInterval, DisplayListener listener) {
        Set<String> seen = new HashSet<>();
        uids.stream().filter(uid -> !seen.add(uid)).findFirst().ifPresent(uid -> {
            throw new ConfigurationException(Cause.REPEATED_MEMBER, uid);
        });
        DisplayGroup group = new DisplayGroup(scheduler, new DisplayGroup.Source() {
            @Override
            public List<Member> members() {
                return Roster.this.members(uids);
            }

            @Override
            public void closed(DisplayGroup closed) {
                groups.remove(closed);
            }
        }, broadcast, powerOnInterval, listener);
        groups.add(group);
        group.membersChanged();
        return group;
    }
}
