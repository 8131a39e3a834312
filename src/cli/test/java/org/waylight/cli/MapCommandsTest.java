package org.waylight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.TextNode;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waylight.formats.io.Json;
import org.waylight.render.canvas.MapColour;
import org.waylight.render.canvas.Palette;

/** Pictures of the base map, context files, and cells as polygons. */
class MapCommandsTest extends CommandCase {
    private String lake() throws IOException {
        return Files.writeString(
                        folder.resolve("lake.csv"),
                        "name,WKT\nMere,\"POLYGON ((10 10, 90 10, 90 40, 10 40, 10 10))\"\n")
                .toString();
    }

    private static String request(String key, Object value, String rest) {
        return Json.object()
                .put(key, value.toString())
                .toString()
                .replaceFirst("}$", "," + rest.replace('\'', '"') + "}\n");
    }

    @Test
    void inspectingTheMapCountsItsAreasAndCentresTheView() throws IOException {
        Path picture = folder.resolve("map.png");
        String save = "'save':[" + TextNode.valueOf(picture.toString()) + "]";
        Run run = run(
                request("open", map, "'context':" + TextNode.valueOf(lake()))
                        + request(
                                "inspect",
                                "map",
                                "'view':[{'x':100,'y':0},{'x':60,'y':20}],'size':[800,400],'theme':'light'," + save),
                "batch");

        assertThat(run.replies().get(1).toString()).isEqualTo("{\"buildings\":0,\"water\":1,\"green\":0}");
        BufferedImage drawn = ImageIO.read(picture.toFile());
        assertThat(List.of(drawn.getWidth(), drawn.getHeight())).containsExactly(800, 400);
        assertThat(new Color(drawn.getRGB(595, 195))).isEqualTo(MapColour.WATER.in(Palette.LIGHT));
        assertThat(List.of(drawn.getRGB(605, 195), drawn.getRGB(595, 205)))
                .containsOnly(Palette.LIGHT.background().getRGB());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            'view':[{'x':1,'y':1}]           | view must be two opposite corners
            'view':[[1,1],[1,1]]             | view must be two opposite corners
            'view':[[1,1],['a']]             | view[1]: expected a list of 2 numbers
            'layers':['rain']                | layers must be among pois,
            'save':['map.gif']               | this can be saved as .png or .svg
            """)
    void aBadRequestForAPictureSaysWhy(String keys, String message) {
        assertThat(batch("{'inspect':'map'," + keys + "}")
                        .replies()
                        .get(1)
                        .path("error")
                        .asText())
                .contains(message);
    }

    @Test
    void theFlagForContextReachesInfo() throws IOException {
        assertThat(run("", "info", map, "--context", lake(), "--context-as", "green")
                        .out())
                .contains("0 buildings, 0 water areas, 1 green area");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cells.geojson", "cells.gpkg", "cells.csv"})
    void cellsExportAsPolygonsThatOpenAsZones(String name) {
        String file = TextNode.valueOf(folder.resolve(name).toString()).toString();
        Run run = run(
                "{\"open\":\"soho\"}\n"
                        + request("inspect", "cells", "'measure':'distance','shape':'polygons','save':[" + file + "]")
                        + request("open", "soho", "'zones':" + file),
                "batch");

        assertThat(run.replies().get(2).path("zones").asInt()).isGreaterThanOrEqualTo(13);
        assertThat(run.replies().get(2).path("warnings")).isEmpty();
    }
}
