package org.waylight.formats.roads;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.scoring.Scorer;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.features.Feature;
import org.waylight.formats.features.Layer;
import org.waylight.formats.layers.PointLayer;
import org.waylight.formats.spi.ImportedMap;
import org.waylight.formats.spi.MapImport;

/** Completes a map from roads that were cut from lines or ways: it places the file's own POIs and sets the levels. */
public final class RoadMaps {
    /** The attribute that gives a road's safety, unless the user names another. */
    public static final String SAFETY_ATTRIBUTE = "safety";

    private RoadMaps() {}

    /** The layer's lines become the roads, and its points the POIs. */
    static ImportedMap ofLines(Layer layer, String credit, MapImport job) {
        job.begin("Building roads");
        Crs crs = crsOf(layer, job);
        LineImport lines = new LineImport(layer, crs, job);
        WayCutter.Roads roads = lines.build(job.join(), safetyAttribute(job));
        List<Feature> points = layer.features().stream()
                .filter(feature -> feature.form() == Feature.Form.POINT)
                .toList();
        return new ImportedMap(complete(roads, points, crs, job).withTitle(job.title(), credit), crs, lines.mode());
    }

    public static String safetyAttribute(MapImport job) {
        return job.safetyAttribute().orElse(SAFETY_ATTRIBUTE);
    }

    /** The levels come from the roads' own safety values if any road has one, and else from the scoring. */
    public static RoadMap complete(WayCutter.Roads roads, List<Feature> places, Crs crs, MapImport job) {
        RoadMap map = RoadMap.of(roads.network());
        if (job.wantsPois()) {
            job.begin("Placing POIs");
            PointLayer layer = new PointLayer(
                    map.network(),
                    places,
                    crs,
                    job.selection().columns(),
                    job.log().forSecondTable());
            map = map.withPois(layer.pois());
        } else {
            long unplaced =
                    places.stream().filter(place -> place.parts().isEmpty()).count();
            job.log().leaveOutAndWarn(unplaced, "row", "with no position");
            job.log().leaveOut(places.size() - unplaced, "point", "of its own, since the places come from elsewhere");
        }
        double[] values =
                roads.safetyValues().stream().mapToDouble(value -> value).toArray();
        long missing =
                Arrays.stream(values).filter(value -> !Double.isFinite(value)).count();
        if (missing == values.length) {
            if (job.safetyAttribute().isPresent()) {
                throw new InputException("no road has a number in the attribute \"" + safetyAttribute(job) + "\"");
            }
            return Scorer.score(map, job.scoring());
        }
        if (missing > 0) {
            job.warn("Counted " + Units.count(missing, "road") + " with no safety value among the least safe.");
        }
        return Scorer.fromValues(map, values, job.scoring());
    }

    private static Crs crsOf(Layer layer, MapImport job) {
        Optional<Crs> chosen = job.selection().crs();
        if (chosen.isPresent()) {
            OptionalDouble unit = chosen.get().onEarth() ? OptionalDouble.empty() : job.takeUnitMetres();
            return unit.isPresent() ? Crs.planeIn(unit.getAsDouble()) : chosen.get();
        }
        Optional<Crs> declared = layer.declared().get();
        if (declared.isPresent()) {
            return declared.get();
        }
        if (!layer.looksLikeDegrees()) {
            throw Crs.undeclared();
        }
        job.warn("The file names no coordinate system, and was read as longitude and latitude.");
        return Crs.DEGREES;
    }
}
