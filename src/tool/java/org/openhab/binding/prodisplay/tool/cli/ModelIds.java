package org.openhab.binding.prodisplay.tool.cli;

import java.util.Iterator;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Model;

/** The Thing types, for the help. */
@NonNullByDefault
final class ModelIds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
        return Makers.catalogue().all().stream().map(Model::id).iterator();
    }
}
