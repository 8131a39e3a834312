package org.waylight.formats.tags;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.waylight.engine.map.TravelMode;

/**
 * Who may pass a barrier on a node, by the wiki's Key:barrier. Access tags on the node overrule what its kind implies.
 */
public final class Barriers {
    private static final Set<String> STOP_NOBODY = Set.of(
            "",
            "no",
            "entrance",
            "gate",
            "lift_gate",
            "swing_gate",
            "sliding_gate",
            "sliding_beam",
            "hampshire_gate",
            "bump_gate",
            "door",
            "cattle_grid",
            "toll_booth",
            "border_control",
            "checkpoint",
            "sally_port",
            "height_restrictor",
            "arch",
            "kerb",
            "spikes");
    private static final Set<String> STOP_CARS = Set.of(
            "bollard",
            "block",
            "cycle_barrier",
            "motorcycle_barrier",
            "bus_trap",
            "sump_buster",
            "planter",
            "chain",
            "rope",
            "bar",
            "log",
            "jersey_barrier",
            "debris",
            "tank_trap",
            "wicket_gate",
            "horse_stile",
            "barrier_board",
            "yes");
    private static final Set<String> STOP_VEHICLES =
            Set.of("stile", "turnstile", "full-height_turnstile", "kissing_gate");
    private static final Set<String> STOP_ALL =
            Set.of("fence", "wall", "city_wall", "retaining_wall", "hedge", "guard_rail", "ditch");

    private Barriers() {}

    public static boolean stops(Tags node, TravelMode mode) {
        List<String> kinds = node.values("barrier");
        boolean passesByKind = !node.is("locked", "yes")
                && kinds.stream()
                        .noneMatch(kind -> STOP_ALL.contains(kind)
                                || (mode != TravelMode.WALK && STOP_VEHICLES.contains(kind))
                                || (mode == TravelMode.CAR && STOP_CARS.contains(kind)));
        return !Access.of(node, mode).admits(passesByKind);
    }

    /** Whether its kind is none of the wiki's usual ones, or whether it opens and closes by the clock. */
    public static boolean isUnclear(Tags node, TravelMode mode) {
        boolean isKnown = node.values("barrier").stream()
                .allMatch(kind -> Stream.of(STOP_NOBODY, STOP_CARS, STOP_VEHICLES, STOP_ALL)
                        .anyMatch(kinds -> kinds.contains(kind)));
        return (!isKnown && Access.of(node, mode).verdict().compareTo(Access.Verdict.UNKNOWN) >= 0)
                || !node.get("opening_hours").isEmpty()
                || Access.keysOf(mode).stream()
                        .anyMatch(key -> !node.get(key + ":conditional").isEmpty());
    }
}
