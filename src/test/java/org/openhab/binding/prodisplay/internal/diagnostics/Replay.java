package org.openhab.binding.prodisplay.internal.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.diagnostics.PastedReport.Row;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Identifier;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** Holds a report against what the binding now sends, and what it makes of the recorded replies. */
@NonNullByDefault
final class Replay {
    private final PastedReport report;
    private final Protocol protocol;
    private final @Nullable Model model;
    private final List<String> problems = new ArrayList<>();
    private final Playback playback;
    private int understood;

    Replay(PastedReport report) {
        this.report = report;
        protocol = report.protocol();
        model = report.model();
        playback = new Playback(report, problems);
        if (hasFrames()) {
            identify();
        }
        report.rows().forEach(this::check);
        if (understood == 0) {
            problems.add("The report holds no reply that could be checked");
        }
    }

    List<String> problems() {
        return problems;
    }

    /** The number of rows whose reply was read again and meant the same. */
    int understood() {
        return understood;
    }

    private boolean hasFrames() {
        return !report.exchanges().isEmpty();
    }

    private void identify() {
        Model found = new Identifier(Makers.catalogue())
                .survey(playback.requester(null), protocol, protocol.probes(true)).join().model();
        // A model that is added later may ask more. That only matters if it changes who this display is.
        problems.removeIf(problem -> problem.startsWith(Playback.NOT_RECORDED));
        Model expected = model;
        if (expected != null && playback.maskedReplies() == 0 && (found == null || !expected.id().equals(found.id()))) {
            problems.add("It now answers as " + (found == null ? "no known model" : found.id()));
        }
    }

    private void check(Row row) {
        Optional<Outcome.Kind> ending = Stream.of(Outcome.Kind.values())
                .filter(kind -> kind.words().equals(row.meaning())).findFirst();
        boolean missed = ending.filter(kind -> new Outcome(kind, Bytes.EMPTY).isMiss()).isPresent();
        Optional<Request> read = readOf(row);
        if (read.isEmpty()) {
            // The report also lists what went unanswered in other protocols.
            if (!missed) {
                problems.add("This request is no longer sent: " + row.text());
            }
            return;
        }
        int known = problems.size();
        Optional<Outcome> played = play(read.get());
        if (missed) {
            forgetProblemsFrom(known);
        } else if (!Masks.MASKED.equals(row.meaning())) {
            Bytes data = "-".equals(row.data()) ? Bytes.EMPTY : Bytes.fromHex(row.data());
            compare(row, read.get(), played.orElse(new Outcome(ending.orElse(Outcome.Kind.REPORT), data)));
        }
    }

    /** Empty if the frames are masked or absent, so that only the row's own data can be checked. */
    private Optional<Outcome> play(Request read) {
        if (!hasFrames()) {
            return Optional.empty();
        }
        int masked = playback.maskedReplies();
        int known = problems.size();
        Outcome outcome = playback.requester(model).send(read).join();
        if (playback.maskedReplies() == masked) {
            return Optional.of(outcome);
        }
        // Without the masked reply, a dialect may go on to ask what it did not need to then.
        forgetProblemsFrom(known);
        return Optional.empty();
    }

    private void forgetProblemsFrom(int index) {
        problems.subList(index, problems.size()).clear();
    }

    private void compare(Row row, Request read, Outcome outcome) {
        String now = Report.line(Makers.catalogue(), protocol, model, read, outcome).strip();
        if (now.equals(row.text())) {
            understood++;
        } else {
            problems.add("The report says: %s%n    It now reads: %s".formatted(row.text(), now));
        }
    }

    /** Two reads may be written alike, and then the subject decides. */
    private Optional<Request> readOf(Row row) {
        Model known = model;
        List<Request> alike = (known == null ? Report.harmlessReads(Makers.catalogue(), protocol)
                : known.table().reads()).filter(read -> Report.text(protocol, read).equals(row.request())).toList();
        Meanings meanings = new Meanings(Makers.catalogue(), protocol, known);
        return alike.stream().filter(read -> meanings.subject(read).equals(row.subject())).findFirst()
                .or(() -> alike.stream().findFirst());
    }
}
