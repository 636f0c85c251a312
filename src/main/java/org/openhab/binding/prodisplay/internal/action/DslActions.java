package org.openhab.binding.prodisplay.internal.action;

import static org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants.BINDING_ID;

import java.time.ZonedDateTime;
import java.util.Map;
import java.util.function.Function;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.thing.binding.ThingActions;
import org.openhab.core.thing.binding.ThingActionsScope;

/**
 * The static twins through which DSL rules call the actions. The DSL finds twins in two registered classes ambiguous,
 * so they are all here, and the bridges register this class.
 */
@NonNullByDefault
@ThingActionsScope(name = BINDING_ID)
public class DslActions extends BaseActions {
    public static Map<String, Object> lastFailure(@Nullable ThingActions actions) {
        return actions instanceof GroupActions group ? group.lastFailure()
                : onDisplay(actions, DisplayActions::lastFailure);
    }

    public static Map<String, Object> saveBackup(@Nullable ThingActions actions, @Nullable String name) {
        return actions instanceof GroupActions group ? group.saveBackup(name)
                : onDisplay(actions, display -> display.saveBackup(name));
    }

    public static Map<String, Object> compareBackup(@Nullable ThingActions actions, @Nullable String name) {
        return actions instanceof GroupActions group ? group.compareBackup(name)
                : onDisplay(actions, display -> display.compareBackup(name));
    }

    public static Map<String, Object> restoreBackup(@Nullable ThingActions actions, @Nullable String name) {
        return actions instanceof GroupActions group ? group.restoreBackup(name)
                : onDisplay(actions, display -> display.restoreBackup(name));
    }

    public static Map<String, Object> saveScene(@Nullable ThingActions actions, @Nullable String name) {
        return actions instanceof GroupActions group ? group.saveScene(name)
                : onDisplay(actions, display -> display.saveScene(name));
    }

    public static Map<String, Object> recallScene(@Nullable ThingActions actions, @Nullable String name) {
        return actions instanceof GroupActions group ? group.recallScene(name)
                : onDisplay(actions, display -> display.recallScene(name));
    }

    public static Map<String, Object> check(@Nullable ThingActions actions) {
        return onGroup(actions, GroupActions::check);
    }

    public static Map<String, Object> inventory(@Nullable ThingActions actions) {
        return onGroup(actions, GroupActions::inventory);
    }

    public static Map<String, Object> backupSettings(@Nullable ThingActions actions) {
        return onDisplay(actions, DisplayActions::backupSettings);
    }

    public static Map<String, Object> compareSettings(@Nullable ThingActions actions, @Nullable String backup) {
        return onDisplay(actions, display -> display.compareSettings(backup));
    }

    public static Map<String, Object> restoreSettings(@Nullable ThingActions actions, @Nullable String backup) {
        return onDisplay(actions, display -> display.restoreSettings(backup));
    }

    public static Map<String, Object> readSchedules(@Nullable ThingActions actions) {
        return onDisplay(actions, DisplayActions::readSchedules);
    }

    public static Map<String, Object> readSchedule(@Nullable ThingActions actions, @Nullable Number slot) {
        return onDisplay(actions, display -> display.readSchedule(slot));
    }

    public static Map<String, Object> writeSchedule(@Nullable ThingActions actions, @Nullable Number slot,
            @Nullable Boolean enabled, @Nullable String onTime, @Nullable String offTime, @Nullable String days,
            @Nullable String input) {
        return onDisplay(actions, display -> display.writeSchedule(slot, enabled, onTime, offTime, days, input));
    }

    public static Map<String, Object> clearSchedule(@Nullable ThingActions actions, @Nullable Number slot) {
        return onDisplay(actions, display -> display.clearSchedule(slot));
    }

    public static Map<String, Object> readClock(@Nullable ThingActions actions) {
        return onDisplay(actions, DisplayActions::readClock);
    }

    public static Map<String, Object> setClock(@Nullable ThingActions actions) {
        return onDisplay(actions, DisplayActions::setClock);
    }

