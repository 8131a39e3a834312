package org.waylight.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waylight.cli.parts.Flag;
import org.waylight.cli.parts.Flag.Value;
import org.waylight.formats.io.Json;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class FlagSetTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "NONE|--a-key|true",
                "TEXT|--a-key 007|'007'",
                "NUMBER|--a-key 0.5|0.5",
                "WHOLE_NUMBER|--a-key 3|3",
                "WORDS|--a-key a,b --a-key c|['a','b','c']",
                "WHOLE_NUMBERS|--a-key 4,3|[4,3]",
                "TEXTS|--a-key a,b --a-key c|['a,b','c']",
                "PLACE|--a-key 57.7,11.9|{'lat':57.7,'lon':11.9}",
                "PLACES|--a-key v1 --a-key a@b@2.5|[{'vertex':'v1'},{'road':'a@b','offset':2.5}]",
                "NAMED_NUMBERS|--a-key theft=2|{'theft':2.0}",
                "NAMED_TEXTS|--a-key name=Title|{'name':'Title'}"
            })
    void aFlagSetsTheKeyThatIsSpeltLikeIt(Value value, String arguments, String json) {
        assertThat(request(Flag.of("--a-key", value, "VALUE", "Help."), arguments.split(" ", -1)))
                .isEqualTo("{'aKey':" + json + "}");
    }

    @Test
    void aKeyInsideAnObjectMakesThatObjectOnlyIfItIsGiven() {
        Flag speed = Flag.of("--speed", Value.WHOLE_NUMBER, "KMH", "Help.").at("trip", "speed");

        assertThat(request(speed, "--speed", "30")).isEqualTo("{'trip':{'speed':30}}");
        assertThat(request(speed)).isEqualTo("{}");
    }

    @Test
    void aValueOfTheWrongKindIsABadFlag() {
        assertThatThrownBy(() -> request(Flag.of("--seed", Value.WHOLE_NUMBER, "N", "Help."), "--seed", "1.5"))
                .isInstanceOf(CommandLine.ParameterException.class);
    }

    @Test
    void questionsThatMeanTheSameByAFlagShareIt() {
        List<Flag> flags = QueryFlags.all(Set.of());

        assertThat(flags).extracting(Flag::name).doesNotHaveDuplicates();
        assertThat(flags)
                .filteredOn(flag -> flag.keys().equals(List.of("compare")))
                .singleElement()
                .extracting(Flag::description)
                .asString()
                .contains("the nearest places", "the shortest route");
    }

    /** The request that some arguments give, written with single quotes. */
    private static String request(Flag flag, String... arguments) {
        CommandSpec command = CommandSpec.create();
        FlagSet flags = new FlagSet();
        flags.addTo(command, List.of(flag));
        new CommandLine(command).parseArgs(arguments);
        ObjectNode request = Json.object();
        flags.putInto(request, true);
        return request.toString().replace('"', '\'');
    }
}
