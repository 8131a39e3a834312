package org.waylight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ExperimentTest extends CommandCase {
    @Test
    void theSafestNearbyExperimentWritesItsTablesAndCharts() throws IOException {
        Path out = folder.resolve("results");
        assertThat(run("", "experiment", "mesa", "--out", out.toString(), "--queries", "2", "--budget", "0.2")
                        .status())
                .isZero();
        assertThat(Files.readAllLines(out.resolve("sweeps.csv")))
                .hasSize(1 + 17 * 5)
                .anyMatch(row -> row.startsWith("k,50,guided,2,"));
        assertThat(Files.readAllLines(out.resolve("pruning.csv"))).anyMatch(row -> row.startsWith("ct-tree,1 2 3,2,"));
        assertThat(Files.readAllLines(out.resolve("against-nearest.csv"))).hasSize(5);
        List<String> indexes = Files.readAllLines(out.resolve("indexes.csv"));
        assertThat(indexes.get(0)).startsWith("algorithm,first_build_ms,rebuild_ms,megabytes,");
        assertThat(indexes.stream().skip(1).map(row -> row.split(",")))
                .allMatch(cells -> Double.parseDouble(cells[3]) > 0)
                .map(cells -> cells[0])
                .containsOnly("guided", "ct-tree", "snvd");
        assertThat(ImageIO.read(out.resolve("sweeps-mean_ms-by-k.png").toFile()).getWidth())
                .isEqualTo(640);
    }

    @Test
    void theNearestExperimentComparesAllFiveAlgorithms() throws IOException {
        assertThat(run(
                                "",
                                "experiment",
                                "mesa",
                                "nearest",
                                "--out",
                                folder.toString(),
                                "--queries",
                                "1",
                                "--budget",
                                "0.1")
                        .status())
                .isZero();
        assertThat(Files.readAllLines(folder.resolve("sweeps.csv"))).hasSize(1 + 15 * 5);
        assertThat(Files.readAllLines(folder.resolve("indexes.csv")))
                .anyMatch(row -> row.startsWith("knn-index,bottom-up,"))
                .anyMatch(row -> row.startsWith("knn-index,ten-index,"));
        assertThat(Files.readAllLines(folder.resolve("progressive.csv")))
                .hasSize(1 + 12 * 3)
                .anyMatch(row -> row.matches("outputs,5,glad,[0-9.]+"));
    }

    @Test
    @Tag("slow")
    void theFastestExperimentCountsVerticesAndPages() throws IOException {
        assertThat(run(
                                "",
                                "experiment",
                                "mesa",
                                "fastest-nearby",
                                "--out",
                                folder.toString(),
                                "--queries",
                                "1",
                                "--budget",
                                "0.01")
                        .status())
                .isZero();
        assertThat(Files.readAllLines(folder.resolve("generated.csv")))
                .hasSize(1 + 12 * 3)
                .anyMatch(row -> row.matches("k,20,td-astar,[\\d.]+,\\d+,\\d+,0\\.\\d+,.*"));
    }

    @Test
    void anUnknownExperimentOrABadCountIsRefused() {
        assertThat(run("", "experiment", map, "best").err()).contains("the experiment must be one of");
        assertThat(run("", "experiment", map, "--queries", "0").err())
                .contains("--queries must be a whole number from 1");
    }
}
