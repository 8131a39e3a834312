package org.waylight.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javafx.event.ActionEvent;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxToolkit;
import org.waylight.engine.map.UnitSystem;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Parameter;

class AmountFieldTest {
    private static final Parameter.Amount RANGE = new Parameter.Amount("r", "Range", "r", "m", 0, 5000, 5000, 400.0);

    private final List<Double> changes = new ArrayList<>();
    private AmountField amount;
    private TextField field;
    private Slider slider;

    @BeforeEach
    void showTheFieldInFeet() throws Exception {
        FxToolkit.registerPrimaryStage();
        Units.use(UnitSystem.IMPERIAL);
        amount = new AmountField(RANGE, 1200, changes::add);
        field = (TextField) amount.lookup("#r");
        slider = (Slider) amount.lookup("#r-slider");
    }

    @AfterEach
    void goBackToMetric() {
        Units.use(UnitSystem.METRIC);
    }

    private void enter(String text) {
        field.setText(text);
        field.fireEvent(new ActionEvent());
    }

    @Test
    void showingOrLeavingTheFieldKeepsTheValueEvenIfTheUnitsChange() {
        assertThat(field.getText()).isEqualTo("3,937 ft");
        enter(field.getText());
        amount.setSliderMax(900);
        Units.use(UnitSystem.METRIC);
        enter(field.getText());

        assertThat(field.getText()).isEqualTo("1,200 m");
        assertThat(changes).isEmpty();
    }

    @Test
    void theSliderStepsInRoundFeet() {
        slider.increment();
        slider.increment();

        assertThat(field.getText()).isEqualTo("4,100 ft");
        assertThat(changes).containsExactly(1219.2, 1249.68);
    }

    @Test
    void aTypedValueIsConvertedOrRefusedWithTheRangeInFeet() {
        enter("1 km");
        assertThat(field.getText()).isEqualTo("3,281 ft");

        enter("4 mi");
        assertThat(((Label) amount.lookup("#r-error")).getText()).isEqualTo("Give a number from 0 to 16,404 ft.");
        assertThat(changes).containsExactly(1000.0);
    }
}
