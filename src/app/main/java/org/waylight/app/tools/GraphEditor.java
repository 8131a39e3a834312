package org.waylight.app.tools;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.Editing;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.QueryModel;
import org.waylight.app.model.Tool;
import org.waylight.engine.map.GraphEdits;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Junctions;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Pois;
import org.waylight.engine.map.Road;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Safety;
import org.waylight.formats.io.Text;
import org.waylight.render.basemap.MapLayer;
import org.waylight.render.basemap.PlacesLayer;
import org.waylight.render.basemap.SafetyLayer;
import org.waylight.render.diagram.Diagram;
import org.waylight.render.diagram.DiagramSelection;

/** The editing of a small graph: which junction or road is selected, and all that can be done to it. */
public final class GraphEditor {
    /** New junctions take the first of these that is free. The letters f, g and h are left to the pseudo-code. */
    private static final String NAMES = "abcdemnpqruvwxyzijkl";

    /** The id of the selected junction or road; at least one of the two is empty. */
    public final StringProperty junction = new SimpleStringProperty("");

    public final StringProperty road = new SimpleStringProperty("");

    private final MapModel map;
    private final QueryModel query;
    private final Editing editing;
    private final Set<MapLayer> layers;

    /** The layers are those that are turned on. */
    public GraphEditor(MapModel map, QueryModel query, Editing editing, Set<MapLayer> layers) {
        this.map = map;
        this.query = query;
        this.editing = editing;
        this.layers = layers;
        editing.tool.subscribe(tool -> select("", ""));
        map.shown.addListener((property, before, after) -> follow(before, after));
    }

    /** Whether the open map is a graph that can be edited so. */
    public boolean isAvailable() {
        return Optional.ofNullable(map.shown.get()).filter(Diagram::suits).isPresent();
    }

    public RoadMap graph() {
        return requireNonNull(map.shown.get());
    }

    void deselect() {
        select("", "");
    }

    /** Selects a junction, or joins it to the one that is selected and selects the new road. */
    void pickJunction(int picked) {
        Junctions junctions = graph().network().junctions();
        if (junction.get().isEmpty() || selectedJunction() == picked) {
            select(junction.get().isEmpty() ? junctions.id(picked) : "", "");
            return;
        }
        int from = selectedJunction();
        String base = junctions.id(from) + junctions.id(picked);
        String id = firstFree(
                Stream.iterate(1, n -> n + 1).map(n -> n == 1 ? base : base + "-" + n), graph().network()::hasRoad);
        double metres = Math.max(1, Math.ceil(junctions.point(from).distanceTo(junctions.point(picked))));
        edit(
                "drawing a road",
                edited -> MapEdits.addRoad(
                        edited,
                        Road.between(id, from, picked).withLength(metres),
                        OptionalInt.of(edited.safety().levels())));
        select("", id);
    }

    void pickRoad(int picked) {
        select("", graph().network().id(picked));
    }

    void addJunction(Point point) {
        Stream<String> names = Stream.concat(
                NAMES.chars().mapToObj(Character::toString),
                Stream.iterate(1, n -> n + 1).map(n -> "n" + n));
        String id = firstFree(names, graph().network().junctions()::has);
        edit("adding a junction", edited -> GraphEdits.addJunction(edited, id, point));
        deselect();
    }

    /** Moves with the same gesture are undone together. */
    void moveJunction(int moved, Point to, Object gesture) {
        map.history.edit("moving a junction", gesture, edited -> GraphEdits.moveJunction(edited, moved, to));
    }

    public void deleteSelected() {
        if (!junction.get().isEmpty()) {
            edit("deleting a junction", edited -> GraphEdits.removeJunction(edited, selectedJunction()));
        } else if (!road.get().isEmpty()) {
            edit("deleting a road", edited -> MapEdits.removeRoad(edited, selectedRoad()));
        }
    }

    public void rename(String id) {
        if (!id.equals(junction.get())) {
            int renamed = selectedJunction();
            edit("renaming a junction", edited -> GraphEdits.renameJunction(edited, renamed, id));
            select(id, "");
        }
    }

    /** The POIs on the selected junction. */
    public List<Integer> places() {
        Pois pois = graph().pois();
        Location here = Location.atVertex(selectedJunction());
        return pois.indices()
                .filter(poi ->
                        graph().network().normalised(pois.get(poi).location()).equals(here))
                .boxed()
                .toList();
    }

