package org.redraw.workflows;

import java.util.List;
import java.util.stream.Stream;

/** One of the release's workflows with some settings overridden. */
public record Variant(Workflow workflow, String name, List<Change> changes) {
    /** The parts of an argument of KNIME's {@code -option}. */
    public record Change(int node, List<String> path, String value, String type) {
        static Change parse(String option) {
            String[] parts = option.split(",");
            return new Change(Integer.parseInt(parts[0]), List.of(parts[1].split("/")), parts[2], parts[3]);
        }

        String argument() {
            return "-option=%d,%s,%s,%s".formatted(node, String.join("/", path), value, type);
        }
    }

    static Variant parse(String line) {
        String[] parts = line.split(" \\| ");
        return new Variant(
                new Workflow(Release.FOLDER.resolve("workflows").resolve(parts[0])),
                parts[1],
                Stream.of(parts[2].split(" ")).map(Change::parse).toList());
    }

    /** The summary that the release gave. */
    public KeptTable summary() {
        return Release.table(workflow, "overridden/" + name + ".csv");
    }

    @Override
    public String toString() {
        return workflow + ", " + name;
    }
}
