package org.waylight.app.tools;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.app.model.Editing;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.Tool;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Road;
import org.waylight.render.scene.Highlights;

/** Joins two junctions by a straight two-way road. */
public final class DrawTool implements MouseTool {
    private final MapModel mapModel;
    private final Editing editing;
    private Optional<Integer> first = Optional.empty();

    public DrawTool(MapModel mapModel, Editing editing) {
        this.mapModel = mapModel;
        this.editing = editing;
        editing.tool.subscribe(tool -> forget());
        mapModel.shown.subscribe(map -> {
            if (editing.tool.get().equals(Tool.DRAW)) {
                forget();
            }
        });
    }

    @Override
    public void click(Pointer pointer) {
        Optional<Integer> clicked = pointer.junction();
        if (first.isEmpty() || clicked.isEmpty() || clicked.equals(first)) {
            first = clicked.equals(first) ? Optional.empty() : clicked;
            hover(pointer);
            return;
        }
        int from = first.get();
        mapModel.history.edit("drawing a road", map -> {
            String id = IntStream.iterate(1, i -> i + 1)
                    .mapToObj(i -> "drawn-" + i)
                    .filter(each -> !map.network().hasRoad(each))
                    .findFirst()
                    .orElseThrow();
            return MapEdits.addRoad(map, Road.between(id, from, clicked.get()), OptionalInt.of(editing.levelOn(map)));
        });
    }

    @Override
    public void hover(Pointer pointer) {
        Network network = pointer.map().network();
        List<Point> ends = Stream.concat(first.stream(), pointer.junction().stream())
                .map(network.junctions()::point)
                .toList();
        editing.sketch.set(List.of(Highlights.links(ends)));
    }

    private void forget() {
        first = Optional.empty();
        editing.sketch.set(List.of());
    }
}
