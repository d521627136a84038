package org.redraw.engine.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.redraw.engine.testing.ChiSquare.assertDrawsFit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.redraw.engine.Host;
import org.redraw.engine.math.RandomStream;

class RunnerTest {
    private static Host host(Consumer<Runnable> pool, DoubleConsumer listener, BooleanSupplier cancelled) {
        return new Host() {
            @Override
            public int threads() {
                return 4;
            }

            @Override
            public void execute(Runnable task) {
                pool.accept(task);
            }

            @Override
            public void progress(double fraction) {
                listener.accept(fraction);
            }

            @Override
            public boolean isCancelled() {
                return cancelled.getAsBoolean();
            }
        };
    }

    @Test
    void aPoolThatStartsNothingLeavesTheWorkToTheCaller() {
        List<Double> reports = new ArrayList<>();
        double[] squares = new Runner(host(task -> {}, reports::add, () -> false))
                .values(1000, 10_000, () -> index -> index * index);
        assertThat(squares)
                .isEqualTo(IntStream.range(0, 1000)
                        .mapToDouble(index -> index * index)
                        .toArray());
        assertThat(reports).isSorted().endsWith(1.0).hasSizeGreaterThan(10);
    }

    @Test
    void cancellingStopsTheWorkEarly() {
        AtomicInteger done = new AtomicInteger();
        Runner runner = new Runner(host(Host.withThreads(4)::execute, fraction -> {}, () -> done.get() > 100));
        assertThatThrownBy(() -> runner.run(1_000_000, 10_000, () -> index -> done.incrementAndGet()))
                .isInstanceOf(CancellationException.class);
        assertThat(done.get()).isLessThan(200);
    }

    @Test
    void aFailureOnAnyThreadReachesTheCaller() {
        Runner runner = new Runner(host(Runnable::run, fraction -> {}, () -> false));
        assertThatThrownBy(() -> runner.run(1000, 10_000, () -> index -> {
                    throw new IllegalStateException("replicate " + index);
                }))
                .hasMessage("replicate 0");
    }

    @Test
    void neighbouringReplicatesAndSeedsDrawIndependently() {
        Map<Integer, Integer> uniform =
                IntStream.range(0, 125).boxed().collect(Collectors.toMap(cell -> cell, cell -> 1));
        assertDrawsFit(
                uniform,
                20_000,
                index -> 25 * RandomStream.of(1).generator(2 * index).nextInt(5)
                        + 5 * RandomStream.of(1).generator(2 * index + 1).nextInt(5)
                        + RandomStream.of(2).generator(2 * index).nextInt(5));
    }
}
