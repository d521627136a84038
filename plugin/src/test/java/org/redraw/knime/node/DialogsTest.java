package org.redraw.knime.node;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.reflect.Field;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.node.impl.description.DefaultNodeDescriptionUtil;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.redraw.engine.InputException;
import org.redraw.engine.choice.Choice;
import org.redraw.engine.option.Domain;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.Settings;

/** Each dialog against the options of its analysis. */
class DialogsTest {
    private static final int DIALOGS = 2000;
    private static final int OPENED_DIALOGS = 150;

    @ParameterizedTest
    @MethodSource(Nodes.ALL)
    void everyOptionOfTheEngineIsReachable(ModernNodeFactory<?> factory) throws Exception {
        RandomDialog dialog = new RandomDialog(factory);
        Set<Option<?>> reached = new HashSet<>();
        int options = Nodes.options(factory).size();
        // An option behind two choices is rarely shown.
        for (int draw = 0; draw < 100 * DIALOGS && reached.size() < options; draw++) {
            reached.addAll(dialog.settings(dialog.next()).changed());
        }

        assertThat(reached).containsExactlyInAnyOrderElementsOf(Nodes.options(factory));
    }

    @ParameterizedTest
    @MethodSource(Nodes.ALL)
    void noOptionIsPassedWhereItDoesNotApply(ModernNodeFactory<?> factory) throws Exception {
        RandomDialog dialog = new RandomDialog(factory);
        Set<String> refusals = new TreeSet<>();
        int planned = 0;
        for (int draw = 0; draw < DIALOGS; draw++) {
            Settings settings = dialog.settings(dialog.next());
            try {
                Nodes.model(factory)
                        .specs(
                                dialog.table().getDataTableSpec(),
                                List.of(Optional.empty(), Optional.empty()),
                                () -> settings);
                planned++;
            } catch (InputException refusal) {
                refusals.add(refusal.getMessage());
            }
        }

        assertThat(refusals)
                .filteredOn(message -> message.contains("applies only"))
                // How many statistics there are depends on the table, so no dialog can hide an option by it.
                .filteredOn(message -> !message.contains("to a single statistic"))
                .isEmpty();
        assertThat(planned).as("valid dialogs, beside %s", refusals).isPositive();
    }

    @ParameterizedTest
    @MethodSource(Nodes.ALL)
    void aValueTakesEffectExactlyIfItsControlIsShown(ModernNodeFactory<?> factory) throws Exception {
        RandomDialog random = new RandomDialog(factory);
        Map<String, Field> fields = Nodes.fields(factory);
        Map<String, Object> defaults = Nodes.defaults(factory);
        List<Option<?>> options = Nodes.options(factory);
        for (int draw = 0; draw < OPENED_DIALOGS; draw++) {
            Map<String, Object> saved = random.next();
            OpenDialog dialog = new OpenDialog(factory, saved, Optional.of(random.table()));
            List<Option<?>> shownAndChanged = options.stream()
                    .filter(option -> !Objects.deepEquals(saved.get(option.key()), defaults.get(option.key())))
                    .filter(option -> dialog.isShown(Objects.requireNonNull(fields.get(option.key()))))
                    .toList();

            assertThat(random.settings(saved).changed())
                    .as("%s", saved)
                    .containsExactlyInAnyOrderElementsOf(shownAndChanged);
        }
    }

    @ParameterizedTest
    @MethodSource(Nodes.ALL)
    void theDefaultsAreThoseOfTheEngine(ModernNodeFactory<?> factory) throws Exception {
        Map<String, Object> defaults = Nodes.defaults(factory);
        RandomDialog dialog = new RandomDialog(factory);

        assertThat(dialog.settings(dialog.untouched()).changed())
                .allMatch(option -> defaults.get(option.key()) instanceof ColumnFilter);
    }

    @ParameterizedTest
    @MethodSource(Nodes.ALL)
    void everyChoiceIsOfferedAndExplained(ModernNodeFactory<?> factory) throws Exception {
        for (Option<?> option : Nodes.options(factory)) {
            List<Choice> choices = option.domain().choices();
            if (choices.isEmpty()) {
                continue;
            }
            Field field = Objects.requireNonNull(Nodes.fields(factory).get(option.key()));
            String popUp =
                    Widgets.of(factory).on(field, Widget.class).orElseThrow().description();

            assertThat(Nodes.offered(factory, field))
                    .as(option.key())
                    .containsExactlyInAnyOrderElementsOf(
                            choices.stream().map(Choice::word).toList());
            assertThat(choices)
                    .allSatisfy(choice ->
                            assertThat(choice.explanation()).endsWith(".").isSubstringOf(popUp));
        }
    }

    @ParameterizedTest
    @MethodSource(Nodes.ALL)
    void numberFieldsCheckTheRangeOfTheirOption(ModernNodeFactory<?> factory) {
        Widgets widgets = Widgets.of(factory);
        for (Option<?> option : Nodes.options(factory)) {
            Field field = Objects.requireNonNull(Nodes.fields(factory).get(option.key()));
            if (field.getType() == int.class || field.getType() == double.class) {
                Domain.Range range = option.domain().range().orElseThrow();
                NumberInputWidget number =
                        widgets.on(field, NumberInputWidget.class).orElseThrow();
                assertBound(option, number.minValidation(), range.min(), range.minIncluded());
                assertBound(option, number.maxValidation(), range.max(), range.maxIncluded());
            }
        }
    }

    private static void assertBound(Option<?> option, @Nullable Class<?> bound, double limit, boolean included) {
        if (Double.isFinite(limit)) {
            assertThat(bound)
                    .as("Add the limit %s of %s to Bounds", limit, option)
                    .isNotNull()
                    .isFinal();
            assertThat(Nodes.create(Objects.requireNonNull(bound)))
                    .extracting("limit", "included")
                    .containsExactly(limit, included);
        }
    }

    /** Messages name a control by its title. */
    @ParameterizedTest
    @MethodSource(Nodes.ALL)
    void titlesAreDistinctAndPopUpsStandAlone(ModernNodeFactory<?> factory) throws Exception {
        Widgets widgets = Widgets.of(factory);
        List<Widget> controls = widgets.fields().stream()
                .flatMap(field -> widgets.on(field, Widget.class).stream())
                .toList();

        assertThat(controls)
                .extracting(Widget::title)
                .doesNotHaveDuplicates()
                .allMatch(title -> Character.isUpperCase(title.charAt(0)))
                .noneMatch(title -> title.contains("\"") || title.contains("\\"));
        assertThat(controls)
                .extracting(Widget::description)
                .noneMatch(String::isBlank)
                .allSatisfy(DefaultNodeDescriptionUtil::parse);
    }

    @ParameterizedTest
    @MethodSource(Nodes.ALL)
    void theHelpIsWellFormedAndTheIconHasSixteenPixels(ModernNodeFactory<?> factory) throws IOException {
        BufferedImage icon = ImageIO.read(factory.getIcon());
        assertThat(List.of(icon.getWidth(), icon.getHeight())).containsOnly(16);
        assertThat(NodeHelp.manual(factory.getClass())).contains("<h3>When it misleads</h3>");
    }
}
