package org.redraw.engine.view;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Collections;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** The engine's version, from its manifest. A package does not know its version in every host. */
final class Release {
    private static final String BUNDLE = "org.redraw.engine";

    private Release() {}

    /** "Redraw 0.1.0", or the name alone where the classes are not packaged. */
    static String name() {
        try {
            for (URL url : Collections.list(Release.class.getClassLoader().getResources(JarFile.MANIFEST_NAME))) {
                try (InputStream stream = url.openStream()) {
                    Attributes headers = new Manifest(stream).getMainAttributes();
                    if (BUNDLE.equals(headers.getValue("Bundle-SymbolicName"))) {
                        return "Redraw "
                                + headers.getValue("Bundle-Version").replaceFirst("^(\\d+\\.\\d+\\.\\d+).*", "$1");
                    }
                }
            }
            return "Redraw";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
