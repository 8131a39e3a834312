package org.waylight.cli.commands;

import java.util.List;
import java.util.stream.Stream;
import org.waylight.engine.map.UnitSystem;
import org.waylight.engine.map.Units;
import org.waylight.formats.io.Words;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The flag {@code --units}, which every command takes, before or after its name. */
final class UnitsFlag {
    private static final String NAME = "--units";

    private UnitsFlag() {}

    static void addTo(CommandSpec command) {
        command.addOption(OptionSpec.builder(NAME)
                .type(UnitSystem.class)
                .converters(UnitsFlag::parse)
                .paramLabel("SYSTEM")
                .description("metric (default) or imperial, for tables, sentences and pictures. Flags, files and the"
                        + " numbers in JSON stay in metres.")
                .build());
    }

    /** The arguments from the command's name on, without the flag if that comes first. */
    static List<String> skip(List<String> arguments) {
        String first = arguments.isEmpty() ? "" : arguments.get(0);
        int count = first.equals(NAME) ? 2 : first.startsWith(NAME + "=") ? 1 : 0;
        return arguments.subList(Math.min(count, arguments.size()), arguments.size());
    }

    /** Runs the parsed command in the units that it asks for, and then goes back to those from before. */
    static int execute(ParseResult parsed) {
        UnitSystem before = Units.system();
        try {
            for (ParseResult command = parsed; command != null; command = command.subcommand()) {
                Units.use(command.matchedOptionValue(NAME, Units.system()));
            }
            return new CommandLine.RunLast().execute(parsed);
        } finally {
            Units.use(before);
        }
    }

    private static UnitSystem parse(String word) {
        return Stream.of(UnitSystem.values())
                .filter(system -> Words.of(system).equals(word))
                .findFirst()
                .orElseThrow(() ->
                        new CommandLine.TypeConversionException("it must be metric or imperial, not \"" + word + "\""));
    }
}
