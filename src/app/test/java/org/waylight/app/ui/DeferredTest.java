package org.waylight.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import org.junit.jupiter.api.Test;

class DeferredTest {
    private final Pane parent = new Pane();

    @Test
    void aHiddenNodeTakesItsPlaceWhenItFirstShowsAndThenKeepsIt() {
        Pane before = new Pane();
        Pane hidden = new Pane();
        Pane after = new Pane();
        Ui.show(hidden, false);
        Deferred.addAll(parent, before, hidden, after);
        assertThat(parent.getChildren()).hasSize(3).doesNotContain(hidden);

        Ui.show(hidden, true);
        Ui.show(hidden, false);
        Ui.show(hidden, true);

        assertThat(parent.getChildren()).containsExactly(before, hidden, after);
    }

    @Test
    void aNodeIsMadeOnceAndOnlyWhenItIsNeeded() {
        List<Node> made = new ArrayList<>();
        StringProperty file = new SimpleStringProperty();
        Deferred.add(parent, file.isNotNull(), () -> {
            made.add(new Pane());
            return made.get(0);
        });
        System.gc();
        assertThat(made).isEmpty();

        file.set("one");
        file.set(null);
        file.set("another");

        assertThat(made).hasSize(1).isEqualTo(parent.getChildren());
    }
}
