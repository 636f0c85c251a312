package org.openhab.binding.prodisplay.tool.benchmark;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.transport.EventLoop;

/** One simulated line and what drives it. It shares no thread with another rig, and the two ends share none. */
@NonNullByDefault
final class Rig implements AutoCloseable {
    private final EventLoop simulatorLoop = new EventLoop();
    private final Deque<Runnable> cleanUps = new ArrayDeque<>();
    private final SimulatedLine line;
    private final Trial trial;

    Rig(int displays, Trial trial) {
        line = new SimulatedLine(simulatorLoop, displays, trial.seed());
        this.trial = trial;
    }

    SimulatedLine line() {
        return line;
    }

    /** Starts the binding, and returns without waiting for it. */
    DrivenBridge startBinding(Map<String, ?> parameters) {
        EventLoop loop = new EventLoop();
        cleanUps.push(loop::close);
        DrivenBridge bridge = DrivenBridge.tcp(loop, line.endpoint(), trial);
        cleanUps.push(bridge::close);
        return bridge.start(line.length(), parameters);
    }

    /** Returns once the strategy has started up, with more polling due than the wire can carry. */
    Controller overload(Strategy strategy) {
        Controller controller = strategy == Strategy.BINDING ? startBinding(Workload.OVERLOAD)
                : startBaseline(strategy);
        controller.awaitReady();
        return controller;
    }

    @Override
    public void close() {
        try {
            cleanUps.forEach(Runnable::run);
        } finally {
            line.close();
            simulatorLoop.close();
        }
    }

    private Baseline startBaseline(Strategy strategy) {
        Baseline baseline = new Baseline(strategy, line.endpoint(), line.length());
        cleanUps.push(baseline::stop);
        return baseline;
    }
}
