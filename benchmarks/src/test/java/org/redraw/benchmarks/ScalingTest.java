package org.redraw.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.redraw.engine.Analyses;

class ScalingTest {
    @Test
    void everyAnalysisHasAJobWhoseOptionsFit() {
        ScalingJob.Size size = new ScalingJob.Size(100, 2, 1, 10);
        assertThat(ScalingJob.all().stream().map(job -> {
                    Command command = job.command(size);
                    command.analysis().plan(size.table().spec(), command.settings());
                    return command.analysis().command();
                }))
                .containsAll(Analyses.all().stream()
                        .map(analysis -> analysis.command())
                        .toList());
    }
}
