package org.openhab.binding.prodisplay.tool.simulator.maker;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.protocol.sony.SimpleIpProtocol;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Firmware;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Hardware;
import org.openhab.binding.prodisplay.tool.simulator.maker.agneovo.TbxFirmware;
import org.openhab.binding.prodisplay.tool.simulator.maker.benq.BenqFirmware;
import org.openhab.binding.prodisplay.tool.simulator.maker.ifp.IfpFirmware;
import org.openhab.binding.prodisplay.tool.simulator.maker.iiyama.LhFirmware;
import org.openhab.binding.prodisplay.tool.simulator.maker.iiyama.Tf39Firmware;
import org.openhab.binding.prodisplay.tool.simulator.maker.lg.LgFirmware;
import org.openhab.binding.prodisplay.tool.simulator.maker.nec.NecFirmware;
import org.openhab.binding.prodisplay.tool.simulator.maker.panasonic.PanasonicFirmware;
import org.openhab.binding.prodisplay.tool.simulator.maker.philips.PhilipsFirmware;
import org.openhab.binding.prodisplay.tool.simulator.maker.planar.PlanarFirmware;
import org.openhab.binding.prodisplay.tool.simulator.maker.samsung.SamsungFirmware;
import org.openhab.binding.prodisplay.tool.simulator.maker.sharp.SharpFirmware;
import org.openhab.binding.prodisplay.tool.simulator.maker.sony.SimpleIpFirmware;
import org.openhab.binding.prodisplay.tool.simulator.maker.sony.SonySerialFirmware;
import org.openhab.binding.prodisplay.tool.simulator.maker.viewsonic.ViewSonicFirmware;

/** The firmware of each Thing type that can be simulated. */
@NonNullByDefault
public final class Catalogue {

    private Catalogue() {
    }

    public static Firmware firmware(Model model, Hardware hardware) {
        return switch (model.id()) {
            case "ifp6504e" -> new IfpFirmware(hardware);
            case "iiyama-tf39" -> new Tf39Firmware(hardware);
            case "agneovo-tbx2201" -> new TbxFirmware(hardware);
            case "planar-ra" -> new PlanarFirmware(hardware);
            case "benq-rp03" -> new BenqFirmware(hardware);
            case "samsung-mdc" -> new SamsungFirmware(hardware);
            case "philips-sicp" -> new PhilipsFirmware(hardware);
            case "lg-signage" -> new LgFirmware(hardware);
            case "iiyama-lh" -> new LhFirmware(hardware);
            case "viewsonic-lfd" -> new ViewSonicFirmware(hardware);
            case "sharp-nec" -> new NecFirmware(hardware);
            case "sony-bravia" -> model.protocol().equals(SimpleIpProtocol.INSTANCE) ? new SimpleIpFirmware(hardware)
                    : new SonySerialFirmware(hardware);
            case "panasonic-th" -> new PanasonicFirmware(hardware);
            case "sharp-pn" -> new SharpFirmware(hardware, SharpFirmware.Series.PN_L862B);
            default -> throw new IllegalArgumentException("There is no simulated " + model.id());
        };
    }
}
