package org.waylight.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Writer;
import org.waylight.engine.map.InputException;

/** The three standard streams, so that tests can stand in for them. */
public record Console(InputStream in, PrintWriter out, PrintWriter err) {
    public static Console system() {
        Console console = new Console(System.in, writer(System.out, "stdout"), writer(System.err, "stderr"));
        // Nothing that a library prints may get between the replies.
        System.setOut(System.err);
        return console;
    }

    public void warn(String warning) {
        err.println("warning: " + warning);
    }

    void printWarnings(JsonNode reply) {
        reply.path("warnings").forEach(warning -> warn(warning.asText()));
    }

    /** Says in one line what went wrong. */
    static String describe(Throwable fault) {
        if (fault instanceof InputException) {
            return String.valueOf(fault.getMessage());
        }
        if (fault instanceof OutOfMemoryError) {
            return "out of memory; give Java more, as with WAYLIGHT_OPTS=-Xmx8g";
        }
        return "a fault in Waylight itself: " + fault;
    }

    private static PrintWriter writer(PrintStream stream, String name) {
        Writer text = Terminal.codePageOf(name, System.getProperties(), Terminal::isPresent)
                .<Writer>map(codePage -> new CodePageWriter(stream, codePage))
                .orElseGet(() -> new OutputStreamWriter(stream, UTF_8));
        return new PrintWriter(text, true);
    }
}
