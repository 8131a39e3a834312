package org.waylight.engine.route;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.search.AdjacencyGraph;
import org.waylight.engine.search.BestFirstSearch;
import org.waylight.engine.search.Demonstration;
import org.waylight.engine.search.Graph;
import org.waylight.engine.search.IndexBuild;
import org.waylight.engine.search.Objective;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.SearchStep;
import org.waylight.engine.search.Variable;
import org.waylight.engine.search.Variables;
import org.waylight.engine.search.Weighting;
import org.waylight.engine.trace.Check;
import org.waylight.engine.trace.Figure;
import org.waylight.engine.trace.Note;
import org.waylight.engine.trace.Tracer;

/** Traces the choice of the {@link Landmarks}, and the searches that fill their tables. */
public final class LandmarkBuild extends IndexBuild {
    private static final Demonstration BY_LENGTH = new Demonstration("landmarks", "landmarks", Objective.LENGTH);
    private static final Demonstration BY_TIME = new Demonstration("landmarks", "landmarks", Objective.TIME);

    private enum Line implements PseudoCode.Name {
        ANNOUNCE
    }

    private static final PseudoCode FIRST =
            PseudoCode.begin().searchLine("measure from any vertex, to begin", Line.ANNOUNCE);

    private static final PseudoCode FROM = FIRST.nextPhase()
            .line("repeat " + Landmarks.COUNT + " times:")
            .line("  L ← the vertex furthest from the rest", Line.ANNOUNCE)
            .line("  d(L, L) ← 0;  Q ← {L}", SearchStep.START)
            .line("  while Q is not empty:")
            .line("    u ← pop the least d(L, u)", SearchStep.SETTLE)
            .line("    push each v that u brings nearer", SearchStep.QUEUE);

    private static final PseudoCode TO = FROM.nextPhase()
            .line("for each landmark L:")
            .searchLine("  find d(u, L) by searching backward", Line.ANNOUNCE);

    private static final List<Variable> VARIABLES = List.of(
            Variables.watched("L", "the current landmark"),
            Variables.ofCurrent("u", "last taken from Q", Variables::place),
            Variables.ofCurrent("d", "between L and u", Variables::amount),
            Variables.ofNext("v", "its neighbour", Variables::place));

    private final Weighting weighting;

    /** The weighting gives millimetres, or if the objective is time, milliseconds. */
    public LandmarkBuild(Weighting weighting, Objective objective) {
        super(
                objective.equals(Objective.TIME) ? BY_TIME : BY_LENGTH,
                TO,
                "Goldberg and Harrelson, 2005",
                "Every junction now knows the way to and from each landmark.");
        this.weighting = weighting;
    }

    /** The roads in one direction, with the legs that a trace needs. */
    private static Graph roadsOf(Network network, Adjacency moves, boolean isBackward) {
        return new AdjacencyGraph(
                network.vertexCount(),
                moves,
                (toNode, arc) -> arc == Adjacency.NO_ARC
                        ? Tracer.spot(network.normalised(Location.atVertex(toNode)))
                        : network.legOf(isBackward ? arc ^ 1 : arc));
    }

    @Override
    public List<Variable> variables() {
        return VARIABLES;
    }

    @Override
    public Set<Check> checks() {
        return EnumSet.of(Check.KEYS_NEVER_FALL, Check.PARENT_SETTLED_FIRST, Check.SETTLED_ONCE);
    }

    @Override
    public void run(Search search) {
        Network network = search.map().network();
        List<Point> chosen = new ArrayList<>();
        int[] searchedTo = {0};
        Landmarks.Searches searches = (purpose, source, moves) -> {
            boolean isBackward = purpose == Landmarks.Purpose.TO_LANDMARK;
            if (purpose == Landmarks.Purpose.FROM_LANDMARK) {
                chosen.add(network.junctions().point(source));
            }
            int number = isBackward ? ++searchedTo[0] : chosen.size();
            PseudoCode code = number == 0 ? FIRST : isBackward ? TO : FROM;
            search.tracer().watch("L", number == 0 ? "none yet" : "L" + number);
            search.tracer()
                    .note(
                            code.number(Line.ANNOUNCE),
                            new Note(
                                    announce(purpose, number),
                                    true,
                                    new BitSet(),
                                    List.of(new Figure(Figure.Kind.RINGS, List.copyOf(chosen))),
                                    true));
            return BestFirstSearch.on(roadsOf(network, moves, isBackward), weighting)
                    .events(SearchEvents.of(search, code));
        };
        new Landmarks(network, weighting, searches);
    }

    private static String announce(Landmarks.Purpose purpose, int number) {
        return switch (purpose) {
            case FIRST_CHOICE -> "A search from any junction finds the rim of the map.";
            case FROM_LANDMARK ->
                "Landmark " + number + " is the junction furthest from "
                        + (number == 1 ? "that one." : "those before it.");
            case TO_LANDMARK ->
                "The way to landmark " + number + " may differ from the way back, so it is measured too.";
        };
    }
}
