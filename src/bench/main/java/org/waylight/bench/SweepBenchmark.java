package org.waylight.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.engine.Catalog;
import org.waylight.engine.example.Example;
import org.waylight.engine.example.Examples;
import org.waylight.engine.example.Given;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RandomPois;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Zone;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Solver;
import org.waylight.formats.MapOpener;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.Progress;
import org.waylight.formats.options.OpenOptions;
import org.waylight.formats.request.OpenKeys;
import org.waylight.render.trace.Replay;

/**
 * Asks every question on every real map with its sliders at their start, middle and end, in every combination with its
 * choices, and prints the slowest settings. Each query is the window's: the default algorithm, with its trace.
 */
public final class SweepBenchmark {
    private static final int SLOWEST_SHOWN = 25;
    private static final double NOTICEABLE_MILLIS = 100;
    private static final int ZONES = 60;
    private static final double ZONE_RADIUS_SHARE = 0.02;

    private record Run(String map, Query query, String settings, double millis, boolean isComplete) {
        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT,
                    "%,8.0f ms  %-13s %-28s %s%s",
                    millis,
                    map,
                    query.question() + ":" + query.algorithm().id(),
                    settings,
                    isComplete ? "" : "  INCOMPLETE");
        }
    }

    private final String name;
    private final RoadMap map;
    private final Solver solver = new Solver();

    private SweepBenchmark(String name, RoadMap opened) {
        this.name = name;
        map = withPlacesAndZones(opened);
    }

    /** Takes the folder of the maps, and then any names of maps or questions to which the sweep is to keep. */
    public static void main(String[] arguments) throws IOException {
        List<String> words = List.of(arguments).subList(1, arguments.length);
        Map<String, OpenOptions> maps = realMaps(Path.of(arguments[0]));
        List<Run> runs = new ArrayList<>();
        for (String name : chosen(List.copyOf(maps.keySet()), words)) {
            SweepBenchmark sweep = new SweepBenchmark(
                    name,
                    MapOpener.open(requireNonNull(maps.get(name)), Progress.SILENT)
                            .map());
            for (Question question : chosen(Catalog.questions(), words)) {
                runs.addAll(sweep.sweep(question));
            }
        }
        System.out.println("\nThe slowest settings, at most two for a map and a question");
        Map<List<Object>, Integer> shown = new HashMap<>();
        runs.stream()
                .sorted(Comparator.comparingDouble(Run::millis).reversed())
                .filter(run -> shown.merge(List.of(run.map, run.query.question()), 1, Integer::sum) <= 2)
                .limit(SLOWEST_SHOWN)
                .forEach(System.out::println);
        System.out.println();
        runs.stream()
                .collect(Collectors.groupingBy(run -> run.query.question(), LinkedHashMap::new, Collectors.toList()))
                .forEach(SweepBenchmark::summarise);
    }

    private static <T> List<T> chosen(List<T> all, List<String> words) {
        List<T> named =
                all.stream().filter(each -> words.contains(each.toString())).toList();
        return named.isEmpty() ? all : named;
    }

    private static Map<String, OpenOptions> realMaps(Path folder) throws IOException {
        try (InputStream requests = requireNonNull(SweepBenchmark.class.getResourceAsStream("real-maps.json"))) {
            String text = new String(requests.readAllBytes(), UTF_8).replace("DATA", folder.toString());
            Fields all = new Fields(Json.parse(text));
            Map<String, OpenOptions> maps = new LinkedHashMap<>();
            all.keys().forEach(name -> maps.put(name, all.object(name, OpenKeys::read)));
            return maps;
        }
    }

    private static void summarise(Question question, List<Run> runs) {
        double[] millis = runs.stream().mapToDouble(Run::millis).toArray();
        System.out.printf(
                Locale.ROOT,
                "%-15s %5d queries, median %6.1f ms, %3d over 100 ms, slowest %,6.0f ms, %d incomplete%n",
                question,
                millis.length,
                Timing.percentile(millis, 0.5),
                Arrays.stream(millis).filter(each -> each > NOTICEABLE_MILLIS).count(),
                Timing.percentile(millis, 1),
                runs.stream().filter(run -> !run.isComplete).count());
    }

    /** A map that lacks them gets places on a hundredth of its junctions, and round zones at random junctions. */
    private static RoadMap withPlacesAndZones(RoadMap map) {
        Network network = map.network();
        RoadMap withPlaces = map.pois().count() > 0 ? map : map.withPois(RandomPois.scatter(network, 0.01, 1));
        double radius = ZONE_RADIUS_SHARE
                * Math.sqrt(map.extent().width() * map.extent().height());
        List<Point> centres = randomPoints(network, ZONES, 2);
        return !map.zones().isEmpty()
                ? withPlaces
                : withPlaces.withZones(IntStream.range(0, ZONES)
                        .<Zone>mapToObj(zone -> new Zone.Circle("z" + zone, centres.get(zone), radius))
                        .toList());
    }

    private static List<Point> randomPoints(Network network, int count, int seed) {
        return new Random(seed)
                .ints(0, network.roadSlots())
                .filter(network::isInMainNetwork)
                .limit(count)
                .mapToObj(road -> network.pointAt(Location.onRoad(road, 0)))
                .toList();
    }

    /** It asks from the ends of the question's example, and between two random points. */
    private List<Run> sweep(Question question) {
        long begun = System.nanoTime();
        Example example = Examples.pick(solver, map, question, Given.NOTHING);
        double exampleMillis = (System.nanoTime() - begun) / 1e6;
        List<Run> runs = new ArrayList<>(sweep(question, example, List.of(example.start(), example.end()), "example"));
        if (question.ends().hasStart()) {
            runs.addAll(sweep(question, example, randomPoints(map.network(), 2, 1), "random"));
        }
        System.out.printf(
                Locale.ROOT,
                "%s  (its example took %,.0f ms)%n",
                Collections.max(runs, Comparator.comparingDouble(Run::millis)),
                exampleMillis);
        return runs;
    }

    private List<Run> sweep(Question question, Example example, List<Point> ends, String nameOfEnds) {
        Algorithm first = Catalog.algorithms(question).get(0);
        Query bare = Query.placed(first, question.ends(), map.network(), ends.get(0), ends.get(1));
        return settings(first, example).stream()
                .map(values -> {
                    Query query = Catalog.byDefault(map, bare.withAll(values, List.of()));
                    long begun = System.nanoTime();
                    Answer answer = Replay.record(solver, map, query).answer();
                    double millis = (System.nanoTime() - begun) / 1e6;
                    return new Run(name, query, values + " " + nameOfEnds, millis, answer.isComplete());
                })
                .toList();
    }

    /** Every combination of the values of the question's parameters, less those that the form would hide. */
    private List<Map<String, Object>> settings(Algorithm algorithm, Example example) {
        List<Parameter> parameters = algorithm.question().parameters();
        List<Map<String, Object>> all = List.of(Map.of());
        for (Parameter parameter : parameters) {
            all = all.stream()
                    .flatMap(some -> valuesOf(parameter, example).map(value -> {
                        Map<String, Object> more = new TreeMap<>(some);
                        more.put(parameter.id(), value);
                        return more;
                    }))
                    .toList();
        }
        for (Map<String, Object> values : all) {
            parameters.stream()
                    .filter(parameter -> !algorithm.reads(parameter, read -> read.valueAmong(values)))
                    .forEach(hidden -> values.remove(hidden.id()));
        }
        return all.stream().distinct().toList();
    }

    private Stream<?> valuesOf(Parameter parameter, Example example) {
        if (parameter instanceof Parameter.Amount amount) {
            double end = amount.sliderEnd(map, (Double) amount.valueAmong(example.values()));
            return DoubleStream.of(amount.min(), end / 2, end)
                    .map(value -> amount.isCount() ? Math.ceil(value) : value)
                    .boxed();
        }
        return ((Parameter.Choice) parameter).options().stream().map(Parameter.Choice.Option::id);
    }
}
