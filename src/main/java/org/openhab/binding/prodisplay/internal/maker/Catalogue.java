package org.openhab.binding.prodisplay.internal.maker;

import java.util.List;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.maker.agneovo.AgNeovoTbx2201;
import org.openhab.binding.prodisplay.internal.maker.benq.BenqRp03;
import org.openhab.binding.prodisplay.internal.maker.ifp.Ifp6504e;
import org.openhab.binding.prodisplay.internal.maker.iiyama.IiyamaLh;
import org.openhab.binding.prodisplay.internal.maker.iiyama.IiyamaTf39;
import org.openhab.binding.prodisplay.internal.maker.lg.LgSignage;
import org.openhab.binding.prodisplay.internal.maker.nec.SharpNec;
import org.openhab.binding.prodisplay.internal.maker.philips.PhilipsSicp;
import org.openhab.binding.prodisplay.internal.maker.planar.PlanarRa;
import org.openhab.binding.prodisplay.internal.maker.samsung.SamsungMdc;
import org.openhab.binding.prodisplay.internal.maker.viewsonic.ViewSonicLfd;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.value.Typed;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Login;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.mdc.MdcLogin;

/** The catalogue of all Thing types for displays. */
@NonNullByDefault
public final class Catalogue {
    private static final List<Model> ALL = List.of(new Ifp6504e(), new IiyamaTf39(), new AgNeovoTbx2201(),
            new PlanarRa(), new BenqRp03(), new SamsungMdc(), new LgSignage(), new SharpNec(), new PhilipsSicp(),
            new IiyamaLh(), new ViewSonicLfd());

    private Catalogue() {
    }

    public static List<Model> all() {
        return ALL;
    }

    public static List<Model> speaking(Protocol protocol) {
        return ALL.stream().filter(model -> model.protocol().equals(protocol)).toList();
    }

    /** The login that a LAN port may ask for, before it is known what is behind it. */
    public static Login login() {
        return new MdcLogin();
    }

    /** The lowest id that any display can have. */
    public static int lowestId() {
        return protocols().stream().mapToInt(Protocol::lowestId).min().orElseThrow();
    }

    /** The protocols that the models speak. */
    public static List<Protocol> protocols() {
        return ALL.stream().map(Model::protocol).distinct().toList();
    }

    /**
     * The model that a user named, in any letter case.
     *
     * @throws InvalidValueException listing the types
     */
    public static Model byId(String id) {
        String key = Typed.key(id);
        return ALL.stream().filter(model -> Typed.key(model.id()).equals(key)).findFirst()
                .orElseThrow(() -> new InvalidValueException("The model", id,
                        ALL.stream().map(Model::id).collect(Collectors.joining(", "))));
    }
}
