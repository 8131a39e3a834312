package org.waylight.engine.scoring;

import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadInfo;
import org.waylight.engine.map.WalkSettings.Factor;

/**
 * How much of a map one factor of the {@link WalkModel} touches, whatever its weight. Lighting is taken after dark.
 *
 * @param knownMm the length of the roads that are known to have it
 * @param unknownMm the length of the other roads on which it counts, because their pavement, signals or lighting are
 *     unknown
 */
public record FactorExtent(long knownMm, long unknownMm) {
    public static FactorExtent of(Network network, Factor factor) {
        long knownMm = 0;
        long unknownMm = 0;
        for (int road = 0; road < network.roadSlots(); road++) {
            RoadInfo info = network.info(road);
            if (WalkModel.riskOf(factor, info, true) > 0) {
                if (WalkModel.isUnknown(factor, info)) {
                    unknownMm += network.lengthMm(road);
                } else {
                    knownMm += network.lengthMm(road);
                }
            }
        }
        return new FactorExtent(knownMm, unknownMm);
    }
}
