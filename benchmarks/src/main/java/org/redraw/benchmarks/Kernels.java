package org.redraw.benchmarks;

import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.redraw.engine.table.Table;

/** The hot loops under JMH, on one thread: whole analyses of 10,000 rows, and a loop that only draws and adds. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class Kernels {
    private static final int REPLICATES = 9999;

    private final Table table = SpeedData.table(SpeedData.ROWS);
    private final double[] x = IntStream.range(0, SpeedData.ROWS)
            .mapToDouble(table.column("x")::number)
            .toArray();

    @Benchmark
    public double bareLoop() {
        double total = 0;
        for (int replicate = 0; replicate < REPLICATES; replicate++) {
            total += drawAndAdd(new XoRoShiRo128PlusPlus(replicate, 1));
        }
        return total;
    }

    private double drawAndAdd(UniformRandomProvider random) {
        double sum = 0;
        for (int draw = 0; draw < x.length; draw++) {
            sum += x[random.nextInt(x.length)];
        }
        return sum;
    }

    @Benchmark
    public double mean() {
        return SpeedJob.MEAN.run(table, 1);
    }

    @Benchmark
    public double median() {
        return SpeedJob.MEDIAN.run(table, 1);
    }

    @Benchmark
    public double permutation() {
        return SpeedJob.PERMUTATION.run(table, 1);
    }

    @Benchmark
    public double pairs() {
        return SpeedJob.PAIRS.run(table, 1);
    }

    @Benchmark
    public double wild() {
        return SpeedJob.WILD.run(table, 1);
    }
}
