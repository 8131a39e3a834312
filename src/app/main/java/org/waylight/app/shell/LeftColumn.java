package org.waylight.app.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.waylight.app.debug.DebugSettings;
import org.waylight.app.explore.AlgorithmForm;
import org.waylight.app.explore.AnswerPane;
import org.waylight.app.explore.Caveat;
import org.waylight.app.explore.LessonControls;
import org.waylight.app.explore.ModeRemark;
import org.waylight.app.explore.MoreOptions;
import org.waylight.app.explore.PanelTabs;
import org.waylight.app.explore.QuestionForm;
import org.waylight.app.explore.ResultsList;
import org.waylight.app.learn.FreePlayBar;
import org.waylight.app.learn.FrontPage;
import org.waylight.app.learn.LessonView;
import org.waylight.app.learn.Lessons;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.Panel;
import org.waylight.app.panel.Panels;
import org.waylight.app.panel.Workspace;
import org.waylight.app.ui.Deferred;
import org.waylight.app.ui.Ui;

/**
 * The column at the left of the map. From the top: the question, its main settings, and then a part that
 * may scroll, with more options, the answer, Explore's tabs and Debug's settings. Learn's front page or a lesson takes
 * the place of all that. Notices stand at its foot.
 */
final class LeftColumn extends VBox {
    final QuestionForm question;

    LeftColumn(Workbench bench, Runnable openLesson, Supplier<Optional<Path>> askForTrace) {
        QueryModel query = bench.query;
        Panels panels = bench.panels;
        Lessons lessons = bench.lessons;
        BooleanProperty showsMore = new SimpleBooleanProperty();
        question = new QuestionForm(bench.map, query, bench.examples, bench.travel, bench.places, bench.ends);
        FreePlayBar freePlay = new FreePlayBar(bench.learning);
        VBox head = Ui.styled(
                new VBox(freePlay, question, new AlgorithmForm(query, bench.map.shown, showsMore)), "column-head");
        head.setMinHeight(USE_PREF_SIZE);

        AnswerPane answer = new AnswerPane(query, bench.extensions, () -> plainResults(bench));
        VBox debugging = new VBox();
        VBox details = new VBox();
        Region gap = new Region();
        setVgrow(details, Priority.ALWAYS);
        setVgrow(gap, Priority.SOMETIMES);
        ScrollPane body = Ui.scrolling(
                new MoreOptions(query, bench.map.shown, showsMore),
                new PanelTabs(panels, Set.of(Workspace.EXPLORE)),
                new ModeRemark(bench.travel),
                debugging,
                answer,
                details,
                gap,
                new Caveat(bench.map.shown, query, panels));
        query.question.subscribe(asked -> body.setVvalue(0));
        VBox course = new VBox();
        ScrollPane frontPage = Ui.scrolling(course);

        VBox lesson = new VBox();
        setVgrow(lesson, Priority.ALWAYS);
        Ui.show(frontPage, false);
        Deferred.addAll(this, head, body, frontPage, lesson, new NoticeCard(bench.notice, heightProperty()));
        getStyleClass().add("left-side");
        Ui.follow(
                () -> {
                    boolean learns = panels.workspace().get() == Workspace.LEARN;
                    boolean explores = panels.workspace().get() == Workspace.EXPLORE;
                    boolean isFrontPage = learns && lessons.showsFrontPage.get();
                    Panel open = panels.current.get();
                    boolean isLesson = learns && !isFrontPage && lessons.lesson.get() != null;
                    boolean debugs = !learns && !explores;
                    fillOnce(
                            course,
                            isFrontPage,
                            () -> new FrontPage(bench.learning, bench.extensions.exhibits, openLesson));
                    fillOnce(lesson, isLesson, () -> lessonView(bench));
                    fillOnce(debugging, debugs, () -> new DebugSettings(bench.debugger, askForTrace));
                    pseudoClassStateChanged(PseudoClass.getPseudoClass("debugging"), debugs);
                    Ui.show(debugging, debugs);
                    Ui.show(frontPage, isFrontPage);
                    Ui.show(head, !isFrontPage && !isLesson && !(debugs && bench.debugger.showsTraceAlone()));
                    setMargin(body, new Insets(head.isVisible() ? 0 : 10, 0, 0, 0));
                    Ui.show(body, !isFrontPage && !isLesson);
                    Ui.show(lesson, isLesson);
                    Ui.show(freePlay, learns);
                    Ui.show(answer, explores ? open.rank() != Panel.Rank.USUAL : !(debugs && query.isDemonstrating()));
                    showPanel(details, panels, explores && open.workspace() == Workspace.EXPLORE);
                },
                panels.workspace(),
                panels.current,
                lessons.showsFrontPage,
                lessons.lesson,
                query.running);
    }

    /** A part is built when it is first needed, in a frame of its own, so that it holds nothing up. */
    private static void fillOnce(VBox holder, boolean isNeeded, Supplier<Node> part) {
        if (isNeeded && holder.getChildren().isEmpty()) {
            holder.getChildren().add(Deferred.inTurn(part));
        }
    }

    private void showPanel(VBox details, Panels panels, boolean isHere) {
        details.getChildren().setAll(isHere ? List.of(viewOf(panels, panels.current.get())) : List.of());
        Ui.show(details, isHere);
    }

    /** A new view waits for its turn, since the rest of a new question's controls are being styled in this frame. */
    private Node viewOf(Panels panels, Panel panel) {
        boolean isShowing = Optional.ofNullable(getScene())
                .map(Scene::getWindow)
                .filter(Window::isShowing)
                .isPresent();
        return isShowing && !panels.hasView(panel) ? Deferred.inTurn(() -> panels.viewOf(panel)) : panels.viewOf(panel);
    }

    private static Node lessonView(Workbench bench) {
        LessonView view = new LessonView(bench.learning, new LessonControls(bench.query, bench.map.shown));
        setVgrow(view, Priority.ALWAYS);
        return view;
    }

    private static ResultsList plainResults(Workbench bench) {
        return new ResultsList(
                bench.map,
                bench.query,
                bench.playback,
                bench.appearance.palette,
                bench.extensions.imports,
                Optional.empty());
    }
}
