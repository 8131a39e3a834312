package org.waylight.course.exercise;

import java.util.List;
import org.waylight.engine.map.Network;
import org.waylight.engine.trace.Trace;
import org.waylight.formats.lessons.Prose;
import org.waylight.render.diagram.Amounts;
import org.waylight.render.diagram.LabelTable;
import org.waylight.render.narration.PlaceNames;
import org.waylight.render.scene.QuestionRenderer;
import org.waylight.render.scene.QueueColumn;
import org.waylight.render.trace.Replay;

/** Names the paths of a run and writes their numbers, as its diagram does if it has one. All results are markup. */
final class RunWords {
    final Replay replay;
    final Trace trace;
    final Network network;
    final boolean isDiagram;
    final List<QueueColumn> columns;

    private final Amounts amounts;

    RunWords(Replay replay, boolean isDiagram) {
        this.replay = replay;
        this.isDiagram = isDiagram;
        trace = replay.trace();
        network = replay.answer().map().network();
        columns = QuestionRenderer.of(replay.answer()).queueColumns(replay);
        amounts = isDiagram
                ? Amounts.of(replay)
                : new Amounts(1, Amounts.of(replay).unit().replace("minutes", "seconds"));
    }

    /** The name of a path's end. */
    String end(int path) {
        return Prose.literal(
                isDiagram && trace.offRoad(path).isEmpty()
                        ? LabelTable.nameOf(replay, network.normalised(trace.place(path)))
                        : PlaceNames.briefly(replay, path).replaceFirst("^near ", "a spot near "));
    }

    String boldEnd(int path) {
        return "**" + end(path) + "**";
    }

    String number(double amount) {
        return amounts.format(amount);
    }

    /** A diagram's legend gives the unit; elsewhere a question must. */
    String unitRemark() {
        return isDiagram || amounts.unit().isEmpty() ? "" : ", in " + amounts.unit();
    }

    /** The heading of a path's amount, such as "g". */
    String amountName() {
        return Prose.literal(columns.get(0).heading());
    }

    /** The column that orders the queue. */
    QueueColumn key() {
        return columns.stream().filter(QueueColumn::isKey).findFirst().orElse(columns.get(0));
    }

    String value(QueueColumn column, int path) {
        return Prose.literal(
                isDiagram
                        ? LabelTable.textOf(replay, column, path)
                        : column.text().apply(path));
    }

    /** Which search a path belongs to, as the subject of a sentence. */
    String search(int path) {
        return replay.paths().hasTwoSides()
                ? "the search from " + (replay.paths().side(path) == 0 ? "A" : "B")
                : "the search";
    }

    /** What a path's safety is, if the search minds that; it follows its length. */
    String safety(int path) {
        return trace.worstLevel(path) == 0
                ? ""
                : ", with " + Amounts.METRES.format(trace.worstMetres(path)) + " on level " + trace.worstLevel(path);
    }
}
