package org.openhab.binding.prodisplay.internal.modelfile;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Catalogue;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

/** Models from the text of a file, for tests. */
public final class ModelFiles {
    private ModelFiles() {
    }

    /** @param body what follows the version and the id, so that its first line is line 3 */
    public static Model of(String body) {
        return of(("version: 1\nid: mine\n" + body).getBytes(StandardCharsets.UTF_8));
    }

    static Model of(byte[] content) {
        ModelFile file = ModelFile.parse("mine.yaml", content);
        Catalogue builtIn = Makers.catalogue();
        return ModelBuilder.build(builtIn, file, file.parentId().map(id -> builtIn.byId(id.text())));
    }

    public static Model example(String id) {
        return ModelFolder.load(Path.of("examples/prodisplay", id + ".yaml"), Makers.catalogue());
    }

    /** The frame that gives display 1 this value. */
    static Bytes write(Model model, String channel, String text) {
        Control control = model.control(channel);
        return model.protocol().encode(1, control.write(control.parse(text), Bytes.EMPTY));
    }
}
