package org.openhab.binding.prodisplay.tool.simulator.firmware;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.tool.simulator.Intent;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Octets;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;
import org.openhab.binding.prodisplay.tool.simulator.protocol.WireFormat;
import org.openhab.binding.prodisplay.tool.simulator.wire.PortLock;

/**
 * The commands of one simulated model. They are written from its manual and not from the binding's tables, so that
 * each checks the other.
 */
@NonNullByDefault
public abstract class Firmware {
    /** Added to the opcode of a read where the format marks reads, because a write may have the same one. */
    protected static final int GET = 1 << 30;

    /** What a model file makes of the commands. */
    public interface Patch {
        Operation operationFor(Request request, Operation usual);

        boolean worksInStandby(Request request);

        /** Returns false if the read is not the file's. */
        boolean overwrite(Request read, Bytes report);
    }

    protected final Hardware hardware;
    protected final Power power;

    private final WireFormat format;
    private final List<Cell> cells = new ArrayList<>();
    private final List<PicturePresets> presets = new ArrayList<>();
    private final Map<Integer, Operation> operations = new HashMap<>();
    private final Map<Integer, Map<Integer, Operation>> selectable = new HashMap<>();
    private final Map<Integer, List<Cell>> reports = new LinkedHashMap<>();
    private final Set<Integer> standbyCodes = new HashSet<>();
    private final Map<Integer, Bytes> falseReports = new HashMap<>();
    private final Set<Integer> refusedOpcodes = new HashSet<>();
    private boolean hasModelName;
    private @Nullable String otherName;
    private Topic topic = Topic.OTHER;
    private @Nullable Port controlPort;
    private Port askedVia = Port.RS232;
    private @Nullable Cell wakeOnLan;
    private @Nullable Patch patch;

    protected Firmware(Hardware hardware, WireFormat format) {
        this.hardware = hardware;
        this.format = format;
        power = hardware.power();
    }

    public final WireFormat format() {
        return format;
    }

    /** What a request from the wire does, which {@link #report} may have altered. */
    public final Operation operationFor(Request request) {
        Operation own = lacks(request) ? Operation.UNKNOWN : ownOperationFor(request);
        Bytes report = falseReports.get(codeOf(request));
        return report == null ? own
                : new Operation(own.intent() == Intent.UNKNOWN ? Intent.READ : own.intent(), own.topic(),
                        data -> Reply.report(report));
    }

    /** Returns false if the model has no read for its name. */
    public final boolean rename(String name) {
        otherName = name;
        return hasModelName;
    }

    public final void patch(Patch ofFile) {
        patch = ofFile;
    }

    /** As {@link #perform}, whatever a model file says. */
    public final Reply unpatched(Request request) {
        return usualOperationFor(request).action().apply(request.data());
    }

    public final void refuse(int opcode) {
        refusedOpcodes.add(opcode);
    }

    public final boolean alwaysRefuses(Request request) {
        return refusedOpcodes.contains(request.opcode());
    }

    public final void report(int opcode, Bytes data) {
        falseReports.put(codeOf(Request.get(opcode)), data);
    }

    /** Undoes {@link #rename}, {@link #refuse} and {@link #report}. */
    public final void restore() {
        otherName = null;
        refusedOpcodes.clear();
        falseReports.clear();
    }

    /** Does what the request says, whatever the power state and the alterations. */
    public final Reply perform(Request request) {
        return ownOperationFor(request).action().apply(request.data());
    }

    /** Makes a read give this report from now on, as a sensor would. */
    public final Reply overwrite(Request read, Bytes report) {
        if (Optional.ofNullable(patch).filter(file -> file.overwrite(read, report)).isPresent()) {
            return Reply.DONE;
        }
        List<Cell> content = reports.get(codeOf(read));
        return content == null ? Reply.REFUSED : write(content, report);
    }

    /** The read of any one setting. */
    public Request someRead(Random random) {
        return Request.get(List.copyOf(reports.keySet()).get(random.nextInt(reports.size())) & ~GET);
    }

    public final boolean worksInStandby(Request request) {
        return standbyCodes.contains(codeOf(request))
                || Optional.ofNullable(patch).filter(file -> file.worksInStandby(request)).isPresent();
    }

