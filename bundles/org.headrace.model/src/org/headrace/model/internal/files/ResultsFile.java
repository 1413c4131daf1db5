package org.headrace.model.internal.files;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.model.results.Column;
import org.headrace.model.results.Outcome;
import org.headrace.model.results.Provenance;
import org.headrace.model.results.Quantity;
import org.headrace.model.results.Run;
import org.headrace.model.results.Series;
import org.headrace.model.results.Target;
import org.headrace.model.validation.Finding;
import org.headrace.model.validation.Severity;

/** The runs of a model as gzipped binary. Gzip's checksum keeps a damaged file from passing as wrong numbers. */
public final class ResultsFile {
    private static final String HEADER = "Headrace results 1";

    private ResultsFile() {}

    public static void write(List<Run> runs, OutputStream stream) throws IOException {
        GZIPOutputStream zipped = new GZIPOutputStream(stream);
        Writer out = new Writer(new BufferedOutputStream(zipped));
        out.text(HEADER);
        out.list(runs, out::run);
        out.flush();
        zipped.finish();
    }

    public static List<Run> read(Path file) throws IOException {
        try (InputStream raw = Files.newInputStream(file);
                Reader in = new Reader(new BufferedInputStream(new GZIPInputStream(raw)))) {
            if (!HEADER.equals(in.text())) {
                throw new IOException("unknown header");
            }
            List<Run> runs = in.list(in::run);
            // Reading past the end is what makes gzip test its checksum.
            if (in.read() != -1) {
                throw new IOException("data after the last run");
            }
            return runs;
        } catch (IllegalArgumentException e) {
            throw new IOException(e);
        }
    }

    private interface Put<T> {
        void put(T item) throws IOException;
    }

    private interface Get<T> {
        T get() throws IOException;
    }

    private static final class Writer extends DataOutputStream {
        Writer(OutputStream out) {
            super(out);
        }

        void run(Run run) throws IOException {
            Provenance provenance = run.provenance();
            texts(provenance.analysisId(), provenance.analysisName(), provenance.scenarioId());
            list(provenance.settings(), setting -> texts(setting.name(), setting.value()));
            writeLong(provenance.fingerprint());
            texts(
                    run.outcome().kind().name(),
                    run.outcome().elementId(),
                    run.outcome().message());
            list(run.nodeIds(), this::text);
            list(run.linkIds(), this::text);
            list(run.columns(), column -> {
                quantity(column.quantity());
                numbers(column.size(), column::at);
            });
            list(run.series(), series -> {
                quantity(series.quantity());
                text(series.elementId());
                numbers(series.size(), series::time);
                numbers(series.size(), series::value);
            });
            list(run.findings(), finding -> texts(finding.severity().name(), finding.elementId(), finding.message()));
        }

        void quantity(Quantity quantity) throws IOException {
            texts(
                    quantity.target().name(),
                    quantity.id(),
                    quantity.label(),
                    quantity.dimension().name(),
                    quantity.help());
            list(quantity.states(), this::text);
            writeBoolean(quantity.directed());
        }

        void numbers(int count, IntToDoubleFunction number) throws IOException {
            writeInt(count);
            for (int i = 0; i < count; i++) {
                writeDouble(number.applyAsDouble(i));
            }
        }

        <T> void list(List<T> items, Put<T> put) throws IOException {
            writeInt(items.size());
            for (T item : items) {
                put.put(item);
            }
        }

        void texts(String... texts) throws IOException {
            for (String text : texts) {
                text(text);
            }
        }

        void text(String text) throws IOException {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            writeInt(bytes.length);
            write(bytes);
        }
    }

    /** Nothing is allocated from a stated length, so a damaged length ends at the end of the file and not of memory. */
    private static final class Reader extends DataInputStream {
        Reader(InputStream in) {
            super(in);
        }

        Run run() throws IOException {
            return new Run(
                    new Provenance(
                            text(), text(), text(), list(() -> new Provenance.Setting(text(), text())), readLong()),
                    new Outcome(Outcome.Kind.valueOf(text()), text(), text()),
                    list(this::text),
                    list(this::text),
                    list(() -> new Column(quantity(), numbers())),
                    list(() -> new Series(quantity(), text(), numbers(), numbers())),
                    list(() -> new Finding(Severity.valueOf(text()), text(), text())));
        }

        Quantity quantity() throws IOException {
            return new Quantity(
                    Target.valueOf(text()),
                    text(),
                    text(),
                    Dimension.valueOf(text()),
                    text(),
                    list(this::text),
                    readBoolean());
        }

        double[] numbers() throws IOException {
            DoubleStream.Builder numbers = DoubleStream.builder();
            for (int left = readInt(); left > 0; left--) {
                numbers.add(readDouble());
            }
            return numbers.build().toArray();
        }

        <T> List<T> list(Get<T> get) throws IOException {
            List<T> items = new ArrayList<>();
            for (int left = readInt(); left > 0; left--) {
                items.add(get.get());
            }
            return items;
        }

        String text() throws IOException {
            return new String(readNBytes(readInt()), StandardCharsets.UTF_8);
        }
    }
}
