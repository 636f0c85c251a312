package org.openhab.binding.prodisplay.tool.cli;

import java.util.Iterator;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.maker.Catalogue;
import org.openhab.binding.prodisplay.internal.model.Model;

/** The Thing types, for the help. */
@NonNullByDefault
final class ModelIds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
        return Catalogue.all().stream().map(Model::id).iterator();
    }
}
