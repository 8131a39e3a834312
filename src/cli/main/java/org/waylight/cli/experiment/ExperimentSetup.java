package org.waylight.cli.experiment;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.waylight.cli.exits.ExitsExperiment;
import org.waylight.cli.nearest.NearestExperiment;
import org.waylight.cli.safety.SafestExperiment;
import org.waylight.cli.traffic.FastestExperiment;
import org.waylight.cli.zones.ZoneCrossingExperiment;
import org.waylight.cli.zones.ZoneRouteExperiment;
import org.waylight.engine.exits.Exits;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RandomPois;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.nearest.Nearest;
import org.waylight.engine.safety.SafestNearby;
import org.waylight.engine.traffic.Fastest;
import org.waylight.engine.zones.Zones;

/**
 * What every study is given.
 *
 * @param queries how many starts each setting is tried from
 * @param budget how long one algorithm may take over one setting before it is left unfinished
 */
public record ExperimentSetup(RoadMap map, Path folder, int queries, Duration budget, int seed, Consumer<String> log) {
    /** By the id of their question. */
    private static final SortedMap<String, Consumer<ExperimentSetup>> STUDIES = new TreeMap<>(Map.of(
            SafestNearby.QUESTION.id(),
            setup -> new SafestExperiment(setup).run(),
            Nearest.QUESTION.id(),
            setup -> new NearestExperiment(setup).run(),
            Fastest.QUESTION.id(),
            setup -> new FastestExperiment(setup).run(),
            Exits.QUESTION.id(),
            setup -> new ExitsExperiment(setup).run(),
            Zones.ROUTE.id(),
            setup -> new ZoneRouteExperiment(setup).run(),
            Zones.CROSSING.id(),
            setup -> new ZoneCrossingExperiment(setup).run()));

    public static Consumer<ExperimentSetup> study(String id) {
        return Optional.ofNullable(STUDIES.get(id))
                .orElseThrow(() -> new InputException(
                        "the study must be one of " + String.join(", ", STUDIES.keySet()) + ", not \"" + id + "\""));
    }

    /** Random vertices of the main network, the same for every setting. */
    public List<Location> starts(int count) {
        Network network = map.network();
        int[] main = network.roads()
                .filter(network::isInMainNetwork)
                .flatMap(road -> IntStream.of(network.from(road), network.to(road)))
                .distinct()
                .toArray();
        if (main.length == 0) {
            throw new InputException("the map has no connected network to start in");
        }
        return new Random(seed)
                .ints(count, 0, main.length)
                .mapToObj(i -> Location.atVertex(main[i]))
                .toList();
    }

    public RoadMap scattered(RoadMap base, double density) {
        return base.withPois(RandomPois.scatter(base.network(), density, seed + 1L));
    }
}
