package org.openhab.binding.prodisplay.tool.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.function.Function;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.scan.IdList;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedChain;
import org.openhab.binding.prodisplay.tool.simulator.maker.samsung.SecuredProtocol;
import org.openhab.binding.prodisplay.tool.simulator.wire.PortLock;
import org.slf4j.LoggerFactory;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Serves simulated displays until it is stopped. */
@Command(name = "simulate", description = { "Serve simulated displays on loopback or a pty.",
        "Takes ID CHANNEL VALUE on standard input as their remote control, and runs until it is stopped." }, //
        footer = { "", "Without --model, --id, --port and --pty it serves, on 127.0.0.1:",
                "  port 5000  ids 1-4: ifp6504e, iiyama-tf39, agneovo-tbx2201, planar-ra", //
                "  port 4660  id 1: benq-rp03", //
                "  port 5001  ids 1-4: planar-ra, as a 2x2 wall", //
                "  port 1515  ids 1-2: samsung-mdc", //
                "  ports 5011-5014  id 1: planar-ra, as a 2x2 wall with a link for each tile", //
                "", "Examples:", "  prodisplay simulate", //
                "  prodisplay simulate --model planar-ra --id 1-9 --port 0", //
                "  prodisplay simulate --model iiyama-tf39 --pty /tmp/ttyDisplay", //
                "  prodisplay simulate --port 5000 --fault reply-late=0.1 --fault 3:dead" })
@NonNullByDefault
final class SimulateVerb extends Verb {
    private static final int HIGHEST_PORT = 65_535;
    private static final int WALL_PORT = 5001;
    private static final int FIRST_TILE_PORT = 5011;
    private static final int WALL_SIZE = 4;

    @Option(names = "--model", paramLabel = "MODEL", split = ",", order = 1, completionCandidates = ModelIds.class, //
            description = "One for all ids, or one for each. " + Models.HELP)
    List<String> modelNames = new ArrayList<>();

    @Option(names = "--id", paramLabel = "IDS", order = 2, description = "Such as 1-4,7. Default: from 1 on.")
    @Nullable
    String ids;

    @Option(names = "--port", paramLabel = "PORT", order = 3, //
            description = "The TCP port, or 0 for any. Default: that of the first model.")
    @Nullable
    Integer port;

    @Option(names = "--pty", paramLabel = "LINK", arity = "0..1", order = 4, //
            description = "Serve on a pty instead, with this symbolic link to it.")
    @Nullable
    String pty;

    @Option(names = "--device-server", order = 5, //
            description = "Act as a serial device server, not as the LAN port of the first display.")
    boolean deviceServer;

    @Option(names = "--baud", paramLabel = "RATE", order = 6, description = "Default: 9600. 0 is unlimited.")
    int baudRate = 9600;

    @Option(names = "--wake-port", paramLabel = "PORT", order = 7, //
            description = "Take Wake-on-LAN packets on this UDP port, or 0 for any.")
    @Nullable
    Integer wakePort;

    @Option(names = "--fault", paramLabel = "[ID:]NAME[=CHANCE]", split = ",", hideParamSyntax = true, order = 8, //
            description = "Misbehave, always or with a chance of 0..1. May be repeated.")
    List<String> faults = new ArrayList<>();

    @Option(names = "--pin", paramLabel = "PIN", order = 9, //
            description = "Secure the port with TLS and this PIN. Three wrong ones in a row block it.")
    @Nullable
    String pin;

    @Option(names = "--user", paramLabel = "USER", order = 9, //
            description = "The user of a Sharp's login, or of a Panasonic's, which then speaks Protocol 2.")
    String user = "";

    @Option(names = "--password-file", paramLabel = "FILE", order = 9, description = "The password of that login.")
    @Nullable
    String passwordFile;

    @Option(names = "--list-faults", order = 10, description = "List the faults, and exit.")
    boolean listFaults;

    SimulateVerb(Terminal terminal) {
        super(terminal);
    }

    @Override
    boolean run() throws InterruptedException {
        if (listFaults) {
            Stream.of(Fault.values()).forEach(fault -> terminal.result(fault.id() + "\t" + fault.description()));
            return true;
        }
        List<Simulation.Plan> plans = plans();
        List<FaultChoice> chosen = faults.stream().map(FaultChoice::parse).toList();
        if (baudRate < 0) {
            throw new InvalidValueException("--baud", Integer.toString(baudRate), "a baud rate, or 0");
        }
        Integer wake = wakePort;
        checkPort("--wake-port", wake);
        try (Simulation simulation = new Simulation(terminal, trace, locks())) {
            simulation.serve(plans, baudRate, chosen, wake);
            terminal.message("Type ID CHANNEL VALUE to use a remote control. Ctrl-C stops the simulation.");
            keepRunningInTheBackground();
            InputLine.readAll(terminal, simulation::useRemote);
            Thread cleaner = new Thread(simulation::close);
            Runtime.getRuntime().addShutdownHook(cleaner);
            try {
                new CountDownLatch(1).await();
            } finally {
                Runtime.getRuntime().removeShutdownHook(cleaner);
            }
            return true;
        }
    }

