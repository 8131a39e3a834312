package org.waylight.formats.options;

import org.waylight.engine.map.RoadMap;
import org.waylight.formats.io.Fields;

/** Makes up a map that is offered beside the bundled ones. An instance is immutable, and carries its own settings. */
public interface MapGenerator {
    /** The name by which it is opened. */
    String id();

    String title();

    /** The same generator with the settings that the keys of an {@code open} request give. */
    MapGenerator withSettings(Fields request);

    /** The same settings always give the same map, on a plane. */
    RoadMap generate();
}
