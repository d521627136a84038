package org.redraw.engine.regression;

import java.util.function.BiConsumer;
import org.redraw.engine.model.Estimand;
import org.redraw.engine.model.Estimands;
import org.redraw.engine.model.ModelColumns;
import org.redraw.engine.option.TargetOptions;
import org.redraw.engine.output.GroupKey;
import org.redraw.engine.output.Heading;
import org.redraw.engine.output.Quantity;
import org.redraw.engine.report.ResultWriter;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Run;

/**
 * Names the results of one group's model, and writes the rows of those that do not exist.
 *
 * @param subject what the model is of, in a sentence
 */
public record ModelWriter(Run run, GroupKey group, String subject) {
    public Heading heading(String term, String kind) {
        String named = kind.equals(Estimands.COEFFICIENT) ? kind + " of " + Heading.quoted(term) : kind + " " + term;
        return new Heading(group, term, kind).of(new Quantity(kind, named + " in the model of " + subject));
    }

    public Heading heading(Estimand target) {
        return heading(target.name(), target.kind());
    }

    /** For the targets that a fitted model does not have. */
    public void missing(Estimands targets, String method, Notes notes) {
        for (Estimands.Missing missing : targets.missing()) {
            new ResultWriter(run, heading(missing.name(), missing.kind()), method).undefined(missing.reason(), notes);
        }
    }

    /** For each term and formula of a model that has no fit. */
    public void undefined(ModelColumns model, String method, String reason, Notes notes) {
        BiConsumer<String, String> write =
                (term, kind) -> new ResultWriter(run, new Heading(group, term, kind), method).undefined(reason, notes);
        model.termNames().forEach(name -> write.accept(name, Estimands.COEFFICIENT));
        run.settings().get(TargetOptions.FUNCTIONS).forEach(formula -> write.accept(formula, Estimands.FUNCTION));
    }
}
