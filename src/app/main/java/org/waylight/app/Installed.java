package org.waylight.app;

import org.waylight.formats.project.Project;

/**
 * The entry point of an installed Waylight, whose one launcher serves the window and the commands. The window's module
 * may not use the command line's, so it finds that by name.
 */
public final class Installed {
    private Installed() {}

    public static void main(String[] arguments) throws ReflectiveOperationException {
        // In a package this class lies in a module, from which the jars on the class path must be made readable.
        Installed.class.getModule().addReads(Installed.class.getClassLoader().getUnnamedModule());
        if (arguments.length == 0 || arguments[0].equals("open")) {
            Launcher.main(arguments);
        } else if (arguments.length == 1 && arguments[0].endsWith(Project.EXTENSION)) {
            // A file manager gives only the file.
            Launcher.main(new String[] {"open", arguments[0]});
        } else {
            Class.forName("org.waylight.cli.Main")
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) arguments);
        }
    }
}
