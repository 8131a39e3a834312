package org.waylight.app.panel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.waylight.app.model.QueryModel;
import org.waylight.app.ui.Ui;
import org.waylight.render.basemap.MapLayer;

/** The workspace of a window, its panels and its layers with controls, and which of them are open. */
public final class Panels implements AutoCloseable {
    /** The panels that suit the chosen question, in all workspaces, in the order of their tabs. */
    public final ObjectProperty<List<Panel>> offered = new SimpleObjectProperty<>(List.of());

    public final ObjectProperty<Panel> current;
    public final LayerPanels layers;

    /** A model raises it when {@link PanelModel#speaksForTheStep} has changed with no step of the timeline. */
    public final IntegerProperty remarks = new SimpleIntegerProperty();

    private final ReadOnlyObjectWrapper<Workspace> workspace = new ReadOnlyObjectWrapper<>(Workspace.EXPLORE);
    private final QueryModel query;
    private final List<Panel> all = new ArrayList<>();
    private final Map<Panel, Node> views = new HashMap<>();

    /** The panel that each workspace was left on, since the question was last changed. */
    private final Map<Workspace, Panel> leftOn = new EnumMap<>(Workspace.class);

    /** The models that are open for as long as a workspace is, whichever of its tabs is. */
    private final Map<Workspace, List<PanelModel>> companions = new EnumMap<>(Workspace.class);

    private final ObjectProperty<OpenModels> openModels;

    /**
     * @param mapLayers those that are turned on
     * @param first is open in Explore for the questions that have no leading panel
     */
    public Panels(QueryModel query, Set<MapLayer> mapLayers, Panel first) {
        this.query = query;
        layers = new LayerPanels(mapLayers);
        current = new SimpleObjectProperty<>(first);
        openModels = new SimpleObjectProperty<>(new OpenModels(first.model(), Stream.empty()));
        add(first);
        current.addListener((property, before, after) -> {
            if (!after.model().examinesTheRun()) {
                query.stopDemonstrating();
            }
            showLayerOf(before, false);
            showLayerOf(after, true);
        });
        layers.overlay.addListener((property, before, after) -> {
            if (!current.get().model().examinesTheRun()) {
                query.stopDemonstrating();
            }
        });
        Ui.follow(this::openModels, workspace, current, layers.overlay, layers.adjusted);
        query.question.subscribe((before, after) -> {
            leftOn.clear();
            offerThoseThatSuit();
            current.set(firstIn(workspace.get()));
        });
    }

    /** A panel that leads for the chosen question opens at once, unless the user has opened another. */
    public void add(Panel panel) {
        all.add(panel);
        all.sort(Comparator.comparing(Panel::rank));
        offerThoseThatSuit();
        if (current.get().rank() == Panel.Rank.FALLBACK && workspace.get() == Workspace.EXPLORE) {
            current.set(firstIn(Workspace.EXPLORE));
        }
    }

    /** Keeps some models open whenever a workspace is. They are offered a click before its tab is. */
    public void accompany(Workspace where, PanelModel... models) {
        companions.computeIfAbsent(where, none -> new ArrayList<>()).addAll(List.of(models));
    }

    /** How many maps stand side by side. */
    public ObservableValue<Number> mapCount() {
        return openModels.flatMap(open -> open.mapCount);
    }

    public ReadOnlyObjectProperty<Workspace> workspace() {
        return workspace.getReadOnlyProperty();
    }

    /** Goes to a workspace, on the panel that it was left on. */
    public void switchTo(Workspace next) {
        if (next != workspace.get()) {
            layers.adjusted.set(null);
            show(next, leftOn.getOrDefault(next, firstIn(next)));
        }
    }

    /** Opens a panel in a workspace, which need not be its own: a lesson shows any panel in Learn. */
    public void show(Workspace where, Panel panel) {
        leftOn.put(workspace.get(), current.get());
        current.set(panel);
        workspace.set(where);
    }

    /**
     * Opens the panel or the layer's controls with this title, in any case of letters, in the workspace where that
     * belongs. A title that is not on offer changes nothing.
     */
    public void open(String title) {
        offered.get().stream()
                .filter(panel -> panel.title().equalsIgnoreCase(title))
                .findFirst()
                .ifPresent(panel -> {
                    layers.adjusted.set(null);
                    show(panel.workspace(), panel);
                    showLayerOf(panel, true);
                });
        layers.find(layer -> layer.controls().title().equalsIgnoreCase(title)).ifPresent(layer -> {
            openFirst(workspace.get());
            layers.adjust(layer);
        });
    }

    /** Closes any layer's controls, and turns off any overlay that the open panel did not bring. */
    public void resetLayers() {
        layers.adjusted.set(null);
        layers.showOverlayAmong(List.of(current.get().layer()));
    }

    public void openFirst(Workspace where) {
        show(where, firstIn(where));
    }

    /** The title by which {@link #open} would bring back what is shown. */
    public String openTitle() {
        LayerPanel adjusted = layers.adjusted.get();
        return adjusted == null ? current.get().title() : adjusted.controls().title();
    }

    /** The tabs of the workspace that is shown: its first panel, its own others, and any that a lesson has opened. */
    public List<Panel> tabs() {
        Stream<Panel> own = offered.get().stream()
                .filter(panel -> panel.workspace() == workspace.get() && panel.rank() == Panel.Rank.USUAL);
        return Stream.of(Stream.of(firstIn(workspace.get())), own, Stream.of(current.get()))
                .flatMap(part -> part)
                .distinct()
                .toList();
    }

    /** The one view of a panel, which is made when it is first asked for. */
    public Node viewOf(Panel panel) {
        return views.computeIfAbsent(panel, key -> key.view().get());
    }

    public boolean hasView(Panel panel) {
        return views.containsKey(panel);
    }

    /** The models of the open panel and of the open layers, as one. */
    public PanelModel model() {
        return openModels.get();
    }

    @Override
    public void close() {
        allModels().forEach(PanelModel::dispose);
    }

    private void showLayerOf(Panel panel, boolean on) {
        layers.find(layer -> layer.id().equals(panel.layer())).ifPresent(layer -> layers.show(layer, on));
    }

    /** Learn opens on the same panel as Debug, which shows the steps of the run. */
    private Panel firstIn(Workspace where) {
        Workspace home = where == Workspace.LEARN ? Workspace.DEBUG : where;
        return offered.get().stream()
                .filter(panel -> panel.workspace() == home)
                .findFirst()
                .orElse(current.get());
    }

    /** Models are closed first, so that the thread which they share is free for those that open. */
    private void openModels() {
        OpenModels open = new OpenModels(
                current.get().model(),
                Stream.concat(layers.openModels(), companions.getOrDefault(workspace.get(), List.of()).stream()));
        openModels.set(open);
        allModels().filter(model -> !open.holds(model)).forEach(model -> model.setOpen(false));
        allModels().filter(open::holds).forEach(model -> model.setOpen(true));
    }

    private Stream<PanelModel> allModels() {
        return Stream.of(
                        all.stream().map(Panel::model),
                        layers.allModels(),
                        companions.values().stream().flatMap(List::stream))
                .<PanelModel>flatMap(models -> models)
                .distinct();
    }

    private void offerThoseThatSuit() {
        offered.set(all.stream()
                .filter(panel -> panel.suits().test(query.question.getValue()))
                .toList());
    }
}
