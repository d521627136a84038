package org.redraw.workflows.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DialogCheck {
    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource(Nodes.FACTORIES)
    void itOpensAndAppliesUnconnectedAndExplainsEveryControl(String factory) throws Exception {
        try (OpenWorkflow open = OpenWorkflow.example("Jackknife", folder)) {
            Dialog dialog = new Dialog(open.add(factory));

            assertThat(dialog.descriptions())
                    .isNotEmpty()
                    .allSatisfy((title, text) ->
                            assertThat(text).as(title).isNotBlank().doesNotContain("description above"));
            dialog.applyAndClose();
        }
    }
}
