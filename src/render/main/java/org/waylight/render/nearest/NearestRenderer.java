package org.waylight.render.nearest;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.waylight.engine.map.Incident;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Snap;
import org.waylight.engine.nearest.KnnIndexEntry;
import org.waylight.engine.nearest.Nearest;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Solver;
import org.waylight.render.diagram.Amounts;
import org.waylight.render.scene.DiagramMarks;
import org.waylight.render.scene.MissedPlace;
import org.waylight.render.scene.QuestionRenderer;
import org.waylight.render.trace.Replay;

/** The nearest places are drawn plainly. */
public final class NearestRenderer implements QuestionRenderer {
    /** A diagram has no room for longer lists. */
    private static final int LONGEST_LIST = 3;

    @Override
    public boolean serves(Question question) {
        return question.equals(Nearest.QUESTION);
    }

    /** Asks by network expansion, since an index would have to be built again for a map of one POI. */
    @Override
    public String whyNot(MissedPlace place) {
        return place.explain(place.askAlone(Nearest.byExpansion()));
    }

    /** An answer from the KNN-Index shows the list of every junction, as far as k. */
    @Override
    public DiagramMarks diagramMarks(Replay replay, int position) {
        Answer answer = replay.answer();
        if (!answer.query().algorithm().id().equals("knn-index")) {
            return DiagramMarks.NONE;
        }
        RoadMap map = answer.map();
        Solver solver = new Solver();
        int k = (int) Math.min(LONGEST_LIST, answer.query().amount(Question.K));
        return DiagramMarks.ofNotes(IntStream.range(0, map.network().junctions().count())
                .boxed()
                .collect(Collectors.toMap(
                        vertex -> vertex, vertex -> KnnIndexEntry.of(solver, map, vertex, k).list().stream()
                                .map(entry -> "→ " + map.pois().get(entry.poi()).title() + " "
                                        + Amounts.METRES.format(entry.amount()))
                                .toList())));
    }

    /** The fact "served:ID" is the weight of the incidents whose nearest POI by road has this id. */
    @Override
    public OptionalDouble fact(Answer answer, List<String> words) {
        if (!words.get(0).equals("served") || words.size() != 2) {
            return OptionalDouble.empty();
        }
        RoadMap map = answer.map();
        int poi = map.pois().indexOf(words.get(1));
        Solver solver = new Solver();
        return OptionalDouble.of(map.incidents().all().stream()
                .filter(incident -> Snap.find(map.network(), incident.point(), Snap.DEFAULT_LIMIT_METRES).stream()
                        .flatMap(snap -> solver
                                .answer(
                                        map,
                                        Query.of(Nearest.byExpansion(), snap.location())
                                                .with(Question.K.id(), 1))
                                .results()
                                .stream())
                        .anyMatch(nearest -> nearest.poi() == poi))
                .mapToDouble(Incident::weight)
                .sum());
    }
}
