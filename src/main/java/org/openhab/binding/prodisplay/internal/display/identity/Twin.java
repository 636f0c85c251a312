package org.openhab.binding.prodisplay.internal.display.identity;

import java.util.Objects;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.model.Setting;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedules;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/**
 * A display of another type on which a Thing keeps running. It gets only what means the same on both, and its reports
 * are read by its own table.
 */
@NonNullByDefault
public record Twin(Model configured, Model actual) {
    /** Long enough for any shared frame. */
    private static final Bytes ANY_REPORT = Bytes.zeros(16);

    /** The twin's field in the report of this channel, if it has one there. */
    public Optional<Control> fieldFor(Control control) {
        return actual.control(control.channel())
                .filter(other -> Objects.equals(other.setting().read(), control.setting().read()));
    }

    public boolean shares(Setting setting) {
        return setting.controls().stream().anyMatch(field -> fieldFor(field).isPresent());
    }

    public boolean shares(Property property) {
        return actual.table().properties().stream()
                .anyMatch(other -> other.name().equals(property.name()) && other.read().equals(property.read()));
    }

    /** @param value a value, or null for a step */
    public boolean shares(Control control, @Nullable String value) {
        String tried = value == null ? Integer.toString(control.codec().bounds().orElseThrow().max()) : value;
        return fieldFor(control).isPresent() && writes(control.channel(), tried, write(control, tried));
    }

    /** Whether the twin takes this request for that value of that channel. */
    public boolean writes(Channel channel, String value, Request request) {
        return actual.control(channel).filter(other -> other.isWritable() && other.codec().parse(value) != null)
                .filter(other -> write(other, value).equals(request)).isPresent();
    }

    public boolean shares(Procedure<?> action) {
        boolean sameSchedules = configured.capability(Schedules.class).map(Object::getClass)
                .equals(actual.capability(Schedules.class).map(Object::getClass));
        return "sendRaw".equals(action.name()) || action.name().contains("Schedule") && sameSchedules;
    }

    public String refusal() {
        return "this display is of the type %s, on which that does not mean the same as on %s".formatted(actual.id(),
                configured.id());
    }

    private static Request write(Control control, String value) {
        return control.write(value, control.setting().needsFreshRead() ? ANY_REPORT : Bytes.EMPTY);
    }
}
