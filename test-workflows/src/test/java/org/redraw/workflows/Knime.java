package org.redraw.workflows;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/** A real KNIME with the site's bundles added, in a configuration folder of its own: the installation is not changed. */
record Knime(Path home, Path folder) {
    private static final String BUNDLE_LIST = "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";

    /** On Linux, Windows and macOS. */
    private static final List<String> LAUNCHERS = List.of("knime", "knime.exe", "../MacOS/knime");

    /** The one that the build was given. Without one, the test is skipped. */
    static Knime given(Path folder) throws IOException {
        String given = System.getProperty("knime.runtime", System.getProperty("knime.home"));
        assumeTrue(given != null, "Name a KNIME with -Dknime.home, -Dknime.runtime or -Dknime.p2.");
        Knime knime = new Knime(Path.of(given).toAbsolutePath(), folder);
        List<String> bundles = new ArrayList<>(Files.readAllLines(knime.home.resolve(BUNDLE_LIST)));
        bundles.removeIf(line -> line.startsWith("org.redraw."));
        Files.createDirectories(folder.resolve(BUNDLE_LIST).getParent());
        Files.write(folder.resolve(BUNDLE_LIST), bundles);
        Files.writeString(
                folder.resolve("configuration/config.ini"),
                Files.readString(knime.home.resolve("configuration/config.ini"))
                        + "\nosgi.configuration.cascaded=false\n");
        for (Site.Bundle bundle : Site.unpack(folder.resolve("site")).bundles()) {
            knime.add(bundle);
        }
        return knime;
    }

    void add(Site.Bundle bundle) throws IOException {
        Path list = folder.resolve(BUNDLE_LIST);
        String id = bundle.name() + "," + bundle.version() + ",";
        if (Files.readAllLines(list).stream().noneMatch(line -> line.startsWith(id))) {
            Files.write(list, List.of(id + bundle.location().toFile().toURI() + ",4,false"), StandardOpenOption.APPEND);
        }
    }

    /** Executes the workflow in batch mode. */
    void execute(Workflow workflow, List<String> options) throws IOException, InterruptedException {
        List<String> arguments =
                new ArrayList<>(List.of("-reset", "-failonloaderror", "-nosave", "-workflowDir=" + workflow.folder()));
        arguments.addAll(options);
        run("org.knime.product.KNIME_BATCH_APPLICATION", arguments);
    }

    /** Returns all that KNIME printed. */
    String run(String application, List<String> arguments) throws IOException, InterruptedException {
        Path launcher = LAUNCHERS.stream()
                .map(home::resolve)
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> new AssertionError("There is no KNIME launcher in " + home));
        List<String> command = new ArrayList<>(List.of(
                launcher.toString(),
                "-nosplash",
                "--launcher.suppressErrors",
                "-consoleLog",
                "-configuration",
                folder.resolve("configuration").toString(),
                "-data",
                folder.resolve("workspace").toString(),
                "-application",
                application));
        command.addAll(arguments);
        return Program.run(folder, command);
    }
}
