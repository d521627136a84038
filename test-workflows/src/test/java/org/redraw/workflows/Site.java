package org.redraw.workflows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;

/** The zipped update site that the build made, unpacked. */
record Site(Path folder) {
    record Bundle(String name, String version, Path location) {}

    static Site unpack(Path folder) throws IOException {
        Folders.unzip(Path.of(System.getProperty("redraw.site")), folder);
        return new Site(folder);
    }

    List<Bundle> bundles() throws IOException {
        List<Bundle> bundles = new ArrayList<>();
        for (Path path : Folders.children(folder.resolve("plugins"))) {
            try (JarFile jar = new JarFile(path.toFile())) {
                Attributes manifest = jar.getManifest().getMainAttributes();
                bundles.add(new Bundle(
                        manifest.getValue("Bundle-SymbolicName").split(";")[0],
                        manifest.getValue("Bundle-Version"),
                        path));
            }
        }
        return bundles;
    }
}
