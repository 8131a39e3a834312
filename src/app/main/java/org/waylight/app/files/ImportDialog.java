package org.waylight.app.files;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.waylight.app.ui.Ui;
import org.waylight.formats.FileGuess;
import org.waylight.formats.io.Words;
import org.waylight.formats.options.Column;
import org.waylight.formats.options.FileRole;

/** Shows a file as it would be imported, with every guess about it open to change. */
public final class ImportDialog extends StackPane {
    private static final Map<FileRole, List<Column>> COLUMNS = Map.of(
            FileRole.ROADS,
            List.of(Column.NAME, Column.HIGHWAY, Column.ONEWAY, Column.MAXSPEED),
            FileRole.POIS,
            List.of(Column.X, Column.Y, Column.NAME, Column.KIND),
            FileRole.INCIDENTS,
            List.of(Column.X, Column.Y, Column.KIND, Column.DATE, Column.WEIGHT),
            FileRole.ZONES,
            List.of(Column.X, Column.Y, Column.ID, Column.RADIUS, Column.ALPHA));
    private static final Map<String, String> WORDS = Map.ofEntries(
            Map.entry("roads", "Roads, as a new map"),
            Map.entry("pois", "Places to find"),
            Map.entry("incidents", "Incidents to avoid"),
            Map.entry("zones", "Zones"),
            Map.entry("traffic", "Traffic"),
            Map.entry("x", "Longitude or x"),
            Map.entry("y", "Latitude or y"),
            Map.entry("highway", "Road class"),
            Map.entry("oneway", "One-way"),
            Map.entry("maxspeed", "Speed limit"),
            Map.entry("shared", "Only where they touch"),
            Map.entry("crossings", "Also where they cross"),
            Map.entry("", "Automatic"));

    private final ImportModel model;
    private final GridPane form = new GridPane(10, 5);
    private final ImageView picture = new ImageView();
    private final Label outcome = Ui.wrapped("", "cell-text");

    public ImportDialog(ImportModel model) {
        this.model = model;
        Label title = Ui.label("", "strong");
        Button accept = Ui.styled(Ui.button("Import", model::accept), "accent");
        accept.disableProperty().bind(model.preview.isNull());
        Button cancel = Ui.button("Cancel", model::next);
        cancel.setId("import-cancel");
        outcome.setId("import-outcome");
        StackPane frame = Ui.styled(new StackPane(picture), "map-view");
        frame.setMinSize(ImportModel.PREVIEW_WIDTH, ImportModel.PREVIEW_HEIGHT);
        ScrollPane notes = new ScrollPane(outcome);
        notes.setFitToWidth(true);
        notes.setPrefSize(ImportModel.PREVIEW_WIDTH, 110);
        VBox card = Ui.styled(
                new VBox(
                        12,
                        title,
                        new HBox(18, new VBox(8, frame, notes), form),
                        new HBox(8, Ui.spacer(), accept, cancel)),
                "floating",
                "notice");
        card.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        getChildren().add(card);
        getStyleClass().add("veil");
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                model.next();
            }
        });
        model.file.subscribe(file -> {
            Ui.show(this, file != null);
            title.setText(file == null ? "" : "Import " + file.getFileName());
            buildForm();
        });
        model.guess.subscribe(guess -> buildForm());
        model.refusal.subscribe(refusal -> describe());
        model.preview.subscribe(preview -> {
            describe();
            if (preview != null && !form.isFocusWithin()) {
                accept.requestFocus();
            }
        });
    }

    private void describe() {
        ImportModel.Preview preview = model.preview.get();
        outcome.pseudoClassStateChanged(
                PseudoClass.getPseudoClass("refused"), !model.refusal.get().isEmpty());
        picture.setImage(preview == null ? null : imageOf(preview.picture()));
        outcome.setText(
                preview != null
                        ? preview.summary() + "\n"
                                + String.join("\n", preview.arrival().opened().warnings())
                        : model.refusal.get().isEmpty() ? "Reading…" : model.refusal.get());
    }

    private void buildForm() {
        FileGuess guess = model.guess.get();
        FileRole role = model.role();
        form.getChildren().clear();
        addPicker(
                "It holds", "role", Stream.of(FileRole.values()).map(Words::of).toList());
        addPicker("Layer", "layer", guess.layers());
        if (role == FileRole.TRAFFIC) {
            addPicker("Unit", "trafficUnit", List.of("", "seconds", "minutes", "kmh", "mph"));
        } else {
            addField("Coordinate system", "crs", guess.crs().isEmpty() ? "EPSG code, or plane" : guess.crs());
        }
        if (role == FileRole.ROADS) {
            addField("Metres in a unit", "unit", "Automatic");
            addPicker("Travel by", "mode", List.of("", "walk", "bike", "car"));
            addPicker("Join lines", "join", List.of("", "shared", "crossings"));
        } else if (role == FileRole.ZONES) {
            addField("Radius of points", "zoneRadius", "Metres");
        }
        COLUMNS.getOrDefault(role, List.of()).stream()
                .map(Words::of)
                .forEach(meaning -> addPicker(
                        wordFor(meaning),
                        "column " + meaning,
                        Stream.concat(Stream.of(""), guess.columns().stream()).toList()));
        addField("Filter (CQL)", "filter", "kind = 'cafe'");
    }

    private void addPicker(String name, String word, List<String> options) {
        if (options.size() > 1) {
            boolean areOwnNames = word.equals("layer") || word.startsWith("column");
            add(
                    name,
                    Ui.picker(
                            name,
                            options,
                            model.choice(word),
                            option -> areOwnNames && !option.isEmpty() ? option : wordFor(option),
                            option -> {
                                model.choose(word, option);
                                if (word.equals("role")) {
                                    buildForm();
                                }
                            }));
        }
    }

    private void addField(String name, String word, String prompt) {
        TextField field = new TextField(model.choice(word));
        field.setId("import-" + word);
        field.setAccessibleText(name);
        field.setPromptText(prompt);
        Ui.onCommit(field, () -> Optional.ofNullable(model.file.get())
                .ifPresent(file -> model.choose(word, field.getText())));
        add(name, field);
    }

    private void add(String name, Control control) {
        control.setPrefWidth(210);
        form.addRow(form.getRowCount(), new Label(name), control);
    }

    private static String wordFor(String id) {
        return WORDS.getOrDefault(id, Ui.capitalised(id));
    }

    private static Image imageOf(BufferedImage source) {
        int width = source.getWidth();
        WritableImage image = new WritableImage(width, source.getHeight());
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        width,
                        source.getHeight(),
                        PixelFormat.getIntArgbInstance(),
                        source.getRGB(0, 0, width, source.getHeight(), null, 0, width),
                        0,
                        width);
        return image;
    }
}
