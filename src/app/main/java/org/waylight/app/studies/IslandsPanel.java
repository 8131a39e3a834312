package org.waylight.app.studies;

import javafx.collections.ObservableList;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.IslandsStudy;
import org.waylight.app.model.Workbench;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Units;
import org.waylight.engine.safety.Islands;

/** The Ct-tree as a tree, and a slider through its tiers. */
final class IslandsPanel extends VBox {
    private final IslandsStudy study;
    private final Workbench bench;
    private final Slider level = Ui.slim(new Slider(0, 1, 0), "Lowest level kept");
    private final Label levelText = Ui.label("", "muted");
    private final TreeView<Islands.Island> tree = new TreeView<>();
    private boolean following;

    IslandsPanel(IslandsStudy study, Workbench bench) {
        super(6);
        this.study = study;
        this.bench = bench;
        levelText.setId("island-count");
        level.setBlockIncrement(1);
        level.valueProperty()
                .addListener((property, before, after) -> study.tier.set((int) Math.round(after.doubleValue())));
        tree.setId("islands");
        tree.setAccessibleText("Islands");
        tree.setShowRoot(false);
        tree.setFixedCellSize(22);
        tree.setPrefHeight(250);
        tree.setCellFactory(view -> new Row());
        tree.getSelectionModel().selectedItemProperty().addListener((property, before, item) -> {
            if (!following && item != null) {
                study.goTo(item.getValue());
            }
        });
        getChildren()
                .addAll(
                        Ui.row(new Label("Keep only safer roads"), levelText),
                        level,
                        tree,
                        Ui.button("Watch a search climb it", study::watchSearch));
        study.islands.subscribe(this::showTree);
        study.tier.subscribe(tier -> showTier());
        study.selected.subscribe(this::reveal);
        bench.palette.subscribe(palette -> tree.refresh());
    }

    private void showTree(@Nullable Islands islands) {
        if (islands != null) {
            TreeItem<Islands.Island> root = new TreeItem<>();
            islands.tier(0).forEach(island -> root.getChildren().add(new Branch(islands, island)));
            root.getChildren().stream().limit(1).forEach(largest -> largest.setExpanded(true));
            tree.setRoot(root);
            level.setMax(islands.height());
            showTier();
        }
    }

    private void showTier() {
        Islands islands = study.islands.get();
        int tier = study.tier.get();
        if (islands != null) {
            if (Math.round(level.getValue()) != tier) {
                level.setValue(tier);
            }
            levelText.setText("level " + islands.lowestLevel(tier) + "+ · "
                    + Units.count(islands.tier(tier).size(), "island"));
        }
    }

    /** Opens the tree down to an island that was chosen on the map or by the search. */
    private void reveal(Islands.@Nullable Island island) {
        Islands islands = study.islands.get();
        TreeItem<Islands.Island> selected = tree.getSelectionModel().getSelectedItem();
        if (island != null && islands != null && (selected == null || !island.equals(selected.getValue()))) {
            following = true;
            tree.getSelectionModel().select(itemOf(island, islands));
            tree.scrollTo(Math.max(0, tree.getSelectionModel().getSelectedIndex() - 4));
            following = false;
        }
    }

    private TreeItem<Islands.Island> itemOf(Islands.Island island, Islands islands) {
        TreeItem<Islands.Island> parent = island.tier() == 0
                ? tree.getRoot()
                : itemOf(islands.tier(island.tier() - 1).get(island.parent()), islands);
        parent.setExpanded(true);
        return parent.getChildren().stream()
                .filter(item -> item.getValue().equals(island))
                .findFirst()
                .orElseThrow();
    }

    /** Makes its children when it is first asked for them. */
    private static final class Branch extends TreeItem<Islands.Island> {
        private final Islands islands;
        private boolean filled;

        Branch(Islands islands, Islands.Island island) {
            super(island);
            this.islands = islands;
        }

        @Override
        public boolean isLeaf() {
            return getChildren().isEmpty();
        }

        @Override
        public ObservableList<TreeItem<Islands.Island>> getChildren() {
            if (!filled) {
                filled = true;
                super.getChildren()
                        .setAll(islands.childrenOf(getValue()).stream()
                                .map(child -> new Branch(islands, child))
                                .toList());
            }
            return super.getChildren();
        }
    }

    private final class Row extends TreeCell<Islands.Island> {
        @Override
        protected void updateItem(Islands.@Nullable Island island, boolean empty) {
            super.updateItem(island, empty);
            boolean shown = island != null && getTreeItem() instanceof Branch;
            setText(
                    island == null || !shown
                            ? null
                            : "Level " + ((Branch) getTreeItem()).islands.lowestLevel(island.tier()) + "+: "
                                    + IslandsStudy.describe(island));
            setGraphic(
                    island == null
                            ? null
                            : new Circle(4, Ui.colour(bench.palette.get().island(island.rank()))));
        }
    }
}
