package org.waylight.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Scoring;
import org.waylight.engine.map.Units;
import org.waylight.engine.map.Zone;
import org.waylight.engine.scoring.Scorer;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Solver;
import org.waylight.engine.verify.SmallMaps;
import org.waylight.engine.zones.Zones;
import org.waylight.formats.MapOpener;
import org.waylight.formats.io.Progress;
import org.waylight.formats.options.LayerOptions;
import org.waylight.formats.options.OpenOptions;
import org.waylight.formats.options.PoiOptions;
import org.waylight.render.basemap.Backdrop;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Viewport;
import org.waylight.render.export.Pictures;
import org.waylight.render.scene.Frame;
import org.waylight.render.trace.Replay;

/**
 * Every road question on generated maps of growing size, and the heap through ten thousand changes. Run it with -Xmx2g.
 */
public final class ScaleBenchmark {
    private static final double BLOCK_METRES = 80;
    private static final int CHANGES = 10_000;

    private ScaleBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        for (int side : List.of(260, 820, 1000)) {
            Path folder = Files.createTempDirectory("waylight-scale-");
            writeCity(side, folder);
            System.out.println(Units.count((long) side * side, "junction"));
            measure(folder.resolve("city.gr"));
            for (Path file : List.of(folder.resolve("city.gr"), folder.resolve("city.co"), folder)) {
                Files.delete(file);
            }
        }
        endure();
    }

    private static void measure(Path file) {
        List<RoadMap> opened = new ArrayList<>();
        Timing.report(
                "  open",
                Timing.millis(() -> opened.add(MapOpener.open(
                                OpenOptions.of(file.toString())
                                        .with(LayerOptions.NONE.withPois(PoiOptions.scattered(0.005))),
                                Progress.SILENT)
                        .map())),
                "ms");
        Network network = opened.get(0).network();
        Random random = new Random(1);
        RoadMap map = Scorer.fromValues(
                        opened.remove(0), random.doubles(network.roadSlots()).toArray(), Scoring.DEFAULT)
                .withZones(random.ints(network.vertexCount() / 2000, 0, network.vertexCount())
                        .<Zone>mapToObj(vertex -> new Zone.Circle(
                                "z" + vertex, network.junctions().point(vertex), 500))
                        .toList());
        Timing.report("  heap", Timing.heapMegabytes(), "MB");
        Timing.report(
                "  draw it all",
                Timing.millis(() -> Pictures.of(
                        new Frame(new Backdrop(map, Palette.DARK, Set.of()), null, 0, -1, null),
                        Viewport.of(1600, 900, 1).fitting(network.junctions().bounds(), 20))),
                "ms");
        Point middle = network.junctions().bounds().centre();
        Solver solver = new Solver();
        for (Question question : Catalog.questions().stream()
                .filter(each -> !each.equals(Zones.CROSSING))
                .toList()) {
            Query query = Query.placed(
                            Catalog.algorithms(question).get(0),
                            question.ends(),
                            network,
                            middle,
                            new Point(middle.x() + 5000, middle.y()))
                    .withAll(Map.of("k", 10, "dc", 4000, "form", "range", "r", 2000), List.of());
            Timing.report(
                    "  " + question.id() + ", with its index", Timing.millis(() -> solver.answer(map, query)), "ms");
            Timing.report(
                    "  " + question.id() + ", again", Timing.medianMillis(9, () -> solver.answer(map, query)), "ms");
        }
        try {
            Timing.report("  heap, with the indexes that are kept", Timing.heapMegabytes(), "MB");
        } finally {
            Reference.reachabilityFence(solver);
        }
    }

    private static void endure() {
        Random random = new Random(1);
        Solver solver = new Solver();
        RoadMap map = MapOpener.open("mesa").map();
        for (int change = 1; change <= CHANGES; change++) {
            map = change % 50 == 0
                    ? MapOpener.open(random.nextBoolean() ? "mesa" : "soho").map()
                    : MapEdits.addPoi(map, new Poi("added " + change, "", "", SmallMaps.somewhere(random, map)));
            Replay.record(
                    solver,
                    map,
                    Query.between(
                            Catalog.all().get(random.nextInt(Catalog.all().size())),
                            SmallMaps.somewhere(random, map),
                            SmallMaps.somewhere(random, map)));
            if (change % (CHANGES / 4) == 0) {
                Timing.report(
                        "Heap after " + Units.number(change) + " edits, switches and queries",
                        Timing.heapMegabytes(),
                        "MB");
            }
        }
    }

    /** Blocks with gaps, in districts that only every fortieth street joins, as rivers and railways make them. */
    private static void writeCity(int side, Path folder) throws IOException {
        Random random = new Random(side);
        try (PrintWriter points = new PrintWriter(Files.newBufferedWriter(folder.resolve("city.co")));
                PrintWriter arcs = new PrintWriter(Files.newBufferedWriter(folder.resolve("city.gr")))) {
            points.println("p aux sp co " + side * side);
            arcs.println("p sp " + side * side + " 0");
            for (int vertex = 0; vertex < side * side; vertex++) {
                int x = vertex % side;
                int y = vertex / side;
                points.println("v " + vertex + " " + (int) (BLOCK_METRES * (x + 0.3 * random.nextDouble())) + " "
                        + (int) (BLOCK_METRES * (y + 0.3 * random.nextDouble())));
                for (int[] way : new int[][] {{x, y, 1}, {y, x, side}}) {
                    if (way[0] + 1 < side && (way[1] % 40 == 20 || (way[0] % 40 != 0 && random.nextDouble() < 0.68))) {
                        int metres = (int) (BLOCK_METRES * (1.35 + 0.2 * random.nextDouble()));
                        arcs.println("a " + vertex + " " + (vertex + way[2]) + " " + metres + "\na " + (vertex + way[2])
                                + " " + vertex + " " + metres);
                    }
                }
            }
        }
    }
}
