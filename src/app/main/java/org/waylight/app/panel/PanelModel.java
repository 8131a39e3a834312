package org.waylight.app.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.search.Question;
import org.waylight.render.basemap.MapLayer;
import org.waylight.render.basemap.Overlay;
import org.waylight.render.scene.Highlight;

/** A way of looking at the map or the answer. One is open at a time, and it works only while it is. */
public abstract class PanelModel implements AutoCloseable {
    public final BooleanProperty open = new SimpleBooleanProperty();

    private final String title;
    private final Predicate<Question> suits;
    /** Held so that an input that is a binding, which its source knows only weakly, is not collected. */
    @SuppressWarnings("ModifiedButNotUsed")
    private final List<ObservableValue<?>> followed = new ArrayList<>();

    public PanelModel(String title, Predicate<Question> suits) {
        this.title = title;
        this.suits = suits;
    }

    /** The search itself, step by step. */
    public static PanelModel steps() {
        return new PanelModel("Steps", question -> true) {
            @Override
            public boolean examinesTheRun() {
                return true;
            }
        };
    }

    public String title() {
        return title;
    }

    public boolean suits(Question question) {
        return suits.test(question);
    }

    /** Lines for the hover card on what is under the cursor: a POI, or a place on a road, or neither. */
    public List<String> hover(Optional<Integer> poi, Optional<Location> place) {
        return List.of();
    }

    /** Lines that take the hover card's place, on something of the study's own near a point. */
    public List<String> hoverNear(Point point, double reach) {
        return List.of();
    }

    /** Offers a click, with what lies under it; returns whether it was taken. */
    public boolean pick(Optional<Integer> poi, Optional<Location> place) {
        return false;
    }

    /** Offers a click that {@link #pick} did not take. */
    public boolean pickAt(Point point) {
        return false;
    }

    /** Hears where the cursor is, while the tool is the start's. */
    public void pointAt(Network network, Point point) {}

    /** Whether it is about whatever runs, which may be the building of an index. */
    public boolean examinesTheRun() {
        return false;
    }

    /** Whether it opens when a question that it suits is chosen. */
    public boolean leads() {
        return false;
    }

    public @Nullable Overlay overlay() {
        return null;
    }

    public Set<MapLayer> extraParts() {
        return Set.of();
    }

    public List<Highlight> highlights() {
        return List.of();
    }

    /** Calls back whenever the study is opened, or one of its inputs changes while it is open. */
    public final void follow(Runnable refresh, ObservableValue<?>... inputs) {
        followed.addAll(List.of(inputs));
        Stream.concat(Stream.of(open), Stream.of(inputs))
                .forEach(input -> input.addListener((property, before, after) -> {
                    if (open.get()) {
                        refresh.run();
                    }
                }));
    }

    @Override
    public void close() {}
}
