package org.openhab.binding.prodisplay.tool.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.backup.TextInput;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Variant;
import org.openhab.binding.prodisplay.internal.model.value.Typed;
import org.openhab.binding.prodisplay.internal.problem.ConfigurationException;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.problem.Printable;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;

/** Reads a site file: CSV as a spreadsheet saves it, with a row for each display. */
@NonNullByDefault
final class SiteFile {
    static final int MAX_BYTES = 1_000_000;
    static final int MAX_ROWS = 1000;

    private static final String SEPARATORS = ",;\t";
    private static final int MAX_NAME = 100;
    private static final int MAX_COMPLAINTS = 20;
    private static final List<String> COLUMNS = List.of("name", "host", "port", "model", "id");

    /** One display. What is empty has to be found by asking. */
    record Row(long line, String name, String host, Optional<Integer> port, Optional<Model> model,
            Optional<Integer> id) {
        /** The port that was given, or else the model's. */
        Optional<Endpoint> endpoint() {
            return port.or(() -> model.map(Model::variant).filter(Variant::hasPort).map(Variant::port))
                    .map(number -> new Endpoint(host, number));
        }

        String address() {
            return endpoint().map(Endpoint::toString).orElseGet(() -> host);
        }
    }

    private final String text;
    private final Function<String, Model> models;
    private final List<Row> rows = new ArrayList<>();
    private final List<String> complaints = new ArrayList<>();
    private final Map<String, Row> byName = new HashMap<>();
    private final Map<String, List<Row>> byAddress = new HashMap<>();

    private SiteFile(String text, Function<String, Model> models) {
        this.text = text;
        this.models = models;
    }

