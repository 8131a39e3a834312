package org.waylight.app.files;

import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.waylight.app.model.Warnings;
import org.waylight.app.ui.Ui;
import org.waylight.formats.report.ImportReport;

/**
 * One file's {@link ImportReport}: what to check, the columns that were used, what was left out, and what was assumed.
 */
final class ReportView extends VBox {
    /** The import dialog leaves the columns out, since its form shows them. */
    ReportView(ImportReport report, boolean withColumns) {
        super(12);
        addSection(
                "To check",
                report.otherWarnings().stream().map(text -> Ui.wrapped(Warnings.forWindow(text), "remark")));
        if (withColumns) {
            Stream<Node> codes = report.oneWayCodes().stream().map(each -> pair("One-way codes", each.inWords(), 150));
            addSection(
                    "Columns",
                    Stream.concat(
                            report.columns().entrySet().stream()
                                    .map(entry -> pair(entry.getKey().title(), entry.getValue(), 150)),
                            codes));
        }
        addSection("Left out", report.leftOut().stream().map(some -> {
            String words = some.inWords();
            return pair(words.substring(0, words.indexOf(' ')), words.substring(words.indexOf(' ') + 1), 44);
        }));
        addSection("Notes", report.notes().stream().map(text -> Ui.wrapped(text, "cell-text")));
        if (getChildren().isEmpty()) {
            getChildren().add(Ui.wrapped("Nothing was left out or assumed.", "muted", "cell-text"));
        }
    }

    private void addSection(String title, Stream<? extends Node> rows) {
        VBox section = new VBox(4, Ui.heading(title));
        rows.forEach(section.getChildren()::add);
        if (section.getChildren().size() > 1) {
            getChildren().add(section);
        }
    }

    private static Node pair(String left, String right, double leftWidth) {
        Label first = Ui.label(left, "cell-text", "muted");
        first.setMinWidth(leftWidth);
        first.setAlignment(Character.isDigit(left.charAt(0)) ? Pos.TOP_RIGHT : Pos.TOP_LEFT);
        Label second = Ui.wrapped(right, "cell-text");
        second.setMnemonicParsing(false);
        return new HBox(8, first, second);
    }
}
