package org.waylight.app.traffic;

import javafx.scene.layout.VBox;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Units;
import org.waylight.engine.traffic.Isochrones;

/** How much road lies within each isochrone. */
final class IsochronesView extends VBox {
    IsochronesView(IsochronesModel model, DayModel day) {
        super(6);
        VBox bands = new VBox(3);
        bands.setId("bands");
        getChildren()
                .addAll(
                        DayView.clock(day),
                        Ui.styled(Ui.heading("Road within reach of the start"), "inner"),
                        bands,
                        Ui.wrapped(
                                "The bands reach as far as the k soonest places. Ask for more places to see further.",
                                "muted",
                                "small"));
        model.isochrones.subscribe(found -> {
            bands.getChildren().clear();
            for (int band = 1; found != null && band <= Isochrones.BANDS; band++) {
                int within = band;
                long lengthMm = found.pieces()
                        .filter(piece -> piece.band() < within)
                        .mapToLong(piece -> piece.leg().lengthMm())
                        .sum();
                bands.getChildren()
                        .add(Ui.fact(
                                "Within " + Units.duration(band * found.bandSeconds()),
                                Units.distance(Units.metres(lengthMm))));
            }
        });
    }
}
