package org.waylight.engine.map;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a road and of the street that it is part of.
 *
 * @param name empty if it has none
 * @param speedLimitKmh 0 if unknown
 * @param survey gives the road's {@link #walkFacts}, the same at every call and on any thread; null if it has none.
 *     They take time to work out and most uses of a map never read them, so an importer may put that off until they are
 *     asked for.
 */
public record RoadInfo(
        String name,
        RoadClass roadClass,
        int speedLimitKmh,
        Structure structure,
        @Nullable Supplier<WalkFacts> survey) {
    public static final RoadInfo UNKNOWN = new RoadInfo("", RoadClass.UNKNOWN, 0);

    /** A street in the open air. */
    public RoadInfo(String name, RoadClass roadClass, int speedLimitKmh) {
        this(name, roadClass, speedLimitKmh, Structure.GROUND);
    }

    /** A road with no facts for walkers. */
    public RoadInfo(String name, RoadClass roadClass, int speedLimitKmh, Structure structure) {
        this(name, roadClass, speedLimitKmh, structure, null);
    }

    public RoadInfo withWalkFacts(Supplier<WalkFacts> facts) {
        return new RoadInfo(name, roadClass, speedLimitKmh, structure, facts);
    }

    /** Tells without working the facts out. */
    public boolean hasWalkFacts() {
        return survey != null;
    }

    public Optional<WalkFacts> walkFacts() {
        return Optional.ofNullable(survey).map(Supplier::get);
    }

    public boolean isTunnel() {
        return structure == Structure.TUNNEL;
    }

    /** Whether one can step onto it from beside it, which rules out tunnels, motorways and ferries. */
    public boolean hasFrontage() {
        return !isTunnel() && roadClass != RoadClass.MOTORWAY && roadClass != RoadClass.FERRY;
    }

    /** Compares the facts themselves, and not what supplies them. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RoadInfo info
                && name.equals(info.name)
                && roadClass == info.roadClass
                && speedLimitKmh == info.speedLimitKmh
                && structure == info.structure
                && (Objects.equals(survey, info.survey) || walkFacts().equals(info.walkFacts()));
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, roadClass, speedLimitKmh, structure);
    }
}
