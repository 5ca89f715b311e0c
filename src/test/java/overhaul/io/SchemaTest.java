package overhaul.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.model.Kind;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;

class SchemaTest {
    private static final String TEXT = Fixtures.read(Path.of("docs/model.schema.json"));
    private static final JsonSchema SCHEMA =
            JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(TEXT);
    private static final JsonNode DEFINITIONS = Command.parse(TEXT).get("definitions");
    private static final String UNKNOWN = "q".repeat(40);

    @TempDir
    Path folder;

    @Test
    void everyExampleAndStarterIsValidAndABadOneIsNot() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("models"))) {
            Stream.concat(
                            files.filter(file -> file.toString().endsWith(".yaml"))
                                    .map(Fixtures::read),
                            Kind.names().stream().map(ModelFile::starter))
                    .forEach(model -> assertThat(SCHEMA.validate(model, InputFormat.YAML))
                            .as(model)
                            .isEmpty());
        }
        assertThat(SCHEMA.validate(
                        ModelFile.starter("wear").replace("discount: 0.99", "discount: 99"), InputFormat.YAML))
                .isNotEmpty();
        assertThat(Command.parse(TEXT).at("/properties/kind/enum"))
                .extracting(JsonNode::asText)
                .containsExactlyElementsOf(Kind.names());
    }

    // An unknown key or word makes the reader list the ones it knows there.
    private List<String> offered(String kind, String assignment) {
        Path model = Fixtures.write(folder, "m.yaml", ModelFile.starter(kind));
        String advice = Command.refusal("solve", model, "--set", assignment).replaceFirst("(?s).*\\. Use ", "");
        return Pattern.compile("'([^']+)'")
                .matcher(advice)
                .results()
                .map(word -> word.group(1))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "wear, '', wear",
        "factored, '', factored",
        "factored, variables.level., factored/properties/variables/additionalProperties",
        "wear, parts.0., wear/properties/parts/items",
        "wear, estimate., wear/properties/estimate",
        "wear, history., wear/properties/history/anyOf/1",
        "inspection, '', inspection",
        "inspection, components.0., inspection/properties/components/items",
        "opportunistic, '', opportunistic",
        "opportunistic, components.0., opportunistic/properties/components/items",
        "system, '', system",
        "system, subsystems.0., system/properties/subsystems/items",
        "system, subsystems.0.actions.0., system/properties/subsystems/items/properties/actions/items",
        "system, interactions.0., system/properties/interactions/items",
        "chance-constrained, '', chance-constrained",
        "chance-constrained, units.0., chance-constrained/properties/units/items",
        "chance-constrained, costs., chance-constrained/properties/costs",
        "chance-constrained, durations., chance-constrained/properties/durations",
        "chance-constrained, thresholds., chance-constrained/properties/thresholds",
        "age, '', age",
        "age, lifetime., age/properties/lifetime",
        "age, minimal_repair., age/properties/minimal_repair",
        "age, output., age/properties/output",
        "age, lifetime.data., lives/anyOf/1",
        "mdp, '', mdp",
        "mdp, transitions.0., mdp/properties/transitions/anyOf/1/items"
    })
    void theSchemaHasTheReadersKeysAndWords(String kind, String path, String pointer) {
        JsonNode properties = DEFINITIONS.at("/" + pointer + "/properties");
        String assignment =
                path.equals("lifetime.data.") ? "lifetime={data: {" + UNKNOWN + ": 1}}" : path + UNKNOWN + "=1";
        assertThat(properties.fieldNames()).toIterable().containsExactlyInAnyOrderElementsOf(offered(kind, assignment));
        properties.properties().stream()
                .filter(property -> property.getValue().has("enum") && !properties.has("file"))
                .forEach(property -> assertThat(property.getValue().get("enum"))
                        .extracting(JsonNode::asText)
                        .containsAll(offered(kind, path + property.getKey() + "=" + UNKNOWN)));
    }
}
