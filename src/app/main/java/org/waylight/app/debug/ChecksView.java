package org.waylight.app.debug;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.waylight.app.model.QueryModel;
import org.waylight.app.ui.Icon;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Units;
import org.waylight.engine.trace.Check;
import org.waylight.engine.verify.TraceChecker;

/** The checks that apply to the run, each with its outcome. One that is broken leads to the step. */
final class ChecksView extends VBox {
    private final Debugger debugger;
    private final ChecksModel model;
    private final VBox rows = new VBox(3);

    ChecksView(Debugger debugger) {
        super(3);
        this.debugger = debugger;
        model = debugger.checks;
        QueryModel query = debugger.models.query();
        Hyperlink verify = Ui.link("Verify", debugger.verification::run);
        verify.setId("verify");
        verify.setTooltip(new Tooltip("Holds the algorithm against brute force on 1,000 small random maps,\n"
                + "and saves the smallest that it fails."));
        rows.setId("checks");
        getStyleClass().add("debug-section");
        getChildren().addAll(Ui.row(Ui.heading("Checks"), verify), rows);
        model.ignored.addListener((InvalidationListener) changed -> refresh());
        Ui.follow(this::refresh, model.violations, query.running);
        query.running.subscribe(running -> Ui.show(verify, !query.isDemonstrating()));
    }

    private void refresh() {
        Set<Check> checks = debugger.models.query().running.getValue().checks();
        rows.getChildren().setAll(checks.stream().sorted().map(this::rowOf).toList());
        if (checks.isEmpty()) {
            rows.getChildren().add(Ui.label("None applies to this run.", "muted", "small"));
        }
    }

    private Node rowOf(Check check) {
        List<TraceChecker.Violation> found = model.violations.get();
        Optional<TraceChecker.Violation> violation = Stream.ofNullable(found)
                .flatMap(List::stream)
                .filter(each -> each.check() == check)
                .findFirst();
        Label title = Ui.label(check.title(), "cell-text", "check");
        title.setGraphic(Ui.icon(violation.isPresent() ? Icon.BROKEN : found == null ? Icon.MINUS : Icon.CHECK));
        title.pseudoClassStateChanged(
                PseudoClass.getPseudoClass(violation.isPresent() ? "broken" : found == null ? "pending" : "holds"),
                true);
        title.setAccessibleText(check.title() + (violation.isPresent() ? ": broken" : found == null ? "" : ": holds"));
        title.setId("check-" + check.id());
        return violation
                .<Node>map(broken -> new VBox(1, title, remedies(broken)))
                .orElse(title);
    }

    private Node remedies(TraceChecker.Violation violation) {
        Check check = violation.check();
        Hyperlink go = Ui.link(
                "Go to step " + Units.number(violation.step() + 1.0),
                () -> debugger.models.playback().seek(violation.step() + 1));
        go.setId("go-to-" + check.id());
        go.setTooltip(new Tooltip(violation.sentence()));
        boolean isIgnored = model.ignored.contains(check);
        Hyperlink ignore =
                Ui.link(isIgnored ? "Stop there" : "Do not stop", () -> Ui.include(model.ignored, check, !isIgnored));
        ignore.setId("ignore-" + check.id());
        return Ui.styled(new HBox(12, go, ignore), "remedies");
    }
}
