package org.redraw.workflows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The installation that the p2 director makes: Equinox, the stand-in and the probe. */
final class Equinox {
    static final Path HOME = Path.of(System.getProperty("redraw.installation"));

    private Equinox() {}

    /** Starts it, and returns the probe's line on each node. */
    static List<String> nodes() throws IOException, InterruptedException {
        Path launcher = Folders.children(HOME.resolve("plugins")).stream()
                .filter(jar -> jar.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
                .findFirst()
                .orElseThrow();
        // So bare an Equinox does not notice that its cached registry is out of date.
        return Program.runJar(
                        HOME,
                        launcher,
                        List.of("-noRegistryCache", "-consoleLog", "-application", "org.redraw.probe.nodes"))
                .lines()
                .filter(line -> line.startsWith("node | "))
                .toList();
    }
}
