package org.redraw.knime.node;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a node's description says, beside its manual and its options. KNIME reads the texts as XHTML.
 *
 * @param view what the view shows; empty for a node without one
 * @param keywords further words by which the node is found
 */
public record NodeHelp(
        String name, String summary, List<Port> inputs, List<Port> outputs, String view, List<String> keywords) {
    /** Every node is also found by the extension's name and subject. */
    public NodeHelp {
        keywords = Stream.concat(Stream.of("Redraw", "resampling"), keywords.stream())
                .toList();
    }

    /**
     * A table that goes in or comes out.
     *
     * @param group for a port that the user can add, the name under which workflows store that; it never changes
     */
    public record Port(String name, String description, Optional<String> group) {
        public Port(String name, String description) {
            this(name, description, Optional.empty());
        }
    }

    /** The file {@code help.html} in the factory's package. */
    static String manual(Class<?> factory) {
        try (InputStream file = Objects.requireNonNull(factory.getResourceAsStream("help.html"), "help.html")) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        }
    }
}
