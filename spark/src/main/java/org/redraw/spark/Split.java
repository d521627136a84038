package org.redraw.spark;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.redraw.engine.Analysis;
import org.redraw.engine.InputException;
import org.redraw.engine.Output;
import org.redraw.engine.option.DesignOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.run.SplitPass;
import org.redraw.engine.summarize.Shards;
import org.redraw.engine.table.TableSpec;

/** What Spark spreads over its tasks. */
enum Split {
    AUTOMATIC,
    ROWS,
    GROUPS,
    REPLICATES,
    /** One task does all. */
    NONE;

    private String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    static Split parse(Optional<String> word) {
        return word.map(typed -> Stream.of(values())
                        .filter(each -> each.word().equalsIgnoreCase(typed))
                        .findFirst()
                        .orElseThrow(() -> new InputException(
                                "Option 'split' must be automatic, rows, groups, replicates or none, not '" + typed
                                        + "'.")))
                .orElse(AUTOMATIC);
    }

    /** The automatic choice is the first that suits the request. Any other is refused unless it does. */
    Split resolve(Request request) {
        if (this == AUTOMATIC) {
            // Whoever asks for one pass has more rows than a task can take, so a shard of it is refused.
            return SplitPass.of(request.plan()).isPresent()
                    ? ROWS.resolve(request)
                    : Stream.of(GROUPS, REPLICATES)
                            .filter(each -> each.obstacle(request).isEmpty())
                            .findFirst()
                            .orElse(NONE);
        }
        obstacle(request).ifPresent(reason -> {
            throw new InputException("Spark cannot split this job by " + word() + ": " + reason + ".");
        });
        return this;
    }

    private Optional<String> obstacle(Request request) {
        Optional<Integer> first = request.settings().get(RunOptions.FIRST_REPLICATE);
        if (this != NONE
                && first.filter(number -> this != REPLICATES || number > 1).isPresent()) {
            return Optional.of("a shard needs the whole table in order. Leave out option " + RunOptions.FIRST_REPLICATE
                    + ", or set option 'split' to 'none'");
        }
        return switch (this) {
            case ROWS ->
                Optional.of("only sums can be merged. Set option 'scheme' to 'poisson' in 'bootstrap' or"
                                + " 'regression-bootstrap', or leave out option 'split'")
                        .filter(any -> SplitPass.of(request.plan()).isEmpty());
            case GROUPS -> obstacleToGroups(request);
            case REPLICATES ->
                Optional.of("with these options '" + request.analysis().command()
                                + "' has no shards. Leave out option 'split'")
                        .filter(any -> !hasShards(request));
            case AUTOMATIC, NONE -> Optional.empty();
        };
    }

    private static Optional<String> obstacleToGroups(Request request) {
        if (request.groupColumns().isEmpty()) {
            return Optional.of("it has none. Set option " + RunOptions.GROUP + ", or leave out option 'split'");
        }
        boolean survey = request.settings().get(DesignOptions.SAMPLING_WEIGHTS).isPresent()
                || request.text("scheme").equals(Optional.of("survey"));
        return Optional.of(
                        "a survey's groups are domains, each of which needs the whole design. Leave out option 'split'")
                .filter(any -> survey);
    }

    private static boolean hasShards(Request request) {
        Analysis analysis = request.analysis();
        if (!analysis.options().contains(RunOptions.FIRST_REPLICATE)
                || !analysis.applicability().of(RunOptions.REPLICATES).holds(request.settings())) {
            return false;
        }
        try {
            TableSpec replicates = request.shard(1, 2).plan().outputs().get(Output.REPLICATES);
            return replicates != null && Shards.areIn(replicates);
        } catch (InputException refusal) {
            return false;
        }
    }
}
