package org.waylight.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.graphhopper.GraphHopper;
import com.graphhopper.util.GHUtility;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.nearest.Nearest;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.formats.MapOpener;
import org.waylight.formats.cache.MapCache;
import org.waylight.formats.io.HomeFolder;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.Progress;
import org.waylight.formats.io.ScratchFolder;
import org.waylight.formats.options.LayerFile;
import org.waylight.formats.options.LayerOptions;
import org.waylight.formats.options.MapSource;
import org.waylight.formats.options.OpenOptions;

/**
 * From a cold start to a map that has answered, beside GraphHopper's import for walking: with an empty cache of maps,
 * with the map in the cache, and with a million incidents. Every start is a process of its own, and all take turns.
 */
public final class ImportBenchmark {
    private static final String COLLECTOR = "-XX:+UseParallelGC";
    private static final String WINDOW = "@resources/java/window.options";
    private static final String GRAPHHOPPER = "Import by GraphHopper";
    private static final int INCIDENTS = 1_000_000;
    private static final int ROUNDS = 5;

    /** What the line begins with that tells of an answer, from {@link FirstAnswer} and from {@code batch} alike. */
    private static final String ANSWERED = "{\"algorithm\"";

    private final String file;
    private final Path scratch;
    private final Map<String, List<Double>> millis = new LinkedHashMap<>();

    private ImportBenchmark(String file, Path scratch) {
        this.file = file;
        this.scratch = scratch;
    }

    /** Takes an OSM PBF file, and perhaps the checkout of an earlier release. It must run in the top of this one. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        try (ScratchFolder scratch = ScratchFolder.create()) {
            new ImportBenchmark(arguments[0], scratch.path())
                    .run(Stream.of(arguments).skip(1).findFirst().map(Path::of));
        }
    }

    private void run(Optional<Path> release) throws IOException, InterruptedException {
        RoadMap map = MapOpener.open(file).map();
        String incidents = scratch.resolve("incidents.csv").toString();
        writeIncidents(map.network(), Path.of(incidents));
        String requests = Json.object().put("open", file) + "\n"
                + Json.object()
                        .put("query", "nearest")
                        .put("algorithm", "ine")
                        .set(
                                "from",
                                Json.place(
                                        map.network().projection(), map.pois().point(0)))
                + "\n";
        String classPath = System.getProperty("java.class.path");
        String peerJars =
                Path.of(classPath.split(File.pathSeparator, -1)[0]).resolveSibling("peer") + File.separator + "*";
        String peerPath = peerJars + File.pathSeparator + classPath;
        List<String> peer = Timing.coldCommand(List.of(COLLECTOR, "-cp", peerPath), PeerImport.class, file);
        List<String> peerAsWindow = Timing.coldCommand(List.of(WINDOW, "-cp", peerPath), PeerImport.class, file);
        List<String> asWindow = Timing.coldCommand(List.of(WINDOW), FirstAnswer.class, file);
        List<String> library = Timing.coldCommand(List.of(COLLECTOR), FirstAnswer.class, file);
        List<String> launcher = List.of("./waylight", "batch");
        // Round 0 does not count. It lets the launchers build, and brings the files into memory.
        for (int round = 0; round <= ROUNDS; round++) {
            time(GRAPHHOPPER, peer, "peer-" + round, "");
            time("  with the window's options for Java", peerAsWindow, "peer-window-" + round, "");
            time("With the window's options, first opening", asWindow, "window-" + round, "");
            time("With the window's options, second opening", asWindow, "window-" + round, "");
            double ended = time("From Java, first opening", library, "library-" + round, "");
            record("  until its cache is written", ended);
            time("From Java, second opening", library, "library-" + round, "");
            time("Command line, first opening", launcher, "launcher-" + round, requests);
            time("Command line, second opening", launcher, "launcher-" + round, requests);
            if (release.isPresent()) {
                List<String> earlier = List.of(release.get().resolve("waylight").toString(), "batch");
                time("Command line of the release", earlier, "release-" + round, requests);
            }
        }
        for (int round = 0; round <= ROUNDS; round++) {
            List<String> scoring = Timing.coldCommand(List.of(COLLECTOR), FirstAnswer.class, file, incidents);
            time("First opening, with a million incidents scored", scoring, "incidents-" + round, "");
        }
        millis.keySet()
                .forEach(name -> System.out.printf(
                        Locale.ROOT,
                        "%-52s %,8.0f ms %6.1f times as fast%n",
                        name,
                        median(name),
                        median(GRAPHHOPPER) / median(name)));
    }

    /** Records the time until a process has answered, and returns the time until it has ended. */
    private double time(String name, List<String> command, String home, String input)
            throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("WAYLIGHT_HOME", scratch.resolve(home).toString());
        builder.environment().remove(MapCache.SIZE_VARIABLE);
        long begun = System.nanoTime();
        Process child = builder.start();
        try (Writer requests = child.outputWriter(UTF_8)) {
            requests.write(input);
        }
        List<String> output = new ArrayList<>();
        try (BufferedReader lines = child.inputReader(UTF_8)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.startsWith(ANSWERED)) {
                    record(name, (System.nanoTime() - begun) / 1e6);
                }
                output.add(line);
            }
        }
        if (child.waitFor() != 0 || output.stream().noneMatch(line -> line.startsWith(ANSWERED))) {
            throw new IllegalStateException(name + ": " + String.join("\n", output));
        }
        return (System.nanoTime() - begun) / 1e6;
    }

    private void record(String name, double time) {
        millis.computeIfAbsent(name, first -> new ArrayList<>()).add(time);
    }

    private double median(String name) {
        return Timing.percentile(
                requireNonNull(millis.get(name)).stream()
                        .skip(1)
                        .mapToDouble(time -> time)
                        .toArray(),
                0.5);
    }

    /** Opens a file, with a file of incidents if one follows, and finds the places nearest to its first place. */
    public static final class FirstAnswer {
        private FirstAnswer() {}

        public static void main(String[] arguments) {
            MapCache.useIn(HomeFolder.path(), System.err::println);
            LayerOptions layers = arguments.length == 1
                    ? LayerOptions.NONE
                    : LayerOptions.NONE.withIncidents(LayerFile.of(Path.of(arguments[1])));
            RoadMap map = MapOpener.open(new OpenOptions(MapSource.named(arguments[0]), layers), Progress.SILENT)
                    .map();
            Answer answer = new Solver()
                    .answer(
                            map,
                            Query.of(Nearest.byExpansion(), map.pois().get(0).location()));
            System.out.println(answer.results().isEmpty() ? "no place was found" : ANSWERED);
        }
    }

    /**
     * Imports a file into memory with GraphHopper, for walking alone. It is given only the encoded values that its
     * model for walking reads, skips motorways and trunk roads, and prepares no hierarchy.
     */
    public static final class PeerImport {
        private PeerImport() {}

        public static void main(String[] arguments) {
            GraphHopper hopper = new GraphHopper()
                    .setOSMFile(arguments[0])
                    .setGraphHopperLocation(HomeFolder.path().toString())
                    .setStoreOnFlush(false)
                    .setEncodedValuesString("foot_access, foot_priority, foot_average_speed, hike_rating, mtb_rating")
                    .setProfiles(new com.graphhopper.config.Profile("foot")
                            .setCustomModel(GHUtility.loadCustomModelFromJar("foot.json")));
            hopper.getReaderConfig().setIgnoredHighways(List.of("motorway", "trunk"));
            hopper.importOrLoad();
            System.out.println(ANSWERED);
        }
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
