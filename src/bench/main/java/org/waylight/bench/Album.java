package org.waylight.bench;

import java.nio.file.Path;
import java.util.Optional;
import org.waylight.app.shell.Workbench;
import org.waylight.app.work.Notice;
import org.waylight.formats.io.OutputFile;
import org.waylight.render.export.Pictures;

/**
 * The folder into which the pictures of the window are written.
 *
 * @param takesAll whether it also gets those that the manual does not show
 */
record Album(Workbench bench, WindowDriver driver, Path folder, boolean takesAll) {
    /** Takes a picture for the manual. It fails if the window shows an error. */
    void manual(String name) {
        WindowDriver.ask(() -> Optional.ofNullable(bench.notice.get()))
                .filter(Notice::isError)
                .ifPresent(notice -> {
                    throw new IllegalStateException(name + " shows an error: " + notice.title() + ". " + notice.text());
                });
        Path file = folder.resolve(name + ".png");
        OutputFile.write(file, bytes -> Pictures.writePng(driver.photograph(), bytes));
        System.out.println(file);
    }

    /** Takes a picture only if all are wanted. */
    void extra(String name) {
        if (takesAll) {
            manual(name);
        }
    }
}
