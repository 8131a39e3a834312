package org.waylight.app.map;

import java.util.Optional;
import java.util.OptionalInt;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.waylight.app.model.Camera;
import org.waylight.app.tools.MouseTool;
import org.waylight.app.tools.Pointer;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.render.canvas.Viewport;
import org.waylight.render.diagram.Diagram;
import org.waylight.render.scene.Frame;

/** Turns the mouse, the touchpad and the keys into camera moves and calls to the current tool. */
final class Gestures {
    private static final double CLICK_SLACK = 4;
    private static final double KEY_PAN = 80;

    /** A notch of the wheel is 40 units, and zooms by a third. */
    private static final double ZOOM_PER_SCROLL_UNIT = Math.log(4 / 3.0) / 40;

    private final FrameSource frames;
    private final Camera camera;

    private final Node surface;

    private final ScrollIntent scrolling = new ScrollIntent();
    private final Listener listener;
    private Optional<Pointer> pressed = Optional.empty();
    private boolean grabbed;
    private boolean dragged;
    private double lastX;
    private double lastY;

    /** What the gestures ask of the window. */
    interface Listener {
        MouseTool tool();

        /** Hears what the cursor rests on; nothing while the map moves. */
        void hover(Optional<Pointer> pointer);

        /** Shows the menu for a point of a map. */
        void showMenu(Node surface, Pointer pointer);

        void refuse(InputException refusal);

        /** Whether the user has asked for all scrolling to pan. */
        boolean alwaysPans();
    }

    Gestures(FrameSource frames, Camera camera, Node surface, Listener listener) {
        this.frames = frames;
        this.camera = camera;
        this.surface = surface;
        this.listener = listener;
    }

    void install() {
        surface.setOnMousePressed(this::press);
        surface.setOnMouseDragged(this::drag);
        surface.setOnMouseReleased(this::release);
        surface.setOnMouseMoved(this::hover);
        surface.setOnMouseExited(event -> listener.hover(Optional.empty()));
        surface.setOnScrollStarted(event -> scrolling.setInGesture(true));
        surface.setOnScrollFinished(event -> scrolling.setInGesture(false));
        surface.setOnScroll(this::scroll);
        // The mouse's menu waits for the button to come up, since a drag with that button pans.
        surface.setOnContextMenuRequested(
                event -> pointer(camera.shown().width() / 2, camera.shown().height() / 2)
                        .filter(middle -> event.isKeyboardTrigger())
                        .ifPresent(middle -> listener.showMenu(surface, middle)));
        surface.setOnZoom(event -> zoom(event.getZoomFactor(), event.getX(), event.getY()));
        surface.setOnKeyPressed(this::key);
    }

    private void scroll(ScrollEvent event) {
        if (scrolling.pans(event, System.nanoTime()) || (listener.alwaysPans() && !event.isShortcutDown())) {
            listener.hover(Optional.empty());
            camera.pan(event.getDeltaX(), event.getDeltaY());
        } else {
            zoom(Math.exp(event.getDeltaY() * ZOOM_PER_SCROLL_UNIT), event.getX(), event.getY());
        }
    }

    private void zoom(double factor, double x, double y) {
        listener.hover(Optional.empty());
        camera.zoom(factor, x, y);
    }

    private void hover(MouseEvent event) {
        Optional<Pointer> pointer = pointer(event.getX(), event.getY());
        surface.setCursor(pointer.filter(listener.tool()::canGrab).isPresent() ? Cursor.OPEN_HAND : Cursor.DEFAULT);
        pointer.ifPresent(listener.tool()::hover);
        listener.hover(pointer);
    }

    private void press(MouseEvent event) {
        surface.requestFocus();
        listener.hover(Optional.empty());
        pressed = pointer(event.getX(), event.getY());
        grabbed = event.getButton() == MouseButton.PRIMARY
                && pressed.filter(listener.tool()::canGrab).isPresent();
        dragged = false;
        lastX = event.getX();
        lastY = event.getY();
    }

    private void drag(MouseEvent event) {
        dragged |= Math.hypot(event.getX() - lastX, event.getY() - lastY) > CLICK_SLACK;
        if (!dragged) {
            return;
        }
        surface.setCursor(Cursor.CLOSED_HAND);
        if (grabbed) {
            pointer(event.getX(), event.getY()).ifPresent(to -> listener.tool().drag(pressed.orElseThrow(), to));
        } else {
            camera.pan(event.getX() - lastX, event.getY() - lastY);
        }
        lastX = event.getX();
        lastY = event.getY();
    }

    private void release(MouseEvent event) {
        surface.setCursor(Cursor.DEFAULT);
        pointer(event.getX(), event.getY()).ifPresent(at -> {
            if (dragged && grabbed) {
                listener.tool().drop(pressed.orElseThrow(), at);
            } else if (!dragged && event.getButton() == MouseButton.PRIMARY) {
                click(at);
            } else if (!dragged && event.getButton() == MouseButton.SECONDARY) {
                listener.showMenu(surface, at);
            }
        });
    }

    private void click(Pointer at) {
        try {
            listener.tool().click(at);
        } catch (InputException refused) {
            listener.refuse(refused);
        }
    }

    private void key(KeyEvent event) {
        if (event.isShortcutDown()) {
            return;
        }
        Viewport view = camera.shown();
        double step = event.isShiftDown() ? KEY_PAN / 10 : KEY_PAN;
        switch (event.getCode()) {
            case LEFT -> camera.pan(step, 0);
            case RIGHT -> camera.pan(-step, 0);
            case UP -> camera.pan(0, step);
            case DOWN -> camera.pan(0, -step);
            case ENTER -> pointer(view.width() / 2, view.height() / 2).ifPresent(this::click);
            default -> {
                return;
            }
        }
        event.consume();
    }

    private Optional<Pointer> pointer(double x, double y) {
        return Optional.ofNullable(frames.frame()).map(frame -> pointerOn(frame, x, y));
    }

    private Pointer pointerOn(Frame frame, double x, double y) {
        RoadMap map = frame.backdrop().map();
        Viewport view = camera.shown();
        OptionalInt junction = frame.diagram().isPresent() && listener.tool().snapsToJunctions()
                ? Diagram.junctionAt(map.network(), view.magnified(camera.magnification()), view.toMap(x, y))
                : OptionalInt.empty();
        if (junction.isEmpty()) {
            return new Pointer(map, view, x, y, frame::showsPoi);
        }
        Point centre = map.network().junctions().point(junction.getAsInt());
        return new Pointer(map, view, view.screenX(centre.x()), view.screenY(centre.y()), frame::showsPoi);
    }
}
