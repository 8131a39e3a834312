package org.waylight.app.ui;

import javafx.beans.value.ObservableObjectValue;
import javafx.event.Event;
import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.waylight.render.canvas.Palette;

/** A canvas with room for axis labels, which is painted again when its width or the theme changes. */
public abstract class Chart extends Pane {
    protected static final double BOTTOM = 18;
    protected static final double TOP = 16;
    protected static final double RIGHT = 8;

    private static final Font FONT = Font.font("Inter", 10.5);

    protected final ObservableObjectValue<Palette> theme;
    protected final GraphicsContext graphics;
    protected final double left;

    private final Canvas canvas = new Canvas();

    protected Chart(ObservableObjectValue<Palette> theme, String name, double height, double left) {
        this.theme = theme;
        this.left = left;
        graphics = canvas.getGraphicsContext2D();
        canvas.setManaged(false);
        canvas.setHeight(height);
        getChildren().add(canvas);
        setMinSize(0, height);
        setPrefSize(0, height);
        setId(Ui.idOf(name));
        setAccessibleText(name);
        widthProperty().addListener((property, before, after) -> repaint());
        theme.addListener((property, before, after) -> repaint());
        // A press that went on up to the scroll pane would make that take the focus, and with it the arrow keys.
        addEventHandler(MouseEvent.MOUSE_PRESSED, Event::consume);
    }

    protected abstract void paint(Palette palette);

    protected final void repaint() {
        canvas.setWidth(getWidth());
        graphics.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        if (getWidth() > left + RIGHT) {
            paint(theme.get());
        }
    }

    /** A share of the plot's width, from the left. */
    protected final double x(double share) {
        return left + share * (getWidth() - left - RIGHT);
    }

    protected final double shareAt(double x) {
        return (x - left) / (getWidth() - left - RIGHT);
    }

    /** A share of the plot's height, from the bottom. */
    protected final double y(double share) {
        return canvas.getHeight() - BOTTOM - share * (canvas.getHeight() - BOTTOM - TOP);
    }

    protected final void label(String text, double x, double y, TextAlignment alignment) {
        graphics.setFont(FONT);
        graphics.setFill(Ui.colour(theme.get().mutedText()));
        graphics.setTextAlign(alignment);
        graphics.setTextBaseline(VPos.CENTER);
        graphics.fillText(text, x, y);
    }

    protected final void line(java.awt.Color colour, double width, double x1, double y1, double x2, double y2) {
        graphics.setStroke(Ui.colour(colour));
        graphics.setLineWidth(width);
        graphics.strokeLine(x1, y1, x2, y2);
    }

    protected final void dot(java.awt.Color colour, double x, double y, double radius) {
        graphics.setFill(Ui.colour(colour));
        graphics.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
    }
}
