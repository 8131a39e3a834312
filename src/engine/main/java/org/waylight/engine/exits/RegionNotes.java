package org.waylight.engine.exits;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Pois;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Search;
import org.waylight.engine.trace.Figure;
import org.waylight.engine.trace.Note;

/** Tells in the trace how a safe region grows road by road. */
final class RegionNotes {
    /** The lines that its notes point at. */
    enum Line implements PseudoCode.Name {
        OTHERS,
        RESULT,
        HUB,
        ADD_PART
    }

    /** Each note holds a copy of the region so far, so the growth of a large one is told only up to this size. */
    private static final int MOST_LEGS_SHOWN = 500;

    private final Search search;
    private final PseudoCode code;
    private final List<Leg> shown = new ArrayList<>();

    RegionNotes(Search search, PseudoCode code) {
        this.search = search;
        this.code = code;
    }

    /** Whether notes about roads are still wanted. */
    boolean isOn() {
        return search.tracer().isOn() && shown.size() < MOST_LEGS_SHOWN;
    }

    /** Notes that a part of a road has joined the region. */
    void add(int road, IntervalSet part, Supplier<String> text) {
        if (isOn()) {
            IntStream.range(0, part.count()).forEach(interval -> shown.add(part.leg(road, interval)));
            search.tracer().watch(Exits.REGION_SIZE, shown.size());
            note(Line.ADD_PART, text.get(), List.of(), true);
        }
    }

    /** Notes something about a POI, which is ringed. The text follows its name. */
    void aboutPoi(Line line, int poi, long distanceMm, String text) {
        if (isOn()) {
            Pois pois = search.map().pois();
            search.tracer().watch(RangeSafeRegion.POI, pois.get(poi).title());
            search.tracer().watch(RangeSafeRegion.POI_DISTANCE, Units.metres(distanceMm));
            note(line, pois.get(poi).title() + text, List.of(pois.point(poi)), false);
        }
    }

    /** Notes that the search from a hub begins. */
    void hub(int vertex) {
        if (search.tracer().isOn()) {
            note(
                    Line.HUB,
                    "Several results have cut nothing off. One search from this hub may vouch for many more.",
                    List.of(search.map().network().pointAt(Location.atVertex(vertex))),
                    true);
        }
    }

    private void note(Line line, String text, List<Point> ringed, boolean isMilestone) {
        List<Figure> figures = new ArrayList<>(List.of(Figure.onRoads(Figure.Kind.REGION, List.copyOf(shown))));
        if (!ringed.isEmpty()) {
            figures.add(new Figure(Figure.Kind.RINGS, ringed));
        }
        search.tracer().note(code.number(line), new Note(text, true, new BitSet(), figures, isMilestone));
    }
}
