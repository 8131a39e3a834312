package org.waylight.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.formats.io.Json;

/**
 * Sends files of batch requests to several launchers by turns, and times each query from its line to its reply. Every
 * round starts a new Java, so compiling and building indexes count as they would for a script.
 */
public final class RequestBenchmark {
    private static final int ROUNDS = Integer.getInteger("rounds", 3);

    private record Reply(double millis, JsonNode request, JsonNode json) {}

    private RequestBenchmark() {}

    /** Takes files of requests, whose names end in ".jsonl", and launchers. The last launcher is the baseline. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> launchers =
                Stream.of(arguments).filter(word -> !word.endsWith(".jsonl")).toList();
        for (String file :
                Stream.of(arguments).filter(word -> word.endsWith(".jsonl")).toList()) {
            List<String> requests = Files.readAllLines(Path.of(file));
            List<List<List<Reply>>> rounds = new ArrayList<>();
            for (int round = 0; round < ROUNDS; round++) {
                List<List<Reply>> byLauncher = new ArrayList<>();
                for (String launcher : launchers) {
                    byLauncher.add(send(launcher, requests));
                }
                rounds.add(byLauncher);
            }
            System.out.println(Path.of(file).getFileName());
            double baseline =
                    Arrays.stream(medians(rounds, launchers.size() - 1)).sum();
            for (int launcher = 0; launcher < launchers.size(); launcher++) {
                print(
                        launchers.get(launcher),
                        medians(rounds, launcher),
                        baseline,
                        rounds.get(0).get(launcher));
            }
        }
    }

    /** Each query's median time over the rounds. */
    private static double[] medians(List<List<List<Reply>>> rounds, int launcher) {
        return IntStream.range(0, rounds.get(0).get(launcher).size())
                .mapToDouble(query -> Timing.percentile(
                        rounds.stream()
                                .mapToDouble(round -> round.get(launcher).get(query).millis)
                                .toArray(),
                        0.5))
                .toArray();
    }

    private static void print(String launcher, double[] millis, double baseline, List<Reply> replies) {
        double total = Arrays.stream(millis).sum();
        LongSummaryStatistics settled = replies.stream()
                .mapToLong(reply -> reply.json.path("stats").path("settled").asLong())
                .summaryStatistics();
        System.out.printf(
                Locale.ROOT,
                "  %-28s all %,7.0f ms (%4.1f times as fast), median %,7.0f, slowest %,7.0f;"
                        + " settled %,10d, at most %,9d; %d cut short%n",
                launcher,
                total,
                baseline / total,
                Timing.percentile(millis, 0.5),
                Timing.percentile(millis, 1),
                settled.getSum(),
                settled.getMax(),
                replies.stream().filter(RequestBenchmark::isCutShort).count());
    }

    /** Whether a search ended early, or a list of trade-offs ends under d_c. */
    private static boolean isCutShort(Reply reply) {
        return !reply.json.path("complete").asBoolean(true)
                || reply.json.path("tradeOffsUnder").asDouble(Double.POSITIVE_INFINITY)
                        < reply.request.path("dc").asDouble();
    }

    /** Returns the replies to the queries, without those to requests that only open or edit. */
    private static List<Reply> send(String launcher, List<String> requests) throws IOException, InterruptedException {
        Process batch = new ProcessBuilder(launcher, "batch")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        List<Supplier<Reply>> replies = new ArrayList<>();
        try (BufferedWriter in = batch.outputWriter(UTF_8);
                BufferedReader out = batch.inputReader(UTF_8)) {
            for (String request : requests) {
                long begun = System.nanoTime();
                in.write(request + "\n");
                in.flush();
                String reply = out.readLine();
                double millis = (System.nanoTime() - begun) / 1e6;
                // Parsing waits until the end, so that it takes no core from the next query.
                if (request.contains("\"query\"")) {
                    replies.add(() -> new Reply(millis, Json.parse(request), Json.parse(reply)));
                }
            }
        }
        if (batch.waitFor() != 0) {
            throw new IllegalStateException(launcher + " refused a request");
        }
        return replies.stream().map(Supplier::get).toList();
    }
}
