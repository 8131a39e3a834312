package org.waylight.app.exits;

import java.util.List;
import java.util.Optional;
import javafx.scene.layout.VBox;
import org.waylight.app.model.QueryModel;
import org.waylight.app.ui.Ui;
import org.waylight.engine.exits.SafeRegion;
import org.waylight.engine.map.Paths;
import org.waylight.engine.map.Units;

/** The size of the safe region, and the calls that moving by hand has taken. */
final class SafeRegionView extends VBox {
    SafeRegionView(SafeRegionModel model, QueryModel query) {
        super(7);
        VBox facts = new VBox(3);
        facts.setId("region-facts");
        Runnable refresh = () -> facts.getChildren()
                .setAll(Optional.ofNullable(query.replay.get())
                        .flatMap(replay -> replay.answer().finding(SafeRegion.class))
                        .map(region -> List.of(
                                Ui.fact("Road in it", Units.distance(Units.metres(Paths.lengthMm(region.legs())))),
                                Ui.fact("Inclusive exits", Units.number((double) region.exits().stream()
                                        .filter(SafeRegion.Exit::inclusive)
                                        .count())),
                                Ui.fact("Exclusive exits", Units.number((double) region.exits().stream()
                                        .filter(exit -> !exit.inclusive())
                                        .count())),
                                Ui.fact("Moves by hand", Units.number(model.moves.get())),
                                Ui.fact("Searches, or calls to the server", Units.number(model.calls.get()))))
                        .orElse(List.of()));
        query.replay.subscribe(replay -> refresh.run());
        model.moves.subscribe(moves -> refresh.run());
        model.calls.subscribe(calls -> refresh.run());
        getChildren()
                .addAll(
                        Ui.heading("Safe region"),
                        facts,
                        Ui.wrapped(
                                "The answer is the same all over the green roads, so moving on them needs no new "
                                        + "search. It changes at an exclusive exit, and just past an inclusive one. "
                                        + "Point at an exit to see how.",
                                "muted",
                                "small"));
    }
}
