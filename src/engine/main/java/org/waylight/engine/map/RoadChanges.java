package org.waylight.engine.map;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds how the roads of an open map differ from those that its {@link EditLog} gives. The two maps may lie in
 * different planes and number their roads differently, as after saving and opening, so roads are paired by id.
 */
final class RoadChanges {
    /** Times that differ by less than this share differ only by rounding. */
    private static final double TIME_ROUNDING = 1e-6;

    private final RoadMap expected;
    private final RoadMap open;
    private final Network before;
    private final Network after;
    private final PlaneChange plane;

    /** Of two edits with one key, only the later counts. */
    private record Key(Class<?> kind, TravelMode mode, String id) {
        static Key of(RoadEdit edit) {
            return new Key(
                    edit.getClass(), edit.stretch().mode(), edit.stretch().id());
        }
    }

    RoadChanges(RoadMap expected, RoadMap open) {
        this.expected = expected;
        this.open = open;
        before = expected.network();
        after = open.network();
        plane = new PlaneChange(after, before);
    }

    /**
     * The earlier edits that still count, and then the new ones.
     *
     * @param drawnById those of the earlier edits that are roads of the expected map
     */
    List<RoadEdit> addTo(List<RoadEdit> earlier, Map<String, RoadEdit.Drawn> drawnById) {
        List<RoadEdit> added = new ArrayList<>();
        IdentityHashMap<RoadEdit, Optional<RoadEdit>> redrawn = new IdentityHashMap<>();
        BitSet paired = new BitSet();
        before.roads().forEach(road -> {
            OptionalInt same = counterpartOf(road);
            same.ifPresent(paired::set);
            RoadEdit.Drawn drawn = drawnById.get(before.id(road));
            if (drawn != null) {
                redrawn.put(
                        drawn,
                        same.stream()
                                .<RoadEdit>mapToObj(now -> updated(drawn, road, now))
                                .findFirst());
            } else if (same.isPresent()) {
                compare(road, same.getAsInt(), added);
            } else {
                added.add(new RoadEdit.Closed(RoadEdit.Stretch.of(expected, road)));
            }
        });
        Set<Key> overruled = added.stream().map(Key::of).collect(toSet());
        after.roads().filter(road -> !paired.get(road)).forEach(road -> added.add(RoadEdit.Drawn.of(open, road)));
        return Stream.concat(
                        earlier.stream()
                                .filter(edit -> !overruled.contains(Key.of(edit)))
                                .flatMap(edit -> redrawn.getOrDefault(edit, Optional.of(edit)).stream()),
                        added.stream())
                .toList();
    }

    /** A road with other ends or another line is no longer the same road: one was closed, and another drawn. */
    private OptionalInt counterpartOf(int road) {
        if (before == after) {
            return OptionalInt.of(road);
        }
        if (!after.hasRoad(before.id(road))) {
            return OptionalInt.empty();
        }
        int now = after.indexOf(before.id(road));
        boolean isSame = isSameJunction(before.from(road), after.from(now))
                && isSameJunction(before.to(road), after.to(now))
                && plane.leadsTo(after.shapes().pointsOf(now), before.shapes().pointsOf(road));
        return isSame ? OptionalInt.of(now) : OptionalInt.empty();
    }

    private boolean isSameJunction(int old, int now) {
        return before.junctions().id(old).equals(after.junctions().id(now));
    }

    private void compare(int road, int now, List<RoadEdit> added) {
        if (!hasSameTraits(road, now)) {
            added.add(new RoadEdit.Altered(RoadEdit.Stretch.of(expected, road), RoadEdit.Traits.of(after, now)));
        }
        if (!isSame(before.travel(road), after.travel(now))) {
            added.add(new RoadEdit.Timed(RoadEdit.Stretch.of(expected, road), after.travel(now)));
        }
        if (open.safety().isPainted(now) && !(expected.safety().isPainted(road) && hasSameLevel(road, now))) {
            added.add(new RoadEdit.Painted(RoadEdit.Stretch.of(expected, road), RoadEdit.Level.of(open, now)));
        }
    }

    /** A new level or new times leave a road's line as it was drawn, without the detours that join it to this map. */
    private RoadEdit.Drawn updated(RoadEdit.Drawn drawn, int road, int now) {
        if (!hasSameTraits(road, now)) {
            return RoadEdit.Drawn.of(open, now);
        }
        RoadEdit.Level level = hasSameLevel(road, now) ? drawn.level() : RoadEdit.Level.of(open, now);
        return new RoadEdit.Drawn(drawn.stretch(), drawn.from(), drawn.to(), drawn.traits(), after.travel(now), level);
    }

    private boolean hasSameTraits(int road, int now) {
        return RoadEdit.Traits.of(before, road).matches(RoadEdit.Traits.of(after, now));
    }

    private boolean hasSameLevel(int road, int now) {
        return expected.safety().level(road) == open.safety().level(now);
    }

    private static boolean isSame(TravelTimes one, TravelTimes other) {
        return one.equals(other) || (isSame(one.of(false), other.of(false)) && isSame(one.of(true), other.of(true)));
    }

    private static boolean isSame(TravelTimeProfile one, TravelTimeProfile other) {
        return one.size() == other.size()
                && IntStream.range(0, one.size())
                        .allMatch(point -> isClose(one.clock(point), other.clock(point))
                                && isClose(one.seconds(point), other.seconds(point)));
    }

    private static boolean isClose(double one, double other) {
        return Math.abs(one - other) <= TIME_ROUNDING * Math.max(one, other);
    }
}
