package org.waylight.engine.safety;

import java.util.List;
import java.util.Set;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Demonstration;
import org.waylight.engine.search.IndexBuild;
import org.waylight.engine.search.Objective;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.SearchGraph;
import org.waylight.engine.search.SearchStep;
import org.waylight.engine.search.Variable;
import org.waylight.engine.search.Variables;
import org.waylight.engine.trace.Check;
import org.waylight.engine.trace.Note;
import org.waylight.engine.trace.Tracer;

/** Traces the building of a {@link CtTree}: the components of each tier, and then their two distances. */
final class CtTreeBuild extends IndexBuild {
    private static final Demonstration QUESTION = new Demonstration("ct-tree", "Ct-tree", Objective.LENGTH);

    private enum Line implements PseudoCode.Name {
        ANNOUNCE,
        FINISH
    }

    private static final PseudoCode COMPONENTS = PseudoCode.begin()
            .line("for each tier, from the root down:")
            .line("  keep only the roads safe enough", Line.ANNOUNCE)
            .line("  for each vertex in no component yet:", Line.FINISH)
            .line("    begin a component G with it", SearchStep.START)
            .line("    for each v_i of G, oldest first:", SearchStep.SETTLE)
            .line("      add its new neighbours to G", SearchStep.QUEUE);

    private static final PseudoCode BORDERS = COMPONENTS
            .nextPhase()
            .line("for each tier below the root:")
            .searchLine("  d_B^min ← spread from the borders", Line.ANNOUNCE, SearchStep.DISCARD);

    private static final PseudoCode POIS =
            BORDERS.nextPhase().searchLine("  d_p^min ← spread from the POIs", Line.ANNOUNCE, SearchStep.DISCARD);

    private static final List<Variable> VARIABLES = List.of(
            Variables.watched("tier", "its roads"),
            Variables.watched("G", "the newest component"),
            Variables.ofCurrent("v_i", "last taken from the queue", Variables::place),
            Variables.ofCurrent("dist", "from where its path began", Variables::amount));

    private final int height;

    CtTreeBuild(int height) {
        super(
                QUESTION,
                POIS,
                "after Biswas and others, section 5.1",
                "Every tier now has its components, with their distances to borders and places.");
        this.height = height;
    }

    @Override
    public List<Variable> variables() {
        return VARIABLES;
    }

    @Override
    public Set<Check> checks() {
        return Set.of(Check.PARENT_SETTLED_FIRST);
    }

    @Override
    public void run(Search search) {
        SearchGraph graph = new SearchGraph(search.map(), search.query().from());
        new CtTree(search.map(), height, new CtTree.Observers() {
            @Override
            public ConnectedComponents.Observer ofComponents(int tier) {
                announce(search, COMPONENTS, tier, "Each of its components gets a colour.");
                return new Labelling(search);
            }

            @Override
            public BestSources.Observer ofDistances(int tier, BorderDistances.Sources sources) {
                boolean fromBorders = sources == BorderDistances.Sources.BORDERS;
                PseudoCode code = fromBorders ? BORDERS : POIS;
                announce(
                        search,
                        code,
                        tier,
                        "Each junction is measured to " + (fromBorders ? "the borders of" : "the nearest place in")
                                + " its component.");
                return new SourcesRecorder(
                        search.tracer(),
                        SearchEvents.of(search, code),
                        graph,
                        fromBorders ? vertex -> vertex : graph::nodeOf,
                        source -> source);
            }
        });
    }

    private void announce(Search search, PseudoCode code, int tier, String work) {
        String roads = tier == 0
                ? "every road"
                : "level " + (CtTree.floorOf(tier, height, search.map().safety().levels()) + 1) + " and up";
        search.tracer().watch("tier", tier + ": " + roads);
        search.tracer().watch("G", "");
        search.startOver(code.number(Line.ANNOUNCE), () -> "Tier " + tier + " has " + roads + ". " + work);
    }

    /** Traces the breadth-first searches that label one tier. */
    private static final class Labelling implements ConnectedComponents.Observer {
        private final Network network;
        private final Tracer tracer;
        private final SearchEvents events;
        private final int[] steps;
        private final long[] lengthsMm;
        private int current;

        Labelling(Search search) {
            network = search.map().network();
            tracer = search.tracer();
            events = SearchEvents.of(search, COMPONENTS);
            steps = new int[network.junctions().count()];
            lengthsMm = new long[steps.length];
        }

        @Override
        public void onReached(int junction, int arc, int label) {
            if (arc == Adjacency.NO_ARC) {
                tracer.watch("G", "number " + Units.number(label + 1));
                steps[junction] = events.queued(Tracer.NONE, Tracer.spot(Location.atVertex(junction)), 0);
            } else {
                Leg leg = network.legOf(network.head(arc) == junction ? arc : arc ^ 1);
                lengthsMm[junction] = lengthsMm[current] + leg.lengthMm();
                steps[junction] = events.queued(steps[current], leg, lengthsMm[junction]);
            }
            tracer.group(steps[junction], label);
        }

        @Override
        public void onExpanded(int junction) {
            current = junction;
            events.settled(steps[junction]);
        }

        @Override
        public void onFinished(int components) {
            String text = "This tier has " + Units.count(components, "component")
                    + ", counting each junction with no road as one.";
            tracer.note(COMPONENTS.number(Line.FINISH), Note.showing(text, List.of()));
        }
    }
}
