package org.openhab.binding.prodisplay.tool.benchmark;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The cases, in the order of the results. */
@NonNullByDefault
enum Case {
    POLLING(new Polling(), Stage.FIRST),
    COMMAND(new CommandDelay(), Stage.FIRST),
    READ_FIRST(CommandDelay::readFirst, Stage.FIRST),
    SLIDER(new Slider(), Stage.FIRST),
    DEAD(new DeadDisplays(), Stage.FIRST),
    POWER_CUT(new PowerCut(), Stage.SECOND),
    SILENT(new SilentDisplays(), Stage.SECOND),
    SLOW(new SlowDisplay(), Stage.SECOND),
    SLOW_FAMILIES(new SlowFamilies(), Stage.SECOND),
    START_UP(new StartUp(), Stage.ALONE),
    BROADCAST(new PowerBroadcast(), Stage.FIRST),
    STATUS_READ(new StatusRead(), Stage.SECOND),
    SCAN(new Scans(), Stage.ALONE),
    HOST_NAMES(new HostNames(), Stage.ALONE),
    BRIDGES(new ManyBridges(), Stage.ALONE),
    SCALE(new Scale(), Stage.ALONE),
    GROUP(new LargeGroup(), Stage.ALONE),
    SITE(new SiteCommands(), Stage.ALONE);

    /** Cases that mostly wait run side by side, in two stages, because more lines would lower each one's busy share. */
    enum Stage {
        FIRST,
        SECOND,
        ALONE
    }

    private final Scenario scenario;
    private final Stage stage;

    Case(Scenario scenario, Stage stage) {
        this.scenario = scenario;
        this.stage = stage;
    }

    static Optional<Case> named(String name) {
        return Stream.of(values()).filter(each -> each.id().equalsIgnoreCase(name)).findFirst();
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Scenario scenario() {
        return scenario;
    }

    Stage stage() {
        return stage;
    }
}
