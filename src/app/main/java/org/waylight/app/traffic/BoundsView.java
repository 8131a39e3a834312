package org.waylight.app.traffic;

import javafx.scene.layout.VBox;
import org.waylight.app.debug.CountersView;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.ui.Ui;

/** Says what the layer of bounds shows, above the search's counters. */
final class BoundsView extends VBox {
    BoundsView(QueryModel query, Playback playback) {
        super(
                12,
                Ui.wrapped(
                        "The roads show the least time from them to any place, with every road at its best. "
                                + "A* adds that to a path's time, so it leans toward places. A cross marks a path that "
                                + "could not beat k places even with every road at its worst for them.",
                        "muted",
                        "small"),
                new CountersView(query, playback));
    }
}
