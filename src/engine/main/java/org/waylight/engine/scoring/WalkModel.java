package org.waylight.engine.scoring;

import java.util.Comparator;
import java.util.Optional;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadInfo;
import org.waylight.engine.map.WalkFacts;
import org.waylight.engine.map.WalkFacts.Crossing;
import org.waylight.engine.map.WalkFacts.Street;
import org.waylight.engine.map.WalkSettings;
import org.waylight.engine.map.WalkSettings.Factor;

/**
 * Estimates how safe a road is to walk from its {@link WalkFacts}, for maps with no incidents.
 *
 * <p>Each factor gives the road a risk, as a share of the whole scale of levels. The risks are multiplied by the user's
 * weights and summed, and the road falls that far from the top level. So raising a weight never raises a level. What is
 * unknown counts for more than the good case and for less than the bad one.
 *
 * <p>The figures are Waylight's own judgement. They are fitted to no record of crashes, and say nothing of crime.
 */
public final class WalkModel {
    private static final Factor[] FACTORS = Factor.values();

    /** The share of a street's danger that reaches someone on its pavement. */
    private static final double ON_A_PAVEMENT = 0.5;

    /** About half of those who come to a junction go across it. */
    private static final double AT_A_JUNCTION = 0.5;

    private static final double TUNNEL = 0.35;
    private static final double COVERED = 0.1;
    private static final double STEPS = 0.25;

    private WalkModel() {}

    /** Whether any road has the facts that the model needs. */
    public static boolean appliesTo(Network network) {
        return network.roads().anyMatch(road -> network.info(road).hasWalkFacts());
    }

    /** The road's level, from 1 to the number of levels. */
    static int levelOf(RoadInfo road, WalkSettings settings, int levels) {
        if (settings.avoidSteps() && factsOf(road).steps()) {
            return 1;
        }
        double risk = 0;
        for (Factor factor : FACTORS) {
            risk += settings.weightOf(factor) * riskOf(factor, road, settings.afterDark());
        }
        return Math.max(settings.avoidSteps() ? 2 : 1, levels - (int) Math.round(risk * (levels - 1)));
    }

    /** One factor's risk before it is weighted, where 1 would take a road from the top level to level 1. */
    static double riskOf(Factor factor, RoadInfo road, boolean afterDark) {
        WalkFacts facts = factsOf(road);
        return switch (factor) {
            case TRAFFIC -> trafficRisk(road, facts);
            case CROSSINGS -> worstCrossing(facts).map(WalkModel::riskOf).orElse(0.0);
            case LIGHTING -> needsLight(road, afterDark) ? riskOf(facts.lighting()) : 0;
            case TUNNELS -> road.isTunnel() ? TUNNEL : facts.covered() ? COVERED : 0;
            case STEPS -> facts.steps() ? STEPS : 0;
        };
    }

    /** Whether a factor's risk stands in for something that the map does not say. */
    static boolean isUnknown(Factor factor, RoadInfo road) {
        WalkFacts facts = factsOf(road);
        return switch (factor) {
            case TRAFFIC ->
                Street.carriesTraffic(road.roadClass())
                        ? facts.sidewalk() == WalkFacts.Sidewalk.UNKNOWN
                        : facts.beside().equals(Optional.of(Street.UNKNOWN));
            case CROSSINGS ->
                worstCrossing(facts)
                        .filter(crossing -> crossing.control() == WalkFacts.Control.UNKNOWN)
                        .isPresent();
            case LIGHTING -> facts.lighting() == WalkFacts.Lighting.UNKNOWN;
            case TUNNELS, STEPS -> false;
        };
    }

    /** A path with no facts may be a pavement for all that is known, so it is not taken to be away from traffic. */
    static WalkFacts factsOf(RoadInfo road) {
        return road.walkFacts().orElse(WalkFacts.UNKNOWN);
    }

    static boolean needsLight(RoadInfo road, boolean afterDark) {
        return afterDark || road.isTunnel();
    }

    static Optional<Crossing> worstCrossing(WalkFacts facts) {
        return facts.crossings().stream().max(Comparator.comparingDouble(WalkModel::riskOf));
    }

    private static double trafficRisk(RoadInfo road, WalkFacts facts) {
        if (!Street.carriesTraffic(road.roadClass())) {
            return facts.beside()
                    .map(street -> ON_A_PAVEMENT * dangerOf(street))
                    .orElse(0.0);
        }
        return dangerOf(Street.of(road))
                * switch (facts.sidewalk()) {
                    case YES -> ON_A_PAVEMENT;
                    case UNKNOWN -> 0.85;
                    case NO, SEPARATE -> 1;
                };
    }

    private static double riskOf(Crossing crossing) {
        return dangerOf(crossing.street())
                * (crossing.junction() ? AT_A_JUNCTION : 1)
                * switch (crossing.control()) {
                    case SIGNALS -> 0.4;
                    case MARKED -> 0.8;
                    case UNKNOWN -> 1;
                    case UNMARKED -> 1.2;
                };
    }

    private static double riskOf(WalkFacts.Lighting lighting) {
        return switch (lighting) {
            case YES -> 0;
            case LIMITED -> 0.2;
            case UNKNOWN -> 0.3;
            case NO -> 0.5;
        };
    }

    /** The class stands for how much traffic there is. Its figure is for 50 km/h, and each 10 km/h moves it by 12%. */
    private static double dangerOf(Street street) {
        double byClass =
                switch (street.roadClass()) {
                    case FERRY, PEDESTRIAN, FOOTWAY, CYCLEWAY, PATH -> 0;
                    case LIVING_STREET -> 0.15;
                    case SERVICE -> 0.2;
                    case RESIDENTIAL -> 0.35;
                    case UNCLASSIFIED -> 0.4;
                    case TERTIARY, UNKNOWN -> 0.55;
                    case SECONDARY -> 0.7;
                    case PRIMARY -> 0.85;
                    case TRUNK, MOTORWAY -> 1;
                };
        int kmh = street.speedLimitKmh() > 0 ? street.speedLimitKmh() : RoadClassModel.usualKmh(street.roadClass());
        return byClass * (0.4 + 0.012 * kmh);
    }
}