    /** A shell stops a background job that reads its terminal. With that signal ignored, the read fails instead. */
    private static void keepRunningInTheBackground() {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            signal.getMethod("handle", signal, handler).invoke(signal,
                    signal.getConstructor(String.class).newInstance("TTIN"), handler.getField("SIG_IGN").get(null));
        } catch (ReflectiveOperationException e) {
            LoggerFactory.getLogger(SimulateVerb.class).debug("This system has no job control: {}", e.toString());
        }
    }

    List<Simulation.Plan> plans() {
        String idList = ids;
        String link = pty;
        Integer chosenPort = port;
        checkPort("--port", chosenPort);
        if (link != null && (chosenPort != null || deviceServer)) {
            throw new InvalidValueException("--pty goes with neither --port nor --device-server.");
        }
        Hookup hookup = link != null ? Hookup.SERIAL : deviceServer ? Hookup.DEVICE_SERVER : Hookup.LAN;
        List<Model> binary = Stream.of("ifp6504e", "iiyama-tf39", "agneovo-tbx2201", "planar-ra")
                .map(Makers.catalogue()::byId).toList();
        if (modelNames.isEmpty() && idList == null && chosenPort == null && link == null) {
            Model benq = Makers.catalogue().byId("benq-rp03");
            Model samsung = Makers.catalogue().byId("samsung-mdc");
            List<Simulation.Plan> plans = new ArrayList<>(List.of(
                    new Simulation.Plan(place(binary, null), hookup, binary.get(0).variant().port(), ""),
                    new Simulation.Plan(place(List.of(benq), null), hookup, benq.variant().port(), ""),
                    new Simulation.Plan(
                            place(Collections.nCopies(WALL_SIZE, Makers.catalogue().byId("planar-ra")), null), hookup,
                            WALL_PORT, ""),
                    new Simulation.Plan(place(List.of(samsung, samsung), null), hookup, samsung.variant().port(), "")));
            for (int tile = 0; tile < WALL_SIZE; tile++) {
                plans.add(new Simulation.Plan(Map.of(1, Makers.catalogue().byId("planar-ra")), hookup,
                        FIRST_TILE_PORT + tile, ""));
            }
            return plans;
        }
        List<Model> named = modelNames.isEmpty() ? binary
                : modelNames.stream().map(models::named).map(model -> wiredBy(hookup, model)).toList();
        return List.of(new Simulation.Plan(place(named, idList), hookup,
                chosenPort == null ? named.get(0).variant().port() : chosenPort, link == null ? "" : link));
    }

    private static Model wiredBy(Hookup hookup, Model model) {
        List<Protocol> protocols = model.protocols();
        return hookup == Hookup.LAN || protocols.size() == 1 ? model
                : model.speaking(protocols.get(protocols.size() - 1)).orElseThrow();
    }

    private static Map<Integer, Model> place(List<Model> models, @Nullable String idList) {
        int highest = models.stream().mapToInt(model -> model.variant().highestId()).min().orElseThrow();
        int lowest = models.stream().mapToInt(model -> model.protocol().ids().lowest()).max().orElseThrow();
        List<Integer> ids = IdList.parse(idList == null ? "1-" + models.size() : idList, lowest, highest);
        if (models.size() > 1 && models.size() != ids.size()) {
            throw new InvalidValueException("There are %d models for %d ids. Give --model once, or once for each id."
                    .formatted(models.size(), ids.size()));
        }
        Map<Integer, Model> placed = new LinkedHashMap<>();
        ids.forEach(id -> placed.put(id, models.get(placed.size() % models.size())));
        return placed;
    }

    private Function<SimulatedChain, @Nullable PortLock> locks() {
        String digits = checkedPin();
        String file = passwordFile;
        String password = file == null ? "" : Address.firstLineOf("--password-file", file);
        if (user.isEmpty() && password.isEmpty()) {
            return chain -> digits == null ? null : new SecuredProtocol(digits);
        }
        return chain -> chain.lanLogin(user, password).orElseThrow(
                () -> new InvalidValueException("A login goes with the LAN port of a model that has one."));
    }

    private @Nullable String checkedPin() {
        String digits = pin;
        if (digits != null && (pty != null || deviceServer)) {
            throw new InvalidValueException("--pin goes with neither --pty nor --device-server.");
        }
        if (digits != null && !digits.matches("[0-9]{4,16}")) {
            throw new InvalidValueException("--pin takes 4 to 16 digits.");
        }
        return digits;
    }

    private static void checkPort(String option, @Nullable Integer port) {
        if (port != null && (port < 0 || port > HIGHEST_PORT)) {
            throw new InvalidValueException(option, port.toString(), "1.." + HIGHEST_PORT + ", or 0 for any");
        }
    }
}
