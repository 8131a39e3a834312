package org.waylight.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import org.waylight.cli.batch.Session;
import org.waylight.formats.io.Json;
import picocli.CommandLine.Command;

/**
 * Runs the batch protocol on the standard streams. A bad request is answered with an error, and later ones still run.
 */
@Command(name = "batch", description = "Read one JSON request a line, and write one JSON reply a line.")
final class BatchCommand implements Subcommand {
    private final Console console;

    BatchCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Session session = new Session(console.err());
        BufferedReader lines = new BufferedReader(new InputStreamReader(console.in(), UTF_8));
        int status = SUCCESS;
        int number = 0;
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            number++;
            String request = line.replaceFirst("^\uFEFF", "");
            if (request.isBlank()) {
                continue;
            }
            ObjectNode reply;
            try {
                reply = session.handle(Json.parse(request));
            } catch (RuntimeException | OutOfMemoryError fault) {
                reply = Json.object().put("error", "request line " + number + ": " + Console.describe(fault));
                status = FAILURE;
            }
            console.out().println(reply);
        }
        return status;
    }
}
