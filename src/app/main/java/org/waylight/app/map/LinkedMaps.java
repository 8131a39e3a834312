package org.waylight.app.map;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Region;
import org.waylight.render.scene.MapGrid;

/** As many maps as the open panel asks for, in a grid. They share one camera, so moving one moves all. */
final class LinkedMaps extends Region implements AutoCloseable {
    private static final double GAP = 2;

    private final List<MapCanvas> canvases = new ArrayList<>();
    private final ObservableValue<Number> count;

    /** @param make gives a further map by its number, when that is first needed */
    LinkedMaps(MapCanvas first, ObservableValue<Number> count, IntFunction<MapCanvas> make) {
        this.count = count;
        canvases.add(first);
        getStyleClass().add("maps");
        count.subscribe(wanted -> {
            while (canvases.size() < wanted.intValue()) {
                canvases.add(make.apply(canvases.size()));
            }
            getChildren().retainAll(canvases.subList(0, wanted.intValue()));
            getChildren().addAll(canvases.subList(getChildren().size(), wanted.intValue()));
        });
    }

    @Override
    protected void layoutChildren() {
        MapGrid grid = MapGrid.of(count.getValue().intValue());
        double across = Math.floor((getWidth() + GAP) / grid.columns());
        double down = Math.floor((getHeight() + GAP) / grid.rows());
        for (int map = 0; map < getChildren().size(); map++) {
            int row = map / grid.columns();
            getChildren().get(map).resizeRelocate(map % grid.columns() * across, row * down, across - GAP, down - GAP);
        }
    }

    @Override
    public void close() {
        canvases.forEach(MapCanvas::close);
    }
}
