package org.openhab.binding.prodisplay.internal.display;

import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.problem.Status;

/** Turns what is known of a display or a bridge into its status. It keeps no state and asks nothing. */
@NonNullByDefault
final class StatusResolver {

    /**
     * @param linkName the serial port, or {@code host:port}
     * @param everAnswered whether any display on this link has answered
     * @param firstInStandby whether the display whose LAN port the chain depends on is off
     * @param unconfigured the id and model that a scan has found, for which there is no Thing
     */
    record Link(String linkName, boolean isNetwork, Status status, boolean everAnswered, boolean firstInStandby,
            Optional<Map.Entry<Integer, Model>> unconfigured) {
    }

    /**
     * @param lost whether it has stopped answering, or never began
     * @param undecided whether probes or the model check are still under way
     */
    record Contact(boolean everHeard, boolean lost, boolean repliesDamaged, boolean undecided) {
    }

    /**
     * @param wrongModel why nothing may be sent to it
     * @param identityNotice why it runs without having been identified as its Thing's model
     * @param powerUnreadable why its power is not known although it answers
     */
    record Facts(int displayId, Model model, Link link, Contact contact, PowerState power, @Nullable Problem wrongModel,
            @Nullable Problem identityNotice, @Nullable Problem powerUnreadable) {
    }

    private StatusResolver() {
    }

    /** Empty while the status should stay as it is. */
    static Optional<Status> resolve(Facts facts) {
        Problem wrongModel = facts.wrongModel();
        if (wrongModel != null) {
            return Optional.of(Status.offline(wrongModel));
        }
        if (facts.link().status().isCausedBy(Cause.Kind.LINK)) {
            return Optional.of(facts.link().status());
        }
        if (facts.power().isInTransition() || facts.contact().undecided()) {
            return Optional.empty();
        }
        if (facts.power() != PowerState.UNKNOWN) {
            return Optional.of(Status.online(notice(facts)));
        }
        return whyPowerIsUnknown(facts)
                .map(problem -> problem.cause().kind() == Cause.Kind.NOTICE ? Status.online(problem)
                        : Status.offline(problem));
    }

    /**
     * The status of a bridge. Empty while it should stay as it is.
     *
     * @param suggestion what a scan proposes while no display answers
     */
    static Optional<Status> ofBridge(String linkName, Status link, boolean everAnswered, List<Status> displays,
            @Nullable Problem suggestion) {
        boolean anyOnline = displays.stream().anyMatch(Status::isOnline);
        if (!link.isCausedBy(Cause.Kind.PEER) || displays.stream().allMatch(Status::isOffline)) {
            return Optional.of(link.isOnline() && !anyOnline ? Status.online(suggestion) : link);
        }
        // A display that closes its port in standby is no fault of the bridge.
        Problem notice = link.isCausedBy(Cause.CONNECTION_CLOSED) ? link.problem()
                : everAnswered ? null : Problem.of(Cause.NEVER_CONNECTED, linkName);
        return anyOnline ? Optional.of(Status.online(notice)) : Optional.empty();
    }

    /** Empty while that may yet be found out. */
    static Optional<Problem> whyPowerIsUnknown(Facts facts) {
        return facts.contact().lost() && !facts.contact().undecided() ? Optional.of(whyUnreachable(facts))
                : Optional.ofNullable(facts.powerUnreadable());
    }

    private static @Nullable Problem notice(Facts facts) {
        Contact contact = facts.contact();
        if (contact.lost() && facts.link().status().isCausedBy(Cause.CONNECTION_CLOSED)) {
            return facts.link().status().problem();
        }
        if (contact.lost() && contact.repliesDamaged()) {
            return Problem.of(Cause.DAMAGED_REPLIES, facts.displayId());
        }
        if (!contact.everHeard()) {
            return Problem.of(Cause.NEVER_ANSWERED, facts.displayId());
        }
        return contact.lost() ? Problem.of(Cause.STANDBY_PRESUMED, facts.displayId()) : facts.identityNotice();
    }

    /** With the hint that fits the model and the link. */
    private static Problem whyUnreachable(Facts facts) {
        Link link = facts.link();
        Model model = facts.model();
        int id = facts.displayId();
        Problem ofLink = link.status().problem();
        if (ofLink != null) {
            if (ofLink.cause().kind() == Cause.Kind.PEER && link.firstInStandby()) {
                return Problem.of(Cause.CUT_OFF, id);
            }
            return facts.contact().everHeard() ? ofLink : model.explain(ofLink, link.linkName());
        }
        if (link.unconfigured().isPresent()) {
            return Problem.of(Cause.ANOTHER_ANSWERS, id, link.unconfigured().get().getValue().id(),
                    link.unconfigured().get().getKey());
        }
        if (facts.contact().repliesDamaged()) {
            return Problem.of(Cause.DAMAGED_REPLIES, id);
        }
        if (!link.everAnswered() && link.isNetwork() && model.variant().hasOtherPortThan(link.linkName())) {
            return Problem.of(Cause.NO_ANSWER_ON_OTHER_PORT, id, model.id(), model.variant().port());
        }
        if (!link.everAnswered() && id == 1 && model.protocol().ids().lowest() == 0) {
            return Problem.of(Cause.NO_ANSWER_TRY_ID, id, model.id(), 0);
        }
        return Problem.of(link.isNetwork() ? Cause.NO_ANSWER_ON_LAN : Cause.NO_ANSWER, id);
    }
}
