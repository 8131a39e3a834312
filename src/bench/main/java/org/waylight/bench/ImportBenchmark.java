package org.waylight.bench;

import com.graphhopper.GraphHopper;
import com.graphhopper.util.GHUtility;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.nearest.Nearest;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.formats.MapOpener;
import org.waylight.formats.io.Progress;
import org.waylight.formats.options.LayerFile;
import org.waylight.formats.options.LayerOptions;
import org.waylight.formats.options.OpenOptions;

/**
 * From a cold start to a map that has answered: beside GraphHopper's import for walking, and with a million incidents.
 */
public final class ImportBenchmark {
    private static final String COLLECTOR = "-XX:+UseParallelGC";

    private static final int INCIDENTS = 1_000_000;
    private static final int RUNS = 5;

    private ImportBenchmark() {}

    /** Takes an OSM PBF file. The further arguments are for the runs that it starts itself. */
    public static void main(String[] arguments) throws IOException {
        String file = arguments[0];
        if (arguments.length > 1) {
            runOnce(file, arguments[1]);
            return;
        }
        String classPath = System.getProperty("java.class.path");
        String peerJars =
                Path.of(classPath.split(File.pathSeparator, -1)[0]).resolveSibling("peer") + File.separator + "*";
        double ours = Timing.medianMillis(
                RUNS, () -> Timing.coldStart(List.of(COLLECTOR), ImportBenchmark.class, file, "waylight"));
        double theirs = Timing.medianMillis(
                RUNS,
                () -> Timing.coldStart(
                        List.of(COLLECTOR, "-cp", peerJars + File.pathSeparator + classPath),
                        ImportBenchmark.class,
                        file,
                        "graphhopper"));
        Timing.report("Waylight, to a first answer", ours, "ms");
        Timing.report("GraphHopper's import", theirs, "ms");
        Timing.report("Ratio", theirs / ours, "times");
        Path incidents = Files.createTempFile("incidents-", ".csv");
        writeIncidents(MapOpener.open(file).map().network(), incidents);
        Timing.report(
                "The same with a million incidents scored",
                Timing.medianMillis(
                        RUNS,
                        () -> Timing.coldStart(List.of(COLLECTOR), ImportBenchmark.class, file, incidents.toString())),
                "ms");
        Files.delete(incidents);
    }

    private static void runOnce(String file, String what) throws IOException {
        if (what.equals("graphhopper")) {
            Path folder = Files.createTempDirectory("graphhopper-");
            GraphHopper hopper = new GraphHopper()
                    .setOSMFile(file)
                    .setGraphHopperLocation(folder.toString())
                    .setStoreOnFlush(false)
                    .setEncodedValuesString("foot_access, foot_priority, foot_average_speed, hike_rating, "
                            + "mtb_rating, country, road_class")
                    .setProfiles(new com.graphhopper.config.Profile("foot")
                            .setCustomModel(GHUtility.loadCustomModelFromJar("foot.json")));
            hopper.importOrLoad().clean();
            return;
        }
        LayerOptions layers = what.equals("waylight")
                ? LayerOptions.NONE
                : LayerOptions.NONE.withIncidents(LayerFile.of(Path.of(what)));
        RoadMap map = MapOpener.open(OpenOptions.of(file).with(layers), Progress.SILENT)
                .map();
        System.out.println(new Solver()
                .answer(map, Query.of(Nearest.byExpansion(), map.pois().get(0).location()))
                .results()
                .size());
    }

    /** Each near a random junction, and no two on one spot. */
    private static void writeIncidents(Network network, Path file) throws IOException {
        Random random = new Random(1);
        try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
            out.println("id,kind,datetime,lat,lon");
            for (int row = 0; row < INCIDENTS; row++) {
                Point near = network.junctions().point(random.nextInt(network.vertexCount()));
                Point at = network.projection()
                        .unproject(new Point(
                                near.x() + 30 * random.nextGaussian(), near.y() + 30 * random.nextGaussian()));
                out.println(row + ",kind " + random.nextInt(12) + ","
                        + LocalDateTime.of(2024, 1, 1, 0, 0).plusMinutes(random.nextInt(500_000)) + ","
                        + Math.rint(at.y() * 1e7) / 1e7 + "," + Math.rint(at.x() * 1e7) / 1e7);
            }
        }
    }
}
