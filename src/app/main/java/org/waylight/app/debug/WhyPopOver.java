package org.waylight.app.debug;

import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.waylight.app.panel.Panels;
import org.waylight.app.tools.Pointer;
import org.waylight.app.ui.DropDown;
import org.waylight.app.ui.Ui;

/** Says on the spot what the run did at a point of the map, and leads to its history in Debug. */
public final class WhyPopOver {
    private static final double WIDTH = 320;
    private static final double OFFSET = 10;

    private final WhyModel model;
    private final VBox content = Ui.styled(new VBox(6), "why");
    private final DropDown dropDown = new DropDown(content);

    public WhyPopOver(WhyModel model, Panels panels) {
        this.model = model;
        Label subject = Ui.wrapped("", "strong");
        Label verdict = Ui.wrapped("");
        verdict.setId("why-verdict");
        Hyperlink history = Ui.link("Show its history in Debug", () -> {
            dropDown.hide();
            panels.open(Debugger.WHY);
        });
        content.setPrefWidth(WIDTH);
        content.getChildren().addAll(subject, verdict, history);
        model.why.subscribe(why -> {
            subject.setText(why == null ? "Looking through the run…" : Ui.capitalised(why.subject()));
            Ui.say(verdict, why == null ? "" : why.verdict());
        });
    }

    public void ask(Node map, Pointer pointer) {
        model.why.set(null);
        model.pick(pointer.poi(), pointer.junctionOrRoad());
        Point2D at = map.localToScreen(pointer.x() + OFFSET, pointer.y() + OFFSET);
        // A click on its owner leaves a pop-over open, so the owner is not the map.
        dropDown.showAt(map.getScene().lookup(".top-bar"), at.getX(), at.getY());
    }
}
