package org.waylight.app.safety;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.converter.LocalDateStringConverter;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.MapModel;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Incidents;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Scoring;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Parameter;
import org.waylight.formats.io.Words;

/** Which incidents count, and how much: by the hour of departure, the date and the kind. */
final class IncidentFilters extends VBox {
    private static final Parameter.Amount WEIGHT =
            new Parameter.Amount("weight", "", "", "×", 0, Scoring.MAX_WEIGHT, 0, 1.0);
    private static final double KIND_ROW_HEIGHT = 28;

    private final ScoringModel model;
    private final CheckBox byHour;
    private final Slider hour = new Slider(0, 23, 22);
    private final Label hourText = Ui.label("", "muted");
    private final DatePicker first = datePicker("First day", true);
    private final DatePicker last = datePicker("Last day", false);
    private final HBox dates = Ui.row(first, new Label("to"), Ui.spacer(), last);
    private final ListView<String> kinds = new ListView<>();
    private final Label error = Ui.wrapped("", "error");
    private Map<String, Integer> counts = Map.of();
    private LocalDate earliest = LocalDate.EPOCH;
    private LocalDate latest = LocalDate.EPOCH;
    private boolean showing;

    IncidentFilters(ScoringModel model) {
        super(6);
        this.model = model;
        byHour = Ui.checkBox("Leaving at", false, on -> applyHour());
        byHour.setId("by-hour");
        Ui.slim(hour, "Hour of departure").setBlockIncrement(1);
        hour.disableProperty().bind(byHour.selectedProperty().not());
        hour.valueProperty().addListener((property, before, after) -> applyHour());
        kinds.setId("weights");
        kinds.setFixedCellSize(KIND_ROW_HEIGHT);
        kinds.setCellFactory(view -> new KindRow());
        Ui.show(error, false);
        getChildren()
                .addAll(
                        Ui.row(byHour, hourText),
                        hour,
                        dates,
                        error,
                        Ui.styled(Ui.heading("Weight of each kind"), "inner"),
                        kinds);
        model.scoring.subscribe(this::show);
    }

    /** The filters for the open map's incidents, or a note in their place while it has none. */
    static Node of(ScoringModel model, MapModel map, Runnable loadIncidents) {
        IncidentFilters filters = new IncidentFilters(model);
        Node none = ScoringView.noIncidents(loadIncidents);
        map.shown.map(RoadMap::incidents).orElse(Incidents.NONE).subscribe(incidents -> {
            Ui.show(filters, !incidents.isEmpty());
            Ui.show(none, incidents.isEmpty());
            filters.offer(incidents);
        });
        return new VBox(filters, none);
    }

    private void offer(Incidents incidents) {
        byHour.setDisable(!incidents.haveTimes());
        Ui.show(hour, incidents.haveTimes());
        earliest = incidents.firstDate().orElse(LocalDate.EPOCH);
        latest = incidents.lastDate().orElse(LocalDate.EPOCH);
        Ui.show(dates, incidents.firstDate().isPresent());
        counts = incidents.kinds();
        kinds.getItems().setAll(counts.keySet());
        kinds.setPrefHeight(Math.min(6, counts.size()) * KIND_ROW_HEIGHT + 4);
        show(model.scoring.get());
    }

    private void show(Scoring scoring) {
        showing = true;
        byHour.setSelected(scoring.hours() != Scoring.Hours.ALL);
        if (scoring.hours() != Scoring.Hours.ALL && scoring.hours() != chosenHours()) {
            hour.setValue(scoring.hours() == Scoring.Hours.DAY ? 12 : 22);
        }
        hourText.setText(
                byHour.isDisabled()
                        ? "the incidents have no times"
                        : !byHour.isSelected()
                                ? "any hour"
                                : TimeOfDay.format(Math.rint(hour.getValue()) * TimeOfDay.HOUR) + ", "
                                        + Words.of(scoring.hours()) + " scores");
        first.setValue(scoring.firstDay().equals(LocalDate.MIN) ? earliest : scoring.firstDay());
        last.setValue(scoring.lastDay().equals(LocalDate.MAX) ? latest : scoring.lastDay());
        kinds.refresh();
        showing = false;
    }

    private Scoring.Hours chosenHours() {
        return byHour.isSelected()
                ? Scoring.Hours.at(LocalTime.of((int) Math.rint(hour.getValue()), 0))
                : Scoring.Hours.ALL;
    }

    private void applyHour() {
        Scoring.Hours hours = chosenHours();
        if (!showing) {
            apply(scoring -> scoring.withHours(hours));
            show(model.scoring.get());
        }
    }

    private void apply(UnaryOperator<Scoring> change) {
        try {
            if (!showing && !change.apply(model.scoring.get()).equals(model.scoring.get())) {
                model.change(change);
            }
            Ui.show(error, false);
        } catch (InputException refused) {
            refuse(Ui.capitalised(String.valueOf(refused.getMessage())) + ".");
        }
    }

    private void refuse(String reason) {
        error.setText(reason);
        Ui.show(error, true);
    }

    private DatePicker datePicker(String name, boolean isFirst) {
        DatePicker picker = new DatePicker();
        picker.setId(Ui.idOf(name));
        picker.setAccessibleText(name);
        picker.setPrefWidth(124);
        picker.setConverter(new LocalDateStringConverter(DateTimeFormatter.ISO_LOCAL_DATE, null) {
            @Override
            public LocalDate fromString(String text) {
                try {
                    return LocalDate.parse(text.strip());
                } catch (DateTimeParseException bad) {
                    refuse("Write a date as 2024-03-31.");
                    return picker.getValue();
                }
            }
        });
        picker.valueProperty()
                .addListener((property, before, day) -> apply(scoring -> isFirst
                        ? scoring.withDays(day, scoring.lastDay())
                        : scoring.withDays(scoring.firstDay(), day)));
        return picker;
    }

    private final class KindRow extends ListCell<String> {
        private final Label name = Ui.label("", "cell-text");
        private final TextField weight = Ui.styled(new TextField(), "compact");

        KindRow() {
            setPrefWidth(0);
            weight.setPrefWidth(48);
            weight.setAlignment(Pos.CENTER_RIGHT);
            Ui.onCommit(weight, this::commit);
        }

        @Override
        protected void updateItem(@Nullable String kind, boolean empty) {
            super.updateItem(kind, empty);
            setGraphic(kind == null ? null : Ui.row(name, weight));
            if (kind != null) {
                name.setText((kind.isEmpty() ? "Of no kind" : Ui.capitalised(kind)) + " ("
                        + Units.number(counts.getOrDefault(kind, 0)) + ")");
                weight.setText(BigDecimal.valueOf(model.scoring.get().weights().getOrDefault(kind, 1.0))
                        .stripTrailingZeros()
                        .toPlainString());
                weight.setAccessibleText("Weight of " + kind);
            }
        }

        private void commit() {
            String kind = getItem();
            if (kind != null) {
                apply(scoring -> {
                    Map<String, Double> weights = new HashMap<>(scoring.weights());
                    weights.put(kind, WEIGHT.parse(weight.getText().replace(',', '.')));
                    weights.remove(kind, 1.0);
                    return scoring.withWeights(weights);
                });
            }
        }
    }
}
