package org.openhab.binding.prodisplay.internal.problem;

import java.util.Locale;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Why a bridge or display is not online, or is online with a notice. The English texts here generate the default
 * translations. Arguments are not translated, so they hold names and numbers, and no words of the binding's.
 */
@NonNullByDefault
public enum Cause {
    MISSING_PARAMETER(Kind.CONFIGURATION, "The parameter {0} is not set."),
    INVALID_PARAMETER(Kind.CONFIGURATION, "The parameter {0} cannot be \"{1}\". Allowed: {2}"),
    INVALID_MAC_ADDRESS(Kind.CONFIGURATION,
            "The parameter {0} cannot be \"{1}\". Allowed: six pairs of hex digits, like 00:22:64:7E:2C:82"),
    INVALID_HOST(Kind.CONFIGURATION,
            "The parameter {0} cannot be \"{1}\". Allowed: a host name or IP address, with an optional :port"),
    URL_AS_HOST(Kind.CONFIGURATION,
            "The parameter {0} cannot be \"{1}\". "
                    + "Allowed: a host name or IP address, with an optional :port, and without http:// or a path"),
    INVALID_PORT_IN_HOST(Kind.CONFIGURATION,
            "The parameter {0} cannot be \"{1}\". Allowed: a port of 1..65535 after the colon"),
    INVALID_SERIAL_PORT(Kind.CONFIGURATION, "The parameter {0} cannot be \"{1}\". "
            + "Allowed: a device such as /dev/ttyUSB0 or COM3, or rfc2217://host:port. Raw TCP takes a tcp bridge."),
    MISSPELT_PARAMETER(Kind.CONFIGURATION, "There is no parameter {0}. Write {1} instead."),
    INVALID_PIN(Kind.CONFIGURATION,
            "The PIN (pin) must be 4 to 16 digits. In a .things file, put it in quotes, or it loses its leading zeros."),
    INVALID_LOGIN(Kind.CONFIGURATION,
            "The parameter {0} must be up to 64 ASCII characters. In a .things file, put it in quotes."),
    DUPLICATE_ID(Kind.CONFIGURATION, "Another display on this bridge already has id {0}."),
    MIXED_FRAMINGS(Kind.CONFIGURATION,
            "{0} cannot share a bridge with {1}: their protocols use different framings. Remove the one that is not there, or give each its own bridge."),
    BAD_MODEL_FILE(Kind.CONFIGURATION, "Model file {0}, line {1}: {2}"),
    NO_MODEL_FILE(Kind.CONFIGURATION,
            "There is no model {0}. Put its file, such as {0}.yaml, into the folder prodisplay of the configuration."),
    MODEL_OF_OTHER_TYPE(Kind.CONFIGURATION,
            "The model {0} does not extend {1}. Use a Thing of the type display for it."),
    NO_BRIDGE(Kind.CONFIGURATION, "This Thing has no bridge. Choose the serial or network connection that it is on."),
    WRONG_MODEL(Kind.CONFIGURATION, "Wrong model: this display answers as {0}. Use that Thing type."),
    UNCONFIRMED_MODEL(Kind.CONFIGURATION,
            "This display does not identify itself as {0}, and polling it as one could change its settings. "
                    + "Check the Thing type, or turn Verify Model (verifyModel) off if you are sure."),

    BRIDGE_UNUSABLE(Kind.LINK, "The bridge is not running. See its status."),
    PORT_NOT_FOUND(Kind.LINK, "The serial port {0} does not exist. Check its name and that the adapter is plugged in."),
    PORT_IN_USE(Kind.LINK, "The serial port {0} is in use by another program or bridge."),
    PORT_LOCKED(Kind.LINK, "The serial port {0} is in use by another program or binding, which holds the lock {1}."),
    PORT_NOT_PERMITTED(Kind.LINK,
            "No permission to open the serial port {0}. Add the user to the group of the port, usually dialout."),
    NOT_A_SERIAL_PORT(Kind.LINK, "The serial port {0} cannot be opened: it is not a serial port"),
    PORT_ERROR(Kind.LINK, "The serial port {0} cannot be opened: system error {1}"),
    PORT_FAILED(Kind.LINK, "The serial port {0} cannot be opened: {1}"),
    SERVER_REFUSED(Kind.LINK, "Connection to the serial device server {0} refused. Check its port number."),
    SERVER_UNREACHABLE(Kind.LINK, "Cannot reach the serial device server {0}. Check the address and the network."),
    SERVER_CLOSED(Kind.LINK,
            "The connection to the serial device server {0} is closed by the other end. "
                    + "Another client may be using its port."),
    SERVER_WITHOUT_RFC2217(Kind.LINK,
            "The serial device server {0} does not accept RFC 2217. Turn that on there, or use a tcp bridge."),
    SERVER_BAUD_RATE(Kind.LINK, "The serial device server {0} stays at {1} baud and does not accept {2}."),
    UNKNOWN_HOST(Kind.LINK, "The host name {0} does not resolve. Check its spelling and the DNS server."),

