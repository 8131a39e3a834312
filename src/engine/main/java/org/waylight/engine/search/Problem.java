package org.waylight.engine.search;

import org.waylight.engine.map.RoadMap;

/** A query together with the map that it is asked of. */
public record Problem(RoadMap map, Query query) {
    /** The same problem with one parameter set. */
    public Problem with(Parameter parameter, Object value) {
        return new Problem(map, query.with(parameter.id(), value));
    }

    /** The same query on another version of the map. */
    public Problem on(RoadMap other) {
        return new Problem(other, query);
    }
}
