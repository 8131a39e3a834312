package org.waylight.app.safety;

import javafx.beans.value.ObservableObjectValue;
import javafx.collections.ObservableList;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;
import org.jspecify.annotations.Nullable;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Units;
import org.waylight.engine.safety.CtTreeComponents;
import org.waylight.render.canvas.Palette;

/** The Ct-tree as a tree, and a slider through its tiers. */
final class CtTreeView extends VBox {
    private final CtTreeModel model;
    private final ObservableObjectValue<Palette> theme;
    private final Slider level = Ui.slim(new Slider(0, 1, 0), "Lowest level kept");
    private final Label levelText = Ui.label("", "muted");
    private final TreeView<CtTreeComponents.Component> tree = new TreeView<>();
    private boolean following;

    CtTreeView(CtTreeModel model, ObservableObjectValue<Palette> theme) {
        super(6);
        this.model = model;
        this.theme = theme;
        levelText.setId("component-count");
        level.setBlockIncrement(1);
        level.valueProperty()
                .addListener((property, before, after) -> model.tier.set((int) Math.round(after.doubleValue())));
        tree.setId("components");
        tree.setAccessibleText("Components");
        tree.setShowRoot(false);
        tree.setFixedCellSize(22);
        tree.setPrefHeight(220);
        setVgrow(tree, Priority.ALWAYS);
        setVgrow(this, Priority.ALWAYS);
        tree.setCellFactory(view -> new Row());
        tree.getSelectionModel().selectedItemProperty().addListener((property, before, item) -> {
            if (!following && item != null) {
                model.goTo(item.getValue());
            }
        });
        getChildren()
                .addAll(
                        Ui.row(new Label("Roads kept"), levelText),
                        level,
                        tree,
                        Ui.button("Watch a search climb it", model::watchSearch));
        model.components.subscribe(this::showTree);
        model.tier.subscribe(tier -> showTier());
        model.selected.subscribe(this::reveal);
        theme.subscribe(palette -> tree.refresh());
    }

    private void showTree(@Nullable CtTreeComponents components) {
        if (components != null) {
            TreeItem<CtTreeComponents.Component> root = new TreeItem<>();
            components.tier(0).forEach(component -> root.getChildren().add(new Branch(components, component)));
            tree.setRoot(root);
            level.setMax(components.height());
            showTier();
        }
    }

    private void showTier() {
        CtTreeComponents components = model.components.get();
        int tier = model.tier.get();
        if (components != null) {
            if (Math.round(level.getValue()) != tier) {
                level.setValue(tier);
            }
            levelText.setText("level " + components.lowestLevel(tier) + "+ · "
                    + Units.count(components.tier(tier).size(), "component"));
            // The list opens down to the tier that the map shows, by way of that tier's largest component.
            components.tier(tier).stream().findFirst().ifPresent(largest -> itemOf(largest, components));
        }
    }

    /** Opens the tree down to a component that was chosen on the map or by the search. */
    private void reveal(CtTreeComponents.@Nullable Component component) {
        CtTreeComponents components = model.components.get();
        TreeItem<CtTreeComponents.Component> selected = tree.getSelectionModel().getSelectedItem();
        if (component != null && components != null && (selected == null || !component.equals(selected.getValue()))) {
            following = true;
            tree.getSelectionModel().select(itemOf(component, components));
            tree.scrollTo(Math.max(0, tree.getSelectionModel().getSelectedIndex() - 4));
            following = false;
        }
    }

    /** Finds a component's row, and expands all those above it. */
    private TreeItem<CtTreeComponents.Component> itemOf(
            CtTreeComponents.Component component, CtTreeComponents components) {
        TreeItem<CtTreeComponents.Component> parent = component.tier() == 0
                ? tree.getRoot()
                : itemOf(components.tier(component.tier() - 1).get(component.parent()), components);
        parent.setExpanded(true);
        return parent.getChildren().stream()
                .filter(item -> item.getValue().equals(component))
                .findFirst()
                .orElseThrow();
    }

    /** Makes its children when it is first asked for them. */
    private static final class Branch extends TreeItem<CtTreeComponents.Component> {
        private final CtTreeComponents components;
        private boolean filled;

        Branch(CtTreeComponents components, CtTreeComponents.Component component) {
            super(component);
            this.components = components;
        }

        @Override
        public boolean isLeaf() {
            return getChildren().isEmpty();
        }

        @Override
        public ObservableList<TreeItem<CtTreeComponents.Component>> getChildren() {
            if (!filled) {
                filled = true;
                super.getChildren()
                        .setAll(components.childrenOf(getValue()).stream()
                                .map(child -> new Branch(components, child))
                                .toList());
            }
            return super.getChildren();
        }
    }

    private final class Row extends TreeCell<CtTreeComponents.Component> {
        @Override
        protected void updateItem(CtTreeComponents.@Nullable Component component, boolean empty) {
            super.updateItem(component, empty);
            boolean shown = component != null && getTreeItem() instanceof Branch;
            setText(
                    component == null || !shown
                            ? null
                            : "Level " + ((Branch) getTreeItem()).components.lowestLevel(component.tier()) + "+: "
                                    + CtTreeModel.describe(component));
            setGraphic(
                    component == null
                            ? null
                            : new Circle(4, Ui.colour(theme.get().component(component.rank()))));
        }
    }
}