    public void setPlace(boolean isPlace) {
        List<Integer> present = places();
        if (isPlace) {
            map.showKinds(List.of(Poi.PLAIN_KIND), true);
            layers.add(PlacesLayer.LAYER);
            String id = firstFree(
                    Stream.iterate(1, n -> n + 1).map(String::valueOf), each -> requireNonNull(map.opened.get())
                            .map()
                            .pois()
                            .find(each)
                            .isPresent());
            edit(
                    "adding a place",
                    edited -> MapEdits.addPoi(
                            edited, new Poi(id, "", Poi.PLAIN_KIND, Location.atVertex(selectedJunction()))));
        } else {
            edit("removing a place", edited -> present.stream()
                    .reduce(edited, MapEdits::removePoi, (one, other) -> other));
        }
    }

    public void startHere() {
        query.moveStart(graph().network().junctions().point(selectedJunction()), false);
        deselect();
    }

    public void endHere() {
        query.moveEnd(graph().network().junctions().point(selectedJunction()), false);
        deselect();
    }

    /** Takes the length in metres as it was typed. A road's own travel times stay. */
    public void setLength(String typed) {
        double metres = Text.number(typed.strip().replace(',', '.'));
        if (Double.isNaN(metres)) {
            throw new InputException("a road's length must be a number, not \"" + typed + "\"");
        }
        changeRoad(graph().network().road(selectedRoad()).withLength(metres));
    }

    public void setOneWay(boolean isOneWay) {
        changeRoad(graph().network().road(selectedRoad()).withOneWay(isOneWay));
    }

    /** The levels are shown from then on. */
    public void setLevel(String typed) {
        int levels = graph().safety().levels();
        if (!typed.strip().matches("\\d{1,2}")) {
            throw new InputException("a level must be a whole number from 1 to " + levels + ", not \"" + typed + "\"");
        }
        int level = Safety.requireLevel(Integer.parseInt(typed.strip()), levels);
        if (level != graph().safety().level(selectedRoad())) {
            edit("repainting", edited -> MapEdits.paint(edited, level, selectedRoad()));
            layers.add(SafetyLayer.LAYER);
        }
    }

    public int selectedRoad() {
        return graph().network().indexOf(road.get());
    }

    private int selectedJunction() {
        return graph().network().junctions().indexOf(junction.get());
    }

    private void changeRoad(Road changed) {
        if (!changed.equals(graph().network().road(selectedRoad()))) {
            edit("changing a road", edited -> MapEdits.changeRoad(edited, selectedRoad(), changed));
        }
    }

    private void edit(String name, UnaryOperator<RoadMap> change) {
        map.history.edit(name, edited -> {
            RoadMap changed = change.apply(edited);
            if (!Diagram.suits(changed)) {
                throw new InputException("the graph would be too large to draw as a diagram");
            }
            return changed;
        });
    }

    private void select(String junctionId, String roadId) {
        junction.set(junctionId);
        road.set(roadId);
        if (editing.tool.get().equals(Tool.GRAPH)) {
            editing.sketch.set(List.of(new DiagramSelection(junctionId, roadId)));
        } else {
            editing.sketch.set(editing.sketch.get().stream()
                    .filter(mark -> !(mark instanceof DiagramSelection))
                    .toList());
        }
    }

    /** After any change, undo included, the selection must still exist, and an end on a junction moves with it. */
    private void follow(@Nullable RoadMap before, @Nullable RoadMap after) {
        if (before == null || after == null || !Diagram.suits(after)) {
            editing.tool.set(editing.tool.get().equals(Tool.GRAPH) ? Tool.START : editing.tool.get());
            return;
        }
        Junctions now = after.network().junctions();
        select(now.has(junction.get()) ? junction.get() : "", after.network().hasRoad(road.get()) ? road.get() : "");
        Junctions old = before.network().junctions();
        for (int vertex = 0; Diagram.suits(before) && vertex < old.count(); vertex++) {
            Point from = old.point(vertex);
            Point to = now.has(old.id(vertex)) ? now.point(now.indexOf(old.id(vertex))) : from;
            for (ObjectProperty<@Nullable Point> end : List.of(query.pin, query.endPin)) {
                if (!to.equals(from)
                        && Optional.ofNullable(end.get())
                                .filter(at -> at.distanceTo(from) < 1e-6)
                                .isPresent()) {
                    end.set(to);
                    query.refresh();
                }
            }
        }
    }

    private static String firstFree(Stream<String> ids, Predicate<String> isTaken) {
        return ids.filter(isTaken.negate()).findFirst().orElseThrow();
    }
}
