package org.waylight.engine.route;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchStep;
import org.waylight.engine.search.Shortfall;
import org.waylight.engine.trace.Figure;
import org.waylight.engine.trace.Note;

/** An algorithm for {@link ShortestRoute}. */
public abstract class RouteAlgorithm implements Algorithm {
    final PseudoCode code;
    private final String id;
    private final String title;

    RouteAlgorithm(String id, String title, PseudoCode code) {
        this.id = id;
        this.title = title;
        this.code = code;
    }

    /** Whether a query is sure to get a shortest route. A plug-in's algorithm is taken to promise one. */
    public static boolean isExact(Query query) {
        return !(query.algorithm() instanceof RouteAlgorithm own) || own.isExactFor(query);
    }

    @Override
    public final Question question() {
        return ShortestRoute.QUESTION;
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String title() {
        return title;
    }

    @Override
    public final List<String> pseudoCode() {
        return code.lines();
    }

    @Override
    public final Optional<String> explainShortfall(Search search) {
        return Shortfall.noRoute(search, Route.class);
    }

    boolean isExactFor(Query query) {
        return true;
    }

    /** Marks the moment at which the route is known. The sentence is made only if the run is traced. */
    final void noteFound(Search search, Supplier<String> sentence, Figure... figures) {
        if (search.tracer().isOn()) {
            search.tracer().note(code.number(SearchStep.REPORT), Note.showing(sentence.get(), List.of(figures)));
        }
    }
}
