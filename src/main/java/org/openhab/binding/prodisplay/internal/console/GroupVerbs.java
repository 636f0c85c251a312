package org.openhab.binding.prodisplay.internal.console;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.action.ActionSource;
import org.openhab.binding.prodisplay.internal.backup.Store;
import org.openhab.binding.prodisplay.internal.diagnostics.Check;
import org.openhab.binding.prodisplay.internal.diagnostics.Get;
import org.openhab.binding.prodisplay.internal.diagnostics.Inventory;
import org.openhab.binding.prodisplay.internal.diagnostics.MemberValues;
import org.openhab.binding.prodisplay.internal.diagnostics.Pending;
import org.openhab.binding.prodisplay.internal.diagnostics.Printer;
import org.openhab.binding.prodisplay.internal.diagnostics.Printout;
import org.openhab.binding.prodisplay.internal.diagnostics.Scene;
import org.openhab.binding.prodisplay.internal.display.ChannelValue;
import org.openhab.binding.prodisplay.internal.display.DisplayGroup;
import org.openhab.binding.prodisplay.internal.display.Member;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;

/** The verbs that work on several displays at once. */
@NonNullByDefault
final class GroupVerbs {
    private final List<ActionSource> sources;
    private final List<Member> members;
    private final Printer printer;

    /** @throws DisplayException if there is no display */
    GroupVerbs(List<ActionSource> sources, Printer printer) {
        this.sources = sources;
        this.printer = printer;
        members = sources.stream().flatMap(source -> source.members().stream()).toList();
        if (members.isEmpty()) {
            throw new DisplayException("There are no displays.");
        }
    }

    void inventory() throws InterruptedException {
        printer.result(Inventory.HEADER);
        Printout.printInOrder(each(member -> Inventory.of(member).thenApply(Inventory::printout)), printer);
    }

    void check() throws InterruptedException {
        Store store = sources.get(0).store();
        if (Printout.printAll(each(member -> Check.of(member, store).thenApply(Check::printout)), printer)) {
            printer.message("No problem found.");
        }
    }

    /** @param named none stands for all channels */
    void get(List<String> named) throws InterruptedException {
        named.forEach(id -> MemberValues.parseForAny(models(), model -> Get.parse(model, List.of(id))));
        Printout.printAll(each(member -> MemberValues.get(member, named)), printer);
    }

    /** Goes through the group, whose interval and broadcast then apply. */
    void set(DisplayGroup group, List<String> words) throws InterruptedException {
        List<ChannelValue> commands = MemberValues.pairs(models(), words).stream()
                .flatMap(pair -> MemberValues.parseForAny(models(), model -> Scene.parse(model, pair)).stream())
                .toList();
        List<CompletableFuture<?>> outcomes = commands.stream()
                .<CompletableFuture<?>> map(command -> group.command(command.control().channel(), command.value()))
                .toList();
        for (int i = 0; i < commands.size(); i++) {
            Channel channel = commands.get(i).control().channel();
            try {
                Pending.await(outcomes.get(i));
            } catch (DisplayException e) {
                printer.message(channel.id() + " failed on " + DisplayException.reason(e));
            }
            members.forEach(member -> member.display().filter(display -> display.status().isOnline())
                    .flatMap(display -> display.state(channel))
                    .ifPresent(value -> printer.result(MemberValues.line(member, channel, value))));
        }
    }

    private List<Model> models() {
        return Things.models(members);
    }

    private List<CompletableFuture<Printout>> each(Function<Member, CompletableFuture<Printout>> work) {
        return members.stream().map(work).toList();
    }
}
