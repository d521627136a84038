package org.redraw.knime.dialog;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.redraw.engine.InputException;
import org.redraw.engine.option.Option;

/**
 * A share that is shown in percent, because the arrows of a number field step by 0.1. The field is a decimal, so that
 * the saved share comes back to the last bit.
 */
public abstract class Percent extends ConvertedControl<BigDecimal> {
    private final Option<Double> option;

    protected Percent(Option<Double> option) {
        super(option);
        this.option = option;
    }

    public static BigDecimal of(double share) {
        return BigDecimal.valueOf(share).movePointRight(2);
    }

    @Override
    final String text(BigDecimal percent) {
        return percent.movePointLeft(2).toPlainString();
    }

    @Override
    final BigDecimal parse(String text) {
        try {
            return of(option.parse(text));
        } catch (InputException outOfRange) {
            throw new InputException("Option " + option + " must be above 0 and below 100 in the dialog."
                    + " A flow variable gives it as a share below 1, such as 0.95.");
        }
    }

    @Override
    final String savedText(NodeSettingsRO settings) throws InvalidSettingsException {
        return Double.toString(settings.getDouble(key()));
    }

    /** The dialog sends null for an emptied field. Loading refuses what is saved for it. */
    @Override
    public final void save(@Nullable BigDecimal percent, NodeSettingsWO settings) {
        settings.addDouble(key(), percent == null ? 0 : Double.parseDouble(text(percent)));
    }
}
