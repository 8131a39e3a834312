package org.waylight.app.files;

import java.util.List;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.waylight.app.ui.Ui;
import org.waylight.formats.options.FileRole;

/** Shows a file as it would be imported: a form with every guess open to change, a preview, and the report. */
public final class ImportDialog extends StackPane {
    /** The height depends on the role alone, so that the dialog keeps still while the file is read again. */
    private static final double HEIGHT_FOR_ROADS = 620;

    private static final double HEIGHT_FOR_LAYERS = 480;

    private final ImportModel model;
    private final Label outcome = Ui.wrapped("");
    private final VBox report = new VBox();
    private boolean isTouched;

    public ImportDialog(ImportModel model) {
        this.model = model;
        Label title = Ui.label("", "strong");
        Button accept = Ui.styled(Ui.button("Import", model::accept), "accent");
        accept.disableProperty().bind(model.preview.isNull());
        Button cancel = Ui.button("Cancel", model::next);
        cancel.setId("import-cancel");
        outcome.setId("import-outcome");
        ScrollPane form = Ui.scrollingBare(new ImportFields(model));
        form.setMinWidth(270);
        form.setPrefWidth(345);
        ScrollPane codes = Ui.scrollingBare(new VBox(new OneWayCodesView(model)));
        VBox middle = new VBox(10, preview(), codes);
        middle.setMinWidth(ImportPicture.WIDTH);
        middle.setMaxWidth(ImportPicture.WIDTH);
        ScrollPane account = Ui.scrollingBare(new VBox(12, outcome, report));
        account.setPrefWidth(340);
        HBox columns = new HBox(16, form, middle, account);
        columns.setMinHeight(0);
        VBox.setVgrow(columns, Priority.ALWAYS);
        VBox card = Ui.styled(
                new VBox(title, columns, new HBox(8, Ui.spacer(), accept, cancel)), "floating", "notice", "sheet");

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
            isTouched = false;
            title.setText(file == null ? "" : "Import " + file.getFileName());
        });
        model.refusal.subscribe(refusal -> describe());
        model.report.subscribe(
                read -> report.getChildren().setAll(read == null ? List.of() : List.of(new ReportView(read, false))));
        Runnable fitHeight =
                () -> card.setPrefHeight(model.role() == FileRole.ROADS ? HEIGHT_FOR_ROADS : HEIGHT_FOR_LAYERS);
        model.guess.subscribe(guess -> fitHeight.run());
        // The focus goes to Import once the file has been read, unless the user has already begun to change things.
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> isTouched = true);
        addEventFilter(KeyEvent.KEY_PRESSED, event -> isTouched = true);
        model.preview.subscribe(preview -> {
            describe();
            fitHeight.run();
            if (preview != null && !isTouched) {
                accept.requestFocus();
            }
        });
    }

    private Node preview() {
        ImageView picture = new ImageView();
        picture.setId("import-picture");
        picture.setOnMouseClicked(event -> model.lookCloserAt(event.getX(), event.getY()));
        picture.setCursor(Cursor.CROSSHAIR);
        Button zoom = Ui.styled(Ui.button("", model::switchZoom), "compact");
        zoom.setId("import-zoom");
        StackPane.setAlignment(zoom, Pos.TOP_RIGHT);
        StackPane.setMargin(zoom, new Insets(8));
        model.picture.subscribe(shown -> {
            picture.setImage(shown == null ? null : Ui.image(shown.image()));
            zoom.setVisible(shown != null);
            zoom.setText(shown != null && shown.isCloseUp() ? "Show the whole map" : "Look closer");
        });
        StackPane frame = Ui.styled(new StackPane(picture, zoom), "map-view");
        frame.setMinSize(ImportPicture.WIDTH, ImportPicture.HEIGHT);
        return frame;
    }

    private void describe() {
        ImportModel.Preview preview = model.preview.get();
        String refusal = model.refusal.get();
        outcome.pseudoClassStateChanged(PseudoClass.getPseudoClass("refused"), !refusal.isEmpty());
        outcome.setText(preview != null ? preview.summary() : refusal.isEmpty() ? "Reading…" : refusal);
        Ui.show(report, refusal.isEmpty());
    }
}
