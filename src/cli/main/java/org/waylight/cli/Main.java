package org.waylight.cli;

import org.waylight.cli.commands.Commands;
import org.waylight.cli.commands.Console;
import org.waylight.formats.cache.MapCache;
import org.waylight.formats.io.HomeFolder;
import org.waylight.formats.plugins.Plugins;

/** The command line. The exit status is 0 for success, 1 for bad input or a search cut short, and 2 for bad flags. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        Console console = Console.system();
        Plugins.loadInstalled(HomeFolder.path(), console::warn);
        MapCache.useIn(HomeFolder.path(), console::warn);
        System.exit(new Commands(console).run(arguments));
    }
}
