package org.redraw.engine.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.choice.ModelType;
import org.redraw.engine.fit.Fit;
import org.redraw.engine.fit.FitMethod;
import org.redraw.engine.fit.FitState;
import org.redraw.engine.fit.Fitter;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.CrossProducts;
import org.redraw.engine.model.Estimand;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.model.ModelMatrix;
import org.redraw.engine.option.FitterOptions;
import org.redraw.engine.option.TargetOptions;
import org.redraw.engine.output.Heading;
import org.redraw.engine.output.Quantity;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;

/**
 * Each predictor's effect on the response, split into the part through the mediators and the rest. The response is
 * fitted on predictors and mediators, and each mediator on the predictors; an indirect effect is the product of two
 * coefficients.
 */
final class MediatedEffects implements ModelEffects {
    private static final String INDIRECT = ": indirect";
    private static final String ASSUMPTION =
            "The split is causal only if nothing outside the model drives two of predictor, mediator and response.";

    /** With both factors nearer to 0, in standard errors, their product is too skewed for a symmetric interval. */
    private static final double STRONG_PATH = 4;

    private final GroupFit fit;
    private final List<String> mediators;

    /** The response on everything, the response on the predictors, and then each mediator on the predictors. */
    private final List<GroupFit> models = new ArrayList<>();

    private final List<ModelEffect> effects = new ArrayList<>();
    private final List<List<List<Path>>> sums = new ArrayList<>();

    /** One coefficient of one of the models. An effect is a sum of products of these. */
    private record Path(int model, int coefficient) {}

    MediatedEffects(GroupFit fit) {
        this.fit = fit;
        this.mediators = fit.settings().get(FitterOptions.MEDIATOR);
        LinearModel full = fit.model();
        List<String> lost =
                mediators.stream().filter(name -> !full.names().contains(name)).toList();
        if (!lost.isEmpty()) {
            throw new UndefinedException("The predictors determine the mediator " + Notes.some(lost)
                    + " exactly, so its effect cannot be told from theirs.");
        }
        ModelMatrix design = full.design();
        ModelMatrix predictors = design.withColumns(Arrays.stream(full.kept())
                .filter(column -> !mediators.contains(design.names().get(column)))
                .toArray());
        models.add(fit);
        models.add(fit(predictors));
        mediators.forEach(name -> models.add(
                fit(predictors.withResponse(design.column(design.names().indexOf(name))))));
        if (full.sigma() == 0) {
            throw new UndefinedException(
                    "The model fits every row exactly, so there is nothing to resample. Check whether a mediator was computed from the response.");
        }
        fit.notes().remark(ASSUMPTION);
        predictors.names().stream()
                .filter(name -> !name.equals(ModelMatrix.INTERCEPT))
                .forEach(this::split);
        mediators.forEach(name -> add(
                name + ": direct",
                "direct effect",
                name,
                "on " + fit.writer().subject(),
                List.of(List.of(path(0, name)))));
    }

    private GroupFit fit(ModelMatrix design) {
        return fit.with(new LinearModel(design, fit.runner()::checkCancelled));
    }

    private Path path(int model, String name) {
        return new Path(model, models.get(model).model().names().indexOf(name));
    }

    private void split(String predictor) {
        List<List<Path>> routes = IntStream.range(0, mediators.size())
                .mapToObj(index -> List.of(path(2 + index, predictor), path(0, mediators.get(index))))
                .toList();
        String through = "on " + fit.writer().subject() + " through ";
        add(predictor + INDIRECT, "indirect effect", predictor, through + Notes.some(mediators), routes);
        add(
                predictor + ": direct",
                "direct effect",
                predictor,
                "on " + fit.writer().subject(),
                List.of(List.of(path(0, predictor))));
        add(
                predictor + ": total",
                "total effect",
                predictor,
                "on " + fit.writer().subject(),
                List.of(List.of(path(1, predictor))));
        for (int index = 0; index < mediators.size(); index++) {
            String mediator = mediators.get(index);
            if (mediators.size() > 1) {
                add(
                        predictor + ": indirect via " + mediator,
                        "indirect effect",
                        predictor,
                        through + mediator,
                        List.of(routes.get(index)));
            }
            add(
                    predictor + ": on " + mediator,
                    "effect on the mediator",
                    predictor,
                    mediator,
                    List.of(routes.get(index).subList(0, 1)));
        }
    }

