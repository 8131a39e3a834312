package org.waylight.engine.example;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Junctions;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.BestFirstSearch;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.RouteGraph;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.SearchGraph;
import org.waylight.engine.search.SearchTree;
import org.waylight.engine.search.ShortestPaths;
import org.waylight.engine.search.Solver;
import org.waylight.engine.search.StraightLineHeuristic;
import org.waylight.engine.search.Weighting;

/**
 * What a question tries its candidates with: ends that respect what is given, plain searches, and a count of the work
 * done. The streams of ends stop once a budget of settled nodes is spent, but always yield their first.
 */
public final class Trials {
    /** How many places an example asks for, unless that is given. */
    public static final int USUAL_K = 3;

    private final Solver solver;
    private final RoadMap map;
    private final Question question;
    private final Map<String, Object> givenValues = new HashMap<>();
    private final Bounds extent;
    private final Framing framing;
    private final Placement placement;
    private long work;

    Trials(Solver solver, RoadMap map, Question question, Given given) {
        this.solver = solver;
        this.map = map;
        this.question = question;
        extent = map.extent().width() < 0 ? Bounds.around(new Point(0, 0), 1) : map.extent();
        framing = new Framing(extent);
        placement = new Placement(map, given, extent);
        for (Parameter parameter : question.parameters()) {
            Optional.ofNullable(given.values().get(parameter.id()))
                    .flatMap(value -> parameter.accept(value.toString()))
                    .ifPresent(value -> givenValues.put(parameter.id(), value));
        }
    }

    public Solver solver() {
        return solver;
    }

    public RoadMap map() {
        return map;
    }

    public boolean isGiven(Parameter parameter) {
        return givenValues.containsKey(parameter.id());
    }

    /** The given value of a parameter, or else another. */
    public Object valueOr(Parameter parameter, Object other) {
        return givenValues.getOrDefault(parameter.id(), other);
    }

    /** The values to try for a parameter: the given one alone, or else all of the others. */
    public List<Double> amountsOr(Parameter.Amount parameter, List<Double> others) {
        return isGiven(parameter) ? List.of((Double) valueOr(parameter, parameter.preset())) : others;
    }

    /** How many places are wanted, which is at most as many as the map has. */
    public int k() {
        return (int) Math.min(
                (Double) valueOr(Question.K, (double) USUAL_K), map.pois().count());
    }

    /** Up to so many starts among the map's places, each as a candidate that asks for k of them. */
    public Stream<Scene> starts(int count, long budget) {
        return within(budget, placement.starts(amongPlaces(), count).map(Scene::at));
    }

    /** Up to so many trips on the roads, of a length that suits the mode of travel. */
    public Stream<Scene> trips(int count, long budget) {
        double metres =
                switch (map.mode()) {
                    case WALK -> 1000;
                    case BIKE -> 1400;
                    case CAR -> 2200;
                };
        return within(budget, placement.trips(amongRoads(), count, metres, true).map(Scene::at));
    }

    /** Up to so many trips of about a length, in the middle of some points, of which there is at least one. */
    public Stream<Scene> tripsAmong(List<Point> points, double metres, int count, long budget) {
        Sites sites = new Sites(points.size(), points::get, extent);
        return within(
                budget,
                placement
                        .trips(sites, count, metres, question.ends() != Question.Ends.TWO_ANYWHERE)
                        .map(Scene::at));
    }

    /** Yields candidates until those before have taken a budget of work. */
    public Stream<Scene> within(long budget, Stream<Scene> candidates) {
        long limit = work + budget;
        return candidates.takeWhile(candidate -> {
            Search.stopIfCancelled();
            return work < limit;
        });
    }

    /** The query that a candidate stands for. */
    public Query query(Scene candidate, Algorithm algorithm) {
        Pins pins = candidate.pins();
        Query query = question.ends() == Question.Ends.TWO_ANYWHERE
                ? Query.between(algorithm, pins.start(), pins.end())
                : Query.between(algorithm, pins.from(), pins.to());
        return query.withAll(valuesOf(candidate), List.of());
    }

    /** Answers a candidate's query, and counts the work. */
    public Answer answer(Scene candidate, Algorithm algorithm) {
        return answer(query(candidate, algorithm));
    }

    /** Answers any query, and counts the work. */
    public Answer answer(Query query) {
        Answer answer = solver.answer(map, query);
        spend(answer.settled());
        return answer;
    }

    /** A run of a candidate's query, for a search that the caller drives and counts itself. */
    public Search search(Scene candidate) {
        return solver.aside(map, query(candidate, firstAlgorithm()));
    }

    /** Counts work that was done in some other way, in settled nodes or the like. */
    public void spend(long settled) {
        work += settled;
    }

    /** So many of the places that are nearest to a start by road, or all that can be reached; the nearest first. */
    public List<Result> nearest(Scene candidate, int count) {
        return placesUntil(
                candidate, found -> found.size() >= Math.min(count, map.pois().count()));
    }

