package org.waylight.app.explore;

import java.util.List;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import org.waylight.app.ui.DropDown;
import org.waylight.app.ui.Icon;
import org.waylight.app.ui.PickerButton;
import org.waylight.app.ui.SearchList;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Units;

/** What to find: a button that shows the chosen kinds of place, and a searchable list of all kinds under it. */
final class KindPicker extends VBox {
    private static final int ROWS = 10;

    private final PlaceKinds kinds;
    private final PickerButton button = new PickerButton("What to find", "K");
    private final SearchList<PlaceKinds.Kind> search;
    private final Hyperlink all;
    private final DropDown dropDown;

    KindPicker(PlaceKinds kinds) {
        this.kinds = kinds;
        search = new SearchList<>("kinds", "What to find, such as pharmacy", ROWS, this::rowOf, kind -> {
            close();
            kinds.chooseOnly(kind);
        });
        search.list.setPlaceholder(Ui.label("This map has no such places.", "muted"));
        search.field.textProperty().subscribe(text -> search.offer(kinds.matching(text)));
        // A filter of the parent runs before the list's own, which takes Enter.
        VBox content = new VBox(6, search);
        content.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && event.isShiftDown()) {
                search.selected().ifPresent(kinds::toggle);
                event.consume();
            }
        });
        all = Ui.link("", () -> {
            close();
            kinds.chooseAll();
        });
        all.setId("all-kinds");
        content.getChildren()
                .add(Ui.styled(Ui.row(Ui.label("Tick to find several", "muted", "small"), all), "list-foot"));
        content.prefWidthProperty().bind(button.widthProperty());
        dropDown = new DropDown(content);
        button.setOnAction(event -> toggle());
        getChildren().add(button);
        Ui.follow(this::describe, kinds.chosen, kinds.all, kinds.isWaitingForMap);
    }

    void toggle() {
        search.field.clear();
        search.offer(kinds.matching(""));
        dropDown.toggleUnder(button);
        search.field.requestFocus();
    }

    private void close() {
        dropDown.hide();
    }

    private void describe() {
        List<PlaceKinds.Kind> chosen = kinds.chosen.get();
        button.show(
                chosen.size() == 1 ? chosen.get(0).glyph() : Icon.PLACES.glyph(),
                kinds.summary(),
                kinds.isWaitingForMap.getValue() ? "" : Units.number(PlaceKinds.placesOf(chosen)) + " on this map");
        all.setText("All " + Units.count(PlaceKinds.placesOf(kinds.all.get()), "place"));
        search.list.refresh();
    }

    private Node rowOf(PlaceKinds.Kind kind) {
        CheckBox tick = Ui.checkBox("", kinds.chosen.get().contains(kind), on -> kinds.toggle(kind));
        tick.setId("also-" + Ui.idOf(kind.id()));
        tick.setAccessibleText("Also find: " + kind.title());
        tick.setTooltip(new Tooltip("Find these too (Shift Enter)"));
        tick.setFocusTraversable(false);
        // The row's own click would choose this kind alone.
        tick.addEventHandler(MouseEvent.MOUSE_CLICKED, Event::consume);
        Label name = new Label(kind.title(), Ui.glyph(kind.glyph()));
        name.setGraphicTextGap(9);
        return Ui.row(name, Ui.label(Units.number(kind.count()), "muted", "count"), tick);
    }
}
