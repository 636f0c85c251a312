package org.openhab.binding.prodisplay.internal.modelfile;

import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The keys of each mapping in a model file. They are public names, so none may ever be dropped. */
@NonNullByDefault
final class Keys {
    static final List<String> FILE = List.of("version", "id", "label", "vendor", "description", "extends", "protocol",
            "port", "timing", "quirks", "framing", "identify", "remove", "channels", "properties", "specialCases",
            "wakesOnRead", "examples");
    static final List<String> CHANNEL = List.of("get", "set", "reply", "values", "range", "offset", "width", "label",
            "description", "type", "inStandby", "backup");
    static final List<String> PROPERTY = List.of("get", "reply", "offset");
    static final List<String> IDENTIFY = List.of("get", "reply");
    static final List<String> SPECIAL_CASE = List.of("write", "get", "reply", "send", "refuse");
    static final List<String> TIMING = List.of("commandGap", "timeout", "warmUp");
    static final List<String> FRAMING = List.of("requestEnd", "replyEnd", "prompt", "done", "refusal", "busy",
            "notification");
    static final List<String> EXAMPLE = List.of("request", "reply", "means");

    private Keys() {
    }
}
