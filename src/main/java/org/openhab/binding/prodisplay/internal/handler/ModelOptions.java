package org.openhab.binding.prodisplay.internal.handler;

import static org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants.ANY_DISPLAY;
import static org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants.BINDING_ID;

import java.net.URI;
import java.util.Collection;
import java.util.Locale;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.model.Catalogue;
import org.openhab.binding.prodisplay.internal.model.Origin;
import org.openhab.core.config.core.ConfigOptionProvider;
import org.openhab.core.config.core.ParameterOption;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Offers, for the parameter {@code model}, the models that a Thing type can take. */
@Component(service = ConfigOptionProvider.class)
@NonNullByDefault
public class ModelOptions implements ConfigOptionProvider {
    private final Catalogue catalogue;

    @Activate
    public ModelOptions(@Reference ProDisplayHandlerFactory factory) {
        catalogue = factory.catalogue();
    }

    /** The URI is that of a Thing type. For a Thing, openHAB asks by its type too. */
    @Override
    public @Nullable Collection<ParameterOption> getParameterOptions(URI uri, String param, @Nullable String context,
            @Nullable Locale locale) {
        String prefix = "thing-type:" + BINDING_ID + ":";
        if (!Parameter.MODEL.key().equals(param) || !uri.toString().startsWith(prefix)) {
            return null;
        }
        String type = uri.toString().substring(prefix.length());
        return catalogue.known().stream().filter(model -> ANY_DISPLAY.equals(type) || Origin.descendsFrom(model, type))
                // Main UI puts this list together as HTML, so a label gets no real angle bracket.
                .map(model -> new ParameterOption(model.id(), model.label().replace('<', '\uFF1C'))).toList();
    }
}
