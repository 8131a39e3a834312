package org.waylight.app.explore;

import static java.util.stream.Collectors.toSet;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.waylight.app.model.MapModel;
import org.waylight.app.ui.Icon;
import org.waylight.app.ui.Ui;
import org.waylight.render.basemap.PlaceIcon;

/** The kinds of place on the open map, and which of them are searched for. */
final class PlaceKinds {
    /** These are listed first, since they are what people most often need to get to. */
    private static final List<String> EVERYDAY = List.of(
            "pharmacy", "cafe", "supermarket", "restaurant", "hospital", "police", "toilets", "atm", "hotel", "school");

    /** The rank that the icons of benches, bins and the like have. */
    private static final int FURNITURE_RANK = 7;

    /** A kind with its number of places. */
    record Kind(String id, int count) {
        String title() {
            return id.equals("cafe") ? "Café" : id.equals("atm") ? "ATM" : Ui.capitalised(id.replace('_', ' '));
        }

        /** Lower ranks are listed first. Kinds of one rank keep the order of their counts. */
        private int listRank() {
            PlaceIcon icon = PlaceIcon.of(id);
            boolean isMinor = icon.glyph().isEmpty() || icon.rank() >= FURNITURE_RANK;
            return EVERYDAY.contains(id) ? EVERYDAY.indexOf(id) : EVERYDAY.size() + (isMinor ? 1 : 0);
        }

        String glyph() {
            String own = PlaceIcon.of(id).glyph();
            return own.isEmpty() ? Icon.PLACE.glyph() : own;
        }
    }

    /** The everyday kinds, then the others from the commonest down, with street furniture last. */
    final ObjectProperty<List<Kind>> all = new SimpleObjectProperty<>(List.of());

    /** Those that are searched for. */
    final ObjectProperty<List<Kind>> chosen = new SimpleObjectProperty<>(List.of());

    /** True until the first map has opened. */
    final ObservableValue<Boolean> isWaitingForMap;

    private final MapModel map;
    private final Consumer<Runnable> refitAfter;

    /** @param refitAfter makes a change of the kinds, and then fits the query to the new places */
    PlaceKinds(MapModel map, Consumer<Runnable> refitAfter) {
        this.map = map;
        this.refitAfter = refitAfter;
        isWaitingForMap = map.opened.map(opened -> false).orElse(true);
        map.opened.subscribe(opened ->
                all.set(opened == null ? List.of() : listed(opened.map().pois().kinds())));
        Ui.follow(
                () -> chosen.set(all.get().stream()
                        .filter(kind -> !map.hiddenKinds.get().contains(kind.id))
                        .toList()),
                all,
                map.hiddenKinds);
    }

    /** The kinds whose names hold a text, those that begin with it first. Case and accents do not matter. */
    List<Kind> matching(String text) {
        String wanted = PlaceFinder.plain(text.strip());
        return all.get().stream()
                .filter(kind -> PlaceFinder.plain(kind.title()).contains(wanted))
                .sorted(Comparator.comparing(
                        kind -> !PlaceFinder.plain(kind.title()).startsWith(wanted)))
                .toList();
    }

    void chooseOnly(Kind kind) {
        hide(all.get().stream().filter(other -> !other.equals(kind)));
    }

    void chooseAll() {
        hide(Stream.empty());
    }

    /** Adds a kind to those that are searched for, or takes it away. */
    void toggle(Kind kind) {
        hide(all.get().stream().filter(other -> chosen.get().contains(other) == other.equals(kind)));
    }

    /** The choice in a few words, such as "Pharmacy" or "Café and 2 more". */
    String summary() {
        List<Kind> kinds = chosen.get();
        if (isWaitingForMap.getValue()) {
            return "Places";
        } else if (kinds.size() <= 1) {
            return kinds.isEmpty() ? "Nothing to find" : kinds.get(0).title();
        }
        return kinds.size() == all.get().size()
                ? "Any place"
                : kinds.get(0).title() + " and " + (kinds.size() - 1) + " more";
    }

    static int placesOf(List<Kind> kinds) {
        return kinds.stream().mapToInt(Kind::count).sum();
    }

    private void hide(Stream<Kind> kinds) {
        Set<String> hidden = kinds.map(Kind::id).collect(toSet());
        refitAfter.accept(() -> map.hiddenKinds.set(hidden));
    }

    private static List<Kind> listed(Map<String, Integer> counts) {
        return counts.entrySet().stream()
                .map(kind -> new Kind(kind.getKey(), kind.getValue()))
                .sorted(Comparator.comparingInt(Kind::listRank))
                .toList();
    }
}
