package org.waylight.engine.safety;

import java.util.function.IntUnaryOperator;
import org.waylight.engine.map.Leg;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.SearchGraph;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Tracer;

/**
 * Traces the search of a {@link BestSources}, with each path in the colour of its source.
 *
 * @param nodeOf gives a source's node in the graph
 */
record SourcesRecorder(
        Tracer tracer, SearchEvents events, SearchGraph graph, IntUnaryOperator nodeOf, IntUnaryOperator colourOf)
        implements BestSources.Observer {
    @Override
    public void onEvent(Labels labels, int label, EventKind kind) {
        if (kind == EventKind.QUEUE) {
            int parent = labels.parent(label);
            boolean isSeed = labels.node(parent) == BestSources.NONE;
            Leg leg = graph.leg(
                            labels.node(label),
                            isSeed ? nodeOf.applyAsInt(labels.tag(label)) : labels.node(parent),
                            labels.arc(label))
                    .reversed();
            labels.setStep(
                    label, events.queued(isSeed ? Tracer.NONE : labels.step(parent), leg, labels.lengthMm(label)));
            tracer.group(labels.step(label), colourOf.applyAsInt(labels.tag(label)));
        } else if (kind == EventKind.SETTLE) {
            events.settled(labels.step(label));
        } else {
            events.dropped(null, labels.step(label));
        }
    }
}
