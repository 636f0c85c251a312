package org.openhab.binding.prodisplay.tool.cli;

import java.util.Iterator;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Model;

/** The models in the jar, for the help. */
@NonNullByDefault
final class ModelIds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
        return Makers.catalogue().known().stream().map(Model::id).iterator();
    }
}
