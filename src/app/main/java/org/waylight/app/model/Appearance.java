package org.waylight.app.model;

import java.util.HashSet;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import org.jspecify.annotations.Nullable;
import org.waylight.app.ui.ShownUnits;
import org.waylight.engine.map.UnitSystem;
import org.waylight.formats.io.Words;
import org.waylight.render.basemap.MapLayer;
import org.waylight.render.basemap.RasterTiles;
import org.waylight.render.canvas.Palette;

/** How the map is shown, whatever is asked of it. The theme, the units and the switches for motion are remembered. */
public final class Appearance {
    public final ObjectProperty<Palette> palette = new SimpleObjectProperty<>(Palette.DARK);

    /** The layers that the user has turned on. */
    public final ObservableSet<MapLayer> layers = FXCollections.observableSet(new HashSet<>());

    /** The downloaded tiles under the roads; null while they are off. */
    public final ObjectProperty<@Nullable RasterTiles> rasterTiles = new SimpleObjectProperty<>();

    public final BooleanProperty presenting = new SimpleBooleanProperty();
    public final BooleanProperty reducedMotion;

    /** Whether a wheel pans as two fingers do, for touchpads that the system reports as a wheel. */
    public final BooleanProperty scrollingPans;

    /** Whether lengths are in feet and miles. The units change before any other listener hears. */
    public final BooleanProperty imperial;

    public Appearance(Home home) {
        reducedMotion = home.flag("reducedMotion");
        scrollingPans = home.flag("scrollingPans");
        imperial = home.flag("imperial");
        imperial.subscribe(on -> ShownUnits.use(on ? UnitSystem.IMPERIAL : UnitSystem.METRIC));
        palette.set(home.get("theme", "").equals("light") ? Palette.LIGHT : Palette.DARK);
        palette.addListener((property, before, after) -> home.put("theme", Words.of(after)));
    }

    /** Turns these layers on, and all others off. */
    public void showOnly(Set<MapLayer> wanted) {
        layers.retainAll(wanted);
        layers.addAll(wanted);
    }

    public void switchTheme() {
        palette.set(palette.get() == Palette.DARK ? Palette.LIGHT : Palette.DARK);
    }
}
