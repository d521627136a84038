package org.redraw.knime.loopstart;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.redraw.engine.choice.RowScheme;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.option.ResampleOptions;
import org.redraw.knime.dialog.Bounds;
import org.redraw.knime.dialog.Condition;
import org.redraw.knime.dialog.RowSchemeParameters;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.Watched;

@LoadDefaultsForAbsentFields
final class LoopStartParameters extends RowSchemeParameters {
    @Widget(
            title = "Rate of convergence",
            description =
                    "The power of 1/n at which the statistic's error shrinks: 0.5 for most statistics, 1 for the min or max of bounded data. The loop's end scales the spread by it.")
    @Persist(configKey = "rate")
    @Layout(Sections.Resampling.Scheme.class)
    @NumberInputWidget(minValidation = RateMin.class, maxValidation = RateMax.class)
    @Effect(predicate = DrawsFewer.class, type = SHOW)
    double rate = BootstrapOptions.RATE.defaultValue();

    @Widget(
            title = "Acceleration groups",
            description =
                    "If the loop's end asks for BCa, the loop goes on to leave out each row or cluster once. With more of them than this, it leaves out this many random groups.",
            advanced = true)
    @Persist(configKey = "acceleration-groups")
    @Layout(Sections.Resampling.Draws.class)
    @NumberInputWidget(minValidation = AccelerationGroupsMin.class)
    @Effect(predicate = AllowsBca.class, type = SHOW)
    int accelerationGroups = ResampleOptions.ACCELERATION_GROUPS.defaultValue();

    @Widget(
            title = "Origin columns",
            description =
                    "Append the columns <i>Original Row ID</i> and <i>Copy</i>. A cluster or block that is drawn twice has two values of <i>Copy</i>: group by both to count it twice. Keep these columns out of learners.")
    @Persist(configKey = "origin-columns")
    @Layout(Sections.Output.class)
    boolean originColumns = ResampleOptions.ORIGIN_COLUMNS.defaultValue();

    static final class RateMin extends Bounds.Min {
        RateMin() {
            super(BootstrapOptions.RATE);
        }
    }

    static final class RateMax extends Bounds.Max {
        RateMax() {
            super(BootstrapOptions.RATE);
        }
    }

    static final class AccelerationGroupsMin extends Bounds.Min {
        AccelerationGroupsMin() {
            super(ResampleOptions.ACCELERATION_GROUPS);
        }
    }

    static final class AllowsBca extends Condition {
        AllowsBca() {
            super(has(Watched.Scheme.class, RowScheme.ORDINARY, RowScheme.BALANCED, RowScheme.CLUSTER));
        }
    }
}
