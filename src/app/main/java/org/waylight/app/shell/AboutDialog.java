package org.waylight.app.shell;

import java.util.List;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ListView;
import javafx.scene.control.TextArea;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.waylight.app.ui.ThemedDialog;
import org.waylight.app.ui.Ui;
import org.waylight.formats.io.ProductVersion;
import org.waylight.formats.notices.Notices;

/** The version, and the licence of Waylight and of everything that comes with it. */
final class AboutDialog {
    private static final double ICON_SIZE = 48;

    private AboutDialog() {}

    static void show(Window owner) {
        ImageView icon = new ImageView(Theme.url("icons/waylight.png"));
        icon.setFitWidth(ICON_SIZE);
        icon.setFitHeight(ICON_SIZE);
        VBox names = new VBox(
                2,
                Ui.label("Waylight " + ProductVersion.get().orElse(""), "title"),
                Ui.label(
                        "Watch searches run on real road maps. It is free software, and is built on the work below.",
                        "muted"));
        HBox licences = licences(Notices.entries());
        VBox content = Ui.styled(new VBox(14, new HBox(14, icon, names), licences), "about");
        ThemedDialog dialog = new ThemedDialog(owner, "About Waylight", content, ButtonType.CLOSE);
        // The list would keep this key for itself.
        content.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                dialog.close();
            }
        });
        dialog.show();
    }

    private static HBox licences(List<Notices.Entry> entries) {
        ListView<String> list = new ListView<>();
        list.setId("components");
        list.setAccessibleText("Components");
        list.getItems().setAll(entries.stream().map(Notices.Entry::name).toList());
        TextArea notice = new TextArea();
        notice.setId("licence");
        notice.setAccessibleText("Licence");
        notice.setEditable(false);
        notice.setWrapText(true);
        list.getSelectionModel().selectFirst();
        list.getSelectionModel()
                .selectedIndexProperty()
                .subscribe(index -> notice.setText(
                        entries.get(Math.max(0, index.intValue())).text()));
        HBox.setHgrow(notice, Priority.ALWAYS);
        return new HBox(12, list, notice);
    }
}
