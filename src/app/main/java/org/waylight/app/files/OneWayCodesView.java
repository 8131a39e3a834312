package org.waylight.app.files;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.geometry.HPos;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Units;
import org.waylight.formats.options.Direction;
import org.waylight.formats.report.ImportReport;
import org.waylight.formats.report.OneWayCodes;

/** Lists each value of the one-way column with its count, and lets the user say what it means. */
final class OneWayCodesView extends VBox {
    private final ImportModel model;
    private final Label heading = Ui.heading("");
    private final Label advice = Ui.wrapped("", "cell-text");
    private final GridPane rows = new GridPane(12, 4);
    private final Map<String, Label> doubts = new LinkedHashMap<>();
    private String column = "";

    OneWayCodesView(ImportModel model) {
        super(6);
        this.model = model;
        advice.setId("codes-advice");
        getChildren().addAll(heading, advice, rows);
        model.report.subscribe(report -> show(Optional.ofNullable(report).flatMap(ImportReport::oneWayCodes)));
    }

    /** The rows stay while their values do, so that the list that the user is working in keeps the focus. */
    private void show(Optional<OneWayCodes> found) {
        Ui.show(this, found.isPresent());
        List<OneWayCodes.Code> codes = found.stream()
                .flatMap(all -> all.codes().stream())
                .limit(OneWayCodes.MOST)
                .toList();
        String name = found.map(OneWayCodes::column).orElse("");
        if (!name.equals(column)
                || !doubts.keySet()
                        .equals(codes.stream().map(OneWayCodes.Code::value).collect(toSet()))) {
            column = name;
            doubts.clear();
            rows.getChildren().clear();
            codes.forEach(this::addRow);
        }
        codes.forEach(code -> requireNonNull(doubts.get(code.value())).setVisible(code.isUnclear()));
        heading.setText("ONE-WAY CODES IN “" + name + "”");
        advice.setText(
                model.ignoresOneWay()
                        ? "Walkers go both ways, so these count only by bike or by car."
                        : "Compare the arrows with a street that you know.");
    }

    private void addRow(OneWayCodes.Code code) {
        Label value = Ui.label(
                code.value().isEmpty() ? "empty" : code.value(), code.value().isEmpty() ? "muted" : "strong");
        value.setMinWidth(44);
        value.setMaxWidth(90);
        Label count = Ui.label(Units.count(code.count(), "line"), "muted", "cell-text");
        count.setMinWidth(USE_PREF_SIZE);
        GridPane.setHalignment(count, HPos.RIGHT);
        ComboBox<Direction> meaning = Ui.picker(
                "Code " + value.getText(),
                List.of(Direction.values()),
                code.meaning(),
                OneWayCodesView::wordsFor,
                chosen -> model.chooseCode(code.value(), chosen));
        // Opening the list and keeping the guess confirms it.
        meaning.setOnHidden(event -> model.chooseCode(code.value(), meaning.getValue()));
        meaning.setPrefWidth(190);
        meaning.setMinWidth(USE_PREF_SIZE);
        Label doubt = Ui.label("a guess", "remark");
        doubt.setMinWidth(USE_PREF_SIZE);
        doubts.put(code.value(), doubt);
        rows.addRow(doubts.size() - 1, value, count, meaning, doubt);
    }

    private static String wordsFor(Direction direction) {
        return switch (direction) {
            case BOTH -> "Two-way";
            case FORWARD -> "One-way, as drawn";
            case BACKWARD -> "One-way, reversed";
            case CLOSED -> "Closed to vehicles";
        };
    }
}
