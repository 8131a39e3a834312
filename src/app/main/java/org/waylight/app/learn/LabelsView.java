package org.waylight.app.learn;

import java.util.Optional;
import javafx.geometry.HPos;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import org.waylight.app.debug.CodeView;
import org.waylight.app.extension.Models;
import org.waylight.app.model.Steps;
import org.waylight.app.ui.Ui;
import org.waylight.render.canvas.Palette;
import org.waylight.render.diagram.DiagramColour;
import org.waylight.render.diagram.LabelTable;
import org.waylight.render.diagram.NumbersLayer;
import org.waylight.render.diagram.PathLabels;
import org.waylight.render.trace.Replay;

/** What stands beside a diagram: the pseudo-code, and the table of every junction's labels. */
public final class LabelsView extends VBox {
    private final Models models;
    private final Label heading = Ui.heading("Labels");
    private final GridPane table = Ui.styled(new GridPane(), "label-table");

    public LabelsView(Learning learning) {
        super(18);
        models = learning.models;
        table.setId("labels");
        getChildren().addAll(CodeView.of(models.query(), models.playback()), new VBox(4, heading, table));
        Steps.follow(models.query(), models.playback(), this::refresh);
        Ui.follow(this::refresh, models.theme(), sceneProperty());
    }

    private void refresh() {
        Replay replay = models.query().replay.get();
        table.getChildren().clear();
        table.getColumnConstraints().clear();
        Ui.show(
                heading,
                getScene() != null
                        && replay != null
                        && NumbersLayer.drawsAsDiagram(replay.answer())
                        && LabelTable.suits(replay, models.playback().position.get()));
        if (replay == null || !heading.isVisible()) {
            return;
        }
        LabelTable labels = LabelTable.at(replay, models.playback().position.get());
        int columns = labels.headings().size();
        for (int column = 0; column < columns; column++) {
            ColumnConstraints constraints = new ColumnConstraints();
            constraints.setHgrow(Priority.ALWAYS);
            constraints.setHalignment(column == 0 ? HPos.LEFT : HPos.RIGHT);
            table.getColumnConstraints().add(constraints);
            table.add(Ui.label(labels.headings().get(column), "muted"), column, 0);
        }
        table.add(Ui.styled(new Region(), "rule"), 0, 1, columns, 1);
        for (int row = 0; row < labels.rows().size(); row++) {
            for (int column = 0; column < columns; column++) {
                table.add(cellOf(labels.rows().get(row), column), column, row + 2);
            }
        }
    }

    /** The amounts that a label has replaced stand struck out before its own. */
    private Node cellOf(LabelTable.Row row, int column) {
        Palette palette = models.theme().get();
        Text text = new Text(row.cells().get(column));
        text.setFill(Ui.colour(DiagramColour.ofLabel(palette, row.state(), row.side())));
        text.setStrikethrough(column > 0 && row.state().equals(Optional.of(PathLabels.State.PRUNED)));
        if (column != 1 || row.struck().isEmpty()) {
            return column == 0 ? Ui.styled(text, "name") : text;
        }
        HBox cell = new HBox(6);
        cell.setAlignment(Pos.CENTER_RIGHT);
        for (String old : row.struck()) {
            Text struck = new Text(old);
            struck.setFill(Ui.colour(palette.mutedText()));
            struck.setStrikethrough(true);
            cell.getChildren().add(struck);
        }
        cell.getChildren().add(text);
        return cell;
    }
}
