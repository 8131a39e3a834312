package org.waylight.formats.graphs;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.NetworkBuilder;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.Road;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TravelTimes;
import org.waylight.engine.map.Units;
import org.waylight.engine.scoring.Scorer;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.report.ImportLog;
import org.waylight.formats.spi.ImportedMap;
import org.waylight.formats.spi.MapImport;

/** Makes a map of a {@link RawGraph}: it projects or lays out the vertices, and converts the lengths to metres. */
public final class GraphImport {
    private static final Map<String, Double> UNITS = Map.of(
            "metres",
            1.0,
            "decimetres",
            0.1,
            "centimetres",
            0.01,
            "millimetres",
            0.001,
            "feet",
            0.3048,
            "kilometres",
            1000.0,
            "miles",
            1609.344);
    /**
     * A unit is plausible if, under it, the median ratio of the straight line between the ends of a road to its length
     * lies between these two.
     */
    private static final double LEAST_DIRECTNESS = 0.7;

    private static final double MOST_DIRECTNESS = 1.1;

    private final RawGraph graph;
    private final Crs crs;
    private final Projection projection;
    private final List<Point> points;
    private final ImportLog log;

    /** The file is the one that the graph was read from. A table of traffic may lie beside it. */
    public static ImportedMap toMap(RawGraph graph, Path file, MapImport job) {
        job.begin("Building roads");
        GraphImport roads = new GraphImport(graph, job.selection().crs(), job.log());
        RoadMap map = Scorer.score(RoadMap.of(roads.build(job.takeUnitMetres())), job.scoring());
        // A file that is only called "edges" says less about the map than its folder does.
        String title = job.title().matches("(?i)edges?|links?|arcs?")
                ? job.folderName().orElse(job.title())
                : job.title();
        return new ImportedMap(
                map.withTitle(title, ""),
                roads.crs,
                graph.isModeSpecific() ? Optional.of(job.mode()) : Optional.empty(),
                CompanionFiles.trafficOf(file),
                Optional.empty());
    }

    private GraphImport(RawGraph graph, Optional<Crs> chosen, ImportLog log) {
        this.graph = graph;
        this.log = log;
        if (graph.edges().isEmpty()) {
            throw new InputException("there are no roads in it: it lists no edges");
        }
        boolean laidOut = graph.points().isEmpty();
        if (laidOut) {
            log.warn("No file of coordinates was found, so the graph was laid out by its lengths. "
                    + "The drawing is not to scale.");
        }
        crs = laidOut ? Crs.PLANE : chosen.or(graph::crs).orElseThrow(Crs::undeclared);
        List<Point> given = laidOut ? PivotMds.of(graph) : graph.points();
        projection = crs.projectionFor(given);
        points = given.stream().map(point -> crs.toMap(projection, point)).toList();
        crs.reportDatum(given, log);
        reportMissingLengths(laidOut);
    }

    private void reportMissingLengths(boolean laidOut) {
        List<RawGraph.Edge> missing = graph.edges().stream()
                .filter(edge -> Double.isNaN(edge.length()))
                .toList();
        if (missing.size() == graph.edges().size() && !laidOut) {
            log.note("It gives no lengths, so the roads were measured from their coordinates.");
        } else if (!missing.isEmpty()) {
            log.warn("There is no length for " + Units.count(missing.size(), "edge") + ", first \""
                    + missing.get(0).id() + "\", so "
                    + (laidOut
                            ? "one was made up from the layout, and distances are not true."
                            : "it was measured from the coordinates."));
        }
    }

    /**
     * The unit is the metres in one unit of the file's lengths. If it is not given, it is guessed from the coordinates.
     */
    private Network build(OptionalDouble unit) {
        if (!(unit.orElse(1) > 0)) {
            throw new InputException("unit must be above 0 m");
        }
        double metresPerUnit = unit.orElseGet(this::guessUnit);
        NetworkBuilder builder = new NetworkBuilder(projection);
        for (int vertex = 0; vertex < points.size(); vertex++) {
            builder.addVertex(graph.ids().get(vertex), points.get(vertex));
        }
        for (RawGraph.Edge edge : graph.edges()) {
            Road road = new Road(
                    edge.id(),
                    edge.from(),
                    edge.to(),
                    Road.DRAWN_LENGTH,
                    edge.oneWay(),
                    edge.bends().stream()
                            .map(bend -> crs.toMap(projection, bend))
                            .toList(),
                    edge.info(),
                    TravelTimes.NONE);
            double metres = edge.length() * metresPerUnit;
            try {
                builder.addRoad(Double.isNaN(metres) ? road : road.withLength(Math.max(0.001, metres)));
            } catch (InputException bad) {
                throw bad.in("edge \"" + edge.id() + "\"");
            }
        }
        return builder.build();
    }

    /**
     * Picks the unit under which the roads are straightest. Returns NaN if the lengths are in degrees and so of no use.
     */
    private double guessUnit() {
        double ratio = medianRatio(edge -> projection.groundMetres(points.get(edge.from()), points.get(edge.to())));
        if (!crs.onEarth() || Double.isNaN(ratio)) {
            return 1;
        }
        if (crs == Crs.DEGREES
                && Math.abs(medianRatio(edge -> graph.points()
                                        .get(edge.from())
                                        .distanceTo(graph.points().get(edge.to())))
                                - 1)
                        < 0.05) {
            log.warn("The lengths are in degrees, so each road was measured on the ground instead.");
            return Double.NaN;
        }
        Optional<Map.Entry<String, Double>> fit = UNITS.entrySet().stream()
                .filter(each ->
                        ratio / each.getValue() >= LEAST_DIRECTNESS && ratio / each.getValue() <= MOST_DIRECTNESS)
                .max(Comparator.comparingDouble(each -> ratio / each.getValue()));
        if (fit.isEmpty() || fit.get().getValue() != 1) {
            log.warn(fit.map(each -> "Going by the coordinates, the lengths were read as " + each.getKey())
                            .orElse("The lengths fit the coordinates in no usual unit, and were read as metres")
                    + "; the option \"unit\" overrules this.");
        }
        return fit.map(Map.Entry::getValue).orElse(1.0);
    }

    /** The median, over a sample of the edges, of an edge's straight length to the length that the file gives. */
    private double medianRatio(ToDoubleFunction<RawGraph.Edge> drawn) {
        int stride = graph.edges().size() / 2000 + 1;
        double[] ratios = IntStream.iterate(0, i -> i < graph.edges().size(), i -> i + stride)
                .mapToObj(graph.edges()::get)
                .mapToDouble(edge -> drawn.applyAsDouble(edge) / edge.length())
                .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
                .sorted()
                .toArray();
        return ratios.length == 0 ? Double.NaN : ratios[ratios.length / 2];
    }
}
