package org.waylight.app.files;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.waylight.app.model.MapModel;
import org.waylight.app.ui.Ui;
import org.waylight.formats.OpenedMap;
import org.waylight.formats.report.ImportReport;

/** Shows how each file of the open map was read. */
public final class ReportDialog extends StackPane {
    public ReportDialog(MapModel map) {
        VBox reports = new VBox(20);
        reports.setId("import-report");
        ScrollPane pane = Ui.scrollingBare(reports);
        Button close = Ui.styled(Ui.button("Close", () -> map.showsReport.set(false)), "accent");
        close.setId("report-close");
        VBox card = Ui.styled(
                new VBox(Ui.label("Import report", "strong"), pane, new HBox(Ui.spacer(), close)),
                "floating",
                "notice",
                "sheet");
        card.setPrefWidth(680);
        card.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        getChildren().add(card);
        getStyleClass().add("veil");
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                map.showsReport.set(false);
            }
        });
        map.showsReport.subscribe(shown -> {
            Ui.show(this, shown);
            reports.getChildren().clear();
            OpenedMap opened = map.opened.get();
            if (shown && opened != null) {
                opened.reports().forEach(report -> reports.getChildren().add(sectionOf(report)));
                if (opened.reports().isEmpty()) {
                    reports.getChildren().add(Ui.label("This map was not read from a file.", "muted"));
                }
                pane.setVvalue(0);
                pane.requestFocus();
            }
        });
    }

    private static Node sectionOf(ImportReport report) {
        return new VBox(8, Ui.label(report.title(), "report-title"), new ReportView(report, true));
    }
}
