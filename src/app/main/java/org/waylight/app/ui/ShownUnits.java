package org.waylight.app.ui;

import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import org.waylight.engine.map.UnitSystem;
import org.waylight.engine.map.Units;

/** The engine's choice of {@link Units}, which is for the whole process, as something that controls can follow. */
public final class ShownUnits {
    private static final ObjectProperty<UnitSystem> SYSTEM = new SimpleObjectProperty<>(Units.system());

    private ShownUnits() {}

    public static void use(UnitSystem system) {
        Units.use(system);
        SYSTEM.set(system);
    }

    /** The listener is held weakly, so its control must keep it. */
    static void follow(ChangeListener<UnitSystem> listener) {
        SYSTEM.addListener(new WeakChangeListener<>(listener));
    }
}
