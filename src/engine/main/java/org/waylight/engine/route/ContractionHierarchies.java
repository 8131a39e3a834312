package org.waylight.engine.route;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchStep;
import org.waylight.engine.trace.Figure;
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
            .line("queue A forward, B backward", SearchStep.START)
            .line("while either least g is below μ:")
            .line("  u ← least g in either queue", SearchStep.SETTLE)
            .line("  nearer from above: rule 1", HierarchySearch.STALLED)
            .line("  queue each edge up from u", SearchStep.QUEUE)
            .line("  both reached u: lower μ", MeetingPoint.Line.MEET)
            .line("take the way of length μ", SearchStep.REPORT)
            .line("split its shortcuts into roads", Line.UNPACK);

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
        noteFound(
                search,
                () -> "The shortest way up and down is " + Units.distance(Units.metres(packed.lengthMm())) + ", with "
                        + Units.count(packed.shortcutCount(), "shortcut") + ".",
                Stream.concat(packed.figures().stream(), summit.map(MeetingPoint::figure).stream())
                        .toArray(Figure[]::new));
        for (PackedRoute route = packed; route.shortcutCount() > 0; ) {
            route = route.unfolded();
            String text = route.shortcutCount() == 0
                    ? "Every shortcut has unfolded into streets."
                    : "Each shortcut unfolds into the two ways that it stands for. Left: "
                            + Units.count(route.shortcutCount(), "shortcut") + ".";
            search.tracer().note(CODE.number(Line.UNPACK), Note.showing(text, route.figures()));
        }
    }
}
