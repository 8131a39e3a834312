package org.waylight.app.map;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.waylight.app.model.Camera;
import org.waylight.app.tools.MouseTool;
import org.waylight.app.tools.Pointer;
import org.waylight.app.work.Notice;
import org.waylight.engine.map.InputException;
import org.waylight.render.canvas.Viewport;

/** Turns the mouse, the touchpad and the keys into camera moves and calls to the current tool. */
final class Gestures {
    private static final double CLICK_SLACK = 4;
    private static final double KEY_PAN = 80;

    /** A notch of the wheel is 40 units, and zooms by a third. */
    private static final double ZOOM_PER_SCROLL_UNIT = Math.log(4 / 3.0) / 40;

    private final FrameSource frames;
    private final Camera camera;
    private final Consumer<Notice> notify;
    private final Node surface;
    private final Supplier<MouseTool> tool;
    private final Consumer<Optional<Pointer>> onHover;
    private Optional<Pointer> pressed = Optional.empty();
    private boolean grabbed;
    private boolean dragged;
    private double lastX;
    private double lastY;

    Gestures(
            FrameSource frames,
            Camera camera,
            Consumer<Notice> notify,
            Node surface,
            Supplier<MouseTool> tool,
            Consumer<Optional<Pointer>> onHover) {
        this.frames = frames;
        this.camera = camera;
        this.notify = notify;
        this.surface = surface;
        this.tool = tool;
        this.onHover = onHover;
    }

    void install() {
        surface.setOnMousePressed(this::press);
        surface.setOnMouseDragged(this::drag);
        surface.setOnMouseReleased(this::release);
        surface.setOnMouseMoved(this::hover);
        surface.setOnMouseExited(event -> onHover.accept(Optional.empty()));
        surface.setOnScroll(
                event -> zoom(Math.exp(event.getDeltaY() * ZOOM_PER_SCROLL_UNIT), event.getX(), event.getY()));
        surface.setOnZoom(event -> zoom(event.getZoomFactor(), event.getX(), event.getY()));
        surface.setOnKeyPressed(this::key);
    }

    private void zoom(double factor, double x, double y) {
        onHover.accept(Optional.empty());
        camera.zoom(factor, x, y);
    }

    private void hover(MouseEvent event) {
        Optional<Pointer> pointer = pointer(event.getX(), event.getY());
        surface.setCursor(pointer.filter(tool.get()::canGrab).isPresent() ? Cursor.OPEN_HAND : Cursor.DEFAULT);
        pointer.ifPresent(tool.get()::hover);
        onHover.accept(pointer);
    }

    private void press(MouseEvent event) {
        surface.requestFocus();
        onHover.accept(Optional.empty());
        pressed = pointer(event.getX(), event.getY());
        grabbed = event.getButton() == MouseButton.PRIMARY
                && pressed.filter(tool.get()::canGrab).isPresent();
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
            pointer(event.getX(), event.getY()).ifPresent(to -> tool.get().drag(pressed.orElseThrow(), to));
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
                tool.get().drop(pressed.orElseThrow(), at);
            } else if (!dragged && event.getButton() == MouseButton.PRIMARY) {
                click(at);
            }
        });
    }

    private void click(Pointer at) {
        try {
            tool.get().click(at);
        } catch (InputException refused) {
            notify.accept(Notice.error("That cannot be done there", refused));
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
        return Optional.ofNullable(frames.frame())
                .map(frame -> new Pointer(frame.backdrop().map(), camera.shown(), x, y, frame::showsPoi));
    }
}