    PIN_MISSING(Kind.LINK, "The display at {0} is secured and asks for a PIN. Set the PIN (pin) of the bridge."),
    PIN_WRONG(Kind.LINK,
            "The display at {0} says that the PIN is wrong. It is not sent again, since that would lock the display. Correct the PIN (pin)."),
    PIN_BLOCKED(Kind.LINK,
            "The display at {0} has blocked logins after too many wrong PINs. Once it takes them again, check the PIN (pin), and disable and enable the bridge."),
    PIN_UNCONFIRMED(Kind.LINK,
            "The display at {0} got the PIN, but did not confirm it. It is not sent again, since that could lock the display. "
                    + "Check the PIN (pin), and disable and enable the bridge."),
    PASSWORD_MISSING(Kind.LINK,
            "The display at {0} asks for a login. Set the User (user) and the Password (password) of the bridge."),
    PASSWORD_WRONG(Kind.LINK,
            "The display at {0} says that the user or the password is wrong. Correct the User (user) and the Password (password). They are tried again every 10 minutes."),
    LOGIN_INTERRUPTED(Kind.LINK,
            "The login to the display at {0} was cut short. It has accepted this PIN before, so the bridge tries again after a pause."),
    TLS_FAILED(Kind.LINK, "The display at {0} is secured, but TLS with it fails: {1}"),
    CONNECTION_REFUSED(Kind.PEER,
            "Connection to {0} refused. Check the port, and that LAN control is on in the menu of the display."),
    REFUSED_ON_OTHER_PORT(Kind.PEER, "Connection to {0} refused. The LAN port of a {1} is {2}."),
    CONNECTION_CLOSED(Kind.PEER,
            "The connection to {0} is closed by the other end as soon as it is made. Another client may be using the port."),
    HOST_UNREACHABLE(Kind.PEER, "Cannot reach {0}. Check the address, the network and the power."),

    SILENT_PORT(Kind.DISPLAY,
            "{0} takes a connection, but no display answers. Switch it on, and check that LAN control is selected in its menu."),
    UNKNOWN_PROTOCOL(Kind.DISPLAY,
            "{0} answers in a protocol that is not known. Behind a device server, check the baud rate. Any other display needs a model file."),

    NO_ANSWER(Kind.DISPLAY,
            "No answer from display {0}. Check the cable, the id, the baud rate and the control port "
                    + "in its menu. If it is silent in standby, set its MAC Address (macAddress)."),
    NO_ANSWER_ON_LAN(Kind.DISPLAY,
            "No answer from display {0}. Check the id, and that LAN control is selected in its menu. "
                    + "If it is silent in standby, set its MAC Address (macAddress)."),
    NO_ANSWER_ON_OTHER_PORT(Kind.DISPLAY,
            "No answer from display {0}. The LAN port of a {1} is {2}, and this bridge uses another. Behind a device server, check the id and the wiring."),
    NO_ANSWER_TRY_ID(Kind.DISPLAY,
            "No answer from display {0}. A {1} often has id {2}. Check the id and the control port in its menu. "
                    + "If it is silent in standby, set its MAC Address (macAddress)."),
    ANOTHER_ANSWERS(Kind.DISPLAY,
            "No answer from display {0}, but a {1} answers on this bridge with id {2}. "
                    + "Correct the Display ID (displayId), or press Scan and add it from the Inbox."),
    DAMAGED_REPLIES(Kind.DISPLAY,
            "The replies of display {0} arrive damaged. Check the wiring, and that no two displays have this id."),
    CUT_OFF(Kind.DISPLAY,
            "Display {0} cannot be reached, because the port of the display in front of it has closed in standby."),
    POWER_READ_REFUSED(Kind.DISPLAY,
            "Display {0} refuses the power read and is not identified as {1}. It is another model, or in a standby that ON ends."),
    CHECK_DISTURBED(Kind.DISPLAY,
            "Display {0} is not identified yet, because its replies come late, damaged or not at all. Check the cable, or raise the Timeout (timeout) of the bridge."),
    NO_DISPLAY_ONLINE(Kind.DISPLAY, "No display on this bridge is online."),
    NO_MEMBER_ONLINE(Kind.DISPLAY, "No member of this group is online."),
    MEMBER_UNUSABLE(Kind.CONFIGURATION, "Its Thing is not ready. See its status."),
    MEMBER_MISSING(Kind.CONFIGURATION, "No display has this UID, or it is disabled."),
    REPEATED_MEMBER(Kind.CONFIGURATION, "The list of Members (members) names {0} twice."),
    NO_SUCH_MEMBERS(Kind.CONFIGURATION, "No member is online, and these are missing, disabled or not displays: {0}"),

