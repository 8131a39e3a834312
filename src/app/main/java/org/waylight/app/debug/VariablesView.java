package org.waylight.app.debug;

import java.util.List;
import java.util.Map;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.waylight.app.ui.Ui;
import org.waylight.engine.search.Variable;
import org.waylight.render.narration.RunInspection;

/** The algorithm's variables at the current step. Those that the step assigned are lit, and show what they were. */
final class VariablesView extends VBox {
    private static final PseudoClass CHANGED = PseudoClass.getPseudoClass("changed");

    private static final double SYMBOL_WIDTH = 70;

    private final RunModel runs;

    private static final class Row extends HBox {
        final Formula symbol = Ui.styled(new Formula(""), "symbol");
        final Label meaning = Ui.label("", "muted", "small");
        final Label before = Ui.label("", "muted", "cell-text");
        final Label value = Ui.label("", "cell-text", "variable-value");
        final Tooltip whole = new Tooltip();

        Row() {
            symbol.setMinWidth(SYMBOL_WIDTH);
            // The meaning takes only the room that the value leaves.
            meaning.setPrefWidth(0);
            meaning.setMaxWidth(Double.MAX_VALUE);
            HBox.setHgrow(meaning, Priority.ALWAYS);
            getChildren().addAll(symbol, meaning, before, value);
            getStyleClass().add("variable");
            Tooltip.install(this, whole);
        }

        void show(Variable variable, Variable.Value now) {
            symbol.setText(variable.symbol());
            meaning.setText(variable.meaning());
            Ui.say(before, now.before().isEmpty() ? "" : now.before() + " →");
            value.setText(now.text().isEmpty() ? "–" : now.text());
            whole.setText(variable.symbol() + " = " + value.getText()
                    + (variable.meaning().isEmpty() ? "" : "\n" + Ui.capitalised(variable.meaning())));
            pseudoClassStateChanged(CHANGED, now.isChanged());
        }
    }

    VariablesView(RunModel runs) {
        this.runs = runs;
        setId("variables");
        runs.onChange(this::refresh);
        refresh();
    }

    private void refresh() {
        List<Map.Entry<Variable, Variable.Value>> values = runs.ready().stream()
                .flatMap(run ->
                        RunInspection.variablesAt(run.replay(), runs.playback.position.get()).entrySet().stream())
                .toList();
        getChildren()
                .remove(
                        Math.min(values.size(), getChildren().size()),
                        getChildren().size());
        while (getChildren().size() < values.size()) {
            getChildren().add(new Row());
        }
        for (int row = 0; row < values.size(); row++) {
            ((Row) getChildren().get(row))
                    .show(values.get(row).getKey(), values.get(row).getValue());
        }
    }
}
