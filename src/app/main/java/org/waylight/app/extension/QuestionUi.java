package org.waylight.app.extension;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.waylight.app.model.FirstQuery;
import org.waylight.app.model.Tool;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.QuestionPart;
import org.waylight.engine.search.QuestionParts;

/**
 * A question's part in the window, registered in {@code META-INF/services/org.waylight.app.extension.QuestionUi}. A
 * question with none still has its form, its answer, the timeline and the debugger. A part keeps no state: what belongs
 * to one window is made in {@link #install}.
 */
public interface QuestionUi extends QuestionPart {
    QuestionParts<QuestionUi> PARTS = new QuestionParts<>(QuestionUi.class, question -> true);

    static QuestionUi of(Question question) {
        return PARTS.of(question);
    }

    /** Adds its panels, tools and menu items to a window. It is called once for each window. */
    default void install(Models models, Extensions extensions) {}

    /** Values for its parameters, by id, that make the first search on a new map worth watching. */
    default Map<String, Object> openingValues(FirstQuery first) {
        return Map.of();
    }

    /** The settings of its panels that a project should keep, besides the parameters of its algorithms. */
    default List<Parameter> panelParameters() {
        return List.of();
    }

    /** What the user should know of the data behind its answers on this map; empty if nothing. */
    default String caveat(RoadMap map) {
        return "";
    }

    /** The shared tools that change nothing in its answers. They get no button, but stay in the menu. */
    default Set<Tool> unusedTools() {
        return Set.of();
    }

    /**
     * The question to turn to for a map that has just been loaded, if that is plainly meant for one of this part's.
     *
     * @param before the map that the load added a layer to; empty if the roads are new
     */
    default Optional<Question> questionFor(RoadMap loaded, Optional<RoadMap> before, Question asked) {
        return Optional.empty();
    }

    /** An algorithm that is worth watching on a graph of a few roads, for the blank canvas. */
    default Optional<Algorithm> canvasAlgorithm() {
        return Optional.empty();
    }
}
