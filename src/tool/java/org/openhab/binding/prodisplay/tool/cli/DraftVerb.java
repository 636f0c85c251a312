package org.openhab.binding.prodisplay.tool.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.value.Typed;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.scan.Finding;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Writes the first version of a model file from a display. */
@Command(name = "draft", description = { "Print a model file for a display, noting unknown codes and refused reads.",
        "Only reads." }, //
        footer = { "", "Examples:", "  prodisplay draft --host 192.168.1.20 > hall-sign.yaml", //
                "  prodisplay draft --serial /dev/ttyUSB0 --id 2 --inputs > hall-sign.yaml" })
@NonNullByDefault
final class DraftVerb extends TargetVerb {
    @Option(names = "--inputs", order = 10, description = "Have you select each input by remote, and name it.")
    boolean inputs;

    DraftVerb(Terminal terminal) {
        super(terminal);
    }

    @Override
    boolean run() throws InterruptedException {
        if (model != null) {
            Target target = target();
            requireOne(target.displays().size());
            return draft(target.bridge(), target.displays().get(0).displayId(), target.model());
        }
        Identification found = Identification.of(this, address.configuration(List.of()), ids,
                models.catalogue().ports());
        requireOne(found.findings().size());
        terminal.message("Identified: " + found);
        Finding finding = found.findings().get(0);
        Model identified = finding.model();
        if (identified != null) {
            return draft(found.configuration(), finding.displayId(), identified);
        }
        try (Session session = new Session(found.configuration(), this)) {
            session.requireLink();
            Draft.ofUnknown(session.chain(), finding.displayId()).forEach(terminal::result);
            return true;
        }
    }

    private boolean draft(Map<String, String> bridge, int displayId, Model base) throws InterruptedException {
        try (Session session = new Session(bridge, this)) {
            session.requireLink(base);
            Draft draft = new Draft(session.chain(), displayId, base);
            terminal.progress("Reading every setting");
            draft.readAll();
            if (inputs) {
                askForInputs(draft);
            }
            draft.lines().forEach(terminal::result);
            return true;
        }
    }

    private void askForInputs(Draft draft) throws InterruptedException {
        BufferedReader typed = new BufferedReader(new InputStreamReader(terminal.in(), StandardCharsets.UTF_8));
        terminal.message("Select an input with the remote, then type its name, such as HDMI 2. An empty line ends.");
        for (String name = next(typed); !name.isEmpty(); name = next(typed)) {
            try {
                terminal.message("%s has the code %s.".formatted(name, draft.nameInput(name)));
            } catch (DisplayException | InvalidValueException e) {
                terminal.message(DisplayException.reason(e));
            }
        }
    }

    private static String next(BufferedReader typed) {
        try {
            return Typed.tidy(Objects.requireNonNullElse(typed.readLine(), ""));
        } catch (IOException e) {
            throw new DisplayException("The input cannot be read: " + DisplayException.reason(e));
        }
    }

    private static void requireOne(int displays) {
        if (displays > 1) {
            throw new InvalidValueException("A draft is of one display. Give one id.");
        }
    }
}
