package org.waylight.app.model;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.safety.Islands;
import org.waylight.engine.safety.SafestNearby;
import org.waylight.engine.search.Question;
import org.waylight.engine.trace.Note;
import org.waylight.render.Highlight;
import org.waylight.render.Overlay;

/** The Ct-tree: one tier of it on the map, and one island picked out. */
public final class IslandsStudy extends WorkingStudy {
    public final ObjectProperty<@Nullable Islands> islands = new SimpleObjectProperty<>();
    public final IntegerProperty tier = new SimpleIntegerProperty();
    public final ObjectProperty<Islands.@Nullable Island> selected = new SimpleObjectProperty<>();

    private final MapModel map;
    private final QueryModel query;
    private final Playback playback;
    private final Camera camera;
    private final Flash flash = new Flash();
    private @Nullable Overlay overlay;

    IslandsStudy(MapModel map, QueryModel query, Playback playback, Camera camera, Consumer<Notice> notify) {
        super("Ct-tree", Question::usesSafety, notify);
        this.map = map;
        this.query = query;
        this.playback = playback;
        this.camera = camera;
        follow(this::refresh, map.shown, Bindings.valueAt(query.values, SafestNearby.HEIGHT.id()));
        tier.addListener((property, before, after) -> showTier());
        follow(this::followSearch, playback.position);
    }

    /** Shows an island's tier, and brings the island into view. */
    public void goTo(Islands.Island island) {
        Islands tree = requireNonNull(islands.get());
        Network network = tree.map().network();
        tier.set(island.tier());
        selected.set(island);
        camera.fit(island.bounds()
                .grownBy(Math.min(120, network.junctions().bounds().width() / 20)));
        flash.start(
                network,
                network.roads()
                        .filter(road -> tree.rankAt(island.tier(), road) == island.rank())
                        .mapToObj(road -> network.legOf(Adjacency.forwardArc(road)))
                        .toList());
    }

    /** Plays a search by this tree. */
    public void watchSearch() {
        query.play(Catalog.algorithm(SafestNearby.QUESTION.id(), "ct-tree"));
    }

    @Override
    public List<String> hover(Optional<Integer> poi, Optional<Location> place) {
        Islands tree = islands.get();
        int rank = tree == null || place.isEmpty()
                ? Islands.NONE
                : tree.rankAt(tier.get(), place.get().road());
        if (tree == null || rank == Islands.NONE) {
            return List.of();
        }
        Islands.Island island = tree.tier(tier.get()).get(rank);
        selected.set(island);
        return List.of("On an island with " + describe(island));
    }

    public static String describe(Islands.Island island) {
        return Units.distance(Units.metres(island.lengthMm())) + ", " + Units.count(island.pois(), "place");
    }

    /** A search that climbs the tree shows its own island instead. */
    @Override
    @Nullable
    Overlay overlay() {
        Islands tree = islands.get();
        return tree == null || !map.sharesJunctionsWith(tree.map()) || focus().isPresent() ? null : overlay;
    }

    @Override
    List<Highlight> highlights() {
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
        Islands tree = islands.get();
        focus().ifPresent(roads -> {
            for (int depth = 0; tree != null && depth <= tree.height(); depth++) {
                int rank = tree.rankAt(depth, roads.nextSetBit(0));
                if (rank != Islands.NONE && tree.tier(depth).get(rank).roads() == roads.cardinality()) {
                    tier.set(depth);
                    selected.set(tree.tier(depth).get(rank));
                    return;
                }
            }
        });
    }

    private void refresh() {
        RoadMap shown = map.shown.get();
        int height = ((Double) query.valueOf(SafestNearby.HEIGHT)).intValue();
        if (shown != null) {
            worker.submit(() -> new Islands(shown, height), built -> {
                Islands before = islands.get();
                int wanted =
                        before == null || before.height() != built.height() ? (built.height() + 1) / 2 : tier.get();
                selected.set(null);
                tier.set(0);
                islands.set(built);
                tier.set(wanted);
                showTier();
            });
        }
    }

    private void showTier() {
        overlay = Optional.ofNullable(islands.get())
                .map(tree -> Overlay.of(tree, tier.get()))
                .orElse(null);
    }
}
