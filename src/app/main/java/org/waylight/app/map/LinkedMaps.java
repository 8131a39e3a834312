package org.waylight.app.map;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.layout.Region;
import org.waylight.app.ui.Ui;
import org.waylight.render.scene.MapGrid;

/** As many maps as the open panel asks for, in a grid. They share one camera, so moving one moves all. */
final class LinkedMaps extends Region implements AutoCloseable {
    private static final double GAP = 2;

    private final List<MapCanvas> canvases = new ArrayList<>();
    private final ObservableValue<Number> count;

    /** Covers the cells of the last row that have no map. */
    private final Region spare = new Region();

    /** @param make gives a further map by its number, when that is first needed */
    LinkedMaps(MapCanvas first, ObservableValue<Number> count, IntFunction<MapCanvas> make) {
        this.count = count;
        canvases.add(first);
        getStyleClass().add("maps");
        getChildren().add(Ui.styled(spare, "spare-map"));
        count.subscribe(wanted -> {
            pseudoClassStateChanged(PseudoClass.getPseudoClass("several"), wanted.intValue() > 1);
            while (canvases.size() < wanted.intValue()) {
                canvases.add(make.apply(canvases.size()));
            }
            getChildren().removeAll(canvases.subList(wanted.intValue(), canvases.size()));
            getChildren().addAll(canvases.subList(getChildren().size() - 1, wanted.intValue()));
        });
    }

    @Override
    protected void layoutChildren() {
        MapGrid grid = MapGrid.of(count.getValue().intValue());
        double across = Math.floor((getWidth() + GAP) / grid.columns());
        double down = Math.floor((getHeight() + GAP) / grid.rows());
        int maps = count.getValue().intValue();
        for (int map = 0; map < maps; map++) {
            int row = map / grid.columns();
            canvases.get(map).resizeRelocate(map % grid.columns() * across, row * down, across - GAP, down - GAP);
        }
        int unused = grid.columns() * grid.rows() - maps;
        spare.resizeRelocate((grid.columns() - unused) * across, (grid.rows() - 1) * down, unused * across, down);
    }

    @Override
    public void close() {
        canvases.forEach(MapCanvas::close);
    }
}
