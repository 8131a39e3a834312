package org.waylight.formats.traces;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Search;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Figure;
import org.waylight.engine.trace.Note;
import org.waylight.engine.trace.Tolerance;
import org.waylight.engine.trace.Tracer;
import org.waylight.formats.io.Text;

/** Records the events of a trace file as those of a search. */
final class EventReplay {
    /** The listing of a trace that brings none: a line for each kind of event. */
    static final List<String> USUAL_CODE = List.of(
            "source, generating, updating ▷ queue",
            "expanding ▷ settle",
            "pruning, closing ▷ give up",
            "destination, end");

    private static final int QUEUE_LINE = 1;
    private static final int SETTLE_LINE = 2;
    private static final int PRUNE_LINE = 3;
    private static final int NOTE_LINE = 4;

    /** More of an event's other keys than this would not fit among the variables. */
    private static final int MOST_VARIABLES = 24;

    private final List<TraceEvent> events;
    private final TracePlacement placement;
    private final boolean hasOwnCode;
    private final Search search;
    private final Tracer tracer;
    private final Map<String, Label> newest = new HashMap<>();
    private final Set<String> variables = new HashSet<>();

    /**
     * The events after which their node is expanded without being queued again. One that gives a path up cannot mean
     * the queued one then, even if it has the same parent and cost, as a path by a parallel road may.
     */
    private final BitSet expandedLater = new BitSet();

    /** The newest path to a node, with the index of the event that queued it. */
    private record Label(int step, int event, boolean isQueued) {}

    EventReplay(List<TraceEvent> events, TracePlacement placement, boolean hasOwnCode, Search search) {
        this.events = events;
        this.placement = placement;
        this.hasOwnCode = hasOwnCode;
        this.search = search;
        tracer = search.tracer();
        Set<String> expandedNext = new HashSet<>();
        for (int index = events.size() - 1; index >= 0; index--) {
            TraceEvent event = events.get(index);
            expandedLater.set(index, expandedNext.contains(event.id()));
            if (event.type() == TraceEvent.Type.EXPAND) {
                expandedNext.add(event.id());
            } else if (event.type() == TraceEvent.Type.QUEUE) {
                expandedNext.remove(event.id());
            }
        }
    }

    void run() {
        for (int index = 0; index < events.size(); index++) {
            TraceEvent event = events.get(index);
            event.others().forEach(this::watch);
            switch (event.type()) {
                case QUEUE -> queue(index);
                case EXPAND -> expand(index);
                case PRUNE, CLOSE -> giveUp(index);
                case DESTINATION, END -> mark(index);
            }
        }
    }

    private Label queue(int index) {
        TraceEvent event = events.get(index);
        Label before = newest.get(event.id());
        if (before != null && before.isQueued) {
            tracer.dequeue(EventKind.DROP, lineOf(event, PRUNE_LINE), Tracer.NONE, before.step);
        }
        Label label = new Label(path(EventKind.QUEUE, lineOf(event, QUEUE_LINE), index), index, true);
        newest.put(event.id(), label);
        return label;
    }

    /** A program need not record that it queued or improved a path before it expands it. */
    private void expand(int index) {
        TraceEvent event = events.get(index);
        Label known = newest.get(event.id());
        Label label = known != null && isSamePath(event, known) ? known : queue(index);
        search.countSettled();
        tracer.dequeue(EventKind.SETTLE, lineOf(event, SETTLE_LINE), Tracer.NONE, label.step);
        newest.put(event.id(), new Label(label.step, label.event, false));
    }

    /** Posthoc closes a node after expanding it, which says nothing new. */
    private void giveUp(int index) {
        TraceEvent event = events.get(index);
        Label known = newest.get(event.id());
        if (known != null && known.isQueued && isSamePath(event, known) && !expandedLater.get(index)) {
            tracer.dequeue(EventKind.DROP, lineOf(event, PRUNE_LINE), event.rule(), known.step);
            newest.put(event.id(), new Label(known.step, known.event, false));
        } else if (known == null || known.isQueued || event.type() == TraceEvent.Type.PRUNE) {
            path(EventKind.PRUNE, lineOf(event, PRUNE_LINE), index);
        }
    }

