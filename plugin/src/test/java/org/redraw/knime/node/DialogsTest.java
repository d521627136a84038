package org.redraw.knime.node;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import javax.imageio.ImageIO;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.redraw.engine.InputException;
import org.redraw.engine.choice.Choice;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.Settings;

/** Each dialog against the options of its analysis. */
class DialogsTest {
    private static final int DIALOGS = 2000;

    @ParameterizedTest
    @MethodSource(Nodes.ALL)
    void everyOptionOfTheEngineIsReachable(ModernNodeFactory<?> factory) throws Exception {
        RandomDialog dialog = new RandomDialog(factory);
        Set<Option<?>> reached = new HashSet<>();
        int options = Nodes.model(factory).options().size();
        // An option behind two choices is rarely shown.
        for (int draw = 0; draw < 100 * DIALOGS && reached.size() < options; draw++) {
            reached.addAll(dialog.next().changed());
        }

        assertThat(reached)
                .containsExactlyInAnyOrderElementsOf(Nodes.model(factory).options());
    }

    @ParameterizedTest
    @MethodSource(Nodes.ALL)
    void noOptionIsPassedWhereItDoesNotApply(ModernNodeFactory<?> factory) throws Exception {
        RandomDialog dialog = new RandomDialog(factory);
        Set<String> refusals = new TreeSet<>();
        int planned = 0;
        for (int draw = 0; draw < DIALOGS; draw++) {
            Settings settings = dialog.next();
            try {
                Nodes.model(factory).specs(dialog.input(), List.of(Optional.empty(), Optional.empty()), () -> settings);
                planned++;
            } catch (InputException refusal) {
                refusals.add(refusal.getMessage());
            }
        }

        assertThat(refusals)
                .filteredOn(message -> message.contains("applies only"))
                .isEmpty();
        assertThat(planned).as("valid dialogs, beside %s", refusals).isPositive();
    }

    @ParameterizedTest
    @MethodSource(Nodes.ALL)
    void theDefaultsAreThoseOfTheEngine(ModernNodeFactory<?> factory) throws Exception {
        Map<String, Field> fields = Nodes.fields(factory);

        assertThat(new RandomDialog(factory).untouched().changed())
                .allMatch(option -> fields.get(option.key()).getType() == ColumnFilter.class);
    }

    @ParameterizedTest
    @MethodSource(Nodes.ALL)
    void listsAndRangesBelongToTheirOption(ModernNodeFactory<?> factory) throws Exception {
        for (Option<?> option : Nodes.model(factory).options()) {
            Field field = Nodes.fields(factory).get(option.key());
            if (!option.domain().choices().isEmpty()) {
                StringChoicesProvider list = (StringChoicesProvider)
                        Nodes.create(field.getAnnotation(ChoicesProvider.class).value());
                assertThat(list.computeState(port -> Optional.empty()))
                        .extracting(StringChoice::id)
                        .as(option.key())
                        .isEqualTo(option.domain().choices().stream()
                                .map(Choice::word)
                                .toList());
            }
            NumberInputWidget number = field.getAnnotation(NumberInputWidget.class);
            if (number != null) {
                for (Class<?> bound : List.of(number.minValidation(), number.maxValidation())) {
                    if (!Modifier.isAbstract(bound.getModifiers())) {
                        assertThat(Nodes.create(bound))
                                .as(option.key())
                                .hasFieldOrPropertyWithValue(
                                        "range", option.domain().range().orElseThrow());
                    }
                }
            }
        }
    }

    /** The engine's messages name an option by its key, and the user has to find it in the dialog. */
    @ParameterizedTest
    @MethodSource(Nodes.ALL)
    void eachTitleStartsWithItsKey(ModernNodeFactory<?> factory) {
        assertThat(Nodes.fields(factory))
                .allSatisfy((key, field) -> assertThat(
                                field.getAnnotation(Widget.class).title().replace(' ', '-'))
                        .startsWithIgnoringCase(key));
    }

    @ParameterizedTest
    @MethodSource(Nodes.ALL)
    void theHelpIsWellFormedAndTheIconHasSixteenPixels(ModernNodeFactory<?> factory) throws IOException {
        BufferedImage icon = ImageIO.read(factory.getIcon());
        assertThat(List.of(icon.getWidth(), icon.getHeight())).containsOnly(16);
        assertThat(NodeHelp.manual(factory.getClass())).contains("<h3>When it misleads</h3>");
    }
}
