package org.waylight.cli.parts;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.Consumer;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.Solver;
import org.waylight.formats.io.Fields;
import org.waylight.formats.request.MapElements;

/**
 * A subject of the {@code inspect} request, which looks at a whole map or index and not at one query.
 *
 * @param savesFeatures whether it can be saved as features, besides as a picture
 */
public record Inspection(String subject, boolean savesFeatures, Consumer<Context> action) {
    /**
     * What the action is given.
     *
     * @param elements reads locations in the map's coordinate system
     * @param request the whole request, from which the action reads its own keys
     * @param saved the files that the action must write
     * @param reply the object that the action fills
     */
    public record Context(
            RoadMap map, MapElements elements, Fields request, Solver solver, SavedFiles saved, ObjectNode reply) {
        public String poiId(int poi) {
            return map.pois().get(poi).id();
        }

        /** The value that the request gives a parameter, or else its default. */
        public double amount(Parameter.Amount parameter) {
            return request.optional(parameter.id(), request::text)
                    .map(parameter::parse)
                    .orElse(parameter.preset());
        }
    }

    public static Inspection of(String subject, Consumer<Context> action) {
        return new Inspection(subject, false, action);
    }
}
