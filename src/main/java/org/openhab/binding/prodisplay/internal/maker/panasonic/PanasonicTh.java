package org.openhab.binding.prodisplay.internal.maker.panasonic;

import static org.openhab.binding.prodisplay.internal.model.Channels.ASPECT_RATIO;
import static org.openhab.binding.prodisplay.internal.model.Channels.BACKLIGHT;
import static org.openhab.binding.prodisplay.internal.model.Channels.BLACK_LEVEL;
import static org.openhab.binding.prodisplay.internal.model.Channels.CONTRAST;
import static org.openhab.binding.prodisplay.internal.model.Channels.FAULT;
import static org.openhab.binding.prodisplay.internal.model.Channels.HUE;
import static org.openhab.binding.prodisplay.internal.model.Channels.INPUT;
import static org.openhab.binding.prodisplay.internal.model.Channels.INPUT_ID;
import static org.openhab.binding.prodisplay.internal.model.Channels.MUTE;
import static org.openhab.binding.prodisplay.internal.model.Channels.PICTURE_MODE;
import static org.openhab.binding.prodisplay.internal.model.Channels.POWER;
import static org.openhab.binding.prodisplay.internal.model.Channels.SATURATION;
import static org.openhab.binding.prodisplay.internal.model.Channels.SCREEN;
import static org.openhab.binding.prodisplay.internal.model.Channels.SHARPNESS;
import static org.openhab.binding.prodisplay.internal.model.Channels.SIGNAL;
import static org.openhab.binding.prodisplay.internal.model.Channels.VOLUME;
import static org.openhab.binding.prodisplay.internal.model.table.Rows.custom;
import static org.openhab.binding.prodisplay.internal.model.table.Rows.level;
import static org.openhab.binding.prodisplay.internal.model.table.Rows.number;
import static org.openhab.binding.prodisplay.internal.model.table.Rows.overlay;
import static org.openhab.binding.prodisplay.internal.model.table.Rows.toggle;
import static org.openhab.binding.prodisplay.internal.protocol.panasonic.PanasonicProtocol.opcode;

import java.time.Duration;
import java.util.List;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Option;
import org.openhab.binding.prodisplay.internal.model.Probe;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.model.Table;
import org.openhab.binding.prodisplay.internal.model.Timing;
import org.openhab.binding.prodisplay.internal.model.Variant;
import org.openhab.binding.prodisplay.internal.model.option.Aspect;
import org.openhab.binding.prodisplay.internal.model.option.Input;
import org.openhab.binding.prodisplay.internal.model.option.Preset;
import org.openhab.binding.prodisplay.internal.model.table.PropertyDecoders;
import org.openhab.binding.prodisplay.internal.model.table.Row;
import org.openhab.binding.prodisplay.internal.model.table.Rows;
import org.openhab.binding.prodisplay.internal.model.value.Choice;
import org.openhab.binding.prodisplay.internal.model.value.Codes;
import org.openhab.binding.prodisplay.internal.model.value.FaultList;
import org.openhab.binding.prodisplay.internal.model.value.InputIds;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.panasonic.PanasonicProtocol;

/** Panasonic's TH displays. */
@NonNullByDefault
public final class PanasonicTh {
    private static final Request INPUT_READ = Request.get(opcode("QMI"));

    // @formatter:off
    private static final Codes<Input> INPUTS = word(Input.HDMI1, "HM1").and(word(Input.HDMI2, "HM2"))
            .and(word(Input.HDMI3, "HM3")).and(word(Input.DISPLAYPORT, "DP1")).and(word(Input.USB_C, "UC1"))
            .and(word(Input.HDBASET, "DL1")).and(word(Input.DVI, "DV1")).and(word(Input.DVI2, "DV2"))
            .and(word(Input.VGA, "PC1")).and(word(Input.COMPONENT, "YP1")).and(word(Input.AV, "VD1"))
            .and(word(Input.OPS, "SL1")).and(word(Input.USB, "UD1")).and(word(Input.WIFI, "NW1"))
            .and(word(Input.MEDIA_PLAYER, "MV1")).and(word(Input.WHITEBOARD, "WB1"));

    private static final Codes<Option> PICTURE_MODES = PanasonicTh.<Option> word(Preset.VIVID, "VIV")
            .and(word(Preset.NATURAL, "NAT")).and(word(Preset.STANDARD, "STD"))
            .and(word(PanasonicOption.SURVEILLANCE, "SUV")).and(word(PanasonicOption.GRAPHIC, "GRH"))
            .and(word(PanasonicOption.DICOM, "DCM"));

