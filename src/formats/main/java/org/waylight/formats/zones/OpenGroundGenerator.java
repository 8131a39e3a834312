package org.waylight.formats.zones;

import org.waylight.engine.map.RoadMap;
import org.waylight.engine.zones.SyntheticZones;
import org.waylight.formats.io.Fields;
import org.waylight.formats.options.MapGenerator;

/** Offers {@link SyntheticZones}, random zones on a square with no roads, as the map "open-ground". */
record OpenGroundGenerator(SyntheticZones settings) implements MapGenerator {
    @Override
    public String id() {
        return "open-ground";
    }

    @Override
    public String title() {
        return "Open ground";
    }

    @Override
    public MapGenerator withSettings(Fields request) {
        return new OpenGroundGenerator(new SyntheticZones(
                request.whole("count", settings.count()),
                request.number("coverage", settings.coverage()),
                request.optionalChoice("spread", SyntheticZones.Spread.class).orElse(settings.spread()),
                request.number("polygons", settings.polygonShare()),
                request.whole("seed", settings.seed())));
    }

    @Override
    public RoadMap generate() {
        return settings.map();
    }
}