    /** Until a command chooses one port, the menu is taken to be set to the one that is wired. */
    public final boolean listensTo(Port port) {
        return controlPort == null || controlPort == port;
    }

    /** Starts out on HDMI1, so any other value is another input. */
    public final boolean showsFirstInput() {
        return cells.stream().noneMatch(cell -> cell.topic() == Topic.INPUT && cell.get() != cell.factoryValue());
    }

    /** The greeting and the login of its LAN port, with this account or with none. */
    public Optional<PortLock> lanLogin(String user, String password) {
        return Optional.empty();
    }

    public boolean obeysBroadcast() {
        return true;
    }

    public boolean isSilentInThisStandby() {
        return false;
    }

    public boolean closesLanInThisStandby() {
        return false;
    }

    public final boolean wakesOnLan() {
        Cell enabled = wakeOnLan;
        return enabled == null || enabled.get() == 1;
    }

    /** Hears of each request that the display is about to obey. */
    public final void askedVia(Port port) {
        askedVia = port;
    }

    /** Has these faults from now on and no others, if it can report them. */
    public Reply setFaults(List<String> faults) {
        return Reply.REFUSED;
    }

    /** Hears of each power-on. */
    public void switchedOn() {
    }

    /** Whether a fault makes it a member of the family that does not know this request. */
    protected boolean lacks(Request request) {
        return false;
    }

    protected int selectorOf(Request request) {
        return request.data().isEmpty() ? -1 : request.data().at(0);
    }

    /** The bytes that a cell takes as a binary number. */
    protected int widthOf(Cell cell) {
        return cell.max() > 0xFF ? 2 : 1;
    }

    protected Bytes encode(List<Cell> content) {
        Bytes data = Bytes.EMPTY;
        for (Cell cell : content) {
            data = data.plus(widthOf(cell) == 1 ? Bytes.of(cell.get()) : Octets.word(cell.get()));
        }
        return data;
    }

    /** One value per cell, or fewer if the data is too short. Surplus bytes are ignored. */
    protected int[] decode(List<Cell> content, Bytes data) {
        IntStream.Builder values = IntStream.builder();
        int offset = 0;
        for (Cell cell : content) {
            int end = offset + widthOf(cell);
            if (end <= data.size()) {
                values.add(Octets.number(data.slice(offset, end)));
            }
            offset = end;
        }
        return values.build().toArray();
    }

    /** Changes all the cells or none. */
    protected final Reply write(List<Cell> content, Bytes data) {
        return write(content, data, () -> {
        });
    }

    /** @param consequence follows the change, which may be later than the reply */
    protected final Reply write(List<Cell> content, Bytes data, Runnable consequence) {
        int[] values = decode(content, data);
        if (values.length < content.size()) {
            return Reply.INVALID;
        }
        for (int i = 0; i < values.length; i++) {
            Reply verdict = content.get(i).check(values[i]);
            if (!verdict.isDone()) {
                return verdict;
            }
        }
        return hardware.writes().apply(() -> {
            for (int i = 0; i < values.length; i++) {
                content.get(i).set(values[i]);
            }
            consequence.run();
        });
    }

    /** The cells and commands that follow belong to this topic. */
    protected final void topic(Topic next) {
        topic = next;
    }

    protected final Cell range(int min, int max, int factoryValue) {
        return remember(new Cell(topic, min, max, value -> true, factoryValue));
    }

    protected final Cell level(int factoryValue) {
        return range(0, 100, factoryValue);
    }

    protected final Cell flag(boolean factoryValue) {
        return range(0, 1, factoryValue ? 1 : 0);
    }

    protected final Cell oneOf(int factoryValue, int... others) {
        return remember(new Cell(topic, 0, 0xFF,
                value -> value == factoryValue || IntStream.of(others).anyMatch(other -> other == value),
                factoryValue));
    }

    /** A measurement, which no reset changes. */
    protected final Cell sensor(int max, int value) {
        return new Cell(Topic.OTHER, 0, max, any -> true, value);
    }

    /** Returns the first cell. */
    protected final Cell setting(int setCode, int getCode, Cell... content) {
        writing(setCode, Intent.WRITE, content);
        reading(getCode, content);
        return content[0];
    }

    protected final void writeOnly(int setCode, Cell cell) {
        writing(setCode, Intent.WRITE, cell);
    }