    NEVER_ANSWERED(Kind.NOTICE,
            "Display {0} has never answered since this Thing started. It is presumed to be in standby because of MAC Address (macAddress) or Standby (standby), and ON tries to wake it."),
    STANDBY_PRESUMED(Kind.NOTICE,
            "Display {0} does not answer, and is presumed to be in standby. If it should answer there, set Standby (standby) to ANSWERS."),
    NEVER_CONNECTED(Kind.NOTICE,
            "{0} has never answered since this bridge started. It is presumed to be a display in standby because of its MAC Address (macAddress) or Standby (standby). If ON does not wake it, check the address."),
    OTHER_BAUD_RATE(Kind.NOTICE, "A display answers at {0} baud. Set the Baud Rate (baudRate) to that."),
    NO_DISPLAYS(Kind.NOTICE,
            "No displays yet. To find them, press Scan under Things, +, Professional Display Binding."),
    SCANNING(Kind.NOTICE, "No displays yet. A scan is looking for them, and puts them into the Inbox."),
    DISPLAYS_IN_INBOX(Kind.NOTICE, "Displays found: {0}. Add them from the Inbox."),
    DISPLAY_NOT_IDENTIFIED(Kind.NOTICE,
            "Display {0} answers, but is not identified. Switch it on, and press Scan under Things, +, Professional Display Binding."),
    NONE_FOUND(Kind.NOTICE,
            "No display answers up to id {0}. Switch it on, check the cable, the baud rate and the control port in its menu, and scan again."),
    NONE_FOUND_ON_LAN(Kind.NOTICE,
            "No display answers up to id {0}. Switch it on, check the port and that LAN control is selected in its menu, and scan again."),
    BETTER_TYPE(Kind.NOTICE,
            "This display answers as {0}. Use that Thing type: as {1} it gets only the commands that mean the same on both."),
    UNKNOWN_NAME(Kind.NOTICE,
            "This display names itself {0}, which is not a known {1}. It runs as one, but may take some commands for others."),
    NO_NAME(Kind.NOTICE,
            "This display is not identified, because it gives no name. It runs as {0}, but may take some commands for others."),
    MEMBERS_MISSING(Kind.NOTICE, "These members are missing, disabled or not displays: {0}"),
    BUSY(Kind.NOTICE, "Display {0} keeps answering that it is busy, so its power is not known."),
    UNKNOWN_POWER_STATE(Kind.NOTICE, "Display {0} reports a power state that is not known: {1}");

    /** Where the fault lies. */
    public enum Kind {
        /** Only the user can mend it. */
        CONFIGURATION,
        /** This end of the link does not work. */
        LINK,
        /** The far end takes no connection, which a display in standby may do on purpose. */
        PEER,
        /** The connection works, but not the display. */
        DISPLAY,
        /** The Thing stays online, with a notice. */
        NOTICE
    }

    private final Kind kind;
    private final String pattern;

    Cause(Kind kind, String pattern) {
        this.kind = kind;
        this.pattern = pattern;
    }

    public Kind kind() {
        return kind;
    }

    /** Whether the first argument is the key of a parameter. */
    public boolean beginsWithParameter() {
        return switch (this) {
            case MISSING_PARAMETER, INVALID_PARAMETER, INVALID_MAC_ADDRESS, INVALID_HOST, URL_AS_HOST,
                    INVALID_PORT_IN_HOST, INVALID_SERIAL_PORT, INVALID_LOGIN ->
                true;
            default -> false;
        };
    }

    /** Whether a display is there, but keeps the link shut until the user sees to the PIN or the password. */
    public boolean isRefusedLogin() {
        return this == PIN_MISSING || this == PIN_WRONG || this == PIN_BLOCKED || this == PIN_UNCONFIRMED
                || isRefusedPassword();
    }

    public boolean isRefusedPassword() {
        return this == PASSWORD_MISSING || this == PASSWORD_WRONG;
    }

    /** The English text, as a {@link java.text.MessageFormat} pattern. */
    public String pattern() {
        return pattern;
    }

    /** The key of the text in the translations. */
    public String key() {
        return (kind == Kind.NOTICE ? "online." : "offline.") + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
