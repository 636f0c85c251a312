package org.openhab.binding.prodisplay.internal.handler;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Printable;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;
import org.openhab.core.thing.ThingStatusInfo;

/** Puts a status into openHAB's terms. */
@NonNullByDefault
public final class Statuses {

    /**
     * openHAB splits the arguments of a text at every comma, strips brackets and quotes, and translates one that begins
     * with {@code @text/}. It has no escape, so these characters give way to ones that look the same. So does
     * the start of a tag, because Main UI shows a status as HTML.
     */
    private static final String SPECIAL = ",[]\"@<";
    private static final String LOOK_ALIKES = "\u201A\uFF3B\uFF3D\u2033\uFF20\uFF1C";
    /** An empty argument would be dropped, and the next take its place. */
    private static final String NO_BREAK_SPACE = "\u00A0";

    /** Leads to the parameter's label in the form, with its id in brackets. */
    private static final String PARAMETER_TEXT = "@text/parameter.";

    private Statuses() {
    }

    static ThingStatusInfo ofBridge(Status status) {
        Problem problem = status.problem();
        return of(status, problem != null && problem.cause().isRefusedLogin() ? ThingStatusDetail.CONFIGURATION_ERROR
                : ThingStatusDetail.COMMUNICATION_ERROR);
    }

    static ThingStatusInfo ofChild(Status status) {
        return of(status, ThingStatusDetail.BRIDGE_OFFLINE);
    }

    static ThingStatusInfo offline(ThingStatusDetail detail, String text) {
        return new ThingStatusInfo(ThingStatus.OFFLINE, detail, "@text/" + text);
    }

    /** The English words of a description that this class has made. openHAB translates them only for its UIs. */
    public static String inEnglish(String description) {
        String key = description.replaceFirst("(?s) .*", "");
        Object[] arguments = Pattern.compile("\"([^\"]*)\"").matcher(description).results()
                .map(each -> each.group().replace(PARAMETER_TEXT, "").replace("\"", "")).toArray();
        return Stream.of(Cause.values()).filter(cause -> ("@text/" + cause.key()).equals(key)).findFirst()
                .map(cause -> Problem.of(cause, arguments).text()).orElseGet(() -> Printable.of(description));
    }

    private static ThingStatusInfo of(Status status, ThingStatusDetail ofTheLink) {
        Problem problem = status.problem();
        if (problem == null) {
            return new ThingStatusInfo(ThingStatus.valueOf(status.state().name()), ThingStatusDetail.NONE, null);
        }
        ThingStatusDetail detail = switch (problem.cause().kind()) {
            case CONFIGURATION -> ThingStatusDetail.CONFIGURATION_ERROR;
            case LINK, PEER -> ofTheLink;
            case DISPLAY, NOTICE -> ThingStatusDetail.COMMUNICATION_ERROR;
        };
        List<String> arguments = new ArrayList<>(problem.arguments().stream().map(Statuses::quote).toList());
        if (problem.cause().beginsWithParameter()) {
            Stream.of(Parameter.values()).map(Parameter::key).filter(problem.arguments().get(0)::equals)
                    .forEach(key -> arguments.set(0, '"' + PARAMETER_TEXT + key + '"'));
        }
        String text = problem.cause().key() + (arguments.isEmpty() ? "" : " " + arguments);
        return status.isOnline() ? new ThingStatusInfo(ThingStatus.ONLINE, ThingStatusDetail.NONE, "@text/" + text)
                : offline(detail, text);
    }

    private static String quote(String argument) {
        String safe = argument.isBlank() ? NO_BREAK_SPACE : argument;
        for (int i = 0; i < SPECIAL.length(); i++) {
            safe = safe.replace(SPECIAL.charAt(i), LOOK_ALIKES.charAt(i));
        }
        return '"' + safe + '"';
    }
}
