package org.redraw.engine.model;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.redraw.engine.Host;
import org.redraw.engine.option.ModelOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.run.Memory;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Runner;
import org.redraw.engine.sample.Group;
import org.redraw.engine.sample.Roles;
import org.redraw.engine.table.Table;

/** Fits for tests, and a textbook solution to compare them with. */
public final class Models {
    private Models() {}

    public static LinearModel fit(Table table, Settings settings, Notes notes) {
        ModelColumns columns = new ModelColumns(new Roles(table.spec(), settings), settings, Optional.empty());
        return new ModelReader(table, columns, new Memory(Host.withThreads(1)))
                .fit(Group.split(table, List.of()).get(0), notes, new Runner(Host.withThreads(1)));
    }

    public static LinearModel fit(Table table, String response) {
        return fit(table, Settings.defaults().withText(ModelOptions.RESPONSE, response), new Notes());
    }

    /** The intercept and slope of weighted simple regression, from the closed form. */
    public static double[] line(double[] x, double[] y, IntToDoubleFunction weight) {
        double total = sum(x.length, weight);
        double meanX = sum(x.length, i -> weight.applyAsDouble(i) * x[i]) / total;
        double meanY = sum(x.length, i -> weight.applyAsDouble(i) * y[i]) / total;
        double slope = sum(x.length, i -> weight.applyAsDouble(i) * (x[i] - meanX) * (y[i] - meanY))
                / sum(x.length, i -> weight.applyAsDouble(i) * (x[i] - meanX) * (x[i] - meanX));
        return new double[] {meanY - slope * meanX, slope};
    }

    public static double sum(int count, IntToDoubleFunction term) {
        return IntStream.range(0, count).mapToDouble(term).sum();
    }
}
