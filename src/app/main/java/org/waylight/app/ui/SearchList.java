package org.waylight.app.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.controlsfx.control.textfield.CustomTextField;
import org.jspecify.annotations.Nullable;

/** A search field over a list. The arrow keys move in the list, and Enter or a click picks a row. */
public final class SearchList<T> extends VBox {
    private static final double ROW_HEIGHT = 30;

    public final CustomTextField field;
    public final ListView<T> list = Ui.styled(new ListView<>(), "menu-list");

    /** @param rows how many rows it has room for */
    public SearchList(String id, String prompt, int rows, Function<T, Node> rowOf, Consumer<T> onPick) {
        super(6);
        field = searchField(prompt);
        field.setId(id + "-search");
        list.setId(id);
        list.setAccessibleText(prompt);
        list.setFocusTraversable(false);
        list.setFixedCellSize(ROW_HEIGHT);
        list.setPrefHeight(rows * ROW_HEIGHT + 2);
        list.setCellFactory(view -> new Row<>(rowOf, onPick));
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            switch (event.getCode()) {
                case UP -> move(-1);
                case DOWN -> move(1);
                case ENTER -> selected().ifPresent(onPick);
                default -> {
                    return;
                }
            }
            event.consume();
        });
        getChildren().addAll(field, list);
    }

    /** A text field with a magnifying glass. */
    public static CustomTextField searchField(String prompt) {
        CustomTextField field = new CustomTextField();
        field.setLeft(Ui.styled(Ui.icon(Icon.SEARCH), "muted"));
        field.setPromptText(prompt);
        field.setAccessibleText(prompt);
        return field;
    }

    /** Lists these, with the first ready for Enter. */
    public void offer(List<T> items) {
        list.getItems().setAll(items);
        list.getSelectionModel().selectFirst();
        list.scrollTo(0);
    }

    public Optional<T> selected() {
        return Optional.ofNullable(list.getSelectionModel().getSelectedItem());
    }

    private void move(int rows) {
        int next = list.getSelectionModel().getSelectedIndex() + rows;
        if (next >= 0 && next < list.getItems().size()) {
            list.getSelectionModel().select(next);
            list.scrollTo(Math.max(0, next - (int) (list.getHeight() / ROW_HEIGHT) / 2));
        }
    }

    private static final class Row<T> extends ListCell<T> {
        private final Function<T, Node> rowOf;

        Row(Function<T, Node> rowOf, Consumer<T> onPick) {
            this.rowOf = rowOf;
            setPrefWidth(0);
            setOnMouseClicked(event -> Optional.ofNullable(getItem()).ifPresent(onPick));
        }

        @Override
        protected void updateItem(@Nullable T item, boolean empty) {
            super.updateItem(item, empty);
            setGraphic(item == null ? null : rowOf.apply(item));
        }
    }
}
