package org.redraw.workflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs the checks of src/knime in one start of the given KNIME, and reports each as a test. */
class InsideKnimeIT {
    @TestFactory
    List<DynamicTest> checks(@TempDir Path folder) throws Exception {
        Knime knime = Knime.given(folder);
        knime.add(ChecksBundle.compile(knime));
        Path reports = Files.createDirectory(folder.resolve("reports"));
        List<String> arguments = new ArrayList<>(List.of(Folders.MODULE.toString(), reports.toString()));
        arguments.addAll(checkClasses());

        String log = knime.run("org.redraw.checks.run", arguments);

        List<DynamicTest> tests = new ArrayList<>();
        for (Path report : Folders.children(reports)) {
            String[] nameAndFailure = Files.readString(report).split("\n", 2);
            tests.add(dynamicTest(
                    nameAndFailure[0],
                    () -> assertThat(nameAndFailure[1])
                            .withFailMessage(() -> String.join("\n", nameAndFailure))
                            .isEmpty()));
        }
        assertThat(tests).as(log).isNotEmpty();
        tests.add(dynamicTest(
                "KNIME logs no error",
                () -> assertThat(
                                log.lines().filter(line -> line.startsWith("ERROR") || line.contains("CODING PROBLEM")))
                        .isEmpty()));
        return tests;
    }

    /** All, or those that match {@code -Dknime.checks}. */
    private static List<String> checkClasses() throws IOException {
        return Folders.files(Folders.MODULE.resolve("src/knime/java")).stream()
                .map(file -> file.getFileName().toString().replace(".java", ""))
                .filter(name -> name.endsWith("Check") && name.matches(System.getProperty("knime.checks", ".*")))
                .toList();
    }
}
