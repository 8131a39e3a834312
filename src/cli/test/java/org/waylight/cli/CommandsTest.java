package org.waylight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.waylight.formats.io.Json;
import org.waylight.render.canvas.Palette;
import org.waylight.render.diagram.DiagramColour;

class CommandsTest extends CommandCase {
    @Test
    void queryPrintsATable() {
        assertThat(run("", "query", map, "safest-nearby", "--from", "a", "--k", "1", "--dc", "150")
                        .out())
                .containsPattern("1  Library  p +100 m  L1 100 m");
        assertThat(run("", "query", map, "nearest", "--from", "long@190").out()).containsPattern("Library  p +10 m");
    }

    @Test
    void saveWritesAPictureAndGeoJsonWithNoDisplay() throws IOException {
        Path png = folder.resolve("a.png");
        Path geoJson = folder.resolve("a.geojson");
        assertThat(run(
                                "",
                                "query",
                                map,
                                "safest-nearby",
                                "--from",
                                "0,0",
                                "--save",
                                png.toString(),
                                "--save",
                                geoJson.toString(),
                                "--theme",
                                "light")
                        .status())
                .isZero();
        BufferedImage picture = ImageIO.read(png.toFile());
        assertThat(picture.getRGB(0, 0))
                .isEqualTo(DiagramColour.GROUND.in(Palette.LIGHT).getRGB());
        assertThat(picture.getRGB(0, 0, 1600, 700, null, 0, 1600))
                .contains(DiagramColour.ANSWER.in(Palette.LIGHT).getRGB());
        assertThat(Json.parse(Files.readString(geoJson)).at("/features/2/geometry/coordinates"))
                .hasToString("[[0,0],[0,50],[100,50],[100,0]]");
    }

    @Test
    void aCityIsSavedAsAMapAndNotAsADiagram() throws IOException {
        Path png = folder.resolve("city.png");
        assertThat(run("", "query", "soho", "nearest", "--from", "v0", "--save", png.toString(), "--theme", "light")
                        .status())
                .isZero();
        assertThat(ImageIO.read(png.toFile()).getRGB(0, 0, 1600, 700, null, 0, 1600))
                .contains(
                        Palette.LIGHT.background().getRGB(),
                        Palette.LIGHT.route().getRGB())
                .doesNotContain(DiagramColour.ANSWER.in(Palette.LIGHT).getRGB());
    }

    @Test
    void infoSaysWhatAMapHolds() {
        assertThat(run("", "info", "mesa").out()).contains("293, 31.8 km", "8 (school 8)", "287", "GeoDaNet");
    }

    @Test
    void helpListsEveryParameterWithItsRange() {
        assertThat(run("", "query", "--help").out())
                .contains("--dc", "--measure", "from 1 to 1,000,000", "safest-nearby: ");
        assertThat(run("", "--version").out()).startsWith("Waylight ");
    }

    @Test
    void faultsAreOneLineWithNoStackTrace() {
        assertThat(run("", "info", "gone.shp"))
                .isEqualTo(
                        new Run(1, "", "waylight: gone.shp: there is no such file or folder" + System.lineSeparator()));
        assertThat(run("", "query", map).status()).isEqualTo(2);
        assertThat(run("", "query", map, "nearest").err()).contains("\"from\" is missing");
    }

    @Test
    void theLicencesAreThoseOfTheJarsThatTheCommandsRunWith() {
        assertThat(run("", "licences").out())
                .contains("picocli-", "osmpbf-", "GNU LESSER GENERAL PUBLIC LICENSE")
                .doesNotContain("javafx-");
    }
}
