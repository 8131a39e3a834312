package org.waylight.cli.commands;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.Properties;
import java.util.function.BooleanSupplier;

/** What Java can tell of the terminal that a command runs in. */
final class Terminal {
    private Terminal() {}

    /** Java 22 to 24 have a console even when the streams are redirected, and a method that tells the two apart. */
    @SuppressWarnings("SystemConsoleNull") // the null is only the first of the two tests
    static boolean isPresent() {
        java.io.Console console = System.console();
        try {
            return console != null
                    && (boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    /**
     * The code page of a stream that goes to a console of Windows. It is empty for a file or a pipe, and on other
     * systems, all of which get UTF-8.
     *
     * <p>Java 17 sets {@code sun.stdout.encoding} only for a console. Later versions set {@code stdout.encoding} for a
     * pipe too, but then to the system's {@code native.encoding}.
     *
     * @param stream "stdout" or "stderr"
     */
    static Optional<Charset> codePageOf(String stream, Properties system, BooleanSupplier isPresent) {
        if (!system.getProperty("os.name", "").startsWith("Windows")) {
            return Optional.empty();
        }
        return Optional.ofNullable(system.getProperty("sun." + stream + ".encoding"))
                .or(() -> Optional.ofNullable(system.getProperty(stream + ".encoding"))
                        .filter(name -> !name.equalsIgnoreCase(system.getProperty("native.encoding"))
                                || isPresent.getAsBoolean()))
                .filter(Charset::isSupported)
                .map(Charset::forName);
    }
}
