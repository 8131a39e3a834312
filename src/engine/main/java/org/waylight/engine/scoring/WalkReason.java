package org.waylight.engine.scoring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.waylight.engine.map.RoadInfo;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Safety;
import org.waylight.engine.map.Units;
import org.waylight.engine.map.WalkFacts;
import org.waylight.engine.map.WalkFacts.Crossing;
import org.waylight.engine.map.WalkFacts.Street;
import org.waylight.engine.map.WalkSettings;
import org.waylight.engine.map.WalkSettings.Factor;

/**
 * One reason why the {@link WalkModel} gave a road its level.
 *
 * @param words the fact in plain words, such as "Crosses High Street, a primary road (30 km/h) at signals"
 * @param levelsLost how far it takes the road down from the top level; 0 for a fact in the road's favour
 */
public record WalkReason(Factor factor, String words, double levelsLost) {
    /**
     * The reasons for a road's level, the weightiest first. There are none if the level is not the model's, as when it
     * was set by hand or the road has been changed since it was scored.
     */
    public static List<WalkReason> of(RoadMap map, int road) {
        Safety safety = map.safety();
        WalkSettings settings = safety.scoring().walk();
        RoadInfo info = map.network().info(road);
        if (!safety.isWalkModel()
                || safety.isPainted(road)
                || WalkModel.levelOf(info, settings, safety.levels()) != safety.level(road)) {
            return List.of();
        }
        int span = safety.levels() - 1;
        if (settings.avoidSteps() && WalkModel.factsOf(info).steps()) {
            return List.of(new WalkReason(Factor.STEPS, "Steps, which are to be avoided", span));
        }
        List<WalkReason> reasons = new ArrayList<>();
        for (Factor factor : Factor.values()) {
            double lost = span * settings.weightOf(factor) * WalkModel.riskOf(factor, info, settings.afterDark());
            wordsFor(factor, info, settings.afterDark())
                    .ifPresent(words -> reasons.add(new WalkReason(factor, words, lost)));
        }
        reasons.sort(Comparator.comparingDouble(WalkReason::levelsLost).reversed());
        return reasons;
    }

    private static Optional<String> wordsFor(Factor factor, RoadInfo road, boolean afterDark) {
        WalkFacts facts = WalkModel.factsOf(road);
        return switch (factor) {
            case TRAFFIC -> Optional.of(traffic(road, facts)).filter(words -> !words.isEmpty());
            case CROSSINGS -> WalkModel.worstCrossing(facts).map(WalkReason::crossing);
            case LIGHTING ->
                Optional.of(lighting(facts.lighting())).filter(words -> WalkModel.needsLight(road, afterDark));
            case TUNNELS ->
                road.isTunnel()
                        ? Optional.of("In a tunnel")
                        : Optional.of("In a passage or indoors").filter(words -> facts.covered());
            case STEPS -> Optional.of("Steps").filter(words -> facts.steps());
        };
    }

    /** Empty for a path that is beside no street but comes to one, which is hardly away from traffic. */
    private static String traffic(RoadInfo road, WalkFacts facts) {
        if (!Street.carriesTraffic(road.roadClass())) {
            return facts.beside()
                    .map(street -> street.equals(Street.UNKNOWN) ? "Traffic unknown" : "Beside " + named(street))
                    .orElse(facts.crossings().isEmpty() ? "Away from motor traffic" : "");
        }
        String traffic = "Traffic on " + kindOf(Street.of(road));
        return switch (facts.sidewalk()) {
            case YES -> traffic + ", with a pavement";
            case UNKNOWN -> traffic + "; pavement unknown";
            case NO -> traffic + ", with no pavement";
            case SEPARATE -> traffic + "; its pavement is a separate path";
        };
    }

    private static String crossing(Crossing crossing) {
        return (crossing.junction() ? "Meets " : "Crosses ")
                + named(crossing.street())
                + switch (crossing.control()) {
                    case SIGNALS -> " at signals";
                    case MARKED -> " at markings, with no signals";
                    case UNMARKED -> " with no markings or signals";
                    case UNKNOWN -> "; signals unknown";
                };
    }

    private static String lighting(WalkFacts.Lighting lighting) {
        return switch (lighting) {
            case YES -> "Lit";
            case LIMITED -> "Lit for only part of the night";
            case NO -> "Not lit";
            case UNKNOWN -> "Lighting unknown";
        };
    }

    private static String named(Street street) {
        return street.name().isEmpty() ? kindOf(street) : street.name() + ", " + kindOf(street);
    }

    /** As in "a primary road (30 km/h)". */
    private static String kindOf(Street street) {
        String kind =
                switch (street.roadClass()) {
                    case UNKNOWN -> "a road of unknown class";
                    case LIVING_STREET -> "a living street";
                    case UNCLASSIFIED -> "a minor road";
                    case MOTORWAY -> "a motorway";
                    default -> "a " + street.roadClass().name().toLowerCase(Locale.ROOT) + " road";
                };
        return kind
                + (street.speedLimitKmh() == 0 ? " (speed unknown)" : " (" + Units.speed(street.speedLimitKmh()) + ")");
    }
}
