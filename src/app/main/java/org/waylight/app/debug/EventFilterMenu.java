package org.waylight.app.debug;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Side;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.waylight.app.ui.Icon;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Answer;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Listing;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.Tracer;
import org.waylight.formats.io.Words;
import org.waylight.render.narration.PlaceNames;

/** The menu that filters the events by kind, line, rule, place or result. Its button says how many filters are on. */
final class EventFilterMenu extends MenuButton {
    private static final int MOST_RESULTS = 20;

    private final Debugger debugger;
    private final ObjectProperty<EventFilter> filter;

    EventFilterMenu(Debugger debugger) {
        this.debugger = debugger;
        filter = debugger.events.filter;
        setId("event-filter");
        setGraphic(Ui.icon(Icon.FILTER));
        setMinWidth(USE_PREF_SIZE);
        setPopupSide(Side.TOP);
        getStyleClass().add("filter");
        setOnShowing(event ->
                getItems().setAll(debugger.runs.ready().map(this::itemsFor).orElse(List.of())));
        filter.subscribe(now -> {
            long parts = Stream.of(
                            !now.kinds().isEmpty(),
                            now.line() > 0,
                            now.rule() != Tracer.NONE,
                            now.place().isPresent())
                    .filter(isOn -> isOn)
                    .count();
            setText(parts == 0 ? "Filter" : Units.count(parts, "filter"));
            pseudoClassStateChanged(PseudoClass.getPseudoClass("on"), parts > 0);
        });
    }

    private List<MenuItem> itemsFor(RunModel.Run run) {
        EventFilter now = filter.get();
        Trace trace = run.trace();
        Listing listing = run.replay().listing();
        List<MenuItem> items = new ArrayList<>();
        Stream.of(EventKind.values())
                .filter(kind -> now.kinds().contains(kind) || trace.countAt(trace.size(), kind) > 0)
                .map(kind -> choice(
                        "kind-" + Words.of(kind),
                        Ui.capitalised(Words.of(kind)) + ": " + meaningOf(kind),
                        now.kinds().contains(kind),
                        now.toggling(kind)))
                .forEach(items::add);
        items.add(new SeparatorMenuItem());
        items.add(menu(
                "On a line",
                IntStream.rangeClosed(1, listing.lines().size())
                        .mapToObj(line -> choice(
                                "line-" + line,
                                line + "  " + listing.statement(line).strip(),
                                now.line() == line,
                                now.onLine(now.line() == line ? 0 : line)))));
        items.add(menu(
                "By a rule",
                IntStream.range(0, trace.size())
                        .map(trace::rule)
                        .filter(rule -> rule != Tracer.NONE)
                        .distinct()
                        .sorted()
                        .mapToObj(rule -> choice(
                                "rule-" + rule,
                                titleOf(run, rule),
                                now.rule() == rule,
                                now.byRule(now.rule() == rule ? Tracer.NONE : rule)))));
        items.add(menu("On the path to a result", pathChoices(run)));
        items.add(placeChoice(run));
        items.add(new SeparatorMenuItem());
        items.add(choice("none", "All events", now.equals(EventFilter.ALL), EventFilter.ALL));
        return items;
    }

    private Stream<MenuItem> pathChoices(RunModel.Run run) {
        Answer answer = run.replay().answer();
        List<Integer> paths = run.answerPaths();
        if (answer.results().size() != paths.size()) {
            return paths.isEmpty() ? Stream.empty() : Stream.of(pathChoice(1, "The answer", paths));
        }
        return IntStream.range(0, Math.min(MOST_RESULTS, paths.size()))
                .filter(rank -> paths.get(rank) != Tracer.NONE)
                .mapToObj(rank -> pathChoice(
                        rank + 1,
                        (rank + 1) + "  "
                                + answer.map()
                                        .pois()
                                        .get(answer.results().get(rank).poi())
                                        .title(),
                        List.of(paths.get(rank))));
    }

    private MenuItem pathChoice(int number, String text, List<Integer> paths) {
        boolean isOn = filter.get().paths().equals(paths);
        return choice("result-" + number, text, isOn, filter.get().along(isOn ? List.of() : paths));
    }

    private MenuItem placeChoice(RunModel.Run run) {
        EventFilter now = filter.get();
        Optional<Location> place = now.place().or(() -> Optional.ofNullable(debugger.selection.place.get()));
        String text = place.map(
                        at -> "At " + PlaceNames.of(run.replay().answer().map().network(), at))
                .orElse("At a place: click one on the map first");
        MenuItem item = choice("place", text, now.place().isPresent(), now.at(place.filter(at -> now.place()
                .isEmpty())));
        item.setDisable(place.isEmpty());
        return item;
    }

    private MenuItem choice(String id, String text, boolean isOn, EventFilter result) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setId("filter-" + id);
        item.setMnemonicParsing(false);
        item.setSelected(isOn);
        item.setOnAction(event -> filter.set(result));
        return item;
    }

    private static Menu menu(String text, Stream<MenuItem> items) {
        Menu menu = new Menu(text, null, items.toArray(MenuItem[]::new));
        menu.setDisable(menu.getItems().isEmpty());
        return menu;
    }

    private static String titleOf(RunModel.Run run, int number) {
        return "Rule " + number
                + run.replay().answer().query().algorithm().rules().stream()
                        .filter(rule -> rule.number() == number)
                        .map(rule -> ": " + rule.title())
                        .collect(joining());
    }

    private static String meaningOf(EventKind kind) {
        return switch (kind) {
            case QUEUE -> "a path joins the queue";
            case SETTLE -> "it leaves, and is accepted";
            case PRUNE -> "it is refused before it joins";
            case DROP -> "it leaves, and is refused";
            case LINK -> "an index gets a link";
            case REPORT -> "a result is final";
            case NOTE -> "anything else";
        };
    }
}
