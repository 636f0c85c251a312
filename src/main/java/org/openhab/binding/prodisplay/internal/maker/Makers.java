package org.openhab.binding.prodisplay.internal.maker;

import java.util.List;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.maker.agneovo.AgNeovoTbx2201;
import org.openhab.binding.prodisplay.internal.maker.benq.BenqRp03;
import org.openhab.binding.prodisplay.internal.maker.ifp.Ifp6504e;
import org.openhab.binding.prodisplay.internal.maker.iiyama.IiyamaLh;
import org.openhab.binding.prodisplay.internal.maker.iiyama.IiyamaTf39;
import org.openhab.binding.prodisplay.internal.maker.lg.LgSignage;
import org.openhab.binding.prodisplay.internal.maker.nec.SharpNec;
import org.openhab.binding.prodisplay.internal.maker.panasonic.PanasonicTh;
import org.openhab.binding.prodisplay.internal.maker.philips.PhilipsSicp;
import org.openhab.binding.prodisplay.internal.maker.planar.PlanarRa;
import org.openhab.binding.prodisplay.internal.maker.samsung.SamsungMdc;
import org.openhab.binding.prodisplay.internal.maker.sharp.SharpPn;
import org.openhab.binding.prodisplay.internal.maker.sony.SonyBravia;
import org.openhab.binding.prodisplay.internal.maker.viewsonic.ViewSonicLfd;
import org.openhab.binding.prodisplay.internal.model.Catalogue;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.modelfile.BundledFiles;

/** The models that come with the binding. */
@NonNullByDefault
public final class Makers {

    /** The folder of the model files, beside this class. */
    public static final String FILES = "files/";

    /** Likewise, of those that are no Thing types. */
    public static final String EXTRA_FILES = "files/extra/";

    private static final List<Model> IN_JAVA = List.of(Ifp6504e.MODEL, IiyamaTf39.MODEL, AgNeovoTbx2201.MODEL,
            PlanarRa.MODEL, BenqRp03.MODEL, SamsungMdc.MODEL, LgSignage.MODEL, SharpNec.MODEL, PhilipsSicp.MODEL,
            IiyamaLh.MODEL, ViewSonicLfd.MODEL, SonyBravia.MODEL, PanasonicTh.MODEL, SharpPn.MODEL);
    private static final List<Model> MODELS = Stream
            .concat(IN_JAVA.stream(), BundledFiles.load(Makers.class, FILES, IN_JAVA).stream()).toList();

    private static final List<Model> EXTRAS = BundledFiles.load(Makers.class, EXTRA_FILES, MODELS);

    private Makers() {
    }

    public static Catalogue catalogue() {
        return new Catalogue(MODELS, EXTRAS);
    }
}