    private static final Codes<Option> ASPECTS = PanasonicTh.<Option> word(Aspect.WIDE, "FULL")
            .and(word(Aspect.NORMAL, "NORM")).and(word(Aspect.UNSCALED, "NATV"))
            .and(word(PanasonicOption.FIT_WIDTH, "HFIT")).and(word(PanasonicOption.FIT_HEIGHT, "VFIT"))
            .and(word(Aspect.ZOOM, "ZOOM")).and(word(PanasonicOption.ZOOM2, "ZOM2"));

    private static final List<Row> ROWS = List.of(
            toggle(POWER).in(Coding.ONE_DIGIT).set(PanasonicProtocol.POWER).get(opcode("QPW")),
            overlay(custom(INPUT, new Words(Coding.THREE_LETTERS, INPUTS)),
                    custom(INPUT_ID, new InputIds(Coding.THREE_LETTERS, INPUTS.neverWriting(code -> true))))
                    .set(opcode("IMS")).get(INPUT_READ.opcode()),
            level(VOLUME).set(opcode("AVL")).get(opcode("QAV")),
            toggle(MUTE).in(Coding.ONE_DIGIT).set(opcode("AMT")).get(opcode("QAM")),
            toggle(SCREEN, 0, 1).in(Coding.ONE_DIGIT).set(opcode("VMT")).get(opcode("QVM")),
            picture(level(BACKLIGHT), "BLT"),
            picture(custom(PICTURE_MODE, new Words(Coding.THREE_LETTERS, PICTURE_MODES)), "MEN"),
            picture(level(CONTRAST), "PIC"),
            picture(level(BLACK_LEVEL), "BLK"),
            picture(level(SATURATION), "COL"),
            picture(number(HUE, 0, 100), "TIN"),
            picture(number(SHARPNESS, 0, 100), "SHP"),
            custom(ASPECT_RATIO, new Words(Coding.FOUR_LETTERS, ASPECTS)).set(opcode("DAM")).get(opcode("QAS")),
            toggle(SIGNAL, 0, 1, new Bounds(1, 2)).in(Coding.ONE_DIGIT).get(opcode("QST:SGS")),
            custom(FAULT, new FaultList(PanasonicTh::faults, List.of(FaultList.Kind.OTHER))).get(opcode("QSS:STS")));

    private static final List<Property> PROPERTIES = List.of(
            new Property(Property.MODEL, Request.get(opcode("QID")), PropertyDecoders::text),
            new Property(Property.SERIAL_NUMBER, Request.get(opcode("QSN")), PropertyDecoders::text),
            new Property(Property.FIRMWARE, Request.get(opcode("QRV")), PropertyDecoders::text));
    // @formatter:on

    private static final Table TABLE = Rows.table(PanasonicProtocol.INSTANCE, ROWS, PROPERTIES);

    /** Only LAN tells this refusal from that of an unknown command. */
    private static final Bytes NOT_NOW = Bytes.ascii("ERR3");
    /** Panasonic's projectors greet as Protocol 2 does and know the power read, but not that of the input. */
    private static final List<Probe> SIGNATURE = List.of(new Probe(TABLE.powerRead(), outcome -> !outcome.isMiss()),
            new Probe(INPUT_READ, outcome -> outcome.isReport() || NOT_NOW.equals(outcome.data())));

    public static final Model MODEL = Model.of("panasonic-th", "Panasonic", "Panasonic TH",
            "A Panasonic professional display of the TH series.",
            Variant.of(TABLE, SIGNATURE).onPort(1024).withTiming(Timing.USUAL.withTimeout(Duration.ofSeconds(2))));

    private PanasonicTh() {
    }

    private static Row picture(Row row, String subCommand) {
        return row.set(opcode("VPC:" + subCommand)).get(opcode("QPC:" + subCommand));
    }

    private static <T extends Option> Codes<T> word(T option, String word) {
        return Codes.codes(option, word.chars().reduce(0, (high, low) -> high << Byte.SIZE | low));
    }

    /** EXT is a fault that is over. */
    private static @Nullable Set<FaultList.Kind> faults(Bytes report) {
        return switch (report.text()) {
            case "NON", "EXT" -> Set.of();
            case "ERR" -> Set.of(FaultList.Kind.OTHER);
            default -> null;
        };
    }

    /** Options whose codes are words. One that the table lacks is published as it came. */
    private static final class Words extends Choice {
        private final Coding letters;

        Words(Coding letters, Codes<?> codes) {
            super(letters, codes.neverWriting(code -> true));
            this.letters = letters;
        }

        @Override
        public @Nullable String decode(Bytes bytes) {
            String value = super.decode(bytes);
            return value != null && value.startsWith("0x") ? bytes.slice(0, letters.width()).text() : value;
        }
    }
}