    public static Map<String, Object> setClockTo(@Nullable ThingActions actions, @Nullable ZonedDateTime time) {
        return onDisplay(actions, display -> display.setClockTo(time));
    }

    public static Map<String, Object> setVolumeLimits(@Nullable ThingActions actions, @Nullable Number minimum,
            @Nullable Number maximum, @Nullable Number switchOn) {
        return onDisplay(actions, display -> display.setVolumeLimits(minimum, maximum, switchOn));
    }

    public static Map<String, Object> useDhcp(@Nullable ThingActions actions) {
        return onDisplay(actions, DisplayActions::useDhcp);
    }

    public static Map<String, Object> useStaticAddress(@Nullable ThingActions actions, @Nullable String address,
            @Nullable String netmask, @Nullable String gateway, @Nullable String primaryDns,
            @Nullable String secondaryDns) {
        return onDisplay(actions,
                display -> display.useStaticAddress(address, netmask, gateway, primaryDns, secondaryDns));
    }

    public static Map<String, Object> setMacAddress(@Nullable ThingActions actions, @Nullable String macAddress) {
        return onDisplay(actions, display -> display.setMacAddress(macAddress));
    }

    public static Map<String, Object> setNetworkName(@Nullable ThingActions actions, @Nullable String name) {
        return onDisplay(actions, display -> display.setNetworkName(name));
    }

    public static Map<String, Object> readControlPort(@Nullable ThingActions actions) {
        return onDisplay(actions, DisplayActions::readControlPort);
    }

    public static Map<String, Object> setControlPort(@Nullable ThingActions actions, @Nullable String port) {
        return onDisplay(actions, display -> display.setControlPort(port));
    }

    public static Map<String, Object> autoAdjust(@Nullable ThingActions actions) {
        return onDisplay(actions, DisplayActions::autoAdjust);
    }

    public static Map<String, Object> resetPicture(@Nullable ThingActions actions) {
        return onDisplay(actions, DisplayActions::resetPicture);
    }

    public static Map<String, Object> resetSound(@Nullable ThingActions actions) {
        return onDisplay(actions, DisplayActions::resetSound);
    }

    public static Map<String, Object> resetScreen(@Nullable ThingActions actions) {
        return onDisplay(actions, DisplayActions::resetScreen);
    }

    public static Map<String, Object> factoryReset(@Nullable ThingActions actions) {
        return onDisplay(actions, DisplayActions::factoryReset);
    }

    public static Map<String, Object> reboot(@Nullable ThingActions actions) {
        return onDisplay(actions, DisplayActions::reboot);
    }

    public static Map<String, Object> deepPowerOff(@Nullable ThingActions actions) {
        return onDisplay(actions, DisplayActions::deepPowerOff);
    }

    public static Map<String, Object> sendRaw(@Nullable ThingActions actions, @Nullable String kind,
            @Nullable String opcode, @Nullable String data) {
        return onDisplay(actions, display -> display.sendRaw(kind, opcode, data));
    }

    public static Map<String, Object> layOutVideoWall(@Nullable ThingActions actions, @Nullable Number columns,
            @Nullable Number rows, @Nullable Number bezelHorizontal, @Nullable Number bezelVertical) {
        return onGroup(actions, group -> group.layOutVideoWall(columns, rows, bezelHorizontal, bezelVertical));
    }

    private static Map<String, Object> onDisplay(@Nullable ThingActions actions,
            Function<DisplayActions, Map<String, Object>> action) {
        return actions instanceof DisplayActions display ? action.apply(display) : wrongThing("a display");
    }

    private static Map<String, Object> onGroup(@Nullable ThingActions actions,
            Function<GroupActions, Map<String, Object>> action) {
        return actions instanceof GroupActions group ? action.apply(group) : wrongThing("a group or all-displays");
    }

    private static Map<String, Object> wrongThing(String expected) {
        return Results.failure("This is an action of " + expected + ". Check the Thing UID in getActions.");
    }
}
