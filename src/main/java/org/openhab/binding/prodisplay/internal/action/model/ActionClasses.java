package org.openhab.binding.prodisplay.internal.action.model;

import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.action.DisplayActions;

// Generated from the model tables. See docs/adding-a-model.md; do not edit.
// @formatter:off
/** The class that holds the actions of each model. */
@NonNullByDefault
public final class ActionClasses {

    public static final Map<String, Class<? extends DisplayActions>> BY_MODEL_ID = Map.ofEntries(
            Map.entry("ifp6504e", Ifp6504eActions.class),
            Map.entry("iiyama-tf39", IiyamaTf39Actions.class),
            Map.entry("agneovo-tbx2201", AgneovoTbx2201Actions.class),
            Map.entry("planar-ra", PlanarRaActions.class),
            Map.entry("benq-rp03", BenqRp03Actions.class),
            Map.entry("samsung-mdc", SamsungMdcActions.class),
            Map.entry("lg-signage", LgSignageActions.class),
            Map.entry("sharp-nec", SharpNecActions.class),
            Map.entry("philips-sicp", PhilipsSicpActions.class),
            Map.entry("iiyama-lh", IiyamaLhActions.class),
            Map.entry("viewsonic-lfd", ViewsonicLfdActions.class));

    private ActionClasses() {
    }
}
