package org.waylight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waylight.formats.io.Json;

class ModeCommandsTest extends CommandCase {
    private Path town;
    private String project;

    /** A street, w1, and a footway that continues it, w2. */
    @BeforeEach
    void exportTown() throws IOException {
        town = Files.writeString(
                folder.resolve("town.osm"),
                """
                <osm><node id='1' lat='50' lon='8'/><node id='2' lat='50' lon='8.001'/>
                <node id='3' lat='50' lon='8.002'/>
                <way id='1'><nd ref='1'/><nd ref='2'/><tag k='highway' v='residential'/></way>
                <way id='2'><nd ref='2'/><nd ref='3'/><tag k='highway' v='footway'/></way></osm>
                """);
        project = folder.resolve("town.waylight").toString();
        assertThat(run("", "export", town.toString(), project).status()).isZero();
    }

    @Test
    void aModeSwitchesAnExportedProject() {
        assertThat(run("", "info", project).out()).contains("(walk)");
        Run driven = run("", "info", project, "--mode", "car");
        assertThat(driven.out()).contains("(car)");
        assertThat(driven.err()).isEmpty();
    }

    @Test
    void aBatchKeepsItsEditsThroughASwitchAndBack() {
        List<JsonNode> replies = run(
                        """
                        {"open": FILE}
                        {"edit": "remove-road", "id": "w2"}
                        {"export": FILE}
                        {"open": FILE, "mode": "car"}
                        {"export": FILE}
                        {"open": FILE, "mode": "walk"}
                        """
                                .replace("FILE", Json.object().textNode(project).toString()),
                        "batch")
                .replies();
        assertThat(replies.get(0).get("roads").asInt()).isEqualTo(2);
        assertThat(replies.get(3).get("warnings").toString()).contains("no counterpart for 1 closed road");
        assertThat(replies.get(5).get("roads").asInt()).isOne();
    }

    @Test
    void aMissingSourceFailsOnlyTheSwitch() throws IOException {
        Files.delete(town);
        assertThat(run("", "info", project).status()).isZero();
        Run driven = run("", "info", project, "--mode", "car");
        assertThat(driven.status()).isNotZero();
        assertThat(driven.err()).contains("town.osm", "no longer there");
    }
}
