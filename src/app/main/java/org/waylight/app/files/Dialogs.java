package org.waylight.app.files;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.Home;
import org.waylight.app.model.MapModel;
import org.waylight.app.ui.Maximised;
import org.waylight.app.ui.ThemedDialog;
import org.waylight.app.ui.Ui;
import org.waylight.app.work.Notice;
import org.waylight.engine.map.InputException;
import org.waylight.formats.io.FileType;
import org.waylight.formats.io.OutputFile;

/** The small dialogs that ask for a file or a few values. */
public final class Dialogs {
    private final MapModel mapModel;
    private final Home home;
    private final Consumer<Notice> notify;
    private final Window window;

    public Dialogs(MapModel mapModel, Home home, Consumer<Notice> notify, Window window) {
        this.mapModel = mapModel;
        this.home = home;
        this.notify = notify;
        this.window = window;
    }

    /** "All files" comes first, since a file's content and not its name decides how it is read. */
    public Optional<Path> open(String title, List<FileType> types) {
        FileChooser chooser = chooser(title);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
        types.forEach(type -> chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(
                        type.name(),
                        type.extensions().stream()
                                .map(extension -> "*" + extension)
                                .toList())));
        return chosenBy(chooser::showOpenDialog);
    }

    /** The first extension is the usual one, and is added to a name that has none of them. */
    public void save(String title, List<String> extensions, Consumer<Path> then) {
        save(title, requireNonNull(mapModel.shown.get()).title(), extensions, then);
    }

    /** The same, with a file's name suggested from another subject than the map. */
    public void save(String title, String subject, List<String> extensions, Consumer<Path> then) {
        FileChooser chooser = chooser(title);
        extensions.forEach(extension ->
                chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("*" + extension, "*" + extension)));
        chooser.setInitialFileName(subject.replaceAll("[^\\p{L}\\p{N}]+", "-").toLowerCase(Locale.ROOT)
                + (extensions.size() == 1 ? extensions.get(0) : ""));
        chosenBy(chooser::showSaveDialog).ifPresent(file -> {
            String chosen = extensions.get(
                    Math.max(0, chooser.getExtensionFilters().indexOf(chooser.getSelectedExtensionFilter())));
            Path named = extensions.stream().anyMatch(extension -> OutputFile.hasExtension(file, extension))
                    ? file
                    : Path.of(file + chosen);
            // The dialog asked before replacing the name that was typed, not this one.
            if (named.equals(file) || !Files.exists(named)) {
                then.accept(named);
            } else {
                notify.accept(Notice.info(
                        "Replace " + named.getFileName() + "?",
                        "A file of that name exists.",
                        new Notice.Action("Replace", () -> then.accept(named))));
            }
        });
    }

    /**
     * Takes each field's name and then its first value. If the action refuses the values, that is said and they can be
     * mended.
     */
    void ask(String title, String text, Consumer<List<String>> action, String... namesAndValues) {
        VBox content = new VBox(6, Ui.wrapped(text));
        List<TextField> fields = new ArrayList<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            TextField field = new TextField(namesAndValues[i + 1]);
            field.setId(Ui.idOf(namesAndValues[i]));
            field.setAccessibleText(namesAndValues[i]);
            fields.add(field);
            content.getChildren().addAll(Ui.label(namesAndValues[i], "muted"), field);
        }
        Label refusal = Ui.wrapped("", "error");
        content.getChildren().add(refusal);
        content.setPrefWidth(440);
        ThemedDialog dialog = new ThemedDialog(window, title, content, ButtonType.OK, ButtonType.CANCEL);
        dialog.getDialogPane().lookupButton(ButtonType.OK).addEventFilter(ActionEvent.ACTION, event -> {
            try {
                action.accept(
                        fields.stream().map(field -> field.getText().strip()).toList());
            } catch (InputException refused) {
                refusal.setText(Ui.capitalised(String.valueOf(refused.getMessage())));
                dialog.getDialogPane().getScene().getWindow().sizeToScene();
                event.consume();
            }
        });
        dialog.show();
        fields.get(0).requestFocus();
    }

    private FileChooser chooser(String title) {
        FileChooser chooser = new FileChooser();
        File folder = new File(home.get("folder", ""));
        chooser.setTitle(title);
        chooser.setInitialDirectory(folder.isDirectory() ? folder : null);
        return chooser;
    }

    private Optional<Path> chosenBy(Function<Window, @Nullable File> chooser) {
        Optional<File> file = Maximised.keptThrough(window, () -> Optional.ofNullable(chooser.apply(window)));
        file.map(File::getParent).ifPresent(folder -> home.put("folder", folder));
        return file.map(File::toPath);
    }
}
