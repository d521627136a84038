package org.redraw.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A saved workflow. Its file command.txt holds the arguments that give the same tables on the command line. */
public record Workflow(Path folder) {
    public static final String ALL = "org.redraw.workflows.Workflow#all";

    public static Workflow named(String name) {
        return new Workflow(Folders.MODULE.resolve("workflows").resolve(name));
    }

    public static List<Workflow> all() throws IOException {
        return Folders.children(Folders.MODULE.resolve("workflows")).stream()
                .map(Workflow::new)
                .toList();
    }

    List<String> command() throws IOException {
        return List.of(Files.readString(folder.resolve("command.txt")).strip().split("\\s+"));
    }

    /** Where KNIME's own nodes do the arithmetic, columns.txt lists the columns that have to agree, to nine digits. */
    List<String> sharedColumns() throws IOException {
        Path file = folder.resolve("columns.txt");
        return Files.exists(file) ? Files.readAllLines(file) : List.of();
    }

    Path input() throws IOException {
        return folder.resolve(command().get(1));
    }

    /** Runs the command, which leaves its tables in the given folder. */
    void runCommand(Path out) throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(command());
        arguments.addAll(List.of("--out", out.toString()));
        Program.runJar(folder, Path.of("../cli/target/lib/redraw.jar"), arguments);
    }

    /** Writes the archive that KNIME imports, to target/workflows. */
    Path export() throws IOException {
        Path archive = Files.createDirectories(Path.of("target", "workflows"))
                .resolve(this + ".knwf")
                .toAbsolutePath();
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            for (Path file : Folders.files(folder)) {
                zip.putNextEntry(new ZipEntry(
                        folder.getParent().relativize(file).toString().replace(File.separatorChar, '/')));
                Files.copy(file, zip);
            }
        }
        return archive;
    }

    /** A copy in the given folder, for KNIME to write to. */
    public Workflow copyInto(Path parent) throws IOException {
        Path copy = parent.resolve(toString());
        Folders.copy(folder, copy);
        return new Workflow(copy);
    }

    /** The settings.xml of each node, by the node's number. */
    public SortedMap<Integer, Path> nodeFiles() throws Exception {
        SortedMap<Integer, Path> files = new TreeMap<>();
        for (Setting node : Setting.read(folder.resolve("workflow.knime"))
                .get("nodes")
                .children()
                .values()) {
            files.put(
                    (Integer) node.get("id").value(),
                    folder.resolve(node.get("node_settings_file").text()));
        }
        return files;
    }

    /** What was saved of each of Redraw's nodes, by the node's number. */
    public SortedMap<Integer, Setting> redrawNodes() throws Exception {
        SortedMap<Integer, Setting> nodes = new TreeMap<>();
        for (Map.Entry<Integer, Path> file : nodeFiles().entrySet()) {
            Setting node = Setting.read(file.getValue());
            if (node.get("factory").text().startsWith("org.redraw.")) {
                nodes.put(file.getKey(), node);
            }
        }
        return nodes;
    }

    /** The names of the files that it writes to its data folder, in the order of the writers. */
    public List<String> outputs() throws Exception {
        List<String> names = new ArrayList<>();
        for (Path file : nodeFiles().values()) {
            Setting node = Setting.read(file);
            if (node.get("node-name").text().equals("CSV Writer")) {
                names.add(node.get("model")
                        .get("settings")
                        .get("file_chooser_settings")
                        .get("path")
                        .get("path")
                        .text());
            }
        }
        assertThat(names).as("outputs of %s", this).contains("summary.csv");
        return names;
    }

    public Cells written(String output) throws IOException {
        return Cells.read(folder.resolve("data").resolve(output));
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}
