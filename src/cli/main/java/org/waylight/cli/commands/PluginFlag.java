package org.waylight.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.waylight.formats.io.InputFile;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The flag {@code --plugin}. Its jars are loaded before the arguments are parsed, since a plug-in's questions and
 * algorithms bring flags of their own.
 */
final class PluginFlag {
    private static final String NAME = "--plugin";

    private PluginFlag() {}

    static void addTo(CommandSpec command) {
        command.addOption(OptionSpec.builder(NAME)
                .type(String[].class)
                .paramLabel("JAR")
                .description("Load this plug-in first.")
                .build());
    }

    static boolean isOfferedBy(CommandSpec command) {
        return command.findOption(NAME) != null;
    }

    /** The jars that the arguments name, as {@code --plugin JAR} or as {@code --plugin=JAR}. */
    static List<Path> jarsIn(List<String> arguments) {
        List<Path> jars = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            if (arguments.get(i).startsWith(NAME + "=")) {
                jars.add(InputFile.pathOf(arguments.get(i).substring(NAME.length() + 1)));
            } else if (i > 0 && arguments.get(i - 1).equals(NAME)) {
                jars.add(InputFile.pathOf(arguments.get(i)));
            }
        }
        return jars;
    }
}
