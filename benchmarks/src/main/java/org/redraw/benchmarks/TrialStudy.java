package org.redraw.benchmarks;

import java.io.PrintStream;
import java.util.List;
import java.util.Locale;

/** Lists how often each trial's result is right, and how often it warns. */
record TrialStudy(String name, String purpose, List<Trial> trials) implements Study {
    private static final int SIMULATIONS = 1000;

    @Override
    public void run(Scale scale, PrintStream out) {
        MarkdownTable table =
                new MarkdownTable("Data", "Command", "Covers", "Rejects", "Warns", "Wrong, unwarned", "Width");
        for (Trial trial : trials) {
            List<Verdict> verdicts = trial.run(scale.of(SIMULATIONS));
            double covers = Verdict.coverage(verdicts).value();
            table.row(
                    trial.data(),
                    "`" + trial.command().replaceAll(" --replicates \\d+", "") + "`",
                    trial.isTest() ? "" : covers,
                    trial.isTest() ? 1 - covers : "",
                    String.format(
                            Locale.ROOT,
                            "%.2f",
                            Verdict.share(verdicts, Verdict::warned).value()),
                    Verdict.share(verdicts, verdict -> verdict.wrong() && !verdict.warned())
                            .value(),
                    trial.isTest() ? "" : Verdict.medianWidth(verdicts));
        }
        table.print(out);
    }
}
