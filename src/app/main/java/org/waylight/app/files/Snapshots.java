package org.waylight.app.files;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.waylight.app.extension.QuestionUi;
import org.waylight.app.model.Appearance;
import org.waylight.app.model.Camera;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.LayerPanel;
import org.waylight.app.panel.Panels;
import org.waylight.app.work.Notice;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Point;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.formats.request.Snapshot;
import org.waylight.render.basemap.MapLayer;
import org.waylight.render.basemap.MapLayers;

/** Takes down the question and the view for a project or a lesson, and sets them up again. */
public final class Snapshots {
    private final MapModel mapModel;
    private final QueryModel query;
    private final Playback playback;
    private final Camera camera;
    private final Appearance appearance;
    private final Panels panels;
    private final Consumer<Notice> notify;

    public Snapshots(
            MapModel mapModel,
            QueryModel query,
            Playback playback,
            Camera camera,
            Appearance appearance,
            Panels panels,
            Consumer<Notice> notify) {
        this.mapModel = mapModel;
        this.query = query;
        this.playback = playback;
        this.camera = camera;
        this.appearance = appearance;
        this.panels = panels;
        this.notify = notify;
    }

    public Snapshot capture() {
        Algorithm algorithm = query.algorithm.get();
        Bounds view = camera.goal().framedArea();
        Map<String, String> values = new TreeMap<>();
        query.values.forEach((id, value) -> values.put(id, value.toString()));
        return new Snapshot(
                algorithm.question().id(),
                algorithm.id(),
                values,
                algorithm.rules().stream()
                        .filter(query.rulesOff::contains)
                        .map(PruningRule::id)
                        .toList(),
                List.of(requireNonNull(query.pin.get()), requireNonNull(query.endPin.get())),
                List.of(new Point(view.minX(), view.minY()), new Point(view.maxX(), view.maxY())),
                Optional.of(Stream.concat(
                                appearance.layers.stream().map(MapLayer::id),
                                Stream.ofNullable(panels.layers.overlay.get()).map(LayerPanel::id))
                        .sorted()
                        .toList()),
                Optional.of(mapModel.hiddenKinds.get().stream().sorted().toList()),
                panels.openTitle(),
                playback.playing.get()
                        ? Snapshot.PLAY
                        : playback.position.get() == playback.size() ? Integer.MAX_VALUE : playback.position.get());
    }

    /** For use inside {@link QueryModel#changeAndPlay}, so that only one search follows. */
    public void apply(Snapshot snapshot) {
        if (!snapshot.question().isEmpty()) {
            applyQuestion(snapshot);
        }
        // A plug-in's parameter may share its id with another's, so only those of the chosen algorithm can refuse a
        // value.
        savedParameters()
                .forEach(parameter -> Optional.ofNullable(snapshot.values().get(parameter.id()))
                        .flatMap(parameter::accept)
                        .ifPresent(value -> query.values.put(parameter.id(), value)));
        Query.parametersOf(query.algorithm.get())
                .forEach(parameter -> Optional.ofNullable(snapshot.values().get(parameter.id()))
                        .ifPresent(text -> query.values.put(parameter.id(), parameter.parse(text))));
        for (int i = 0; i < snapshot.ends().size(); i++) {
            (i == 0 ? query.pin : query.endPin).set(snapshot.ends().get(i));
        }
        applyView(snapshot);
        playback.openNextAt(snapshot.step());
    }

    /** Sets up the view, the layers and the panel alone. */
    public void applyView(Snapshot snapshot) {
        if (!snapshot.view().isEmpty()) {
            camera.jumpTo(Bounds.of(snapshot.view()));
        }
        snapshot.layers().map(MapLayers::withIds).ifPresent(appearance::showOnly);
        snapshot.hiddenKinds().map(Set::copyOf).ifPresent(mapModel.hiddenKinds::set);
        snapshot.layers().ifPresent(panels.layers::showOverlayAmong);
        // Saved files may name the debugger "Debug", which is no panel of its own.
        panels.open(snapshot.panel().equalsIgnoreCase("Debug") ? "Steps" : snapshot.panel());
    }

    private void applyQuestion(Snapshot snapshot) {
        Optional<Question> question = Catalog.questions().stream()
                .filter(known -> known.id().equals(snapshot.question()))
                .findFirst();
        if (question.isEmpty()) {
            notify.accept(Notice.info(
                    "A plug-in is missing",
                    "This was saved with the question “" + snapshot.question()
                            + "”. Load its plug-in to ask it again."));
            return;
        }
        snapshot.findAlgorithm().ifPresentOrElse(query::choose, () -> {
            query.ask(question.get());
            query.automatic.set(true);
        });
        query.rulesOff.clear();
        query.algorithm.get().rules().stream()
                .filter(rule -> snapshot.without().contains(rule.id()))
                .forEach(query.rulesOff::add);
    }

    private static Stream<Parameter> savedParameters() {
        return Stream.concat(
                        Catalog.all().stream().map(Query::parametersOf),
                        Catalog.questions().stream()
                                .map(question -> QuestionUi.of(question).panelParameters()))
                .flatMap(List::stream)
                .distinct();
    }
}
