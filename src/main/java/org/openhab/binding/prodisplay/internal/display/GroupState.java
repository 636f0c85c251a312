package org.openhab.binding.prodisplay.internal.display;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.value.FaultList;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.problem.Status;

/** What a group shows, as a function of its members. Each result takes one pass over them. */
@NonNullByDefault
final class GroupState {
    private static final int MAX_NAMED = 20;

    private GroupState() {
    }

    /** The values that the members have for a channel of the group. Those that are OFFLINE have none. */
    static Set<String> values(List<Member> members, Channel channel) {
        if (channel.equals(Channels.OFFLINE_COUNT)) {
            return Set.of(Long.toString(members.stream().filter(GroupState::isOffline).count()));
        }
        if (channel.equals(Channels.PROBLEMS)) {
            List<String> problems = members.stream().flatMap(member -> problem(member).stream()).toList();
            return Set.of(problems.isEmpty() ? FaultList.NONE : firstOf(problems));
        }
        Set<String> values = members.stream().filter(member -> !member.status().isOffline())
                .flatMap(member -> member.display().flatMap(display -> display.state(channel)).stream())
                .collect(Collectors.toSet());
        return channel.equals(Channels.POWER) && values.contains(OnOff.ON) ? Set.of(OnOff.ON) : values;
    }

    /** Empty while none is online and one may yet be. */
    static Optional<Status> status(List<Member> members, Status whenNoneIsOnline) {
        String missing = members.stream().filter(member -> !member.exists()).map(Member::id)
                .collect(Collectors.joining(" "));
        if (members.stream().anyMatch(member -> member.status().isOnline())) {
            return Optional.of(Status.online(missing.isEmpty() ? null : Problem.of(Cause.MEMBERS_MISSING, missing)));
        }
        if (members.stream().map(Member::status).anyMatch(Status.UNKNOWN::equals)) {
            return Optional.empty();
        }
        return Optional
                .of(missing.isEmpty() ? whenNoneIsOnline : Status.offline(Problem.of(Cause.NO_SUCH_MEMBERS, missing)));
    }

    /** Keeps a text readable when a whole site fails at once. */
    static String firstOf(List<String> parts) {
        return parts.size() <= MAX_NAMED ? String.join("; ", parts)
                : String.join("; ", parts.subList(0, MAX_NAMED)) + "; and %d more".formatted(parts.size() - MAX_NAMED);
    }

    private static boolean isOffline(Member member) {
        return member.exists() && member.status().isOffline();
    }

    private static Optional<String> problem(Member member) {
        Optional<String> what = isOffline(member) ? Optional.of(Status.State.OFFLINE.name())
                : member.display().flatMap(display -> display.state(Channels.FAULT))
                        .filter(fault -> !FaultList.NONE.equals(fault));
        return what.map(text -> member.name() + ": " + text);
    }
}