    /**
     * @param models gives the model that a cell names
     * @throws InvalidValueException naming each bad row by its line
     */
    static List<Row> read(InputStream in, Function<String, Model> models) throws IOException {
        byte[] bytes = in.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw new InvalidValueException("The site file is larger than 1 MB.");
        }
        String text = decode(bytes);
        for (char separator : SEPARATORS.toCharArray()) {
            try (CsvReader<CsvRecord> csv = CsvReader.builder().fieldSeparator(separator).allowExtraFields(true)
                    .allowMissingFields(true).allowExtraCharsAfterClosingQuote(true).ofCsvRecord(text)) {
                Iterator<CsvRecord> records = csv.iterator();
                while (records.hasNext()) {
                    CsvRecord record = records.next();
                    List<String> header = record.getFields().stream()
                            .map(cell -> Typed.tidy(cell).toLowerCase(Locale.ROOT)).toList();
                    if (header.contains("name") && header.contains("host")) {
                        return new SiteFile(text, models).rowsBelow(record.getStartingLineNumber(), header, records);
                    }
                }
            } catch (CsvParseException e) {
                throw new InvalidValueException(
                        "The site file is not CSV: " + Printable.excerpt(DisplayException.reason(e)));
            }
        }
        throw new InvalidValueException("The site file has no header with the columns name and host. Save it as CSV.");
    }

    /** What is not Unicode is taken for the code page in which Excel saves CSV in the West. */
    private static String decode(byte[] bytes) throws IOException {
        String text = TextInput.text(bytes);
        boolean isUnicode = !text.contains("\uFFFD")
                || new String(bytes, StandardCharsets.ISO_8859_1).matches("(?s)(\u00EF\u00BB\u00BF|.*\\x00).*");
        return isUnicode ? text : new String(bytes, Charset.forName("windows-1252"));
    }

    private List<Row> rowsBelow(long headerLine, List<String> header, Iterator<CsvRecord> records) {
        COLUMNS.stream().filter(column -> header.indexOf(column) != header.lastIndexOf(column))
                .forEach(column -> complaints.add("Line %d: There are two columns %s.".formatted(headerLine, column)));
        while (records.hasNext() && complaints.size() < MAX_COMPLAINTS) {
            CsvRecord record = records.next();
            Map<String, String> cells = new HashMap<>();
            for (String column : COLUMNS) {
                int index = header.indexOf(column);
                String cell = index < 0 || index >= record.getFieldCount() ? ""
                        : Typed.tidy(record.getField(index).replaceAll("\\R", " "));
                if (!cell.isEmpty()) {
                    cells.put(column, cell);
                }
            }
            try {
                if (!records.hasNext() && endsInsideQuotes(record)) {
                    throw new InvalidValueException("A quote is not closed.");
                }
                if (!cells.isEmpty()) {
                    add(row(record.getStartingLineNumber(), cells));
                }
            } catch (InvalidValueException | ConfigurationException e) {
                complaints.add("Line %d: %s".formatted(record.getStartingLineNumber(), DisplayException.reason(e)));
            }
            if (rows.size() > MAX_ROWS) {
                throw new InvalidValueException(
                        "The site file has more than %d displays. Split it.".formatted(MAX_ROWS));
            }
        }
        if (!complaints.isEmpty()) {
            throw new BadRows(complaints);
        }
        if (rows.isEmpty()) {
            throw new InvalidValueException("The site file has no row below its header.");
        }
        return rows;
    }

    private Row row(long line, Map<String, String> cells) {
        String name = required(cells, "name");
        if (name.length() > MAX_NAME) {
            throw new InvalidValueException("The name has more than %d characters.".formatted(MAX_NAME));
        }
        String host = required(cells, "host");
        Optional<Integer> column = Optional.ofNullable(cells.get("port")).map(port -> Parameter.PORT.numberIn(cells));
        Endpoint endpoint = Endpoint.parse("host", host, column.orElseGet(() -> 1));
        boolean hasPort = Endpoint.parse("host", host, 2).equals(Endpoint.parse("host", host, 1));
        if (column.filter(port -> port != endpoint.port()).isPresent()) {
            throw new InvalidValueException("The host and the column port name two ports.");
        }
        Optional<Model> model = Optional.ofNullable(cells.get("model")).map(models);
        Bounds ids = model.map(known -> new Bounds(known.protocol().ids().lowest(), known.variant().highestId()))
                .orElseGet(() -> new Bounds(Parameter.DISPLAY_ID.min(), Parameter.DISPLAY_ID.max()));
        Optional<String> id = Optional.ofNullable(cells.get("id"));
        if (id.filter(cell -> !cell.matches("\\d{1,4}") || !ids.contains(Integer.parseInt(cell))).isPresent()) {
            throw new InvalidValueException("The id", id.get(), ids.toString());
        }
        return new Row(line, Printable.of(name), endpoint.host().toLowerCase(Locale.ROOT),
                hasPort ? Optional.of(endpoint.port()) : column, model, id.map(Integer::valueOf));
    }

    private void add(Row row) {
        Row namesake = byName.putIfAbsent(row.name().toLowerCase(Locale.ROOT), row);
        if (namesake != null) {
            throw new InvalidValueException("Line %d has the name \"%s\" too.".formatted(namesake.line(), row.name()));
        }
        List<Row> neighbours = Objects
                .requireNonNull(byAddress.computeIfAbsent(row.address(), key -> new ArrayList<>()));
        for (Row other : neighbours) {
            if (row.id().isEmpty() || other.id().isEmpty() || row.id().equals(other.id())) {
                throw new InvalidValueException(
                        "Line %d has the address %s too. Displays on one chain each need their own id."
                                .formatted(other.line(), row.address()));
            }
        }
        neighbours.add(row);
        rows.add(row);
    }

    /** The reader takes the rest of the file for that cell, and its rows would be lost in silence. */
    private boolean endsInsideQuotes(CsvRecord last) {
        String cell = last.getField(last.getFieldCount() - 1);
        return cell.lines().count() > 1 && text.endsWith(cell) && !text.stripTrailing().endsWith("\"");
    }

    private static String required(Map<String, String> cells, String column) {
        return Optional.ofNullable(cells.get(column))
                .orElseThrow(() -> new InvalidValueException("The " + column + " is empty."));
    }

    /** A refusal of several lines. */
    static final class BadRows extends InvalidValueException {
        private static final long serialVersionUID = 1L;

        BadRows(List<String> complaints) {
            super(String.join("\n", complaints));
        }
    }
}
