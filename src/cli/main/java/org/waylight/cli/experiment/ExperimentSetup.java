package org.waylight.cli.experiment;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RandomPois;
import org.waylight.engine.map.RoadMap;

/**
 * What an {@link Experiment} is given.
 *
 * @param folder where the tables and charts are written
 * @param queries how many starts each setting is tried from
 * @param budget how long one algorithm may take over one setting before it is left unfinished
 * @param log takes each row of a table as it is measured
 */
public record ExperimentSetup(RoadMap map, Path folder, int queries, Duration budget, int seed, Consumer<String> log) {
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

    /** A map with random POIs in place of its own, the given number for each vertex. */
    public RoadMap scattered(RoadMap base, double density) {
        return base.withPois(RandomPois.scatter(base.network(), density, seed + 1L));
    }
}
