package org.waylight.app.ui;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.DoubleConsumer;
import javafx.beans.value.ChangeListener;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.UnitSystem;
import org.waylight.engine.search.Parameter;

/**
 * A number with a slider, a typed field and its unit. A value out of range is refused, with the range. Lengths and
 * speeds are shown in the chosen units, but the value that it takes and gives is in the parameter's own.
 */
public final class AmountField extends VBox {
    private static final double CLOCK_STEP_SECONDS = 300;

    private final Parameter.Amount parameter;
    private final DoubleConsumer onChange;
    private final TextField field = new TextField();
    private final Slider slider = new Slider();
    private final Label error = Ui.wrapped("", "error");
    private double value;
    private double sliderMax;
    private String shownText = "";
    private boolean showing;
    private final ChangeListener<UnitSystem> onNewUnits = (property, before, after) -> show(value);

    public AmountField(Parameter.Amount parameter, double initial, DoubleConsumer onChange) {
        super(1);
        this.parameter = parameter;
        this.onChange = onChange;
        field.setId(parameter.id());
        field.setAccessibleText(parameter.label());
        field.setAlignment(Pos.CENTER_RIGHT);
        field.setPrefWidth(84);
        field.getStyleClass().add("amount");
        ShownUnits.follow(onNewUnits);
        Ui.onCommit(field, this::commit);
        Ui.slim(slider, parameter.label()).setId(parameter.id() + "-slider");
        slider.valueProperty().addListener((property, before, after) -> slide(after.doubleValue()));
        error.setId(parameter.id() + "-error");
        getChildren().addAll(Ui.row(nameOf(parameter), field), slider, error);
        sliderMax = parameter.usualMax();
        show(initial);
    }

    /** Plain words with the field's symbol after them. What follows an underscore in the symbol is a subscript. */
    private static Node nameOf(Parameter.Amount parameter) {
        String[] symbol = parameter.symbol().split("_", 2);
        HBox name = new HBox(new Label(parameter.label() + (symbol[0].isEmpty() ? "" : ", " + symbol[0])));
        if (symbol.length > 1) {
            name.getChildren().add(Ui.label(symbol[1], "subscript"));
        }
        name.setAlignment(Pos.CENTER_LEFT);
        return name;
    }

    public void setSliderMax(double max) {
        sliderMax = max;
        placeSlider();
    }

    /** Shows a value that was set elsewhere, or the same one again after the units have changed. */
    public void show(double shown) {
        value = shown;
        placeSlider();
        shownText = parameter.show(shown);
        field.setText(shownText);
        Ui.show(error, false);
    }

    private void placeSlider() {
        showing = true;
        double step = step();
        slider.setMin(parameter.min() == 0 ? 0 : Math.max(parameter.min(), step));
        slider.setMax(sliderMax);
        slider.setBlockIncrement(step);
        slider.setValue(value);
        showing = false;
    }

    /** The slider's step in the parameter's own unit. Unless it is a time, it is a power of ten in the shown unit. */
    private double step() {
        if (parameter.isClock()) {
            return CLOCK_STEP_SECONDS;
        }
        double own =
                parameter.isCount() ? 1 : sliderMax < 1 ? 0.01 : Math.pow(10, Math.floor(Math.log10(sliderMax / 100)));
        return Math.pow(10, Math.rint(Math.log10(own * parameter.shownPerUnit()))) / parameter.shownPerUnit();
    }

    private void slide(double position) {
        if (showing) {
            return;
        }
        double step = slider.getBlockIncrement();
        // Twelve digits drop the noise of the arithmetic, so that 100 ft are kept as 30.48 m.
        double stepped = BigDecimal.valueOf(Math.max(slider.getMin(), Math.round(position / step) * step))
                .round(new MathContext(12))
                .doubleValue();
        change(Math.max(parameter.min(), Math.min(parameter.max(), stepped)));
    }

    /** The text is rounded, so it is read only if the user has changed it. */
    private void commit() {
        try {
            double typed = field.getText().equals(shownText) ? value : parameter.parseShown(field.getText());
            change(typed);
            show(value);
        } catch (InputException refused) {
            error.setText("Give " + parameter.shownRange() + ".");
            Ui.show(error, true);
        }
    }

    private void change(double changed) {
        if (changed != value) {
            show(changed);
            onChange.accept(changed);
        }
    }
}
