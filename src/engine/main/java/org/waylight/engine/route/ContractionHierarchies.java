package org.waylight.engine.route;

import static org.waylight.engine.search.SearchStep.QUEUE;
import static org.waylight.engine.search.SearchStep.REPLACE;
import static org.waylight.engine.search.SearchStep.REPORT;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Variable;
import org.waylight.engine.trace.Check;
import org.waylight.engine.trace.Note;

/**
 * The query of contraction hierarchies (Geisberger, Sanders, Schultes and Delling, 2008): a {@link HierarchySearch},
 * after which each shortcut of the route is unpacked into the two ways that it stands for, down to the roads.
 *
 * <p>On a road network it settles a few hundred junctions however long the trip. The {@link Hierarchy} is built on
 * first use.
 */
public final class ContractionHierarchies extends RouteAlgorithm {
    private enum Line implements PseudoCode.Name {
        UNPACK
    }

    private static final PseudoCode CODE = PseudoCode.begin()
            .line("Qf ← {A};  Qb ← {B};  μ ← ∞", START)
            .line("while top(Qf) < μ or top(Qb) < μ:")
            .line("  u ← pop the least g of Qf and Qb", SETTLE)
            .line("  if nearer from above: stall ▷ rule 1", HierarchySearch.STALLED)
            .line("  for each edge up that lowers g[v]:")
            .line("    if v is in Q: take it out ▷ decrease", REPLACE)
            .line("    g[v] ← g[u] + w(u,v);  push v", QUEUE)
            .line("  if gf[u] + gb[u] < μ: lower μ to it", MeetingPoint.Line.MEET)
            .line("take the path of length μ", REPORT)
            .line("unpack its shortcuts into roads", Line.UNPACK);

    ContractionHierarchies() {
        super("ch", "Contraction hierarchies", CODE);
    }

    @Override
    public List<PruningRule> rules() {
        return List.of(HierarchySearch.STALLED);
    }

    @Override
    public void run(Search search) {
        HierarchySearch climbs = new HierarchySearch(search, CODE);
        search.tracer().watch(MeetingPoint.BEST, Double.POSITIVE_INFINITY);
        Optional<PackedRoute> found = climbs.routeTo(search.query().to());
        found.ifPresent(packed -> {
            search.conclude(new Route(
                    search.query().wantsPaths() ? packed.unpack() : List.of(), packed.lengthMm(), Double.NaN));
            climbs.meetingPoint().ifPresent(search::conclude);
            if (search.tracer().isOn()) {
                traceUnfolding(search, packed, climbs.meetingPoint());
            }
        });
    }

    private void traceUnfolding(Search search, PackedRoute packed, Optional<MeetingPoint> summit) {
        search.tracer()
                .note(
                        CODE.number(REPORT),
                        Note.showing(() -> new Note.Content(
                                "The shortest way up and down is " + Units.distance(Units.metres(packed.lengthMm()))
                                        + ", with " + Units.count(packed.shortcutCount(), "shortcut") + ".",
                                Stream.concat(packed.figures().stream(), summit.map(MeetingPoint::figure).stream())
                                        .toList())));
        for (int times = 1, depth = packed.depth(); times <= depth; times++) {
            int unfoldings = times;
            search.tracer().note(CODE.number(Line.UNPACK), Note.showing(() -> afterUnfolding(packed, unfoldings)));
        }
    }

    private static Note.Content afterUnfolding(PackedRoute packed, int times) {
        PackedRoute route = Stream.iterate(packed, PackedRoute::unfolded)
                .skip(times)
                .findFirst()
                .orElseThrow();
        String text = route.shortcutCount() == 0
                ? "Every shortcut has unfolded into streets."
                : "Each shortcut unfolds into the two ways that it stands for. Left: "
                        + Units.count(route.shortcutCount(), "shortcut") + ".";
        return new Note.Content(text, route.figures());
    }

    @Override
    public String citation() {
        return "Geisberger and others, 2008";
    }

    @Override
    public List<Variable> variables() {
        return MeetingPoint.VARIABLES;
    }

    @Override
    public Set<Check> checks() {
        return EnumSet.of(
                Check.KEYS_NEVER_FALL, Check.PARENT_SETTLED_FIRST, Check.SETTLED_ONCE, Check.COST_MATCHES_PATH);
    }

    @Override
    public Optional<Construction> construction() {
        return Optional.of(ContractionReplay.AROUND_START);
    }
}
