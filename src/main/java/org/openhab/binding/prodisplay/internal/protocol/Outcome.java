package org.openhab.binding.prodisplay.internal.protocol;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;

/** How a request ended: with a reply, or without one. */
@NonNullByDefault
public record Outcome(Kind kind, Bytes data) {
    public static final Outcome SILENCE = new Outcome(Kind.SILENCE, Bytes.EMPTY);
    public static final Outcome DAMAGED = new Outcome(Kind.DAMAGED, Bytes.EMPTY);
    public static final Outcome NO_CONNECTION = new Outcome(Kind.NO_CONNECTION, Bytes.EMPTY);
    public static final Outcome REFUSED = new Outcome(Kind.REFUSED, Bytes.EMPTY);
    public static final Outcome LACKING = new Outcome(Kind.LACKING, Bytes.EMPTY);
    public static final Outcome SENT = new Outcome(Kind.SENT, Bytes.EMPTY);

    /** The kinds of ending, with words for a message. */
    public enum Kind {
        REPORT("answered"),
        DONE("acknowledged"),
        OUT_OF_RANGE("refused as out of range"),
        REFUSED("refused by the display"),
        /** A read of something that the display is known not to have. It need not have been sent. */
        LACKING("this display does not have it"),
        /** A refusal for the moment, which says nothing about the power or about what the display can do. */
        BUSY("the display is busy"),
        SILENCE("no answer"),
        DAMAGED("the reply was damaged"),
        /** The request never left. */
        NO_CONNECTION("no connection"),
        /** The request left, and is of a kind that no display answers. */
        SENT("sent");

        private final String words;

        Kind(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }

    public static Outcome report(Bytes data) {
        return new Outcome(Kind.REPORT, data);
    }

    public boolean isReport() {
        return kind == Kind.REPORT;
    }

    public boolean isRefusal() {
        return kind == Kind.REFUSED || kind == Kind.LACKING || kind == Kind.BUSY || kind == Kind.OUT_OF_RANGE;
    }

    /** Whether nothing readable came back where something should have. */
    public boolean isMiss() {
        return kind == Kind.SILENCE || kind == Kind.DAMAGED || kind == Kind.NO_CONNECTION;
    }

    /** For a caller that cannot go on without the reply that it wanted. */
    public DisplayException asFailure() {
        return new DisplayException(kind.words());
    }

    /** Whether a write left and was not turned down. */
    public boolean isAccepted() {
        return !isMiss() && !isRefusal();
    }
}
