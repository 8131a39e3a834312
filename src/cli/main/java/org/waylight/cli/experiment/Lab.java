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
public record Lab(RoadMap map, Path folder, int queries, Duration budget, int seed, Consumer<String> log) {
    /** By the id of their question. */
    private static final SortedMap<String, Consumer<Lab>> STUDIES = new TreeMap<>(Map.of(
            SafestNearby.QUESTION.id(),
            lab -> new SafestStudy(lab).run(),
            Nearest.QUESTION.id(),
            lab -> new NearestStudy(lab).run(),
            Fastest.QUESTION.id(),
            lab -> new FastestStudy(lab).run(),
            Exits.QUESTION.id(),
            lab -> new ExitsStudy(lab).run(),
            Zones.ROUTE.id(),
            lab -> new ZoneRouteStudy(lab).run(),
            Zones.CROSSING.id(),
            lab -> new ZoneCrossingStudy(lab).run()));

    public static Consumer<Lab> study(String id) {
        return Optional.ofNullable(STUDIES.get(id))
                .orElseThrow(() -> new InputException(
                        "the study must be one of " + String.join(", ", STUDIES.keySet()) + ", not \"" + id + "\""));
    }

    /** Random vertices of the main network, the same for every setting. */
    List<Location> starts(int count) {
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

    RoadMap scattered(RoadMap base, double density) {
        return base.withPois(RandomPois.scatter(base.network(), density, seed + 1L));
    }
}
