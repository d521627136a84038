package org.redraw.knime.crossvalidation;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.redraw.engine.choice.ValidationScheme;
import org.redraw.engine.option.CrossValidationOptions;
import org.redraw.knime.dialog.Bounds;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Condition;
import org.redraw.knime.dialog.ModelParameters;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.Watched;

@LoadDefaultsForAbsentFields
final class CrossValidationParameters extends ModelParameters {
    @Widget(
            title = "Scheme",
            description = "How rows are held out. The description above says which scheme suits which data.")
    @Persist(configKey = "scheme")
    @Layout(Sections.Resampling.Scheme.class)
    @ChoicesProvider(SchemeChoices.class)
    @ValueReference(Watched.Scheme.class)
    String scheme = Choices.word(CrossValidationOptions.SCHEME);

    @Widget(
            title = "Clusters",
            description = "The column whose equal values stay in one fold, such as the patient or the site.")
    @Persist(configKey = "clusters")
    @Layout(Sections.Resampling.Scheme.class)
    @ChoicesProvider(Choices.OneColumn.class)
    @Effect(predicate = IsGrouped.class, type = SHOW)
    String clusters = Choices.NO_COLUMN;

    @Widget(
            title = "Folds",
            description = "The number of parts into which the rows are split. Each part is held out once.")
    @Persist(configKey = "folds")
    @Layout(Sections.Resampling.Scheme.class)
    @NumberInputWidget(minValidation = FoldsMin.class)
    @Effect(predicate = HasFolds.class, type = SHOW)
    int folds = CrossValidationOptions.FOLDS.defaultValue();

    @Widget(title = "Repeats", description = "How often the folds are drawn anew.")
    @Persist(configKey = "repeats")
    @Layout(Sections.Resampling.Scheme.class)
    @NumberInputWidget(minValidation = RepeatsMin.class, maxValidation = RepeatsMax.class)
    @Effect(predicate = IsRepeated.class, type = SHOW)
    int repeats = CrossValidationOptions.REPEATS.defaultValue();

    @Widget(title = "Test fraction", description = "The share of the rows that each replicate holds out.")
    @Persist(configKey = "test-fraction")
    @Layout(Sections.Resampling.Scheme.class)
    @NumberInputWidget(minValidation = FractionMin.class, maxValidation = FractionMax.class)
    @Effect(predicate = IsMonteCarlo.class, type = SHOW)
    double testFraction = CrossValidationOptions.TEST_FRACTION.defaultValue();

    @Widget(
            title = "Metrics",
            description =
                    "How the errors are summed up. The mean absolute error gives a few large errors less weight than the squared ones do.")
    @Persist(configKey = "metric")
    @Layout(Sections.Inference.Method.class)
    @ChoicesProvider(MetricChoices.class)
    String[] metric = Choices.words(CrossValidationOptions.METRIC);

    static final class IsGrouped extends Condition {
        IsGrouped() {
            super(has(Watched.Scheme.class, ValidationScheme.GROUPED));
        }
    }

    static final class HasFolds extends Condition {
        HasFolds() {
            super(has(
                    Watched.Scheme.class,
                    ValidationScheme.K_FOLD,
                    ValidationScheme.REPEATED,
                    ValidationScheme.GROUPED));
        }
    }

    static final class IsRepeated extends Condition {
        IsRepeated() {
            super(has(Watched.Scheme.class, ValidationScheme.REPEATED));
        }
    }

    static final class IsMonteCarlo extends Condition {
        IsMonteCarlo() {
            super(has(Watched.Scheme.class, ValidationScheme.MONTE_CARLO));
        }
    }

    static final class SchemeChoices extends Choices.OfOption {
        SchemeChoices() {
            super(CrossValidationOptions.SCHEME);
        }
    }

    static final class MetricChoices extends Choices.OfOption {
        MetricChoices() {
            super(CrossValidationOptions.METRIC);
        }
    }

    static final class FoldsMin extends Bounds.Min {
        FoldsMin() {
            super(CrossValidationOptions.FOLDS);
        }
    }

    static final class RepeatsMin extends Bounds.Min {
        RepeatsMin() {
            super(CrossValidationOptions.REPEATS);
        }
    }

    static final class RepeatsMax extends Bounds.Max {
        RepeatsMax() {
            super(CrossValidationOptions.REPEATS);
        }
    }

    static final class FractionMin extends Bounds.Min {
        FractionMin() {
            super(CrossValidationOptions.TEST_FRACTION);
        }
    }

    static final class FractionMax extends Bounds.Max {
        FractionMax() {
            super(CrossValidationOptions.TEST_FRACTION);
        }
    }
}
