package org.redraw.engine.option;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.redraw.engine.Analyses;
import org.redraw.engine.Analysis;
import org.redraw.engine.choice.JackknifeScheme;

class ApplicabilityTest {
    static List<Analysis> analyses() {
        return Analyses.all();
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void aRuleLooksOnlyAtTheAnalysisOwnOptions(Analysis analysis) {
        assertThat(analysis.options().stream().map(analysis.applicability()::of).flatMap(ApplicabilityTest::watched))
                .isNotEmpty()
                .allMatch(analysis.options()::contains);
    }

    private static Stream<Option<?>> watched(When when) {
        if (when instanceof When.All all) {
            return all.parts().stream().flatMap(ApplicabilityTest::watched);
        }
        if (when instanceof When.Any any) {
            return any.parts().stream().flatMap(ApplicabilityTest::watched);
        }
        if (when instanceof When.Not not) {
            return watched(not.part());
        }
        if (when instanceof When.Has has) {
            return Stream.of(has.option());
        }
        if (when instanceof When.IsOn on) {
            return Stream.of(on.flag());
        }
        return when instanceof When.IsSet set ? Stream.of(set.option()) : Stream.empty();
    }

    @Test
    void anOptionWithoutEffectIsRefusedInTheWordsOfItsRule() {
        assertThatThrownBy(() ->
                        BootstrapOptions.APPLICABILITY.check(Settings.defaults().with(BootstrapOptions.RATE, 1.0)))
                .hasMessage(
                        "Option 'rate' applies only to the schemes 'm-out-of-n' and 'subsampling'. Change that, or leave it out.");
    }

    @Test
    void aSeedThatIsIdleIsHiddenButAccepted() {
        Settings seeded = Settings.defaults().with(RunOptions.SEED, Optional.of(1L));
        JackknifeOptions.APPLICABILITY.check(seeded);
        When applies = JackknifeOptions.APPLICABILITY.of(RunOptions.SEED);
        assertThat(applies.holds(seeded)).isFalse();
        assertThat(applies.holds(seeded.with(JackknifeOptions.SCHEME, JackknifeScheme.DELETE_D)))
                .isTrue();
    }
}
