package org.waylight.app.debug;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.model.Steps;
import org.waylight.app.ui.Ui;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.trace.Breakpoint;
import org.waylight.engine.trace.Listing;
import org.waylight.render.trace.Replay;

/** The pseudo-code of the run, with the line of the newest step lit. A click on a line sets a breakpoint. */
public final class CodeView extends VBox {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");
    private static final PseudoClass STOP = PseudoClass.getPseudoClass("stop");
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");

    /** Whose algorithm it is. It is for the heading above the lines. */
    final Label citation = Ui.label("", "muted", "small");

    private final QueryModel query;
    private final Playback playback;
    private final IntegerProperty litLine = new SimpleIntegerProperty();
    private Listing listing = new Listing(List.of(), "");

    CodeView(QueryModel query, Playback playback) {
        this.query = query;
        this.playback = playback;
        setId("code");
        citation.setId("citation");
        Steps.follow(query, playback, this::refresh);
        query.running.subscribe(this::refresh);
        playback.breakpoints.subscribe(this::refresh);
    }

    /** The pseudo-code, for as long as a demonstration such as the building of an index is played. */
    public static Node whileDemonstrating(QueryModel query, Playback playback) {
        Node code = new CodeView(query, playback).underHeading();
        query.running.subscribe(algorithm -> Ui.show(code, query.isDemonstrating()));
        return code;
    }

    /** The pseudo-code of whatever runs, under its heading. */
    public static Node of(QueryModel query, Playback playback) {
        return new CodeView(query, playback).underHeading();
    }

    Node underHeading() {
        return new VBox(4, Ui.heading("Pseudo-code"), this);
    }

    /** In a pane that scrolls by itself to keep the lit line in view. */
    ScrollPane scrolling() {
        ScrollPane pane = new ScrollPane(this);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        Ui.follow(() -> bringLitLineIntoView(pane), litLine, pane.heightProperty(), heightProperty());
        return pane;
    }

    /** Marks the line that recorded the selected path; 0 for none. */
    void markSelected(int chosen) {
        for (int line = 1; line <= getChildren().size(); line++) {
            getChildren().get(line - 1).pseudoClassStateChanged(CHOSEN, line == chosen);
        }
    }

    private void refresh() {
        Replay replay = query.replay.get();
        Algorithm chosen = query.algorithm.get();
        Listing wanted = replay == null ? new Listing(chosen.pseudoCode(), chosen.citation()) : replay.listing();
        if (!wanted.equals(listing)) {
            listing = wanted;
            citation.setText(listing.citation());
            getChildren()
                    .setAll(IntStream.rangeClosed(1, listing.lines().size())
                            .mapToObj(this::rowOf)
                            .toList());
        }
        int position = playback.position.get();
        litLine.set(replay == null || position == 0 ? 0 : replay.trace().line(position - 1));
        Set<String> stops = playback.breakpoints.stream().map(Breakpoint::title).collect(Collectors.toSet());
        for (int line = 1; line <= getChildren().size(); line++) {
            getChildren().get(line - 1).pseudoClassStateChanged(CURRENT, line == litLine.get());
            getChildren().get(line - 1).pseudoClassStateChanged(STOP, stops.contains(Breakpoint.titleOfLine(line)));
        }
    }

    private Node rowOf(int line) {
        Formula statement = new Formula(listing.statement(line));
        statement.setMinWidth(0);
        HBox.setHgrow(statement, Priority.ALWAYS);
        Label comment = Ui.label(listing.comment(line), "comment");
        HBox row =
                Ui.styled(new HBox(Ui.label(Integer.toString(line), "line-number"), statement, comment), "code-line");
        comment.setMinWidth(USE_PREF_SIZE);
        row.setId("line-" + line);
        Tooltip.install(
                row,
                new Tooltip(
                        listing.lines().get(line - 1).strip() + "\nClick to set a breakpoint, or to take it away."));
        row.setOnMouseClicked(event -> playback.toggle(Breakpoint.onLine(firstLineWithEvents(line))));
        return row;
    }

    /** The head of a loop may have no events to stop at. The breakpoint then goes on the first line in it. */
    private int firstLineWithEvents(int clicked) {
        Replay replay = query.replay.get();
        return IntStream.rangeClosed(clicked, listing.lines().size())
                .filter(line -> replay == null
                        || !listing.opensBlock(line)
                        || IntStream.range(0, replay.trace().size())
                                .anyMatch(step -> replay.trace().line(step) == line))
                .findFirst()
                .orElse(clicked);
    }

    private void bringLitLineIntoView(ScrollPane pane) {
        double visible = pane.getViewportBounds().getHeight();
        double hidden = getHeight() - visible;
        if (hidden > 0 && litLine.get() >= 1 && litLine.get() <= getChildren().size()) {
            Bounds row = getChildren().get(litLine.get() - 1).getBoundsInParent();
            double top = pane.getVvalue() * hidden;
            if (row.getMinY() < top || row.getMaxY() > top + visible) {
                pane.setVvalue(Math.max(0, Math.min(1, (row.getCenterY() - visible / 2) / hidden)));
            }
        }
    }
}
