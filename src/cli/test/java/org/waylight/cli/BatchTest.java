package org.waylight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchTest extends CommandCase {
    @Test
    void answersInTheProtocolsForm() {
        Run run = batch(
                "{'query':'safest-nearby','algorithm':'ine','from':{'x':0,'y':-3},'k':1,'dc':201}",
                "{'query':'nearest','from':{'road':'short','offset':40},'k':1,'paths':false}");
        assertThat(run.status()).isZero();
        assertThat(run.replies().get(0).toString())
                .startsWith("{\"vertices\":2,\"roads\":2,\"length\":300,\"pois\":1,\"incidents\":0");
        JsonNode safest = run.replies().get(1);
        assertThat(safest.at("/results/0/exposure")).hasToString("[0,200]");
        assertThat(safest.at("/results/0/path")).hasToString("[{\"road\":\"long\",\"from\":0,\"to\":200}]");
        assertThat(safest.get("snap").asDouble()).isEqualTo(3);
        assertThat(safest.get("stats").fieldNames())
                .toIterable()
                .containsExactly("settled", "micros", "rule1", "rule2");
        assertThat(run.replies().get(2).at("/results/0"))
                .hasToString("{\"poi\":\"p\",\"name\":\"Library\",\"kind\":\"place\",\"length\":60}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'open':'gone.osm'}|gone.osm: there is no such file",
                "{'open':'mesa','levels':16}|levels must be from 2 to 15",
                "{'query':'nearest'|cut short",
                "[1]|expected an object",
                "{'query':'nearest','from':{'vertex':'z'}}|from: there is no vertex",
                "{'query':'nearest','from':{'vertex':'a'},'k':0}|k must be a whole number from 1 to",
                "{'query':'nearest','from':{'lat':1,'lon':2}}|plain plane",
                "{'query':'nearest','from':{'vertex':'a'},'algorithm':'x'}|must be one of ine",
                "{'query':'nearest','from':{'vertex':'a'},'save':['a.doc']}|.png or .geojson",
                "{'export':'a.txt'}|.wmap.json"
            })
    void aBadRequestChangesNothingAndLaterLinesStillRun(String request, String cause) {
        Run run = batch(request, "{'query':'nearest','from':{'vertex':'a'}}");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.replies().get(1).get("error").asText())
                .startsWith("request line 2: ")
                .contains(cause);
        assertThat(run.replies().get(2).at("/results/0/length").asDouble()).isEqualTo(100);
    }

    @Test
    void aMisspeltKeyIsReported() {
        assertThat(batch("{'query':'nearest','from':{'vertex':'a'},'kk':1}")
                        .replies()
                        .get(1)
                        .at("/warnings/0")
                        .asText())
                .contains("\"kk\"");
    }
}
