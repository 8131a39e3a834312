package org.waylight.formats.roads;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.TravelMode;
import org.waylight.formats.features.Attributes;
import org.waylight.formats.report.ImportLog;
import org.waylight.formats.streets.Overture;
import org.waylight.formats.tags.TurnRule;

/** Makes {@link TurnRule}s of Overture's prohibited transitions, which name connectors where the rules need nodes. */
final class OvertureTurns {
    private OvertureTurns() {}

    /** The two lists run side by side, with the row that each way came from. */
    static List<TurnRule> of(
            List<Way> ways, List<Attributes> rows, List<Point> points, TravelMode mode, ImportLog log) {
        Map<String, Integer> indexOfId = new HashMap<>();
        IntStream.range(0, ways.size())
                .forEach(index -> indexOfId.putIfAbsent(ways.get(index).id(), index));
        List<TurnRule> rules = new ArrayList<>();
        for (int index = 0; index < ways.size(); index++) {
            for (Overture.Transition transition : Overture.transitionsOf(rows.get(index), mode, log)) {
                List<String> ids = Stream.concat(Stream.of(ways.get(index).id()), transition.segments().stream())
                        .toList();
                List<Integer> nodes = new ArrayList<>();
                for (int step = 0;
                        step < transition.connectors().size() && indexOfId.containsKey(ids.get(step));
                        step++) {
                    int before = indexOfId.getOrDefault(ids.get(step), index);
                    Optional.ofNullable(Overture.connectorsOf(rows.get(before))
                                    .get(transition.connectors().get(step)))
                            .ifPresent(share -> nodes.add(nodeAt(share, ways.get(before), points)));
                }
                if (nodes.size() == transition.connectors().size()) {
                    rules.add(new TurnRule(ids, nodes, transition.arriving(), transition.leaving(), false));
                } else {
                    log.leaveOutAndWarn(1, TurnRule.NOUN, "on segments or connectors that the file lacks");
                }
            }
        }
        return rules;
    }

    /** The node of a way that is nearest to a share of its length. */
    private static int nodeAt(double share, Way way, List<Point> points) {
        List<Integer> nodes = way.nodes();
        double[] along = new double[nodes.size()];
        for (int i = 1; i < along.length; i++) {
            along[i] = along[i - 1] + points.get(nodes.get(i - 1)).distanceTo(points.get(nodes.get(i)));
        }
        double wanted = share * along[along.length - 1];
        return nodes.get(IntStream.range(0, along.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(along[i] - wanted)))
                .orElseThrow());
    }
}
