package org.waylight.app.files;

import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.StringProperty;
import javafx.css.PseudoClass;
import javafx.event.ActionEvent;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.waylight.app.files.TownModel.Activity;
import org.waylight.app.ui.ThemedDialog;
import org.waylight.app.ui.Ui;
import org.waylight.formats.online.Nominatim;
import org.waylight.formats.online.Overpass;

/**
 * File ▸ Open a town: the view of a {@link TownModel}. Enter searches from the name and downloads from the matches.
 * Escape stops a download, and otherwise closes the dialog.
 */
final class TownDialog {
    private static final ButtonType DOWNLOAD = new ButtonType("Download and open", ButtonBar.ButtonData.OK_DONE);
    private static final double WIDTH = 620;
    private static final double HEIGHT = 490;

    /** Room for two lines, so that a message moves nothing. */
    private static final double STATUS_HEIGHT = 36;

    private final TownModel model;
    private final TextField name = new TextField();
    private final TownList matches;
    private final ThemedDialog dialog;
    private final Button cancel;

    TownDialog(TownModel model, Window owner) {
        this.model = model;
        matches = new TownList(model, this::download);
        dialog = new ThemedDialog(owner, "Open a town", content(), DOWNLOAD, ButtonType.CANCEL);
        Button download = (Button) dialog.getDialogPane().lookupButton(DOWNLOAD);
        cancel = (Button) dialog.getDialogPane().lookupButton(ButtonType.CANCEL);
        download.setId("town-download");
        cancel.setId("town-cancel");
        ButtonBar.setButtonUniformSize(download, false);
        download.disableProperty().bind(model.chosen.isNull().or(model.activity.isNotEqualTo(Activity.NONE)));
        download.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            download();
        });
        cancel.addEventFilter(ActionEvent.ACTION, event -> {
            if (model.activity.get() == Activity.DOWNLOADING) {
                event.consume();
                model.stop();
            }
        });
        dialog.getDialogPane().addEventFilter(KeyEvent.KEY_PRESSED, this::onKey);
        dialog.setOnHidden(event -> model.stop());
        model.activity.subscribe(this::follow);
    }

    /** The dialog is made once and shown many times, so it is centred on its window anew each time. */
    void show() {
        model.resume();
        // A dialog with no position is centred on its owner.
        dialog.setX(Double.NaN);
        dialog.setY(Double.NaN);
        dialog.show();
        name.requestFocus();
        name.selectAll();
    }

    private void download() {
        model.download(dialog::close);
    }

    private Region content() {
        name.setId("town-name");
        name.setAccessibleText("Town, district or address");
        name.setPromptText("Town, district or address");
        name.textProperty().bindBidirectional(model.name);
        name.setOnAction(event -> model.search());
        HBox.setHgrow(name, Priority.ALWAYS);
        Button search = Ui.button("Search", model::search);
        search.setId("town-search");
        HBox question = new HBox(8, name, search);

        TownAreaForm area = new TownAreaForm(model);
        Node servers = servers();
        Ui.show(servers, false);
        Hyperlink toggle = Ui.link("Show the servers", () -> Ui.show(servers, !servers.isVisible()));
        toggle.textProperty()
                .bind(servers.visibleProperty().map(shown -> shown ? "Hide the servers" : "Show the servers"));
        toggle.setId("town-servers");

        BooleanBinding isDownloading = model.activity.isEqualTo(Activity.DOWNLOADING);
        question.disableProperty().bind(isDownloading);
        matches.disableProperty().bind(isDownloading);
        servers.disableProperty().bind(isDownloading);
        area.disableProperty().bind(isDownloading.or(model.chosen.isNull()));
        VBox.setVgrow(matches, Priority.ALWAYS);
        VBox content = new VBox(
                10,
                question,
                matches,
                Ui.row(Ui.label(Nominatim.CREDIT, "muted", "small"), toggle),
                servers,
                new VBox(6, Ui.label("AREA TO DOWNLOAD", "heading", "inner"), area),
                status());
        content.setId("town");
        content.setPrefSize(WIDTH, HEIGHT);
        // Some window managers shrink a dialog to its least height.
        content.setMinHeight(HEIGHT);
        return content;
    }

    private Node servers() {
        TextField nominatim = serverField("Nominatim server", model.nominatimServer, Nominatim.USUAL_ADDRESS);
        TextField overpass = serverField("Overpass server", model.overpassServer, Overpass.USUAL_ADDRESS);
        nominatim.setOnAction(event -> model.search());
        GridPane grid = new GridPane(12, 6);
        grid.addRow(0, Ui.label("Search (Nominatim)", "muted"), nominatim);
        grid.addRow(1, Ui.label("Map data (Overpass)", "muted"), overpass);
        return grid;
    }

    private static TextField serverField(String title, StringProperty address, String usual) {
        TextField field = new TextField();
        field.setId(Ui.idOf(title));
        field.setAccessibleText(title);
        field.setPromptText(usual);
        field.textProperty().bindBidirectional(address);
        GridPane.setHgrow(field, Priority.ALWAYS);
        return field;
    }

    /** One line for the progress, or else the last failure, or else advice. */
    private Node status() {
        ProgressBar bar = new ProgressBar(0);
        bar.setMinWidth(Region.USE_PREF_SIZE);
        Label words = Ui.wrapped("");
        words.setId("town-status");
        Runnable refresh = () -> {
            boolean isBusy = model.activity.get() != Activity.NONE;
            String problem = model.problem.get();
            Ui.show(bar, isBusy);
            // A bar of unknown progress keeps animating even while it is hidden.
            bar.setProgress(isBusy ? ProgressBar.INDETERMINATE_PROGRESS : 0);
            words.setText(isBusy ? model.stage.get() + "…" : problem.isEmpty() ? model.advice() : problem);
            words.pseudoClassStateChanged(PseudoClass.getPseudoClass("refused"), !problem.isEmpty());
        };
        model.activity.subscribe(activity -> refresh.run());
        model.stage.subscribe(stage -> refresh.run());
        model.problem.subscribe(problem -> refresh.run());
        model.area.subscribe(area -> refresh.run());
        HBox row = new HBox(10, bar, words);
        row.setAlignment(Pos.CENTER_LEFT);
        Region strut = new Region();
        strut.setMinHeight(STATUS_HEIGHT);
        return new StackPane(strut, row);
    }

    /** A list keeps Enter and Escape to itself, so the dialog takes them first. */
    private void onKey(KeyEvent event) {
        if (event.getCode() == KeyCode.ESCAPE) {
            event.consume();
            cancel.fire();
        } else if (event.getCode() == KeyCode.ENTER && matches.isFocused()) {
            event.consume();
            download();
        } else if (event.getCode() == KeyCode.DOWN && name.isFocused() && model.chosen.get() != null) {
            event.consume();
            matches.requestFocus();
        }
    }

    /** Puts the focus where the next key is likeliest to be wanted. */
    private void follow(Activity now) {
        cancel.setText(now == Activity.DOWNLOADING ? "Stop" : "Cancel");
        if (now == Activity.DOWNLOADING) {
            cancel.requestFocus();
        } else if (now == Activity.NONE && model.chosen.get() != null) {
            matches.requestFocus();
        }
    }
}
