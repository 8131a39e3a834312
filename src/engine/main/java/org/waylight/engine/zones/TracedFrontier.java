package org.waylight.engine.zones;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Search;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Tracer;

/** A {@link Frontier} whose every change is counted and traced. Its marks are the steps that queued its nodes. */
record TracedFrontier(Frontier labels, Search search, int takeLine, int queueLine) {
    /** The last leg and the length are worked out only for a trace. */
    interface Look {
        Leg leg(int node, int way);

        long costMm(int node, long cost);
    }

    boolean offer(int node, long cost, int before, int way, Look look) {
        Tracer tracer = search.tracer();
        if (tracer.isOn() && cost < labels.cost(node)) {
            if (labels.has(node)) {
                tracer.dequeue(EventKind.DROP, queueLine, Tracer.NONE, labels.mark(node));
            }
            labels.setMark(
                    node,
                    tracer.path(
                            EventKind.QUEUE,
                            before == Frontier.NONE ? 1 : queueLine,
                            Tracer.NONE,
                            stepOf(before),
                            look.leg(node, way),
                            look.costMm(node, cost)));
        }
        return labels.offer(node, cost, before, way);
    }

    void prune(int node, long cost, int before, int way, Look look, int line) {
        search.countPruned(Zones.HYPERBOLA);
        if (search.tracer().isOn()) {
            search.tracer()
                    .path(
                            EventKind.PRUNE,
                            line,
                            Zones.HYPERBOLA.number(),
                            stepOf(before),
                            look.leg(node, way),
                            look.costMm(node, cost));
        }
    }

    int settleNext() {
        int node = labels.pop();
        search.countSettled();
        if (search.tracer().isOn()) {
            search.tracer().dequeue(EventKind.SETTLE, takeLine, Tracer.NONE, labels.mark(node));
        }
        return node;
    }

    private int stepOf(int node) {
        return node == Frontier.NONE ? Tracer.NONE : labels.mark(node);
    }

    /** For searches over cut roads, in which a way below zero is a jump. */
    static Look onRoads(CutRoads roads, boolean backward) {
        return new Look() {
            @Override
            public Leg leg(int node, int way) {
                return way < 0 ? Tracer.spot(roads.location(node)) : roads.leg(backward ? way ^ 1 : way);
            }

            @Override
            public long costMm(int node, long cost) {
                return Math.round(cost / CutRoads.UNIT);
            }
        };
    }

    /** For searches over points of the plane, whose labels are packed doubles that include what is left. */
    static Look onPlane(IntFunction<Point> pointOf, IntToDoubleFunction left) {
        return new Look() {
            @Override
            public Leg leg(int node, int way) {
                return Tracer.spot(pointOf.apply(node));
            }

            @Override
            public long costMm(int node, long cost) {
                return Units.millimetres(Frontier.unpack(cost) - left.applyAsDouble(node));
            }
        };
    }
}
