package org.redraw.engine;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.redraw.engine.output.Heading;
import org.redraw.engine.report.ResultWriter;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Run;

/** Keeps docs/architecture.md true. */
class ArchitectureTest {
    private static final String ENGINE = "org.redraw.engine";

    /** Each may use only those before it. The analyses' packages come after all. */
    private static final List<String> LAYERS = List.of(
            "table",
            "choice",
            "option",
            "output",
            "view",
            "math",
            "run",
            "expression",
            "statistic",
            "metric",
            "sample",
            "scheme",
            "replicates",
            "inference",
            "model",
            "fit",
            "diagnosis",
            "report");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importUrl(Analysis.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void thePackagesHaveNoCycle() {
        slices().matching(ENGINE + ".(*)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void aLayerUsesOnlyThoseBelowIt() {
        for (int layer = 0; layer < LAYERS.size(); layer++) {
            Stream<String> below = LAYERS.subList(0, layer + 1).stream().map(name -> ENGINE + "." + name);
            classes()
                    .that()
                    .resideInAPackage(ENGINE + "." + LAYERS.get(layer))
                    .should()
                    .onlyDependOnClassesThat()
                    .resideInAnyPackage(
                            Stream.concat(below, Stream.of(ENGINE, "", "java..", "org.apache..", "org.jspecify.."))
                                    .toArray(String[]::new))
                    .check(CLASSES);
        }
    }

    @Test
    void onlyTheResultWriterStartsASummaryRow() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(ResultWriter.class)
                .should()
                .callMethod(Run.class, "summarize", Heading.class, String.class, Notes.class)
                .check(CLASSES);
    }

    @Test
    void noClassHasTheNameOfATopLevelOne() {
        Map<String, List<JavaClass>> byName = CLASSES.stream()
                .filter(type -> type.getSimpleName().matches("[A-Z].*"))
                .collect(Collectors.groupingBy(JavaClass::getSimpleName));
        assertThat(byName.values().stream()
                        .filter(types -> types.size() > 1 && types.stream().anyMatch(JavaClass::isTopLevelClass)))
                .isEmpty();
    }

    @Test
    void onlyAnalysesAreNamedTest() {
        classes()
                .that()
                .haveSimpleNameEndingWith("Test")
                .should()
                .implement(Analysis.class)
                .check(CLASSES);
    }
}
