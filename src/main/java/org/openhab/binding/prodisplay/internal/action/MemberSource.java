package org.openhab.binding.prodisplay.internal.action;

import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.backup.Store;
import org.openhab.binding.prodisplay.internal.display.Member;

/** What the actions on kept backups and scenes need of a handler. */
@NonNullByDefault
public interface MemberSource extends FailureSource {
    /** The displays that the Thing stands for, with their Thing UIDs as ids. */
    List<Member> members();

    Store store();
}
