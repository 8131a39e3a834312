package org.waylight.engine.zones;

import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The least exposure from a few zones on the rim of the map to every zone. By the triangle inequality it bounds the
 * cost between any two places from below, as in Goldberg and Harrelson's ALT.
 */
final class Landmarks {
    /** With fewer zones a plain search is instant, and shows the paper's own method. */
    private static final int FEWEST_ZONES = 5000;

    private static final int COUNT = 8;
    private final int count;
    /** By zone, then by landmark. */
    private final double[] exposures;

    Landmarks(ZoneIndex field, ZoneGraph.Row[] rows) {
        count = rows.length < FEWEST_ZONES ? 0 : COUNT;
        exposures = new double[count * rows.length];
        IntStream.range(0, count).parallel().forEach(landmark -> {
            double angle = 2 * Math.PI * landmark / count;
            ToDoubleFunction<Integer> outward = zone -> field.shape(zone).centre.x() * Math.cos(angle)
                    + field.shape(zone).centre.y() * Math.sin(angle);
            spread(
                    landmark,
                    IntStream.range(0, rows.length)
                            .boxed()
                            .max(Comparator.comparingDouble(outward))
                            .orElseThrow(),
                    rows);
        });
    }

    /** By zone, a bound on the cost to the point that has these edges. */
    IntToDoubleFunction toward(ZoneGraph.Row goal) {
        double[] atGoal = IntStream.range(0, count)
                .mapToDouble(landmark -> IntStream.range(0, goal.size)
                        .mapToDouble(i -> exposures[goal.heads[i] * count + landmark] + goal.gaps[i])
                        .min()
                        .orElse(0))
                .toArray();
        return zone -> {
            double bound = 0;
            for (int landmark = 0; landmark < count; landmark++) {
                double apart = Math.abs(atGoal[landmark] - exposures[zone * count + landmark]);
                bound = apart > bound ? apart : bound;
            }
            // A hair under, so that rounding cannot make a way round a loop look cheaper.
            return bound * (1 - 1e-7);
        };
    }

    private void spread(int landmark, int source, ZoneGraph.Row[] rows) {
        Frontier labels = new Frontier().reset(rows.length);
        labels.offer(source, 0, Frontier.NONE, Frontier.NONE);
        while (labels.least() != Frontier.FAR) {
            int zone = labels.pop();
            double cost = Frontier.unpack(labels.cost(zone));
            exposures[zone * count + landmark] = cost;
            for (int i = 0; i < rows[zone].kept; i++) {
                labels.offer(rows[zone].heads[i], Frontier.pack(cost + rows[zone].gaps[i]), zone, i);
            }
        }
    }
}
