package org.waylight.app.ui;

import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.waylight.engine.map.InputException;
import org.waylight.engine.search.Parameter;

/** A number with a slider, a typed field and its unit. A value out of range is refused, with the range. */
public final class AmountField extends VBox {
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");

    private static final double CLOCK_STEP_SECONDS = 300;

    private final Parameter.Amount parameter;
    private final DoubleConsumer onChange;
    private final TextField field = new TextField();
    private final Slider slider = new Slider();
    private final Label error = Ui.wrapped("", "error");
    private double value;
    private boolean showing;

    public AmountField(Parameter.Amount parameter, double initial, DoubleConsumer onChange) {
        super(2);
        this.parameter = parameter;
        this.onChange = onChange;
        field.setId(parameter.id());
        field.setAccessibleText(parameter.label());
        field.setAlignment(Pos.CENTER_RIGHT);
        field.setPrefWidth(parameter.isCount() ? 54 : 84);
        Ui.onCommit(field, this::commit);
        Ui.slim(slider, parameter.label()).setId(parameter.id() + "-slider");
        slider.valueProperty().addListener((property, before, after) -> slide(after.doubleValue()));
        error.setId(parameter.id() + "-error");
        getChildren()
                .addAll(
                        Ui.row(
                                new Label(parameter.label()
                                        + (parameter.symbol().isEmpty() ? "" : " (" + parameter.symbol() + ")")),
                                field),
                        slider,
                        error);
        setSliderMax(parameter.usualMax());
        show(initial);
    }

    public void setSliderMax(double max) {
        showing = true;
        double step = parameter.isClock()
                ? CLOCK_STEP_SECONDS
                : parameter.isCount() ? 1 : max < 1 ? 0.01 : Math.pow(10, Math.floor(Math.log10(max / 100)));
        slider.setMin(parameter.min() == 0 ? 0 : Math.max(parameter.min(), step));
        slider.setMax(max);
        slider.setBlockIncrement(step);
        slider.setValue(value);
        showing = false;
    }

    /** Shows a value that was set elsewhere. */
    public void show(double shown) {
        value = shown;
        showing = true;
        slider.setValue(shown);
        showing = false;
        field.setText(parameter.format(shown));
        Ui.show(error, false);
    }

    private void slide(double position) {
        double rounded = Math.max(
                slider.getMin(), Math.round(position / slider.getBlockIncrement()) * slider.getBlockIncrement());
        if (!showing && rounded != value) {
            show(rounded);
            onChange.accept(rounded);
        }
    }

    private void commit() {
        String text = field.getText().replaceAll("[\\s\u00A0]", "");
        boolean kilometres = parameter.unit().equals("m") && text.endsWith("km");
        text = text.replaceFirst((kilometres ? "km" : Pattern.quote(parameter.unit())) + "$", "");
        text = GROUPED.matcher(text).matches() ? text.replace(",", "") : text.replace(',', '.');
        // Nobody types a second of the day: "17" and "17.30" are hours.
        text = parameter.isClock()
                ? text.replace('.', ':')
                        .replaceFirst("^(\\d{1,2})(\\d\\d)$", "$1:$2")
                        .replaceFirst("^\\d+$", "$0:00")
                : text;
        try {
            double typed = parameter.parse(kilometres ? text + "e3" : text);
            boolean changed = typed != value;
            show(typed);
            if (changed) {
                onChange.accept(typed);
            }
        } catch (InputException refused) {
            error.setText("Give " + parameter.range() + ".");
            Ui.show(error, true);
        }
    }
}
