package org.waylight.app.model;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.waylight.engine.map.RoadMap;
import org.waylight.render.scene.Highlight;

/** The chosen tool, and its settings. */
public final class Editing {
    public final ObjectProperty<Tool> tool = new SimpleObjectProperty<>(Tool.START);

    /** The safety level for roads that are painted or drawn; see {@link #levelOn}. */
    public final IntegerProperty chosenLevel = new SimpleIntegerProperty(1);

    /** What the tool shows of an edit that is under way. */
    public final ObjectProperty<List<Highlight>> sketch = new SimpleObjectProperty<>(List.of());

    /** Whether the tools' buttons are shown. Choosing a tool shows them, and hiding them puts the tool away. */
    public final BooleanProperty showsTools = new SimpleBooleanProperty();

    public Editing() {
        tool.subscribe(chosen -> showsTools.set(showsTools.get() || !chosen.equals(Tool.START)));
        showsTools.subscribe(shown -> tool.set(shown ? tool.get() : Tool.START));
    }

    /** The chosen level, or the map's highest if it has fewer. */
    public int levelOn(RoadMap map) {
        return Math.min(chosenLevel.get(), map.safety().levels());
    }
}
