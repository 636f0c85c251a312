package org.openhab.binding.prodisplay.tool.simulator;

import static org.openhab.binding.prodisplay.tool.simulator.Fault.Scope.DISPLAY;
import static org.openhab.binding.prodisplay.tool.simulator.Fault.Scope.LINK;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** A way in which a simulated display or its link can misbehave. */
@NonNullByDefault
public enum Fault {
    // @formatter:off
    STANDBY_ANSWERING(DISPLAY, "Answers in every standby, even where its manual says that it does not"),
    STANDBY_SILENT(DISPLAY, "Answers nothing in standby, but obeys power on"),
    STANDBY_PORT_CLOSED(DISPLAY, 10_000, "Closes its LAN port in standby; Wake-on-LAN brings it back after %s"),
    STANDBY_READS_ALL(DISPLAY, "Answers every read in standby, where it would refuse most"),
    DEAF_AFTER_POWER_ON(DISPLAY, 30_000, "Hears nothing for %s after power-on"),
    REFUSING_AFTER_POWER_ON(DISPLAY, 30_000, "Refuses everything for %s after power-on"),
    INPUT_IGNORED_AFTER_POWER_ON(DISPLAY, 8_000, "Acknowledges but ignores input changes for %s after power-on"),
    POWER_OFF_UNACKNOWLEDGED(DISPLAY, "Obeys power-off without acknowledging it"),
    SECOND_POWER_OFF_WAKES(DISPLAY, "Switches on when told to switch off in standby"),
    SLOW_SHUTDOWN(DISPLAY, 10_000, "Reports ON for %s after power-off, and ignores power on meanwhile"),
    INPUT_REPLY_LOST(DISPLAY, "Changes the input without acknowledging it"),
    INPUT_REPLY_DAMAGED(DISPLAY, "Damages the reply to an input change"),
    REFUSED_ON_SOME_INPUTS(DISPLAY, "Refuses picture settings on every input but HDMI1"),
    REQUEST_REFUSED(DISPLAY, "Refuses a request that is in order"),
    REQUEST_LOST(DISPLAY, "A request never arrives"),
    DEAD(DISPLAY, "Obeys and answers nothing, but passes the chain on"),
    LAN_CONTROL_NOT_SELECTED(DISPLAY, "Takes LAN connections, but ignores what comes over them"),
    PUSHED_REPORTS(DISPLAY, "Reports a change made with the remote without being asked"),
    SHORT_REPORTS(DISPLAY, "An iiyama or a Philips reports 1 byte of volume and 5 of picture settings"),
    MISPRINTED_NAME(DISPLAY, "A TBX sends its name with a length two too small, as its manual prints it"),
    BARE_SIGNS(DISPLAY, "A BenQ or a ViewSonic sends + and - without length and id"),
    NO_GROUP_BYTE(DISPLAY, "A Philips takes and sends frames without the group byte"),
    OLD_INPUT_CODES(DISPLAY, "A Philips speaks a version before SICP 1.88, with its input codes"),
    SMALL_WALLS(DISPLAY, "A Philips is no zero-bezel model, and tiles up to 5 by 5"),
    SICP_203(DISPLAY, "A Philips speaks SICP 2.03: bezel widths without a side, and 00 for the eco mode"),
    PHOENIX_2(DISPLAY, "A Philips has the Phoenix 2.0 platform, whose volume ends at 60"),
    HIMALAYA_2(DISPLAY, "A Philips has the Himalaya 2.0 platform, which rotates only its main window"),
    NO_STATUS(DISPLAY, "A Samsung has only power, volume, mute and input, as a Flip does"),
    NO_NAME(DISPLAY, "An LG or a ViewSonic has no read for its name"),
    ONE_DIGIT(DISPLAY, "An LG leaves out the leading zero of a value"),
    WALL_ROWS_FIRST(DISPLAY, "An LG reports the rows of its wall before the columns, as the 49SH7DB does"),
    NEWER_LOCKS(DISPLAY, "A Sharp/NEC has the locks of a PN-ME in place of the older ones"),
    NUMBERED_TEXT(DISPLAY, "A ViewSonic sends text in numbered frames of two characters, as the first IFP50 does"),
    SPLIT_TEXT(DISPLAY, "A ViewSonic sends its name and raw MAC address in frames of three bytes, as the CDE8600 does"),
    STATUS_ECHOES_OPCODE(DISPLAY, "Every A6 status frame carries the opcode of its request"),
    POWER_FLAPS_AFTER_POWER_ON(DISPLAY, 6_000, "Reports ON for 2 s after power-on, then OFF for %s, then ON"),
    POWER_OFF_IGNORED_AFTER_POWER_ON(DISPLAY, 10_000, "Acknowledges but ignores power-off for %s after power-on"),
    POWER_UNACKNOWLEDGED(DISPLAY, "Obeys power-on and power-off without acknowledging them"),
    WRITE_APPLIED_LATE(DISPLAY, 600, "Acknowledges a setting at once, and applies it %s later"),
    UNKNOWN_IGNORED(DISPLAY, "Says nothing to a request that it does not know, instead of refusing it"),
    REPLY_LOST(DISPLAY, "Obeys, but the reply never arrives"),
    REPLY_SLOW(DISPLAY, 2_000, "Takes %s over a reply, and later replies wait behind it"),
    REPLY_IN_TURN(DISPLAY, 1_400, "Works through its requests one at a time, and takes %s over each"),
    SLOW_AFTER_WAIT(DISPLAY, 3_000, "A Sharp that has said WAIT takes %s over its reply"),
    REPLY_LATE(DISPLAY, 1_200, "A reply comes %s late, and later replies may overtake it"),
    REPLY_SPLIT(DISPLAY, 20, "A reply comes in pieces, up to %s apart"),
    REPLIES_MERGED(DISPLAY, 2_000, "A reply is held for up to %s, to arrive in one piece with the next"),
    REPLY_REPEATED(DISPLAY, 30, "A reply comes again within %s"),
    REPLY_DAMAGED(DISPLAY, "A reply has a wrong bit that its checksum or its form gives away"),
    DIGIT_CHANGED(DISPLAY, "A digit of a report that has no checksum turns into another, which nothing gives away"),
    REQUEST_ECHOED(DISPLAY, "The request comes back before its reply"),
    REPLY_UNASKED(DISPLAY, "A true report of some other setting comes before the reply"),
    REPLY_FROM_OTHER_ID(DISPLAY, "A like reply with another id and value comes before the reply"),
    NOISE_BEFORE_REPLY(DISPLAY, "Random bytes come before the reply"),
    FALSE_HEADER(DISPLAY, "The start of a long frame that never ends comes before the reply"),
    STATUS_BEFORE_REPLY(DISPLAY, "A read is acknowledged before it is answered"),
    NO_RELAY(LINK, "The display on the LAN passes nothing on to its RS232 output"),
    ENDLESS_GARBAGE(LINK, "Random bytes arrive without end"),
    CONNECTION_REFUSED(LINK, "Connections are refused"),
    CONNECTION_HANGS(LINK, 3_000, "Connecting times out after %s; a real socket connects and stays silent"),
    HALF_OPEN(LINK, "A connection goes silent for good without closing"),
    CLOSED_AFTER_REPLY(LINK, "The connection is closed after every reply"),
    CLOSED_WHEN_IDLE(LINK, 3_000, "The connection is closed after %s without a request"),
    OLD_CONNECTION_IGNORED(LINK, 30_000, "A connection is ignored once it is %s old"),
    NAME_NOT_RESOLVING(LINK, "The host name does not resolve (in memory only)"),
    CLOSED_AT_ONCE(LINK, "A connection is accepted and closed at once, as by a ser2net whose port is in use"),
    TELNET_MODE(LINK, "The server speaks Telnet, in which the byte FF starts a command (real sockets only)"),
    GREETING_LATE(LINK, 2_200, "A port with a PIN greets only after %s (real sockets only)"),
    VERDICT_LOST(LINK, "A port with a PIN takes it, and closes the connection without a verdict (real sockets only)"),
    ADAPTER_UNPLUGGED(LINK, "The serial adapter is unplugged");
    // @formatter:on

    /** What a fault belongs to. A display's fault that is switched on for a chain holds for all its displays. */
    public enum Scope {
        DISPLAY,
        LINK
    }

    private final Scope scope;
    private final Duration duration;
    private final String description;

    Fault(Scope scope, String description) {
        this(scope, 0, description);
    }

    Fault(Scope scope, int millis, String description) {
        this.scope = scope;
        this.duration = Duration.ofMillis(millis);
        this.description = description.formatted(millis % 1000 == 0 ? millis / 1000 + " s" : millis + " ms");
    }

    /** Finds a fault by its name in any letter case, with hyphens or underscores. */
    public static Optional<Fault> named(String name) {
        return Stream.of(values()).filter(fault -> fault.id().equalsIgnoreCase(name.strip().replace('_', '-')))
                .findFirst();
    }

    /** Spelt {@code reply-late}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Scope scope() {
        return scope;
    }

    public String description() {
        return description;
    }

    /** The time that the description names, or zero. */
    public Duration defaultDuration() {
        return duration;
    }
}
