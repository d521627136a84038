package org.redraw.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Runs after the p2 director has removed the feature again. */
class UninstalledIT {
    @Test
    void theInstallationStillStartsAndHasNothingOfRedraw() throws Exception {
        assertThat(Equinox.nodes()).isEmpty();
        assertThat(Folders.children(Equinox.HOME.resolve("plugins")))
                .map(jar -> jar.getFileName().toString())
                .anyMatch(name -> name.startsWith("org.knime.core_"))
                .noneMatch(name -> name.matches("org.redraw.(knime|engine)_.*|org.apache.commons.rng.*"));
    }
}
