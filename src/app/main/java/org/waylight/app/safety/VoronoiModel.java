package org.waylight.app.safety;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.Flash;
import org.waylight.app.panel.SolvingPanelModel;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SolverThread;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Pois;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.safety.Measure;
import org.waylight.engine.safety.SafestNearby;
import org.waylight.engine.safety.VoronoiDiagram;
import org.waylight.engine.search.Solver;
import org.waylight.formats.safety.VoronoiExport;
import org.waylight.render.basemap.Overlay;
import org.waylight.render.safety.VoronoiOverlay;
import org.waylight.render.scene.Highlight;

/** The Voronoi cells of the POIs. After an edit, those that changed flash. */
public final class VoronoiModel extends SolvingPanelModel {
    /** With more than this many roads changed, a flash would slow the window and point at nothing. */
    private static final int MOST_FLASHING = 20_000;

    final BooleanProperty bySafety = new SimpleBooleanProperty(true);
    public final ObjectProperty<@Nullable VoronoiDiagram> cells = new SimpleObjectProperty<>();
    /** How many cells the last change to the map altered. */
    public final IntegerProperty changed = new SimpleIntegerProperty();

    private final MapModel map;
    private final QueryModel query;
    private final Playback playback;
    private final Flash flash = new Flash();
    private @Nullable Overlay overlay;
    private int hovered = VoronoiDiagram.NO_POI;
    private List<Highlight> hoverHighlights = List.of();

    private record Update(VoronoiDiagram cells, int changed, List<Leg> flashing) {}

    VoronoiModel(MapModel map, QueryModel query, Playback playback, SolverThread thread, Consumer<Notice> notify) {
        super(thread, notify);
        this.map = map;
        this.query = query;
        this.playback = playback;
        follow(this::refresh, map.shown, bySafety, query.observe(SafestNearby.MEASURE));
        query.question.map(SafestNearby.QUESTION::equals).subscribe(bySafety::set);
    }

    /** Writes the cells of the map as it is now. They are worked out first if the panel does not have them. */
    Consumer<Path> exporter(VoronoiExport.Shape shape) {
        RoadMap shown = requireNonNull(map.shown.get());
        Measure measure = measure();
        Optional<VoronoiDiagram> known = Optional.ofNullable(cells.get())
                .filter(diagram -> diagram.map() == shown && diagram.measure() == measure);
        return file -> VoronoiExport.of(known.orElseGet(() -> VoronoiDiagram.of(new Solver(), shown, measure)), shape)
                .write(file);
    }

    /** Plays the search that builds the cells. */
    void grow() {
        Optional.ofNullable(cells.get()).ifPresent(shown -> query.demonstrate(shown.construction()));
    }

    @Override
    public List<String> hover(Optional<Integer> poi, Optional<Location> place) {
        VoronoiDiagram shown = current();
        int owner = shown == null
                ? VoronoiDiagram.NO_POI
                : poi.or(() -> place.map(at -> shown.ownerAt(at.road(), at.offsetMm())))
                        .orElse(VoronoiDiagram.NO_POI);
        if (owner != hovered) {
            hovered = owner;
            hoverHighlights = shown == null || owner == VoronoiDiagram.NO_POI
                    ? List.of()
                    : VoronoiOverlay.highlightsOf(shown, owner);
        }
        if (shown == null || owner == VoronoiDiagram.NO_POI) {
            return List.of();
        }
        Pois pois = shown.map().pois();
        List<Integer> neighbours = shown.neighboursOf(owner);
        return List.of(
                "In the cell of " + pois.get(owner).title() + ", " + Units.distance(Units.metres(shown.lengthMm(owner)))
                        + " of road",
                Units.count(neighbours.size(), "neighbour")
                        + neighbours.stream()
                                .limit(3)
                                .map(other -> pois.get(other).title())
                                .collect(joining(
                                        ", ", neighbours.isEmpty() ? "" : ": ", neighbours.size() > 3 ? ", …" : "")));
    }

    @Override
    public @Nullable Overlay overlay() {
        VoronoiDiagram shown = cells.get();
        return shown == null || isGrowing() || !map.sharesJunctionsWith(shown.map()) ? null : overlay;
    }

    @Override
    public List<Highlight> highlights() {
        return Stream.concat(hoverHighlights.stream(), flash.highlights().stream())
                .toList();
    }

    private Measure measure() {
        return bySafety.get()
                ? SafestNearby.measureOf(query.valueOf(SafestNearby.MEASURE).toString())
                : Measure.DISTANCE;
    }

    private boolean isGrowing() {
        return query.isDemonstrating() && playback.position.get() < playback.size();
    }

    private @Nullable VoronoiDiagram current() {
        VoronoiDiagram shown = cells.get();
        return shown != null && shown.map() == map.shown.get() && !isGrowing() ? shown : null;
    }

    private void refresh() {
        RoadMap shown = map.shown.get();
        VoronoiDiagram before = cells.get();
        Measure measure = measure();
        hover(Optional.empty(), Optional.empty());
        if (shown != null) {
            worker.submit(() -> update(before, VoronoiDiagram.of(solver, shown, measure)), update -> {
                overlay = new VoronoiOverlay(update.cells);
                changed.set(update.changed);
                cells.set(update.cells);
                flash.start(shown.network(), update.flashing);
            });
        }
    }

    private static Update update(@Nullable VoronoiDiagram before, VoronoiDiagram after) {
        // The areas are worked out here, so that no tile of the map has to wait for them.
        after.regions();
        if (before == null
                || before.measure() != after.measure()
                || before.map().network().junctions() != after.map().network().junctions()) {
            return new Update(after, 0, List.of());
        }
        BitSet changed = after.changedSince(before);
        List<Leg> legs = after.piecesIn(changed::get).stream()
                .map(VoronoiDiagram.Piece::leg)
                .toList();
        return new Update(after, changed.cardinality(), legs.size() > MOST_FLASHING ? List.of() : legs);
    }
}
