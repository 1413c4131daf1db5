package org.headrace.io.table.internal;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.headrace.io.table.Table;
import org.headrace.model.files.FileException;
import org.headrace.model.files.Limits;
import org.headrace.model.query.Elements;

/** Reads the values of a workbook (ECMA-376). It counts what it unpacks, since the sizes that a zip file states may lie. */
public final class XlsxReader {
    /** Real workbooks unpack to about 10 times their size, and the most repetitive ones to 50. */
    private static final int GREATEST_RATIO = 150;

    private static final long ALWAYS_ALLOWED = 16 << 20;
    private static final int MOST_COLUMNS = 1024;
    private static final int DEEPEST_NESTING = 100;
    private static final long MOST_CELLS = 100_000_000;

    private final Path file;
    private final ZipFile zip;
    private final List<CellFormat> formats = new ArrayList<>();
    private LocalDate dayZero = LocalDate.of(1899, 12, 30);
    private long allowance;
    private long cells;

    private interface Visitor {
        void visit(XMLStreamReader xml) throws XMLStreamException, IOException;
    }

    private XlsxReader(Path file, ZipFile zip) throws IOException {
        this.file = file;
        this.zip = zip;
        allowance = Math.min(2 * Limits.FILE_BYTES, ALWAYS_ALLOWED + GREATEST_RATIO * Files.size(file));
    }

