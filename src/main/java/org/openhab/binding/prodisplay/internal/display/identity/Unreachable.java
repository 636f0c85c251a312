package org.openhab.binding.prodisplay.internal.display.identity;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.display.session.DisplaySession;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.time.Instants;
import org.openhab.binding.prodisplay.internal.transport.Transport;

/** Says why a display does not answer, with the hint that fits its model and its link. */
@NonNullByDefault
public final class Unreachable {
    private Unreachable() {
    }

    /** Adds the maker's port to a refusal on another one. */
    public static Problem explain(Problem ofConnection, String chainName, Model model) {
        return ofConnection.cause() == Cause.CONNECTION_REFUSED && !model.variant().isOwnPort(chainName)
                ? Problem.of(Cause.REFUSED_ON_OTHER_PORT, chainName, model.id(), model.variant().port())
                : ofConnection;
    }

    static Problem why(DisplaySession session) {
        Problem ofConnection = session.line().status().problem();
        Model model = session.model();
        Transport transport = session.chain().transport();
        int id = session.options().displayId();
        boolean neverHeard = !session.reachability().wasEverHeard();
        if (ofConnection != null) {
            if (ofConnection.cause().kind() == Cause.Kind.PEER && session.chain().neighbours().isFirstInStandby()) {
                return Problem.of(Cause.CUT_OFF, id);
            }
            return neverHeard ? explain(ofConnection, transport.name(), model) : ofConnection;
        }
        if (session.reachability().repliesAreDamaged()) {
            return Problem.of(Cause.DAMAGED_REPLIES, id);
        }
        boolean lineNeverHeard = Instants.LONG_AGO.equals(session.line().lastReplyAt());
        if (lineNeverHeard && transport.isNetwork() && !model.variant().isOwnPort(transport.name())) {
            return Problem.of(Cause.NO_ANSWER_ON_OTHER_PORT, id, model.id(), model.variant().port());
        }
        if (lineNeverHeard && id == 1 && model.protocol().lowestId() == 0) {
            return Problem.of(Cause.NO_ANSWER_TRY_ID, id, model.id(), 0);
        }
        return Problem.of(transport.isNetwork() ? Cause.NO_ANSWER_ON_LAN : Cause.NO_ANSWER, id);
    }
}
