package org.redraw.workflows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A real KNIME with the site's bundles added, in a configuration folder of its own: the installation is not changed. */
record Knime(Path home, Path folder) {
    private static final String BUNDLE_LIST = "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";

    /** On Linux, Windows and macOS. */
    private static final List<String> LAUNCHERS = List.of("knime", "knime.exe", "../MacOS/knime");

    static Knime withRedraw(Path home, Path folder) throws IOException {
        List<Site.Bundle> added = Site.unpack(folder.resolve("site")).bundles();
        List<String> bundles = new ArrayList<>(Files.readAllLines(home.resolve(BUNDLE_LIST)));
        bundles.removeIf(line -> line.startsWith("org.redraw."));
        for (Site.Bundle bundle : added) {
            String id = bundle.name() + "," + bundle.version() + ",";
            if (bundles.stream().noneMatch(line -> line.startsWith(id))) {
                bundles.add(id + bundle.jar().toFile().toURI() + ",4,false");
            }
        }
        Files.createDirectories(folder.resolve(BUNDLE_LIST).getParent());
        Files.write(folder.resolve(BUNDLE_LIST), bundles);
        Files.writeString(
                folder.resolve("configuration/config.ini"),
                Files.readString(home.resolve("configuration/config.ini")) + "\nosgi.configuration.cascaded=false\n");
        return new Knime(home, folder);
    }

    /** Executes the workflow in batch mode. */
    void execute(Path workflow) throws IOException, InterruptedException {
        Path launcher = LAUNCHERS.stream()
                .map(home::resolve)
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> new AssertionError("There is no KNIME launcher in " + home));
        Program.run(
                folder,
                List.of(
                        launcher.toString(),
                        "-nosplash",
                        "--launcher.suppressErrors",
                        "-consoleLog",
                        "-configuration",
                        folder.resolve("configuration").toString(),
                        "-data",
                        folder.resolve("workspace").toString(),
                        "-application",
                        "org.knime.product.KNIME_BATCH_APPLICATION",
                        "-reset",
                        "-failonloaderror",
                        "-nosave",
                        "-workflowDir=" + workflow));
    }
}
