package org.waylight.app.extension;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.Tool;
import org.waylight.app.panel.Panel;
import org.waylight.app.panel.Panels;
import org.waylight.app.tools.MapObject;
import org.waylight.app.tools.MouseTool;
import org.waylight.app.tools.Pointer;
import org.waylight.app.ui.Icon;
import org.waylight.engine.search.Question;
import org.waylight.formats.io.FileType;

/**
 * All that the questions have added to one window. Panels and answer views appear whenever they are added. The rest is
 * read once, when the window is built.
 */
public final class Extensions {
    /** A tool with its handler, and the questions for which it gets a button. */
    public record ToolButton(Tool tool, Icon icon, MouseTool handler, Predicate<Question> suits) {}

    /** A panel of Learn, as its front page lists it. */
    public record Exhibit(String title, String about, Panel panel) {}

    /** An item of the Run menu. */
    public record Command(String title, String shortcut, Runnable run) {}

    /**
     * An item of the Export menu.
     *
     * @param writer is asked when the item is chosen, and what it returns is run later in the background
     */
    public record Exporter(String title, List<FileType> types, Supplier<Consumer<Path>> writer) {}

    /** What to do with a file of some kind that the user opens or drops. */
    public record FileHandler(Predicate<Path> takes, Consumer<Path> open) {}

    private record AnswerView(Predicate<Question> suits, Supplier<Node> view) {}

    public final Panels panels;
    public final List<ToolButton> tools = new ArrayList<>();
    public final List<Exhibit> exhibits = new ArrayList<>();
    public final List<Command> commands = new ArrayList<>();
    public final List<Exporter> exporters = new ArrayList<>();
    public final List<FileHandler> fileHandlers = new ArrayList<>();

    /** Each finds something of its own under the cursor, to be described on hover and removed by the tool for that. */
    public final List<Function<Pointer, Optional<MapObject>>> objectFinders = new ArrayList<>();

    /** Null until the window has its menus. */
    public final ObjectProperty<@Nullable Exports> exports = new SimpleObjectProperty<>();

    /** Null until the window has its menus. */
    public final ObjectProperty<@Nullable Imports> imports = new SimpleObjectProperty<>();

    private final List<AnswerView> answerViews = new ArrayList<>();
    private final Set<QuestionUi> installed = new HashSet<>();

    public Extensions(Panels panels) {
        this.panels = panels;
    }

    /** Installs the part of each question that is on offer, now or after a plug-in has been loaded. */
    public void installAll(Models models) {
        models.query().questions.subscribe(questions -> questions.stream()
                .map(QuestionUi::of)
                .filter(installed::add)
                .forEach(part -> part.install(models, this)));
    }

    /** Adds a panel of Learn, and lists it on the front page there. */
    public void addExhibit(String title, String about, Panel panel) {
        panels.add(panel);
        exhibits.add(new Exhibit(title, about, panel));
    }

    /** Gives some questions a view of their own answer, in the place of the list of places. */
    public void addAnswerView(Predicate<Question> suits, Supplier<Node> view) {
        answerViews.add(new AnswerView(suits, view));
    }

    /** What makes the view of a question's answer, if it has one of its own. */
    public Optional<Supplier<Node>> answerViewOf(Question question) {
        return answerViews.stream()
                .filter(entry -> entry.suits.test(question))
                .findFirst()
                .map(AnswerView::view);
    }

    /** The first of the questions' own objects that lies under the cursor. */
    public Optional<MapObject> objectAt(Pointer pointer) {
        return objectFinders.stream()
                .flatMap(finder -> finder.apply(pointer).stream())
                .findFirst();
    }
}
