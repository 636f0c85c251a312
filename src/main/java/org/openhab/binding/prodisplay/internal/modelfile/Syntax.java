package org.openhab.binding.prodisplay.internal.modelfile;

import java.util.Optional;
import java.util.OptionalInt;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Codec;
import org.openhab.binding.prodisplay.internal.model.ItemType;
import org.openhab.binding.prodisplay.internal.model.Probe;
import org.openhab.binding.prodisplay.internal.model.Setting;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** Reads the parts of a file that depend on the protocol. Each {@code entry} is a mapping with {@code get} or so. */
@NonNullByDefault
interface Syntax {
    /** How a setting is written. */
    record Write(int opcode, Setting.Payload payload) {
    }

    /** A read of the signature, and a report that fits it. */
    record Check(Probe probe, Bytes sample) {
    }

    /** The read that the entry gives, or else the inherited one. */
    Optional<Request> read(Node entry, Optional<Request> inherited);

    /** The write that the entry gives, or else the inherited one. */
    Optional<Write> write(Node entry, Optional<Request> read, Codec codec, Optional<Write> inherited);

    Check identify(Node entry);

    Notation notation(Node entry, Optional<Codec> inherited);

    /** Where the value starts in the report, if the entry says so. */
    OptionalInt offset(Node entry);

    /** The codec of a channel that has neither values nor a range. */
    Codec plainCodec(Node entry, ItemType itemType);

    /** To be called last, since a text protocol consists of all the requests that were read. */
    Protocol protocol(Request powerRead);

    /** The bytes of an example's request or reply. */
    Bytes frame(Node node);
}
