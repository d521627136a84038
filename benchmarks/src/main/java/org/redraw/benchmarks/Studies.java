package org.redraw.benchmarks;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The list of studies, and the command that runs one. */
public final class Studies {
    private static final int BAD_USAGE = 2;

    private Studies() {}

    static List<Study> all() {
        List<Study> simulations = simulations();
        return Stream.concat(
                        Stream.of(
                                new Speed(),
                                new FitterSpeed(),
                                new RelativeTimes(),
                                new Scaling(),
                                new RankScaling(),
                                new AbsorbedScale(),
                                new Evidence(simulations)),
                        simulations.stream())
                .toList();
    }

    private static List<Study> simulations() {
        return List.of(
                WarningTrials.study(),
                new EverydayWarnings(),
                new Yardstick(),
                IntervalTrials.study(),
                DesignTrials.study(),
                StatisticTrials.study(),
                TestTrials.study(),
                TestDesignTrials.study(),
                new OneWayCoverage(),
                new TwoWayCoverage(),
                new TwoWaySchemes(),
                ArrayTrials.study(),
                new RankFindings(),
                new RankCoverage(),
                RankSetTrials.study(),
                ModelTrials.study(),
                PoissonTrials.study(),
                PanelTrials.study(),
                FitterTrials.study(),
                new ReducedModelStudy(),
                ValidationTrials.study(),
                ScoreTrials.study());
    }

    public static void main(String[] arguments) {
        System.exit(run(List.of(arguments), new PrintStream(System.out, true, StandardCharsets.UTF_8), System.err));
    }

    /** Returns the exit status. */
    static int run(List<String> arguments, PrintStream out, PrintStream errors) {
        if (arguments.isEmpty()) {
            MarkdownTable table = new MarkdownTable("Study", "Measures");
            all().forEach(study -> table.row(study.name(), study.purpose()));
            table.print(out);
            return 0;
        }
        String name = arguments.get(0);
        Optional<Study> study =
                all().stream().filter(each -> each.name().equals(name)).findFirst();
        if (study.isEmpty()) {
            errors.println("There is no study '" + name + "'. benchmarks/run lists the studies.");
            return BAD_USAGE;
        }
        Optional<Scale> scale = scale(arguments.subList(1, arguments.size()));
        if (scale.isEmpty()) {
            errors.println("Usage: benchmarks/run STUDY [SCALE], where SCALE is a number above 0.");
            return BAD_USAGE;
        }
        study.get().run(scale.get(), out);
        return 0;
    }

    private static Optional<Scale> scale(List<String> words) {
        try {
            return Optional.of(new Scale(words.isEmpty() ? 1 : Double.parseDouble(String.join(" ", words))));
        } catch (IllegalArgumentException notAScale) {
            return Optional.empty();
        }
    }
}
