package org.waylight.app.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.waylight.app.ModelCase;
import org.waylight.engine.map.MapEdits;

class HistoryTest extends ModelCase {
    private void closeRoad(Object gesture, int road) {
        map.history.edit("closing a road", gesture, edited -> MapEdits.removeRoad(edited, road));
    }

    @Test
    void theEditsOfOneGestureAreUndoneTogether() {
        int roads = map.shown.get().network().roadCount();
        closeRoad("drag", 1);
        closeRoad("drag", 2);
        closeRoad("click", 3);

        map.history.undo();
        assertThat(map.shown.get().network().roadCount()).isEqualTo(roads - 2);
        map.history.undo();
        assertThat(map.shown.get().network().roadCount()).isEqualTo(roads);
        assertThat(map.history.hasUnsavedEdits()).isFalse();
    }

    @Test
    void anEditWhileASaveWaitsStaysUnsaved() {
        closeRoad("first", 1);
        Runnable written = map.history.savePoint();
        closeRoad("second", 2);

        written.run();

        assertThat(map.history.hasUnsavedEdits()).isTrue();
        map.history.undo();
        assertThat(map.history.hasUnsavedEdits()).isFalse();
    }
}
