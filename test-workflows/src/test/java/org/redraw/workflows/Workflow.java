package org.redraw.workflows;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A saved workflow. Its file command.txt holds the arguments that give the same tables on the command line. */
record Workflow(Path folder) {
    static final String ALL = "org.redraw.workflows.Workflow#all";

    static List<Workflow> all() throws IOException {
        return Folders.children(Path.of("workflows").toAbsolutePath()).stream()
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

    /** Redraw's nodes in the workflow. */
    List<SavedNode> nodes() throws Exception {
        List<SavedNode> nodes = new ArrayList<>();
        for (Path file : Folders.files(folder)) {
            if (file.endsWith("settings.xml") && Files.readString(file).contains("org.redraw.knime.")) {
                nodes.add(SavedNode.read(file));
            }
        }
        return nodes;
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}