    private void mark(int index) {
        TraceEvent event = events.get(index);
        boolean isEnd = event.type() == TraceEvent.Type.END;
        Label known = newest.get(event.id());
        if (isEnd && known != null) {
            tracer.markAsAnswer(known.step);
        }
        String place =
                Optional.ofNullable(event.spot()).map(TraceEvent.Spot::id).orElse(event.id());
        List<Figure> ring =
                List.of(new Figure(Figure.Kind.RINGS, List.of(placement.points().get(index))));
        tracer.note(
                lineOf(event, NOTE_LINE),
                Note.showing((isEnd ? "An end" : "A destination") + ", at " + place + ".", ring));
    }

    /** Whatever an event leaves out is taken to be as it was. */
    private boolean isSamePath(TraceEvent event, Label known) {
        TraceEvent queued = events.get(known.event);
        return (event.parentId().isEmpty() || event.parentId().equals(queued.parentId()))
                && !Tolerance.OF_NUMBERS.differ(event.g(), queued.g());
    }

    private int path(EventKind kind, int line, int index) {
        TraceEvent event = events.get(index);
        Label parent = newest.get(event.parentId());
        int rule = kind == EventKind.PRUNE ? event.rule() : Tracer.NONE;
        int step = tracer.path(kind, line, rule, parent == null ? Tracer.NONE : parent.step, legTo(index, parent), 0);
        tracer.amount(step, Double.isNaN(event.amount()) ? 0 : event.amount());
        tracer.estimatedAmount(step, event.estimate());
        if (Tolerance.OF_NUMBERS.differ(event.f(), event.amount() + event.estimate())) {
            tracer.key(step, event.f());
        }
        if (placement.places().isEmpty()) {
            tracer.name(step, event.id());
        }
        return step;
    }

    /** Of several roads from the parent's end, it takes the one whose length is nearest to the rise in cost. */
    private Leg legTo(int index, @Nullable Label parent) {
        if (placement.places().isEmpty()) {
            return Tracer.spot(placement.points().get(index));
        }
        Location to = placement.places().get(index);
        if (parent == null) {
            return Tracer.spot(to);
        }
        Network network = placement.map().network();
        Location from = placement.places().get(parent.event);
        double rise = events.get(index).amount() - events.get(parent.event).amount();
        IntStream roads = to.isVertex() ? network.roadsAt(to.vertex()) : IntStream.of(to.road());
        return roads.boxed()
                .flatMap(road -> offsetsOn(road, from)
                        .flatMap(start -> offsetsOn(road, to).map(end -> new Leg(road, start, end))))
                .min(Comparator.comparingDouble(leg -> Math.abs(Units.metres(leg.lengthMm()) - rise)))
                .orElse(Tracer.spot(to));
    }

    /** Where a place lies along a road: nowhere, once, or at both ends of a loop. */
    private Stream<Integer> offsetsOn(int road, Location place) {
        Network network = placement.map().network();
        return Stream.of(0, place.offsetMm(), network.lengthMm(road))
                .filter(offset -> offset <= network.lengthMm(road)
                        && network.normalised(Location.onRoad(road, offset)).equals(place));
    }

    private int lineOf(TraceEvent event, int usual) {
        return hasOwnCode ? event.line() : usual;
    }

    private void watch(String key, String text) {
        if (variables.size() < MOST_VARIABLES || variables.contains(key)) {
            variables.add(key);
            double number = Text.number(text);
            if (Double.isNaN(number)) {
                tracer.watch(key, text);
            } else {
                tracer.watch(key, number);
            }
        }
    }
}
