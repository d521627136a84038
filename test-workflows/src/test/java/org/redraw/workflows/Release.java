package org.redraw.workflows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What version 0.1.0 saved, and the tables that it gave. The folder's README.md describes the files. */
public final class Release {
    public static final String WORKFLOWS = "org.redraw.workflows.Release#workflows";
    public static final String VARIANTS = "org.redraw.workflows.Release#variants";

    static final Path FOLDER = Folders.MODULE.resolve("release-0.1.0");

    private Release() {}

    public static List<Workflow> workflows() throws IOException {
        return Folders.children(FOLDER.resolve("workflows")).stream()
                .map(Workflow::new)
                .toList();
    }

    public static List<Variant> variants() throws IOException {
        return Files.readAllLines(FOLDER.resolve("overrides.txt")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(Variant::parse)
                .toList();
    }

    public static Workflow executed() {
        return new Workflow(FOLDER.resolve("executed/Bootstrap"));
    }

    /** What the workflow wrote to the file of that name. */
    public static KeptTable table(Workflow workflow, String name) {
        return new KeptTable(Path.of(workflow.toString(), name));
    }
}
