package org.openhab.binding.prodisplay.internal;

import java.util.List;
import java.util.stream.Stream;

import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Origin;
import org.openhab.binding.prodisplay.tool.simulator.Fault;

/** Every model of the catalogue, or with {@code -Dmodel=TYPE} only that one. */
public final class ModelsUnderTest {
    private ModelsUnderTest() {
    }

    public static List<Model> all() {
        String chosen = System.getProperty("model", "");
        return chosen.isEmpty() ? Makers.catalogue().all() : List.of(Makers.catalogue().byId(chosen));
    }

    /** Whether the value is one of another member of the family than the simulated one. */
    public static boolean isOfAnotherMember(Model model, Control control, String value) {
        return "sharp-pn".equals(model.id())
                && List.of("input=HDMI4", "input-id=16").contains(control.id() + "=" + value);
    }

    /** Whether the value is a percentage that the model reads back as its lowest level. */
    public static boolean isBelowItsScale(Model model, Control control, String value) {
        return "planar-qe backlight=0".equals(model.id() + " " + control.id() + "=" + value);
    }

    /** Its codes and example frames are in its file, and are checked when that is loaded. */
    public static boolean isFromFile(Model model) {
        return model.capability(Origin.class).isPresent();
    }

    /** The variants whose tables are written in Java. */
    public static List<Model> variantsInJava() {
        return variants().stream().filter(model -> !isFromFile(model)).toList();
    }

    /** False where the protocol has nothing by which what this fault sends would differ from a true reply. */
    public static boolean canTellFromAReply(Model model, Fault fault) {
        return switch (fault) {
            case REPLY_FROM_OTHER_ID -> hasIds(model);
            case REPLY_UNASKED -> namesItsReports(model);
            case NOISE_BEFORE_REPLY -> marksWhereRepliesBegin(model);
            default -> true;
        };
    }

    /** Whether several can share a wire. */
    public static boolean hasIds(Model model) {
        return model.variant().highestId() > 1;
    }

    /** Whether a reply can be told from noise that runs into it, which a bare line of text cannot. */
    public static boolean marksWhereRepliesBegin(Model model) {
        return !List.of("Sharp", "text").contains(model.protocol().name());
    }

    /** Whether a report says which read it answers. */
    public static boolean namesItsReports(Model model) {
        return !List.of("Sharp", "Sony-serial").contains(model.protocol().name());
    }

    /** The same, and a model with several protocols again in each of its later ones alone. */
    public static List<Model> variants() {
        return all().stream()
                .flatMap(model -> Stream.concat(Stream.of(model),
                        model.protocols().stream().skip(1).flatMap(protocol -> model.speaking(protocol).stream())))
                .toList();
    }
}
