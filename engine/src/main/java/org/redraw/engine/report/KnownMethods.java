package org.redraw.engine.report;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.redraw.engine.choice.BootstrapScheme;
import org.redraw.engine.run.Notes;

/** The methods of Redraw whose replicates and estimates suffice to give their result again. */
public final class KnownMethods {
    private static final List<BootstrapScheme> UNADJUSTED = List.of(
            BootstrapScheme.ORDINARY,
            BootstrapScheme.BALANCED,
            BootstrapScheme.CLUSTER,
            BootstrapScheme.POISSON,
            BootstrapScheme.CIRCULAR_BLOCK,
            BootstrapScheme.STATIONARY_BLOCK);

    private static final Pattern SURVEY =
            Pattern.compile("(?:stratified )?survey bootstrap, (\\d{1,9}) degrees? of freedom");

    private KnownMethods() {}

    /** A loop's survey bootstrap says in its name all that a merge needs of the design. */
    public static String survey(boolean stratified, int degrees) {
        return BootstrapSummary.method(BootstrapScheme.SURVEY, stratified) + ", " + Notes.count(degrees, "degree")
                + " of freedom";
    }

    /** The inference for a name in the Method column. */
    public static Optional<Inference> inference(String method) {
        if (method.matches("random (stratified )?(permutation|sign-flip) test(, studentized|, skew-corrected)?")) {
            return Optional.of(new TestInference(false));
        }
        Matcher survey = SURVEY.matcher(method);
        if (survey.matches()) {
            return Optional.of(BootstrapInference.ofSurvey(Integer.parseInt(survey.group(1))));
        }
        return UNADJUSTED.stream()
                .filter(scheme -> method.equals(BootstrapSummary.method(scheme, false))
                        || method.equals(BootstrapSummary.method(scheme, true)))
                .findFirst()
                .map(BootstrapInference::of);
    }
}
