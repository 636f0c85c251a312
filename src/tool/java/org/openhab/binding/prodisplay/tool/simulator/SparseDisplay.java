package org.openhab.binding.prodisplay.tool.simulator;

import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Makes a simulated display a small member of its family. */
@NonNullByDefault
public final class SparseDisplay {

    private SparseDisplay() {
    }

    /** @param lack what a read of a setting that is not basic meets */
    public static void lackAdvancedSettings(SimulatedDisplay display, Fault lack) {
        Set<Integer> lacking = display.model().controls().stream()
                .filter(control -> control.isReadable() && control.isWritable()
                        && control.setting().controls().stream().allMatch(each -> each.channel().isAdvanced()))
                .map(control -> Objects.requireNonNull(control.setting().read()).opcode()).collect(Collectors.toSet());
        display.onRequest(request -> {
            if (lacking.contains(request.opcode())) {
                display.faults().next(lack, 1);
            }
        });
    }
}
