package org.redraw.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Runs after the p2 director has installed the zipped site. */
class InstalledIT {
    @Test
    void theRegistryMakesEveryNodeThatThePluginDeclares() throws Exception {
        List<String> declared = Pattern.compile("factory-class=\"([^\"]+)\"")
                .matcher(Files.readString(Path.of("../plugin/plugin.xml")))
                .results()
                .map(match -> match.group(1))
                .toList();

        List<String> nodes = Equinox.nodes();

        assertThat(nodes).map(line -> line.split(" \\| ")[3]).containsExactlyInAnyOrderElementsOf(declared);
        assertThat(nodes)
                .allMatch(line -> line.contains("| /community/redraw |"))
                .anyMatch(line -> line.contains("| Bootstrap |"));
    }
}