    public static List<Cells> read(Path file) throws IOException {
        Limits.requireSize(file);
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return new XlsxReader(file, zip).sheets();
        } catch (XMLStreamException e) {
            throw e.getNestedException() instanceof FileException known ? known : damaged(file);
        } catch (ZipException | EOFException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw damaged(file);
        }
    }

    private static FileException damaged(Path file) {
        return new FileException(
                file,
                "It is not an XLSX workbook, or is damaged or protected by a password. Save it anew as .xlsx or .csv.");
    }

    private List<Cells> sheets() throws IOException, XMLStreamException {
        Map<String, String> parts = new HashMap<>();
        List<String> strings = new ArrayList<>();
        each("xl/_rels/workbook.xml.rels", "Relationship", link -> {
            String target = attribute(link, "Target");
            String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
            parts.put(attribute(link, "Id"), part);
            if (attribute(link, "Type").endsWith("/sharedStrings")) {
                each(part, "si", item -> strings.add(text(item)));
            } else if (attribute(link, "Type").endsWith("/styles")) {
                readFormats(part);
            }
        });
        each("xl/workbook.xml", "workbookPr", settings -> {
            if (List.of("1", "true").contains(attribute(settings, "date1904"))) {
                dayZero = LocalDate.of(1904, 1, 1);
            }
        });
        List<Cells> sheets = new ArrayList<>();
        each("xl/workbook.xml", "sheet", sheet -> {
            List<Table.Row> rows = new ArrayList<>();
            sheets.add(new Cells(
                    Elements.storable(attribute(sheet, "name")),
                    rows,
                    Table.DecimalMark.POINT,
                    attribute(sheet, "state").matches("hidden|veryHidden")));
            each(
                    parts.getOrDefault(attribute(sheet, "id"), ""),
                    "row",
                    row -> rows.add(row(
                            row, rows.isEmpty() ? 1 : rows.get(rows.size() - 1).line() + 1, strings)));
            // No cell of a workbook can slip, so one to the right of the header is only a column without a heading.
            int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
            rows.stream()
                    .filter(row -> !row.cells().isEmpty())
                    .limit(Cells.LONGEST_PREAMBLE)
                    .forEach(row -> row.cells()
                            .addAll(Collections.nCopies(width - row.cells().size(), "")));
        });
        return sheets;
    }

    private void readFormats(String part) throws IOException, XMLStreamException {
        Map<String, CellFormat> custom = new HashMap<>();
        each(
                part,
                "numFmt",
                format -> custom.putIfAbsent(
                        attribute(format, "numFmtId"), CellFormat.ofCode(attribute(format, "formatCode"))));
        each(part, "cellXfs", xml -> {
            while (!(xml.next() == XMLStreamConstants.END_ELEMENT
                    && xml.getLocalName().equals("cellXfs"))) {
                if (xml.isStartElement() && xml.getLocalName().equals("xf")) {
                    String id = attribute(xml, "numFmtId");
                    formats.add(custom.getOrDefault(id, CellFormat.builtIn(Integer.parseInt("0" + id))));
                }
            }
        });
    }

    private Table.Row row(XMLStreamReader xml, int next, List<String> strings)
            throws XMLStreamException, FileException {
        int line = attribute(xml, "r").isEmpty() ? next : Integer.parseInt(attribute(xml, "r"));
        List<String> values = new ArrayList<>();
        for (int column = 0;
                !(xml.next() == XMLStreamConstants.END_ELEMENT
                        && xml.getLocalName().equals("row")); ) {
            if (xml.isStartElement() && xml.getLocalName().equals("c")) {
                column = attribute(xml, "r").isEmpty()
                        ? column + 1
                        : attribute(xml, "r")
                                .chars()
                                .filter(Character::isLetter)
                                .limit(4)
                                .reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1);
                String type = attribute(xml, "t");
                int style = Integer.parseInt("0" + attribute(xml, "s"));
                String value = (type.isEmpty() || type.equals("n")) && style < formats.size()
                        ? formats.get(style).show(text(xml), dayZero)
                        : text(xml);
                if (!value.isEmpty() && column <= MOST_COLUMNS) {
                    values.addAll(Collections.nCopies(Math.max(0, column - 1 - values.size()), ""));
                    values.add(
                            type.equals("s")
                                    ? strings.get(Integer.parseInt(value))
                                    : type.equals("b") ? String.valueOf(value.equals("1")) : value);
                }
            }
        }
        cells += values.size();
        if (cells > MOST_CELLS) {
            throw new FileException(file, "It has more than " + MOST_CELLS + " cells.");
        }
        return new Table.Row(line, values);
    }

    /** The value or text in an element, without formulas and phonetic hints. A formula that was never computed shows as such. */
    private static String text(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        String own = xml.getLocalName();
        boolean phonetic = false;
        boolean formula = false;
        while (!(xml.next() == XMLStreamConstants.END_ELEMENT
                && xml.getLocalName().equals(own))) {
            if (xml.hasName() && xml.getLocalName().equals("rPh")) {
                phonetic = xml.isStartElement();
            } else if (xml.isStartElement() && !phonetic && List.of("t", "v").contains(xml.getLocalName())) {
                text.append(xml.getElementText());
            } else {
                formula |= xml.isStartElement() && xml.getLocalName().equals("f");
            }
        }
        return formula && text.isEmpty() ? "a formula without a saved value" : Elements.storable(text.toString());
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return Objects.toString(xml.getAttributeValue(null, name), "");
    }

    private void each(String part, String element, Visitor visitor) throws IOException, XMLStreamException {
        ZipEntry entry = zip.getEntry(part);
        if (entry == null) {
            throw damaged(file);
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", DEEPEST_NESTING);
        try (InputStream in = new Counted(zip.getInputStream(entry))) {
            // Decoded here, or the parser would print its own complaint about bad bytes.
            PushbackReader text = new PushbackReader(new InputStreamReader(in, StandardCharsets.UTF_8));
            int first = text.read();
            if (first != '\ufeff') {
                text.unread(first);
            }
            XMLStreamReader xml = factory.createXMLStreamReader(text);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT
                        && xml.getLocalName().equals(element)) {
                    visitor.visit(xml);
                }
            }
        }
    }

    private final class Counted extends FilterInputStream {
        Counted(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            allowance -= count;
            if (allowance < 0) {
                throw new FileException(
                        file, "It unpacks to far more than any real workbook of its size, so it was not read.");
            }
            return count;
        }
    }
}
