package org.waylight.app.ui;

import static java.util.stream.Collectors.joining;

import atlantafx.base.controls.ProgressSliderSkin;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Units;

/** Shorthand for the controls that every view makes. Their looks are in {@code resources/styles}. */
public final class Ui {

    private Ui() {}

    public static <T extends Node> T styled(T node, String... styles) {
        node.getStyleClass().addAll(styles);
        return node;
    }

    public static Label label(String text, String... styles) {
        return styled(new Label(text), styles);
    }

    public static Label wrapped(String text, String... styles) {
        Label label = label(text, styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static Label heading(String text) {
        return label(text, "heading");
    }

    public static Button button(String text, Runnable action) {
        Button button = new Button(text);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** A row of a list that is a button: an icon, a title, and under that a remark if there is one. */
    public static Button listButton(Icon icon, String title, String remark, Runnable action) {
        Button button = styled(button("", action), "list-button");
        button.setGraphic(titled(icon, title, remark));
        button.setAccessibleText((title + ". " + remark).strip());
        button.setMinWidth(0);
        button.setMaxWidth(Double.MAX_VALUE);
        return button;
    }

    /** An icon, and beside it a title over a remark. An empty remark takes no room. */
    public static HBox titled(Icon icon, String title, String remark) {
        Label under = label("", "muted", "small");
        say(under, remark);
        VBox words = new VBox(new Label(title), under);
        words.setAlignment(Pos.CENTER_LEFT);
        HBox row = new HBox(10, icon(icon), words);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    public static Hyperlink link(String text, Runnable action) {
        Hyperlink link = new Hyperlink(text);
        link.setMnemonicParsing(false);
        link.setOnAction(event -> action.run());
        return styled(link, "cell-text");
    }

    public static Text icon(Icon icon) {
        return glyph(icon.glyph());
    }

    /** A character of the font of icons. */
    public static Text glyph(String glyph) {
        return styled(new Text(glyph), "glyph");
    }

    /** A control's id is its name in lower case with dashes. */
    public static String idOf(String name) {
        return name.toLowerCase(Locale.ROOT).replace(' ', '-');
    }

    /** Makes a button one of several, of which that for the current value is always down. */
    public static <T> void choosing(ToggleButton button, ObservableValue<T> current, T value, Consumer<T> onPick) {
        current.subscribe(now -> button.setSelected(value.equals(now)));
        button.setOnAction(event -> {
            onPick.accept(value);
            button.setSelected(value.equals(current.getValue()));
        });
    }

    /** Calls back now, and whenever one of some values changes. */
    public static void follow(Runnable refresh, ObservableValue<?>... inputs) {
        Stream.of(inputs).forEach(input -> input.addListener((property, before, after) -> refresh.run()));
        refresh.run();
    }

    /** Sets a label's text, and hides the label while that is empty. */
    public static void say(Labeled label, String text) {
        label.setText(text);
        show(label, !text.isEmpty());
    }

    public static Slider slim(Slider slider, String name) {
        slider.setId(idOf(name));
        slider.setAccessibleText(name);
        slider.setSkin(new ProgressSliderSkin(slider));
        return styled(slider, "small");
    }

    /** Calls back on Enter, and when the field is left. */
    public static void onCommit(TextField field, Runnable commit) {
        field.setOnAction(event -> commit.run());
        field.focusedProperty().addListener((property, before, focused) -> {
            if (!focused) {
                commit.run();
            }
        });
    }

    public static HBox fact(String name, String value) {
        return row(label(name, "cell-text"), label(value, "cell-text", "value"));
    }

    public static Button iconButton(Icon icon, String name, Runnable action) {
        return withIcon(button("", action), icon, name);
    }

    public static <T extends ButtonBase> T withIcon(T button, Icon icon, String name) {
        button.setGraphic(icon(icon));
        button.setId(idOf(name));
        button.setAccessibleText(name);
        button.setTooltip(new Tooltip(name));
        return styled(button, "icon-button");
    }

    public static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    /** Something on the left that may shrink, and things on the right that may not. */
    public static HBox row(Node left, Region... right) {
        HBox row = new HBox(6, left, spacer());
        for (Region each : right) {
            each.setMinWidth(Region.USE_PREF_SIZE);
            row.getChildren().add(each);
        }
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    /** Sections under each other, which fill the height that there is and scroll if that is too little. */
    public static ScrollPane scrolling(Node... sections) {
        VBox content = new VBox(sections) {
            /** A scroll pane asks for this without giving a width, and would cut off wrapped text with no bar. */
            @Override
            protected double computeMinHeight(double width) {
                return computePrefHeight(width < 0 ? getWidth() : width);
            }
        };
        ScrollPane pane = new ScrollPane(styled(content, "panel"));
        pane.setFitToWidth(true);
        pane.setFitToHeight(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        pane.setMinHeight(0);
        pane.setPrefHeight(0);
        VBox.setVgrow(pane, Priority.ALWAYS);
        return styled(pane, "side");
    }

    /** Lets some content scroll up and down on the background that it already has. */
    public static ScrollPane scrollingBare(Region content) {
        ScrollPane pane = new ScrollPane(styled(content, "clear-of-bar"));
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        pane.setMinHeight(0);
        return pane;
    }

    /** A hidden node takes no room. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    public static CheckBox checkBox(String text, boolean selected, Consumer<Boolean> onChange) {
        CheckBox box = new CheckBox(text);
        box.setMnemonicParsing(false);
        box.setSelected(selected);
        box.setOnAction(event -> onChange.accept(box.isSelected()));
        return box;
    }

    /** True while a set holds an item; setting it adds or removes the item. The set keeps it alive. */
    public static <T> BooleanProperty membership(ObservableSet<T> set, T item) {
        BooleanProperty member = new SimpleBooleanProperty(set.contains(item));
        set.addListener((InvalidationListener) changed -> member.set(set.contains(item)));
        member.addListener((property, before, after) -> include(set, item, after));
        return member;
    }

    public static <T> void include(Set<T> set, T item, boolean included) {
        if (included) {
            set.add(item);
        } else {
            set.remove(item);
        }
    }

    /** A drop-down list. {@code onPick} hears every change of its value. */
    public static <T> ComboBox<T> picker(
            String name, List<T> options, T value, Function<T, String> title, Consumer<T> onPick) {
        ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(options));
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T option) {
                return option == null ? "" : title.apply(option);
            }

            @Override
            public T fromString(String text) {
                return box.getValue();
            }
        });
        box.setValue(value);
        box.setAccessibleText(name);
        box.setId(idOf(name));
        box.valueProperty().addListener((property, before, after) -> onPick.accept(after));
        return box;
    }

    /** A text in which no line can break between a number and its unit. */
    public static String unbroken(String text) {
        return text.replaceAll("(?<=\\d) (?=(m|km|ft|mi|s|min|h)\\b)", "\u00A0");
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** A copy of a rendered picture that the window can show. */
    public static Image image(BufferedImage source) {
        int width = source.getWidth();
        int height = source.getHeight();
        int[] pixels = source.getRGB(0, 0, width, height, null, 0, width);
        WritableImage image = new WritableImage(width, height);
        image.getPixelWriter().setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        return image;
    }

    public static Color colour(java.awt.Color colour) {
        return Color.rgb(colour.getRed(), colour.getGreen(), colour.getBlue());
    }

    /** A path's metres on each level in words, as in "12 m on level 1, 340 m on level 4". */
    public static String exposureInWords(long[] exposureMm) {
        return IntStream.range(0, exposureMm.length)
                .filter(level -> exposureMm[level] > 0)
                .mapToObj(level -> Units.distance(Units.metres(exposureMm[level])) + " on level " + (level + 1))
                .collect(joining(", "));
    }
}
