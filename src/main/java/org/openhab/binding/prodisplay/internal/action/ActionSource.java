package org.openhab.binding.prodisplay.internal.action;

import java.util.List;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.backup.Store;
import org.openhab.binding.prodisplay.internal.display.CommandTarget;
import org.openhab.binding.prodisplay.internal.display.Member;

/** What the actions need of the handler of a display or a group. */
@NonNullByDefault
public interface ActionSource {
    /** Empty while the Thing is disposed, or its configuration or its bridge's is bad. */
    Optional<? extends CommandTarget> target();

    /** The displays that the Thing stands for, with their Thing UIDs as ids. */
    List<Member> members();

    Store store();

    /** Empty until a command has failed. */
    Optional<CommandTarget.Failure> lastFailure();
}
