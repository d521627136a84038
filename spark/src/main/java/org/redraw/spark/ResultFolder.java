package org.redraw.spark;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.redraw.cli.write.Csv;
import org.redraw.cli.write.OutputFolder;
import org.redraw.engine.InputException;
import org.redraw.engine.Output;

/** The folder of {@code --out}, on any file system that Spark knows, with the files that the command line writes. */
final class ResultFolder {
    private static final String REPORT = "report.html";

    private final FileSystem system;
    private final Path folder;

    /** Refuses a folder that could not take the result, before any time goes into computing it. */
    ResultFolder(SparkSession spark, String name, Dataset<Row> input) throws IOException {
        if (name.isEmpty()) {
            throw new InputException("--out must be a folder, not ''.");
        }
        Path typed = new Path(name);
        FileSystem named = typed.getFileSystem(spark.sparkContext().hadoopConfiguration());
        // The local one would leave a checksum beside each file.
        this.system = named instanceof LocalFileSystem local ? local.getRaw() : named;
        this.folder = system.makeQualified(typed);
        for (String file : input.inputFiles()) {
            Path read = new Path(URI.create(file));
            if (folder.equals(read.getParent())
                    && Stream.of(Output.values()).map(OutputFolder::fileName).anyMatch(read.getName()::equals)) {
                throw new InputException(
                        "--out would replace '" + read + "', which is the input. Choose another folder.");
            }
        }
        if (!system.mkdirs(folder)) {
            throw new InputException("--out needs a folder that can be written to, and '" + name + "' is none.");
        }
    }

    /** The tables pass through the driver a task's share at a time. */
    void write(SparkResult result) throws IOException {
        for (Output output : result.outputs().keySet()) {
            try (Writer out = create(OutputFolder.fileName(output))) {
                int written = 0;
                for (Iterator<byte[]> pieces = result.pieces(output).toLocalIterator(); pieces.hasNext(); ) {
                    Rows piece = Rows.unpack(pieces.next());
                    String header = csv(piece.empty());
                    out.write(csv(piece).substring(written++ == 0 ? 0 : header.length()));
                }
            }
        }
        try (Writer out = create(REPORT)) {
            out.write(result.report());
        }
    }

    private static String csv(Rows rows) throws IOException {
        StringBuilder text = new StringBuilder();
        Csv.PLAIN.write(rows.table(), text);
        return text.toString();
    }

    private Writer create(String name) throws IOException {
        return new BufferedWriter(
                new OutputStreamWriter(system.create(new Path(folder, name), true), StandardCharsets.UTF_8));
    }
}
