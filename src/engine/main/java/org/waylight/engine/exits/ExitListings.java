package org.waylight.engine.exits;

import static org.waylight.engine.search.SearchStep.QUEUE;
import static org.waylight.engine.search.SearchStep.REPORT;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import org.waylight.engine.search.PseudoCode;

/**
 * The pseudo-code of a {@link SafeExitSearch}. A range query and one for the k nearest have a listing each, which
 * begins with the search for the results.
 *
 * @param results the first phase
 * @param region the whole, with the names of the second phase
 */
record ExitListings(PseudoCode results, PseudoCode region, String citation) {
    private static final String OWN = "Waylight's own";

    private static final PseudoCode WITHIN_RANGE = PseudoCode.begin()
            .line("Q ← {q} ▷ RangeSearch", START)
            .line("while Q's least dist is within 3r:")
            .line("  n ← pop the least dist", SETTLE)
            .line("  push or lower n's neighbours", QUEUE)
            .line("R ← the places within r of q", REPORT);

    private static final PseudoCode FOR_EACH_POI = WITHIN_RANGE
            .nextPhase()
            .line("S ← everywhere;  τ ← ∞", RangeSafeRegion.Line.INITIAL_REGION)
            .line("for each place p that was met:", RangeSafeRegion.Line.NEXT_POI);

    private static final PseudoCode NEAREST = PseudoCode.begin()
            .line("Q ← {q}", START)
            .line("until k places and their rivals are met:")
            .line("  n ← pop the least dist", SETTLE)
            .line("  push or lower n's neighbours", QUEUE)
            .line("R ← the k nearest places", REPORT);

    private static final ExitListings BASIC_RANGE = ofRange(spreading(FOR_EACH_POI));

    private static final ExitListings ADVANCED_RANGE = ofRange(spreading(FOR_EACH_POI
                    .line("  if dist(q,p) + τ ≤ r: skip ▷ rule 6", Exits.NEAR_RESULT)
                    .line("  if dist(q,p) − τ > r: skip ▷ rule 7", Exits.FAR_PLACE))
            .line("    if n is too far from S: drop ▷ rule 5", Exits.OUT_OF_REACH));

    private static final PseudoCode FOR_EACH_ROAD = NEAREST.nextPhase()
            .line("for each road that S has reached:")
            .line("  for each new end of it, Q ← {that end}:", START)
            .line("    until every place of R is met:")
            .line("      n ← pop the least dist", SETTLE)
            .line("      push or lower n's neighbours", QUEUE);

    private static final ExitListings BASIC_NEAREST = ofNearest(FOR_EACH_ROAD);

    private static final ExitListings ADVANCED_NEAREST = ofNearest(
            FOR_EACH_ROAD.line("  once S is large: search from R instead", KnnSafeRegion.Line.SHARE_SEARCHES));

    private static final PseudoCode GROWING_RANGE_START = PseudoCode.begin()
            .line("Q ← {q}", START)
            .line("while Q's least dist is within r:")
            .line("  n ← pop the least dist", SETTLE)
            .line("  push or lower n's neighbours", QUEUE)
            .line("R ← the places within r;  H ← {q}", REPORT);

    private static final ExitListings GROWING_RANGE = new ExitListings(
            GROWING_RANGE_START,
            GROWING_RANGE_START
                    .nextPhase()
                    .line("for each road e that S has reached:")
                    .line("  e ← e − Υ(other places, r)", RegionNotes.Line.OTHERS)
                    .line("  for each p of R that no hub vouches for:")
                    .line("    e ← e ∩ Υ(p, r)", RegionNotes.Line.RESULT)
                    .line("    if many such p left e whole:")
                    .searchLine("      add to H a hub between e and p", RegionNotes.Line.HUB)
                    .line("  add e to S", RegionNotes.Line.ADD_PART),
            OWN);

    private static final ExitListings GROWING_NEAREST = new ExitListings(
            NEAREST,
            NEAREST.nextPhase()
                    .line("for each road e that S has reached:")
                    .line("  for each p of R that could lose on e:")
                    .line("    search from p to e's ends", RegionNotes.Line.RESULT)
                    .line("  search from all other places at once", RegionNotes.Line.OTHERS)
                    .line("  add to S the part where R is nearest", RegionNotes.Line.ADD_PART),
            OWN);

    static ExitListings ofGrowing(boolean forNearest) {
        return forNearest ? GROWING_NEAREST : GROWING_RANGE;
    }

    static ExitListings of(boolean isAdvanced, boolean forNearest) {
        if (forNearest) {
            return isAdvanced ? ADVANCED_NEAREST : BASIC_NEAREST;
        }
        return isAdvanced ? ADVANCED_RANGE : BASIC_RANGE;
    }

    private static PseudoCode spreading(PseudoCode code) {
        return code.line("  Q ← {p} ▷ ComputeSegments", START).line("  while Q's least dist is within r:");
    }

    private static ExitListings ofRange(PseudoCode untilSpreading) {
        PseudoCode whole = untilSpreading
                .line("    n ← pop the least dist", SETTLE)
                .line("    push or lower n's neighbours", QUEUE)
                .line("  if p is in R: S ← S ∩ Υ(p, r)", RangeSafeRegion.Line.INTERSECT)
                .line("  else S ← S − Υ(p, r)", RangeSafeRegion.Line.SUBTRACT);
        return new ExitListings(WITHIN_RANGE, whole, "Yung, Yiu and Lo, algorithm 1");
    }

    private static ExitListings ofNearest(PseudoCode untilAdding) {
        PseudoCode whole = untilAdding.line("  add to S the part where R is nearest", RegionNotes.Line.ADD_PART);
        return new ExitListings(NEAREST, whole, OWN);
    }
}