    /** The shortest ways from a start to the places of some results, in the same order. */
    public List<Result> shortestWays(Scene candidate, List<Result> results) {
        Set<Integer> missing = results.stream().map(Result::poi).collect(Collectors.toCollection(HashSet::new));
        Map<Integer, Result> byPoi = new HashMap<>();
        placesUntil(candidate, found -> {
                    if (!found.isEmpty()) {
                        missing.remove(found.get(found.size() - 1).poi());
                    }
                    return missing.isEmpty();
                })
                .forEach(way -> byPoi.put(way.poi(), way));
        return results.stream()
                .map(result -> byPoi.getOrDefault(result.poi(), result))
                .toList();
    }

    /** The shortest route between a trip's ends, by A*; empty if there is none. */
    public Optional<List<Leg>> shortestRoute(Scene trip) {
        Search search = search(trip);
        RouteGraph graph = RouteGraph.of(search);
        BestFirstSearch paths = BestFirstSearch.on(graph, Weighting.length(map.network()))
                .heuristic(new StraightLineHeuristic(graph))
                .events(SearchEvents.untraced(search))
                .build(SearchTree.first(search));
        paths.addSource(graph.startNode());
        int end = graph.destinationNode();
        while (!paths.isClosed(end) && paths.next() != BestFirstSearch.NONE) {
            work++;
        }
        return paths.isClosed(end) ? Optional.of(paths.pathTo(end)) : Optional.empty();
    }

    /** The box round a path. */
    public Bounds boundsOf(List<Leg> path) {
        Bounds bounds = Bounds.EMPTY;
        for (Leg leg : path) {
            bounds = bounds.with(Bounds.of(map.network().lineOf(leg)));
        }
        return bounds;
    }

    /** The box round some places and the ways to them. */
    public Bounds boundsOfResults(List<Result> results) {
        Bounds bounds = Bounds.EMPTY;
        for (Result result : results) {
            bounds = bounds.with(boundsOf(result.path())).with(map.pois().point(result.poi()));
        }
        return bounds;
    }

    /** The view in which a candidate would be shown. */
    public Bounds frameOf(Scene candidate) {
        return framing.frame(candidate.subject());
    }

    /** So many of the best candidates, by their scores and how well each can be framed. Of equals the earlier wins. */
    public List<Scene> best(int count, List<Scene> candidates) {
        return candidates.stream()
                .sorted(Comparator.comparingDouble(each -> -each.score() * framing.score(each.subject())))
                .limit(count)
                .toList();
    }

    Example exampleOf(Scene chosen) {
        Pins pins = chosen.pins();
        Bounds area = frameOf(chosen);
        Point end = question.ends().hasDestination() ? pins.end() : placement.endFor(pins.start(), area);
        // The window tells algorithms apart by identity, so it must get the catalogue's own.
        Optional<Algorithm> listed = chosen.algorithm()
                .map(shown -> Catalog.offers(question) ? Catalog.algorithm(question.id(), shown.id()) : shown);
        return new Example(pins.start(), end, valuesOf(chosen), listed, area);
    }

    /** The catalog has a plug-in's algorithms in a form that cannot hang or crash their caller. */
    Algorithm firstAlgorithm() {
        return (Catalog.offers(question) ? Catalog.algorithms(question) : question.algorithms()).get(0);
    }

    long work() {
        return work;
    }

    Bounds extent() {
        return extent;
    }

    private Map<String, Object> valuesOf(Scene candidate) {
        Map<String, Object> values = new HashMap<>();
        if (question.parameters().contains(Question.K)) {
            values.put(Question.K.id(), (double) USUAL_K);
        }
        values.putAll(candidate.values());
        values.putAll(givenValues);
        return values;
    }

    private Sites amongPlaces() {
        int[] places = map.pois().indices().toArray();
        return places.length == 0
                ? amongRoads()
                : new Sites(places.length, i -> map.pois().point(places[i]), extent);
    }

    private Sites amongRoads() {
        Junctions junctions = map.network().junctions();
        return map.network().roadCount() > 0
                ? new Sites(junctions.count(), junctions::point, extent)
                : new Sites(1, i -> extent.centre(), extent);
    }

    private List<Result> placesUntil(Scene candidate, Predicate<List<Result>> areEnough) {
        SearchGraph graph = new SearchGraph(map, candidate.pins().from());
        ShortestPaths paths = new ShortestPaths(search(candidate), graph);
        List<Result> found = new ArrayList<>();
        for (boolean isDone = areEnough.test(found); !isDone; work++) {
            int node = paths.next();
            isDone = node == ShortestPaths.EXHAUSTED;
            if (!isDone && graph.isPoi(node)) {
                found.add(new Result(graph.poiOf(node), paths.distanceMm(node), paths.pathTo(node)));
                isDone = areEnough.test(found);
            }
        }
        return found;
    }
}
