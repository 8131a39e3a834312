package org.waylight.app.traffic;

import java.util.Collections;
import javafx.beans.value.ObservableObjectValue;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.engine.map.Units;
import org.waylight.engine.traffic.RouteDay;
import org.waylight.render.canvas.Palette;
import org.waylight.render.traffic.DayRoutesHighlight;

/** The chart of the trip's time through the day, and the times from which each route is the fastest. */
final class RouteDayView extends VBox {
    private static final int MOST_CHANGES = 14;

    private final RouteDayModel model;
    private final ObservableObjectValue<Palette> theme;
    private final VBox changes = new VBox(3);

    private final class TripChart extends ClockChart {
        TripChart() {
            super(model, model.query, RouteDayView.this.theme, "Trip time through the day");
            letMouseSetDeparture();
            model.day.subscribe(day -> {
                Ui.show(this, day != null);
                fitTo(day == null ? 1 : Collections.max(day.seconds()));
                repaint();
            });
        }

        @Override
        protected void paint(Palette palette) {
            RouteDay day = model.day.get();
            if (day != null) {
                paintAxes(palette);
                paintLeaders(palette, "route", day.changes(), path -> DayRoutesHighlight.colourOf(palette, path));
                day.adjustments().forEach(clock -> line(palette.card(), 1, xOf(clock), 3, xOf(clock), 10));
                curve(palette.text(), 2, day.seconds().size(), day.seconds()::get);
            }
        }
    }

    RouteDayView(RouteDayModel model, DayModel clock, ObservableObjectValue<Palette> theme) {
        super(6);
        this.model = model;
        this.theme = theme;

        changes.setId("route-changes");
        getChildren()
                .addAll(Ui.row(Ui.heading("Time of the trip"), DayView.playButton(clock)), new TripChart(), changes);
        model.day.subscribe(day -> refresh());
        theme.subscribe(palette -> refresh());
    }

    private void refresh() {
        RouteDay day = model.day.get();
        changes.getChildren().clear();
        if (day == null || day.changes().size() + day.adjustments().size() == 1) {
            changes.getChildren()
                    .add(Ui.label(
                            day == null ? "There is no trip to chart." : "One route is the fastest all day.",
                            "cell-text"));
            return;
        }
        day.changes().entrySet().stream().limit(MOST_CHANGES).forEach(change -> changes.getChildren()
                .add(rowOf(day, change.getKey(), change.getValue())));
        if (day.changes().size() > MOST_CHANGES) {
            changes.getChildren()
                    .add(Ui.label("and " + (day.changes().size() - MOST_CHANGES) + " more", "muted", "small"));
        }
        if (!day.adjustments().isEmpty()) {
            changes.getChildren()
                    .add(Ui.wrapped(
                            "The notches mark " + Units.count(day.adjustments().size(), "smaller change")
                                    + ", within a route.",
                            "muted",
                            "small"));
        }
    }

    private HBox rowOf(RouteDay day, int from, int path) {
        Hyperlink link = Ui.link(
                TimeOfDay.format(from) + "  via " + DayRoutesHighlight.viaOf(day, path), () -> model.setDepart(from));
        link.setGraphic(new Circle(4, Ui.colour(DayRoutesHighlight.colourOf(theme.get(), path))));
        return Ui.row(link, Ui.label(Units.distance(day.routes().get(path).metres()), "cell-text"));
    }
}
