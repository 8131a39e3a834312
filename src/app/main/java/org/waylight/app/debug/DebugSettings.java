package org.waylight.app.debug;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.waylight.app.model.QueryModel;
import org.waylight.app.ui.Icon;
import org.waylight.app.ui.Ui;
import org.waylight.engine.Catalog;
import org.waylight.engine.search.Algorithm;
import org.waylight.formats.io.FileVersion;
import org.waylight.formats.traces.ForeignTrace;

/** What the left column has in Debug: where the algorithm comes from, its rival, its checks and the breakpoints. */
public final class DebugSettings extends VBox {
    private final Debugger debugger;
    private final QueryModel query;

    /** The supplier lets the user choose a trace file. */
    public DebugSettings(Debugger debugger, Supplier<Optional<Path>> askForTrace) {
        super(8);
        this.debugger = debugger;
        query = debugger.models.query();
        getChildren()
                .addAll(
                        sourceCard(),
                        rivalRow(askForTrace),
                        buildLink(),
                        new ChecksView(debugger),
                        new BreakpointsView(debugger.models.playback()));
    }

    /** Says which file is being watched. A trace that lies on the map can be held against the search from here. */
    private Node sourceCard() {
        Label file = Ui.label("", "cell-text", "strong");
        Label news = Ui.wrapped("", "muted", "small");
        news.setId("reload-news");
        news.textProperty()
                .bind(debugger.own.news.map(text -> text.isEmpty() ? "It is loaded again whenever it changes." : text));
        Hyperlink compare = Ui.link("Hold the search against it", () -> {
            if (query.running.getValue() instanceof ForeignTrace trace) {
                debugger.own.compareWith(trace);
            }
        });
        compare.setId("hold-against");
        file.setGraphic(Ui.icon(Icon.RELOAD));
        VBox card = Ui.styled(new VBox(2, file, news, compare), "aside-card", "source-card");
        Ui.follow(
                () -> {
                    Algorithm running = query.running.getValue();
                    Optional<FileVersion> source = OwnAlgorithms.fileOf(running)
                            .or(() -> Optional.ofNullable(debugger.versus.rival.get())
                                    .flatMap(rival -> OwnAlgorithms.fileOf(rival.algorithm())));
                    file.setText(source.map(FileVersion::name).orElse(""));
                    Ui.show(card, source.isPresent());
                    Ui.show(compare, running instanceof ForeignTrace && !debugger.showsTraceAlone());
                },
                query.running,
                debugger.versus.rival);
        return card;
    }

    private Node rivalRow(Supplier<Optional<Path>> askForTrace) {
        VersusModel versus = debugger.versus;
        MenuButton picker = Ui.styled(new MenuButton(), "rival");
        picker.setId("against");
        picker.setAccessibleText("The run to compare with");
        picker.setMnemonicParsing(false);
        picker.setMaxWidth(Double.MAX_VALUE);
        picker.setPrefWidth(0);
        HBox.setHgrow(picker, Priority.ALWAYS);
        picker.textProperty().bind(versus.rival.map(VersusModel.Rival::title).orElse("nothing"));
        picker.setOnShowing(event -> {
            List<MenuItem> items = new ArrayList<>(
                    List.of(item("nothing", "Nothing", () -> versus.rival.set(null)), new SeparatorMenuItem()));
            Catalog.algorithms(query.question.getValue())
                    .forEach(other -> items.add(item(other.id(), other.title(), () -> versus.compareWith(other))));
            items.add(new SeparatorMenuItem());
            items.add(item("kept", "This run, kept as it is now", versus::keepThisRun));
            items.add(item(
                    "file", "A trace from a file…", () -> askForTrace.get().ifPresent(debugger.own::compareWithTrace)));
            picker.getItems().setAll(items);
        });
        HBox row = Ui.styled(new HBox(10, Ui.label("Against", "form-label"), picker), "form-row");
        query.running.subscribe(running -> Ui.show(row, !query.isDemonstrating()));
        return row;
    }

    private MenuItem item(String id, String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setId("against-" + id);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> {
            action.run();
            if (debugger.versus.rival.get() != null) {
                debugger.panels.open(Debugger.VERSUS);
            }
        });
        return item;
    }

    private Node buildLink() {
        Hyperlink build = Ui.link("Step through the building of its index", debugger.indexBuild::watch);
        build.setId("watch-construction");
        Button back = Ui.styled(Ui.button("Back to the search", debugger.indexBuild::backToSearch), "compact");
        VBox both = new VBox(build, back);
        query.running.subscribe(running -> {
            Ui.show(build, running.construction().isPresent());
            Ui.show(back, query.isDemonstrating() && !debugger.showsTraceAlone());
            Ui.show(both, build.isVisible() || back.isVisible());
        });
        return both;
    }
}
