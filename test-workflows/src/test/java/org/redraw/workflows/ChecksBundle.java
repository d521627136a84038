package org.redraw.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.tools.ToolProvider;

/**
 * Makes a bundle of src/knime. KNIME's workflows work only inside its Equinox, and only the given installation has
 * their API, so Maven can neither compile nor run these tests.
 */
final class ChecksBundle {
    private static final Path SOURCES = Folders.MODULE.resolve("src/knime");
    private static final String LIBRARIES = "(junit-|opentest4j|apiguardian|assertj).*\\.jar";

    private ChecksBundle() {}

    static Site.Bundle compile(Knime knime) throws IOException {
        Path bundle = knime.folder().resolve("checks");
        Folders.copy(SOURCES.resolve("bundle"), bundle);
        Folders.copy(Folders.MODULE.resolve("target/test-classes"), bundle.resolve("classes"));
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            Path jar = Path.of(entry);
            if (jar.toFile().getName().matches(LIBRARIES)) {
                Files.copy(jar, bundle.resolve(jar.getFileName()));
            }
        }
        List<Path> classPath = new ArrayList<>(Folders.children(bundle));
        classPath.removeIf(path -> !path.endsWith("classes") && !isJar(path));
        declare(bundle, classPath);
        for (Path plugin : Folders.children(knime.home().resolve("plugins"))) {
            classPath.add(plugin);
            classPath.addAll(innerJars(plugin, knime.folder().resolve("unpacked")));
        }
        javac(classPath, bundle.resolve("classes"));
        return new Site.Bundle("org.redraw.checks", "1.0.0", bundle);
    }

    private static void declare(Path bundle, List<Path> classPath) throws IOException {
        Path file = bundle.resolve("META-INF/MANIFEST.MF");
        Manifest manifest;
        try (InputStream in = Files.newInputStream(file)) {
            manifest = new Manifest(in);
        }
        manifest.getMainAttributes()
                .putValue(
                        "Bundle-ClassPath",
                        classPath.stream().map(path -> path.toFile().getName()).collect(Collectors.joining(",")));
        try (OutputStream out = Files.newOutputStream(file)) {
            manifest.write(out);
        }
    }

    /** KNIME keeps the classes of several bundles in a jar within the bundle. */
    private static List<Path> innerJars(Path plugin, Path unpacked) throws IOException {
        if (!plugin.toFile().getName().matches("org\\.knime\\.(core|gateway|time).*")) {
            return List.of();
        }
        Path folder = plugin;
        if (isJar(plugin)) {
            try (ZipFile zip = new ZipFile(plugin.toFile())) {
                if (zip.stream().noneMatch(entry -> entry.getName().endsWith(".jar"))) {
                    return List.of();
                }
            }
            folder = unpacked.resolve(plugin.getFileName());
            Folders.unzip(plugin, folder);
        }
        return Folders.files(folder).stream().filter(ChecksBundle::isJar).toList();
    }

    private static boolean isJar(Path path) {
        return path.toString().endsWith(".jar") && Files.isRegularFile(path);
    }

    private static void javac(List<Path> classPath, Path classes) throws IOException {
        String joined = classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        String[] arguments = Stream.concat(
                        Stream.of("--release", "17", "-proc:none", "-encoding", "UTF-8", "-cp", joined, "-d", classes),
                        Folders.files(SOURCES.resolve("java")).stream())
                .map(Object::toString)
                .toArray(String[]::new);
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments);
        assertThat(status).as(messages.toString(StandardCharsets.UTF_8)).isZero();
    }
}