    private void add(String term, String kind, String cause, String ending, List<List<Path>> sum) {
        ToDoubleFunction<Path> fitted = path -> models.get(path.model()).model().coefficients()[path.coefficient()];
        Map<Integer, double[]> gradients = new TreeMap<>();
        for (List<Path> product : sum) {
            for (Path path : product) {
                double slope = value(
                        List.of(product.stream()
                                .filter(other -> !other.equals(path))
                                .toList()),
                        fitted);
                gradients
                                .computeIfAbsent(
                                        path.model(),
                                        model -> new double
                                                [models.get(model).model().rank()])[path.coefficient()] +=
                        slope == 0 ? FloatingPoint.EPSILON : slope;
            }
        }
        String phrase = kind.contains("mediator")
                ? "effect of " + Heading.quoted(cause) + " on " + ending
                : kind + " of " + Heading.quoted(cause) + " " + ending;
        sums.add(sum);
        effects.add(new ModelEffect(
                fit.heading(term, kind).of(new Quantity(kind, phrase, 0)),
                value(sum, fitted),
                fit.settings().get(TargetOptions.NULL_VALUE),
                gradients.entrySet().stream()
                        .map(each -> new ModelEffect.Lever(models.get(each.getKey()), each.getValue()))
                        .toList(),
                !term.endsWith(INDIRECT)));
    }

    private static double value(List<List<Path>> sum, ToDoubleFunction<Path> coefficient) {
        double total = 0;
        for (List<Path> product : sum) {
            double part = 1;
            for (Path path : product) {
                part *= coefficient.applyAsDouble(path);
            }
            total += part;
        }
        return total;
    }

    @Override
    public String label() {
        return "mediation";
    }

    @Override
    public List<ModelEffect> all() {
        return effects;
    }

    @Override
    public int covarying() {
        return effects.size();
    }

    @Override
    public IntervalType suitedInterval(int index) {
        return IntervalType.PERCENTILE;
    }

    @Override
    public long cost() {
        return (long) models.size()
                * fit.model().size()
                * CrossProducts.length(fit.model().rank());
    }

    @Override
    public Refitter newRefitter() {
        List<Fit> refits = models.stream()
                .map(each ->
                        new Fitter(FitMethod.of(ModelType.LINEAR), each.model(), fit.runner()::checkCancelled).newFit())
                .toList();
        return new Refitter() {
            @Override
            public FitState refit(double[] multiplicities) {
                refits.forEach(each -> each.refit(multiplicities));
                return FitState.CONVERGED;
            }

            @Override
            public double value(int index) {
                return MediatedEffects.value(sums.get(index), path -> {
                    Fit refit = refits.get(path.model());
                    return refit.value(Vectors.unit(refit.coefficients().length, path.coefficient()));
                });
            }
        };
    }

    private boolean isCoefficient(EffectResult result) {
        return sums.get(result.index()).get(0).size() == 1;
    }

    @Override
    public void check(EffectResult result) {
        result.checkLevers();
        List<ModelEffect.Lever> levers = result.effect().levers();
        double[] pulls = new double[fit.units().count()];
        levers.forEach(lever -> Vectors.add(pulls, 1, lever.sandwich().pulls()));
        // Sobel's, which needs the mediators' errors to be uncorrelated.
        double classical = Vectors.length(levers.stream()
                .mapToDouble(
                        lever -> lever.fit().model().sigma() * lever.sandwich().length())
                .toArray());
        result.compareWith(
                levers.size() > 2 ? Double.NaN : classical, fit.isSurvey() ? Double.NaN : Vectors.length(pulls));
    }

    @Override
    public Substitute student(EffectResult result, double error) {
        if (!isCoefficient(result)
                && sums.get(result.index()).stream().flatMap(List::stream).noneMatch(this::isStrong)) {
            result.notes()
                    .warn(
                            Concern.SKEW,
                            "Both paths of this indirect effect are uncertain, so it is skewed and this symmetric interval misses too often. Use the percentile interval of Regression Bootstrap.");
        }
        return result.student(error);
    }

    private boolean isStrong(Path path) {
        GroupFit own = models.get(path.model());
        Estimand coefficient = own.targets().get(path.coefficient());
        return Math.abs(coefficient.estimate())
                > STRONG_PATH
                        * new ModelEffect.Lever(own, coefficient.gradient())
                                .sandwich()
                                .standardError();
    }

    /** A single coefficient gets the interval that least squares has for any data. */
    @Override
    public Optional<Substitute> substitute(EffectResult result) {
        if (!isCoefficient(result) || fit.isSurvey()) {
            return Optional.empty();
        }
        Path path = sums.get(result.index()).get(0).get(0);
        GroupFit model = models.get(path.model());
        return Optional.of(new Substitutes(model, model.targets().get(path.coefficient()), result.sandwich()).robust());
    }
}
