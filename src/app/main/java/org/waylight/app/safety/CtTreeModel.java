package org.waylight.app.safety;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.Camera;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.Flash;
import org.waylight.app.panel.SolvingPanelModel;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SolverThread;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.safety.CtTreeComponents;
import org.waylight.engine.safety.SafestNearby;
import org.waylight.engine.trace.Note;
import org.waylight.render.basemap.Overlay;
import org.waylight.render.safety.ComponentOverlay;
import org.waylight.render.scene.Highlight;

/** The Ct-tree: one tier of it on the map, and one component picked out. */
public final class CtTreeModel extends SolvingPanelModel {
    final ObjectProperty<@Nullable CtTreeComponents> components = new SimpleObjectProperty<>();
    public final IntegerProperty tier = new SimpleIntegerProperty();
    public final ObjectProperty<CtTreeComponents.@Nullable Component> selected = new SimpleObjectProperty<>();

    private final MapModel map;
    private final QueryModel query;
    private final Playback playback;
    private final Camera camera;
    private final Flash flash = new Flash();
    private @Nullable Overlay overlay;

    CtTreeModel(
            MapModel map,
            QueryModel query,
            Playback playback,
            Camera camera,
            SolverThread thread,
            Consumer<Notice> notify) {
        super(thread, notify);
        this.map = map;
        this.query = query;
        this.playback = playback;
        this.camera = camera;
        follow(this::refresh, map.shown, query.observe(SafestNearby.HEIGHT));
        tier.addListener((property, before, after) -> showTier());
        follow(this::followSearch, playback.position);
    }

    /** Shows a component's tier, and brings the component into view. */
    void goTo(CtTreeComponents.Component component) {
        CtTreeComponents tree = requireNonNull(components.get());
        Network network = tree.map().network();
        tier.set(component.tier());
        selected.set(component);
        camera.fit(component
                .bounds()
                .grownBy(Math.min(120, network.junctions().bounds().width() / 20)));
        flash.start(
                network,
                network.roads()
                        .filter(road -> tree.rankAt(component.tier(), road) == component.rank())
                        .mapToObj(road -> network.legOf(Adjacency.forwardArc(road)))
                        .toList());
    }

    /** Plays a search by this tree. */
    void watchSearch() {
        query.play(Catalog.algorithm(SafestNearby.QUESTION.id(), "ct-tree"));
    }

    @Override
    public List<String> hover(Optional<Integer> poi, Optional<Location> place) {
        CtTreeComponents tree = components.get();
        int rank = tree == null || place.isEmpty()
                ? CtTreeComponents.NONE
                : tree.rankAt(tier.get(), place.get().road());
        if (tree == null || rank == CtTreeComponents.NONE) {
            return List.of();
        }
        CtTreeComponents.Component component = tree.tier(tier.get()).get(rank);
        selected.set(component);
        return List.of("On a component with " + describe(component));
    }

    static String describe(CtTreeComponents.Component component) {
        return Units.distance(Units.metres(component.lengthMm())) + ", " + Units.count(component.pois(), "place");
    }

    /** A search that climbs the tree shows its own component instead. */
    @Override
    public @Nullable Overlay overlay() {
        CtTreeComponents tree = components.get();
        return tree == null || !map.sharesJunctionsWith(tree.map()) || focus().isPresent() ? null : overlay;
    }

    @Override
    public List<Highlight> highlights() {
        return flash.highlights();
    }

    private Optional<BitSet> focus() {
        int position = playback.position.get();
        return Optional.ofNullable(query.replay.get())
                .filter(replay -> position < replay.trace().size())
                .flatMap(replay -> replay.trace().noteAt(position))
                .map(Note::focus)
                .filter(roads -> !roads.isEmpty());
    }

    /** Selects the node of the tree that holds exactly the roads which the search keeps to. */
    private void followSearch() {
        CtTreeComponents tree = components.get();
        focus().ifPresent(roads -> {
            for (int depth = 0; tree != null && depth <= tree.height(); depth++) {
                int rank = tree.rankAt(depth, roads.nextSetBit(0));
                if (rank != CtTreeComponents.NONE && tree.tier(depth).get(rank).roads() == roads.cardinality()) {
                    tier.set(depth);
                    selected.set(tree.tier(depth).get(rank));
                    return;
                }
            }
        });
    }

    private void refresh() {
        RoadMap shown = map.shown.get();
        int height = (int) query.amountOf(SafestNearby.HEIGHT);
        if (shown != null) {
            worker.submit(() -> new CtTreeComponents(shown, height), built -> {
                CtTreeComponents before = components.get();
                int wanted = before == null || before.height() != built.height() ? built.mostDividedTier() : tier.get();
                selected.set(null);
                tier.set(0);
                components.set(built);
                tier.set(wanted);
                showTier();
            });
        }
    }

    private void showTier() {
        overlay = Optional.ofNullable(components.get())
                .map(tree -> new ComponentOverlay(tree, tier.get()))
                .orElse(null);
    }
}
