package org.waylight.app.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.waylight.app.ManualUiThread;
import org.waylight.engine.map.InputException;

class SaveQueueTest {
    private static final Path FILM = Path.of("film.mp4");
    private static final Path PROJECT = Path.of("mine.waylight");
    private static final Path PICTURE = Path.of("picture.png");

    private final ManualUiThread ui = new ManualUiThread();
    private final List<Notice> notices = new ArrayList<>();
    private final SaveQueue saves = new SaveQueue(ui, notices::add);
    private final List<Path> written = new CopyOnWriteArrayList<>();
    private final CountDownLatch filmMayEnd = new CountDownLatch(1);

    private void saveFilm() {
        saves.save(
                FILM,
                file -> {
                    ManualUiThread.await(filmMayEnd);
                    written.add(file);
                },
                () -> {});
    }

    private Notice finish() {
        ui.runUntil(() -> !saves.busy().get());
        return notices.get(notices.size() - 1);
    }

    @Test
    void aSaveBetweenTwoExportsIsWrittenInItsTurn() {
        List<String> followed = new ArrayList<>();
        saveFilm();
        saves.save(PROJECT, written::add, () -> followed.add("project"));
        saves.save(PICTURE, written::add, () -> {});
        assertThat(saves.status().get()).isEqualTo("Saving film.mp4, then 2 more files");

        filmMayEnd.countDown();

        assertThat(finish().text().lines()).containsExactly("film.mp4", "mine.waylight", "picture.png");
        assertThat(written).containsExactly(FILM, PROJECT, PICTURE);
        assertThat(followed).containsExactly("project");
    }

    @Test
    void aLaterSuccessDoesNotHideAFailure() {
        saves.save(
                PROJECT,
                file -> {
                    throw new InputException(file + ": cannot write: the disk is full");
                },
                () -> written.add(PROJECT));
        saves.save(PICTURE, written::add, () -> {});

        Notice last = finish();

        assertThat(last.isError()).isTrue();
        assertThat(last.text().lines())
                .containsExactly("mine.waylight: cannot write: the disk is full", "Saved picture.png");
        assertThat(written).containsExactly(PICTURE);
    }

    @Test
    void cancellingGivesUpOnlyTheFileThatIsBeingWrittenAndSaysSo() {
        saveFilm();
        saves.save(PROJECT, written::add, () -> {});

        saves.cancelCurrent();

        assertThat(finish().text().lines()).containsExactly("film.mp4: cancelled", "Saved mine.waylight");
        assertThat(written).containsExactly(PROJECT);
    }

    @Test
    void anActionWaitsForAllSaves() {
        List<List<Path>> seen = new ArrayList<>();
        saveFilm();
        saves.onceAllSaved(() -> seen.add(List.copyOf(written)));
        saves.save(PROJECT, written::add, () -> {});
        assertThat(seen).isEmpty();

        filmMayEnd.countDown();
        finish();

        assertThat(seen).containsExactly(List.of(FILM, PROJECT));
    }

    @Test
    void aFailureDropsTheActionThatWaits() {
        List<String> done = new ArrayList<>();
        saves.save(
                PROJECT,
                file -> {
                    throw new InputException("the disk is full");
                },
                () -> {});
        saves.onceAllSaved(() -> done.add("closed"));

        assertThat(finish().text()).isEqualTo("mine.waylight: the disk is full");
        saves.save(PICTURE, written::add, () -> {});
        assertThat(finish().isError()).isFalse();
        assertThat(done).isEmpty();
    }

    @Test
    void closingWritesWhatIsStillPending() {
        saveFilm();
        saves.save(PROJECT, written::add, () -> {});
        filmMayEnd.countDown();

        saves.close();

        assertThat(written).containsExactly(FILM, PROJECT);
    }
}
