package org.waylight.render.route;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.route.ContractionReplay;
import org.waylight.engine.route.District;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Question;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.Tracer;
import org.waylight.render.basemap.MapLayer;
import org.waylight.render.canvas.Arcs;
import org.waylight.render.canvas.LegendEntry;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;
import org.waylight.render.narration.PlaceNames;
import org.waylight.render.scene.DiagramMarks;
import org.waylight.render.scene.QuestionRenderer;
import org.waylight.render.trace.Replay;

/**
 * Draws the contraction of a district: the graph that remains, the junction whose turn it is, and the witness search
 * round it. At the end it draws the whole hierarchy, with each junction as large as it is important.
 */
public final class ContractionRenderer implements QuestionRenderer {
    @Override
    public boolean serves(Question question) {
        return question.equals(ContractionReplay.QUESTION);
    }

    @Override
    public Set<MapLayer> usualLayers(RoadMap map) {
        return Set.of();
    }

    @Override
    public void paintEnds(Pen pen, Answer answer, @Nullable Point pin) {}

    @Override
    public Stream<Point> outline(Answer answer) {
        return districtOf(answer).vertices().stream()
                .mapToObj(answer.map().network().junctions()::point);
    }

    @Override
    public void paintStep(Pen pen, Replay replay, int position) {
        Network network = replay.answer().map().network();
        District district = districtOf(replay.answer());
        ContractionState state = new ContractionState(replay.trace(), position);
        if (position == replay.trace().size()) {
            paintHierarchy(pen, network, state);
            return;
        }
        pen.stroke(pen.palette.mutedText(), 2.4);
        district.roads().stream()
                .filter(road -> state.remains(network.from(road)) && state.remains(network.to(road)))
                .forEach(road -> pen.road(network.shapes(), road));
        for (ContractionState.Shortcut shortcut : state.shortcuts) {
            if (state.remains(shortcut.from()) && state.remains(shortcut.to())) {
                paintShortcut(
                        pen, network, shortcut, pen.palette.shortcut(), shortcut.step() > state.turnStep ? 4.5 : 1.8);
            }
        }
        paintWitnessSearch(pen, replay, position);
        district.vertices().stream()
                .filter(state::remains)
                .forEach(vertex -> pen.disc(network.junctions().point(vertex), 3.4, pen.palette.text()));
        if (state.current != Tracer.NONE) {
            Point at = network.junctions().point(state.current);
            pen.disc(at, 9, pen.palette.background());
            pen.disc(at, 7, pen.palette.side(1));
        }
    }

    /** At the end every junction is back in view, with its place in the order. */
    @Override
    public DiagramMarks diagramMarks(Replay replay, int position) {
        ContractionState state = new ContractionState(replay.trace(), position);
        return new DiagramMarks(
                state.takenOut.stream()
                        .collect(Collectors.toMap(
                                vertex -> vertex, vertex -> List.of("rank " + (state.takenOut.indexOf(vertex) + 1)))),
                position == replay.trace().size() ? Set.of() : Set.copyOf(state.takenOut),
                state.current,
                state.shortcuts.stream()
                        .map(shortcut -> new DiagramMarks.Shortcut(
                                Math.min(shortcut.from(), shortcut.to()),
                                Math.max(shortcut.from(), shortcut.to()),
                                replay.trace().amount(shortcut.step())))
                        .distinct()
                        .toList());
    }

    @Override
    public List<LegendEntry> stepLegend(Palette palette, Replay replay) {
        return List.of(
                LegendEntry.dot(palette.side(1), "being taken out"),
                LegendEntry.line(palette.shortcut(), "shortcut"),
                LegendEntry.line(palette.route(), "witness"));
    }

    @Override
    public List<LegendEntry> answerLegend(Palette palette, Answer answer) {
        return List.of(LegendEntry.dot(palette.text(), "junction: larger went later"));
    }

    @Override
    public boolean hasBriefNotes() {
        return true;
    }

    @Override
    public String progress(Answer answer) {
        return "Taking junctions out, the least important first. Pause and step to follow each witness search.";
    }

    @Override
    public Optional<String> sentence(Replay replay, int step) {
        Trace trace = replay.trace();
        Network network = replay.answer().map().network();
        return ContractionReplay.stepOf(trace, step).map(kind -> {
            String place = PlaceNames.asJunction(network, network.nearerEnd(trace.place(step)));
            String length = Units.distance(trace.amount(step));
            return switch (kind) {
                case TAKE_OUT -> "Taking out " + place + ". Its neighbours must keep their distances.";
                case WITNESS ->
                    "A witness of " + length + " to " + place
                            + " is no longer than the way through the junction, so no shortcut is needed.";
                case SHORTCUT ->
                    "The search found no way to " + place + " as short as the " + length
                            + " through the junction, so a shortcut takes its place.";
            };
        });
    }

    private static District districtOf(Answer answer) {
        return answer.finding(District.class).orElseThrow();
    }

    /** All that the current search has reached, and over that the witness if one has just been found. */
    private static void paintWitnessSearch(Pen pen, Replay replay, int position) {
        Trace trace = replay.trace();
        int[] reached = IntStream.range(trace.searchStart(position), position)
                .filter(step -> trace.kind(step) == EventKind.QUEUE)
                .toArray();
        pen.stroke(pen.palette.side(0), 3.6);
        Arrays.stream(reached).mapToObj(replay::lineOf).forEach(pen::line);
        Arrays.stream(reached).limit(1).forEach(source -> pen.disc(replay.pointOf(source), 7, pen.palette.side(0)));
        if (position > 0
                && ContractionReplay.stepOf(trace, position - 1).equals(Optional.of(ContractionReplay.Step.WITNESS))) {
            int witness = Arrays.stream(reached)
                    .filter(step -> replay.pointOf(step).equals(replay.pointOf(position - 1)))
                    .max()
                    .orElse(Tracer.NONE);
            pen.stroke(pen.palette.route(), 4.5);
            trace.ancestry(witness).mapToObj(replay::lineOf).forEach(pen::line);
        }
    }

    private static void paintHierarchy(Pen pen, Network network, ContractionState state) {
        int count = state.shortcuts.size();
        for (int i = 0; i < count; i++) {
            double height = Math.pow((i + 1.0) / count, 3);
            Color colour = Palette.translucent(pen.palette.shortcut(), 0.3 + 0.7 * height);
            paintShortcut(pen, network, state.shortcuts.get(i), colour, 1 + 1.8 * height);
        }
        for (int rank = 0; rank < state.takenOut.size(); rank++) {
            Point at = network.junctions().point(state.takenOut.get(rank));
            double radius = 2 + 7 * Math.pow((rank + 1.0) / state.takenOut.size(), 8);
            pen.disc(at, radius + 1.2, pen.palette.background());
            pen.disc(at, radius, pen.palette.text());
        }
    }

    private static void paintShortcut(
            Pen pen, Network network, ContractionState.Shortcut shortcut, Color colour, double width) {
        pen.stroke(colour, width);
        pen.line(Arcs.between(
                network.junctions().point(shortcut.from()), network.junctions().point(shortcut.to())));
    }
}