    protected final void writing(int setCode, Intent intent, Cell... content) {
        List<Cell> all = List.of(content);
        command(setCode, intent, data -> write(all, data));
    }

    protected final void reading(int getCode, Cell... content) {
        List<Cell> all = List.of(content);
        reports.put(getCode, all);
        command(getCode, Intent.READ, data -> Reply.report(encode(all)));
    }

    protected final void command(int code, Intent intent, Function<Bytes, Reply> action) {
        operations.put(code, new Operation(intent, topic, action));
    }

    /** A command whose first value says what it does. */
    protected final void command(int code, int selector, Intent intent, Supplier<Reply> action) {
        Objects.requireNonNull(selectable.computeIfAbsent(code, any -> new HashMap<>())).put(selector,
                new Operation(intent, topic, data -> action.get()));
    }

    /** Power as 1 for standby and 2 for on. Both commands work in standby. */
    protected final void powerCommands(int setCode, int getCode) {
        command(setCode, 1, Intent.POWER_OFF, power::standBy);
        command(setCode, 2, Intent.POWER_ON, power::switchOn);
        command(getCode, Intent.READ, data -> Reply.report(power.reportsOn() ? 2 : 1));
        inStandby(setCode, getCode);
    }

    /** The control port as 0 for RS232 and 1 for LAN. */
    protected final void controlPortCommands(int setCode, int getCode) {
        command(setCode, 0, Intent.DESTRUCTIVE, () -> listenOnlyTo(Port.RS232));
        command(setCode, 1, Intent.DESTRUCTIVE, () -> listenOnlyTo(Port.LAN));
        command(getCode, Intent.READ, data -> Reply.report(askedVia == Port.LAN ? 1 : 0));
    }

    /** Wake-on-LAN then works only while this flag is set. */
    protected final void wakeOnLanFlag(Cell enabled) {
        wakeOnLan = enabled;
    }

    protected final void modelName(int code, int selector, String name) {
        modelName(code, selector, name, text -> text);
    }

    /** Makes a read give the model's name, in the layout of its report. */
    protected final void modelName(int code, int selector, String name, UnaryOperator<Bytes> layout) {
        hasModelName = true;
        command(code, selector, Intent.READ, () -> {
            String other = otherName;
            return Reply.report(layout.apply(Bytes.ascii(other == null ? name : other)));
        });
    }

    /** Keys that only move through menus, which nothing can read. */
    protected final void menuKeys(int code, int... keys) {
        IntStream.of(keys).forEach(key -> command(code, key, Intent.KEY, () -> Reply.DONE));
    }

    protected final void inStandby(int... codes) {
        IntStream.of(codes).forEach(standbyCodes::add);
    }

    protected final void pictureMode(Cell mode, Cell... linked) {
        PicturePresets ofModes = new PicturePresets(mode, List.of(linked));
        mode.onChange(ofModes::modeChanged);
        presets.add(ofModes);
    }

    protected final Reply reset(Topic... topics) {
        List<Topic> chosen = List.of(topics);
        List<Cell> affected = cells.stream().filter(cell -> chosen.contains(cell.topic())).toList();
        // Twice, because resetting the picture mode moves the settings linked to it.
        affected.forEach(Cell::reset);
        affected.forEach(Cell::reset);
        if (chosen.contains(Topic.PICTURE)) {
            presets.forEach(PicturePresets::forget);
        }
        return Reply.DONE;
    }

    protected final Reply listenOnlyTo(Port port) {
        controlPort = port;
        return Reply.DONE;
    }

    private Operation ownOperationFor(Request request) {
        Operation usual = usualOperationFor(request);
        return Optional.ofNullable(patch).map(file -> file.operationFor(request, usual)).orElseGet(() -> usual);
    }

    private Operation usualOperationFor(Request request) {
        Map<Integer, Operation> choices = selectable.get(codeOf(request));
        if (choices != null) {
            return choices.getOrDefault(selectorOf(request), Operation.UNKNOWN_PARAMETER);
        }
        return operations.getOrDefault(codeOf(request), Operation.UNKNOWN);
    }

    private int codeOf(Request request) {
        return request.isRead() && format.marksReads() ? GET | request.opcode() : request.opcode();
    }

    private Cell remember(Cell cell) {
        cells.add(cell);
        return cell;
    }
}
