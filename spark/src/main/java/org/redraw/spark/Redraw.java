package org.redraw.spark;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.redraw.engine.InputException;

/** Runs a command of Redraw on a Dataset. */
public final class Redraw {
    private Redraw() {}

    /** Takes the command line's flags, a word each: {@code "--columns", "revenue", "--scheme", "poisson"}. */
    public static SparkResult run(Dataset<?> data, String command, String... flags) {
        return run(data, command, Flags.parse(command, List.of(flags)));
    }

    /**
     * Takes the options by their flags without the dashes. The work is done when this returns.
     *
     * @throws InputException if the options or the data have to be changed
     */
    public static SparkResult run(Dataset<?> data, String command, Map<String, String> options) {
        Map<String, String> ofAnalysis = new LinkedHashMap<>(options);
        Split asked = Split.parse(Optional.ofNullable(ofAnalysis.remove(Flags.SPLIT)));
        Optional<String> rowId = Optional.ofNullable(ofAnalysis.remove(Flags.ROW_ID));
        Input input = Input.of(data, command, ofAnalysis, rowId);
        try {
            Split split = asked.resolve(input.request());
            return switch (split) {
                case ROWS -> ManyRows.run(input);
                case REPLICATES -> ManyReplicates.run(input);
                case GROUPS, AUTOMATIC, NONE -> ManyGroups.run(input, split == Split.GROUPS);
            };
        } catch (Exception failure) {
            // Spark wraps what a task throws in a checked exception that it does not declare.
            Optional<InputException> refusal = refusalIn(failure);
            if (refusal.isPresent()) {
                throw refusal.get();
            }
            throw failure;
        }
    }

    private static Optional<InputException> refusalIn(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .filter(InputException.class::isInstance)
                .map(cause -> String.valueOf(cause.getMessage()))
                .findFirst()
                .map(message -> new InputException(
                        message.contains("-Xmx")
                                ? message
                                        + " On Spark that is spark.executor.memory, which an executor's cores share, or"
                                        + " spark.driver.memory."
                                : message,
                        failure));
    }
}
