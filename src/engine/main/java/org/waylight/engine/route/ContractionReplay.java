package org.waylight.engine.route;

import static java.util.Objects.requireNonNull;
import static org.waylight.engine.search.SearchStep.QUEUE;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Demonstration;
import org.waylight.engine.search.Objective;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.RunState;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.SearchStep;
import org.waylight.engine.search.Variable;
import org.waylight.engine.search.Variables;
import org.waylight.engine.trace.Check;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Note;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.TraceStyle;
import org.waylight.engine.trace.Tracer;

/**
 * Contracts a {@link District} by the code that builds the whole hierarchy, with every step traced. The run keeps the
 * district as a finding. Each of its {@link EventKind#LINK} events is a {@link Step}.
 */
public record ContractionReplay(District district) implements Algorithm {
    public static final Question QUESTION = new Demonstration("contraction", "Contraction", Objective.LENGTH);

    /** The contraction of the streets round a query's start. */
    public static final Construction AROUND_START = (solver, map, query) -> new ContractionReplay(
            District.around(solver, map, query, District.SIZE.preset().intValue()));

    private static final List<Variable> VARIABLES = List.of(
            Variable.of("v", "being contracted", ContractionReplay::turnOf),
            Variables.ofCurrent("x", "last settled by the witness search", Variables::place),
            Variables.ofCurrent("g[x]", "its distance from u", Variables::amount),
            Variables.watched("radius", "where the witness search ends"),
            Variables.watched("shortcuts", "so far", Units::number),
            Variables.watched("witnesses", "so far", Units::number));

    /** What a link event stands for. */
    public enum Step implements PseudoCode.Name {
        /** Its vertex is the next to go. */
        TAKE_OUT,
        /** The current search has found a witness of its length to its vertex. */
        WITNESS,
        /** Its two vertices get a shortcut of its length. */
        SHORTCUT
    }

    private static final PseudoCode CODE = PseudoCode.begin()
            .line("until no junction is left:")
            .line("  v ← the least important junction", Step.TAKE_OUT)
            .line("  for each neighbour u of v, Q ← {u}:", START)
            .line("    until every other one, w, is decided:")
            .line("      x ← pop the least g, avoiding v", SETTLE)
            .line("      push or lower x's neighbours", QUEUE)
            .line("    if g[w] ≤ u→v→w: it is a witness", Step.WITNESS)
            .line("    else add the shortcut (u, w)", Step.SHORTCUT)
            .line("  take v out of the graph");

    /** What a step of such a trace stands for; empty unless it is a link. */
    public static Optional<Step> stepOf(Trace trace, int step) {
        return trace.kind(step) == EventKind.LINK
                ? Stream.of(Step.values())
                        .filter(kind -> CODE.number(kind) == trace.line(step))
                        .findFirst()
                : Optional.empty();
    }

    @Override
    public Question question() {
        return QUESTION;
    }

    @Override
    public String id() {
        return "contraction";
    }

    @Override
    public String title() {
        return "Contracting a district";
    }

    @Override
    public List<String> pseudoCode() {
        return CODE.lines();
    }

    @Override
    public String citation() {
        return "Geisberger and others, 2008";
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
        search.conclude(district);
        search.tracer().style(new TraceStyle(List.of("witness search"), true));
        Recorder recorder = new Recorder(search);
        int taken = new Contraction(search.map().network(), district.vertices()::get, recorder).run(share -> {}).length;
        recorder.endTurn();
        search.startOver(CODE.lines().size(), () -> "No junction is left.");
        search.remark(
                "Contracted " + Units.count(taken, "junction") + " with " + Units.count(recorder.shortcuts, "shortcut")
                        + ". Witnesses spared " + Units.number(recorder.witnesses) + " more.");
    }

    private static Variable.Value turnOf(RunState at) {
        int line = CODE.number(Step.TAKE_OUT);
        return IntStream.iterate(at.step(), step -> step >= 0, step -> step - 1)
                .filter(step ->
                        at.trace().kind(step) == EventKind.LINK && at.trace().line(step) == line)
                .mapToObj(step -> new Variable.Value(at.names().ofPath(step), "", step == at.step()))
                .findFirst()
                .orElse(Variable.Value.UNSET);
    }

    private static final class Recorder implements Contraction.Observer {
        int shortcuts;
        int witnesses;

        /** Below 0 until the first junction's turn. */
        private int shortcutsBeforeTurn = -1;

        private final Search search;
        private final Network network;
        private final SearchEvents events;

        /** The step that queued the best path to each vertex in the current witness search. */
        private final Map<Integer, Integer> steps = new HashMap<>();

        Recorder(Search search) {
            this.search = search;
            network = search.map().network();
            events = SearchEvents.of(search, CODE).inGroup(0);
        }

        @Override
        public void takesOut(int vertex) {
            endTurn();
            shortcutsBeforeTurn = shortcuts;
            search.startOver(CODE.number(Step.TAKE_OUT), () -> "The least important junction that is left goes next.");
            link(Step.TAKE_OUT, vertex, vertex, 0);
        }

        @Override
        public void searches(int source, long radiusMm) {
            search.tracer().watch("radius", Units.metres(radiusMm));
            search.startOver(
                    CODE.number(SearchStep.START),
                    () -> "A witness search from one neighbour looks for ways to the others that avoid the junction, "
                            + "up to " + Units.distance(Units.metres(radiusMm)) + ".");
            steps.clear();
            steps.put(source, events.queued(Tracer.NONE, spotAt(source), 0));
        }

        @Override
        public void settles(int vertex) {
            events.settled(requireNonNull(steps.get(vertex)));
        }

        @Override
        public void reaches(int from, int to, int way, long lengthMm) {
            Optional.ofNullable(steps.get(to)).ifPresent(events::replaced);
            Leg leg = Ways.isShortcut(way) ? spotAt(to) : network.legOf(way);
            steps.put(to, events.queued(requireNonNull(steps.get(from)), leg, lengthMm));
        }

        @Override
        public void witnesses(int to, long lengthMm) {
            search.tracer().watch("witnesses", ++witnesses);
            link(Step.WITNESS, to, to, lengthMm);
        }

        @Override
        public void addsShortcut(int from, int to, long lengthMm) {
            search.tracer().watch("shortcuts", ++shortcuts);
            link(Step.SHORTCUT, from, to, lengthMm);
        }

        /** The timeline rests here, with the junction's last search and its new shortcuts in view. */
        void endTurn() {
            if (shortcutsBeforeTurn >= 0) {
                int added = shortcuts - shortcutsBeforeTurn;
                String text = "The junction goes, and leaves "
                        + (added == 0 ? "no shortcut" : Units.count(added, "shortcut")) + ".";
                search.tracer().note(CODE.lines().size(), Note.showing(text, List.of()));
            }
        }

        private void link(Step step, int from, int to, long lengthMm) {
            search.tracer().link(CODE.number(step), from, to, lengthMm);
        }

        private Leg spotAt(int vertex) {
            return Tracer.spot(network.normalised(Location.atVertex(vertex)));
        }
    }
}
