package org.redraw.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.redraw.engine.option.Option;

/** The public API is the packages that the bundle exports. What public-api.txt lists, callers may rely on for ever. */
class PublicApiTest {
    private static final Pattern PACKAGE = Pattern.compile("org\\.redraw\\.engine(\\.[a-z]+)*");
    private static final Path PROMISED = Path.of("src/test/resources/public-api.txt");

    private static Stream<String> packagesIn(String text) {
        return PACKAGE.matcher(text).results().map(MatchResult::group);
    }

    private static List<String> exported() throws IOException {
        return packagesIn(Files.readString(Path.of("bnd.bnd"))).toList();
    }

    private static List<String> signatures() throws IOException, ClassNotFoundException {
        List<String> signatures = new ArrayList<>();
        for (String name : exported()) {
            try (Stream<Path> files = Files.list(Path.of("src/main/java", name.split("\\.")))) {
                for (Path file : files.filter(path -> path.toString().matches(".*[A-Z]\\w*\\.java"))
                        .toList()) {
                    describe(
                            Class.forName(
                                    name + "." + file.getFileName().toString().replace(".java", "")),
                            signatures);
                }
            }
        }
        return signatures;
    }

    private static void describe(Class<?> type, List<String> signatures) {
        if (!Modifier.isPublic(type.getModifiers())) {
            return;
        }
        String kind = type.isInterface() ? "interface " : "class ";
        signatures.add(kind + type.getName());
        Arrays.stream(type.getGenericInterfaces())
                .forEach(parent -> signatures.add(kind + type.getName() + " is " + parent.getTypeName()));
        Stream.of(
                        Arrays.stream(type.getDeclaredFields()).map(Field::toGenericString),
                        Arrays.stream(type.getDeclaredConstructors()).map(Constructor::toGenericString),
                        Arrays.stream(type.getDeclaredMethods()).map(Method::toGenericString))
                .flatMap(Function.identity())
                .filter(member -> member.startsWith("public ")
                        && !member.matches(".*\\.(equals|hashCode|toString|valueOf|values)\\(.*"))
                .forEach(signatures::add);
        Arrays.stream(type.getDeclaredClasses()).forEach(nested -> describe(nested, signatures));
    }

    private static Stream<String> flags(Analysis analysis) {
        return analysis.options().stream()
                .flatMap(option -> Stream.concat(
                        Stream.of(analysis.command() + " --" + option.key() + " = '" + defaultOf(option) + "'"),
                        option.domain().choices().stream()
                                .map(choice -> analysis.command() + " --" + option.key() + " " + choice.word())));
    }

    private static <T> String defaultOf(Option<T> option) {
        return option.domain().format(option.defaultValue());
    }

    @Test
    void everyPromisedMemberFlagDefaultAndChoiceIsStillThere() throws IOException, ClassNotFoundException {
        List<String> present = Stream.concat(
                        signatures().stream(), Analyses.all().stream().flatMap(PublicApiTest::flags))
                .map(line ->
                        line.replaceAll("^public (final )?|\\b(org\\.redraw\\.engine|java\\.lang|java\\.util)\\.", ""))
                .sorted()
                .toList();
        Files.write(Path.of("target", "public-api.txt"), present);
        List<String> promised = Files.readAllLines(PROMISED);
        assertThat(promised)
                .as("promised, and so never to be removed or changed")
                .isSubsetOf(present);
        assertThat(present).as("new: copy target/public-api.txt to " + PROMISED).isSubsetOf(promised);
    }

    @Test
    void noPublicMemberNeedsAnInternalPackage() throws IOException, ClassNotFoundException {
        List<String> exported = exported();
        assertThat(signatures()).allMatch(signature -> packagesIn(signature).allMatch(exported::contains));
    }
}
