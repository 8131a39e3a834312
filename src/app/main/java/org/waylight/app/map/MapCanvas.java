package org.waylight.app.map;

import static java.util.Objects.requireNonNull;

import java.awt.geom.Rectangle2D;
import java.nio.IntBuffer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyLongProperty;
import javafx.beans.property.ReadOnlyLongWrapper;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.Camera;
import org.waylight.app.work.Background;
import org.waylight.render.canvas.Viewport;
import org.waylight.render.live.LiveRenderer;
import org.waylight.render.scene.Frame;

/**
 * Shows frames. They are drawn on a thread of their own; all that the JavaFX thread does is move the
 * clock on and copy finished pixels.
 */
public final class MapCanvas extends Region implements AutoCloseable {
    /** After a stall, motion resumes where it was and does not leap. */
    private static final double LONGEST_TICK_SECONDS = 0.1;

    private record Order(Frame frame, Viewport view, Viewport goal, double magnification, List<Rectangle2D> controls) {}

    private final Camera camera;
    private final Supplier<@Nullable Frame> frames;

    private final ImageView image = new ImageView();
    private final ExecutorService tileThread = Executors.newSingleThreadExecutor(Background.yieldingDaemons("tiles"));
    private final ExecutorService frameThread = Executors.newSingleThreadExecutor(Background.daemons("frames"));
    private final AtomicBoolean newTiles = new AtomicBoolean();

    private final ReadOnlyLongWrapper framesShown = new ReadOnlyLongWrapper();
    private final AnimationTimer clock;
    private @Nullable PixelBuffer<IntBuffer> pixels;
    private @Nullable Order lastOrder;
    private @Nullable CompletableFuture<int[]> drawing;
    private LiveRenderer renderer = newRenderer();
    private boolean sharp;
    private List<Node> controls = List.of();
    private DoubleConsumer onTick = seconds -> {};

    MapCanvas(Camera camera, Supplier<@Nullable Frame> frames) {
        this.camera = camera;
        this.frames = frames;
        image.setSmooth(false);
        image.setManaged(false);
        getChildren().add(image);
        clock = new AnimationTimer() {
            private long lastNanos;

            @Override
            public void handle(long nanos) {
                tick(Math.min(LONGEST_TICK_SECONDS, (nanos - lastNanos) / 1e9));
                lastNanos = nanos;
            }
        };
        clock.start();
    }

    /** Counts the frames that have reached the screen. */
    public ReadOnlyLongProperty framesShown() {
        return framesShown.getReadOnlyProperty();
    }

    /** Whether the screen shows the current state, with all its tiles. */
    public boolean isSettled() {
        return drawing == null
                && sharp
                && lastOrder != null
                && lastOrder.frame.equals(frames.get())
                && lastOrder.view.equals(camera.goal())
                && lastOrder.magnification == camera.magnification();
    }

    /** Lays out a scene that is about to be shown, and begins the first frame, so that the window opens with it. */
    public void beginBeforeShowing() {
        Parent root = getScene().getRoot();
        root.applyCss();
        root.resize(getScene().getWidth(), getScene().getHeight());
        root.layout();
        tick(LONGEST_TICK_SECONDS);
    }

    /** The listener hears, before each frame, how many seconds have passed since the last. */
    void onTick(DoubleConsumer listener) {
        onTick = listener;
    }

    /** Keeps labels from under the controls that float over the map. */
    void keepLabelsClearOf(List<Node> floating) {
        controls = floating;
    }

    /** Begins the next frame now and not at the next pulse, which brings it to the screen up to a pulse sooner. */
    void drawSoon() {
        Platform.runLater(this::drawNow);
    }

    /** The same with no wait at all, for a caller that knows the models to agree with each other at this moment. */
    void drawNow() {
        if (isShowing() && !frameThread.isShutdown()) {
            draw();
        }
    }

    private void tick(double seconds) {
        if (isShowing()) {
            onTick.accept(seconds);
            draw();
        }
    }

    private boolean isShowing() {
        return getScene() != null
                && getScene().getWindow() != null
                && isVisible()
                && getWidth() >= 1
                && getHeight() >= 1;
    }

    /** Shows the frame that has been drawn, if it is done, and begins the next if anything has changed. */
    private void draw() {
        CompletableFuture<int[]> pending = drawing;
        if (pending != null && !pending.isDone()) {
            return;
        }
        drawing = null;
        if (pending != null) {
            show(pending.join(), requireNonNull(lastOrder).view);
        }
        Frame frame = frames.get();
        Order order = frame == null
                ? null
                : new Order(frame, camera.shown(), camera.goal(), camera.magnification(), controlBoxes());
        boolean improved = newTiles.getAndSet(false) && !sharp;
        if (order != null && (improved || !order.equals(lastOrder))) {
            lastOrder = order;
            drawing = CompletableFuture.supplyAsync(
                    () -> opaque(renderer.draw(
                            order.frame,
                            order.view.magnified(order.magnification),
                            order.goal.magnified(order.magnification),
                            order.controls)),
                    frameThread);
        }
    }

    /** In the units of the magnified picture. */
    private List<Rectangle2D> controlBoxes() {
        double factor = camera.magnification();
        return controls.stream()
                .filter(Node::isVisible)
                .map(control -> sceneToLocal(control.localToScene(control.getLayoutBounds())))
                .<Rectangle2D>map(box -> new Rectangle2D.Double(
                        box.getMinX() / factor,
                        box.getMinY() / factor,
                        box.getWidth() / factor,
                        box.getHeight() / factor))
                .toList();
    }

    private void show(int[] frame, Viewport view) {
        PixelBuffer<IntBuffer> buffer = pixels;
        if (buffer == null || buffer.getWidth() != view.pixelWidth() || buffer.getHeight() != view.pixelHeight()) {
            buffer = new PixelBuffer<>(
                    view.pixelWidth(),
                    view.pixelHeight(),
                    IntBuffer.allocate(frame.length),
                    PixelFormat.getIntArgbPreInstance());
            pixels = buffer;
            image.setImage(new WritableImage(buffer));
        }
        image.setFitWidth(view.pixelWidth() / view.density());
        image.setFitHeight(view.pixelHeight() / view.density());
        buffer.updateBuffer(target -> {
            target.getBuffer().put(0, frame);
            return null;
        });
        sharp = renderer.wasSharp();
        framesShown.set(framesShown.get() + 1);
    }

    private static int[] opaque(int[] rgb) {
        for (int i = 0; i < rgb.length; i++) {
            rgb[i] |= 0xFF000000;
        }
        return rgb;
    }

    @Override
    public void close() {
        clock.stop();
        frameThread.shutdownNow();
        tileThread.shutdownNow();
        // JavaFX keeps the last window that had the keyboard, and the tiles take 100 MB or more.
        renderer = newRenderer();
    }

    private LiveRenderer newRenderer() {
        return new LiveRenderer(tileThread, () -> newTiles.set(true));
    }
}
