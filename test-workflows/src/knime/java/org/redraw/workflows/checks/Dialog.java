package org.redraw.workflows.checks;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.webui.node.DataServiceManager;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;

/** A node's dialog, in place of KNIME's page: it exchanges the same JSON with the node. Controls go by their titles. */
final class Dialog {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final DataServiceManager<NodeWrapper> services =
            NodeDialogManager.getInstance().getDataServiceManager();
    private final NodeWrapper node;
    private final JsonNode form;
    private final Map<String, JsonNode> providedChoices = new HashMap<>();

    Dialog(NativeNodeContainer container) throws IOException {
        node = NodeWrapper.of(container);
        form = result(services.callInitialDataService(node));
        take(form.path("initialUpdates"));
        for (JsonNode update : form.path("globalUpdates")) {
            if (update.path("triggerInitially").asBoolean()) {
                request(update);
            }
        }
    }

    /** The pop-up's text for each control's title. */
    Map<String, String> descriptions() {
        Map<String, String> descriptions = new LinkedHashMap<>();
        for (String scope : controls()) {
            descriptions.put(
                    schema(scope).path("title").asText(),
                    schema(scope).path("description").asText());
        }
        descriptions.remove("");
        return descriptions;
    }

    List<String> choices(String title) {
        return List.copyOf(valuesByText(scope(title)).keySet());
    }

    /** Picks entries of a switch or a list by the text that it shows. */
    void choose(String title, String... texts) throws IOException {
        String scope = scope(title);
        Map<String, String> values = valuesByText(scope);
        assertThat(values).as(title).containsKeys(texts);
        List<String> chosen = Arrays.stream(texts).map(values::get).toList();
        set(scope, JSON.valueToTree(value(scope).isArray() ? chosen : chosen.get(0)));
    }

    void applyAndClose() throws IOException {
        JsonNode answer = JSON.readTree(services.callApplyDataService(
                node, JSON.writeValueAsString(Map.of("data", form.get("data"), "flowVariableSettings", Map.of()))));
        services.deactivateDataServices(node);
        assertThat(answer.path("isApplied").asBoolean()).as(answer.toString()).isTrue();
    }

    private List<String> controls() {
        return form.get("ui_schema").findParents("scope").stream()
                .map(control -> control.get("scope").asText())
                .toList();
    }

    private String scope(String title) {
        return controls().stream()
                .filter(scope -> schema(scope).path("title").asText().equals(title))
                .findFirst()
                .orElseThrow(() -> new AssertionError(
                        "No " + title + " in " + descriptions().keySet()));
    }

    private JsonNode schema(String scope) {
        return form.get("schema").at(scope.substring(1));
    }

    private Map<String, String> valuesByText(String scope) {
        Map<String, String> values = new LinkedHashMap<>();
        for (JsonNode choice : schema(scope).path("oneOf")) {
            values.put(choice.get("title").asText(), choice.get("const").asText());
        }
        for (JsonNode choice : providedChoices.getOrDefault(scope, JSON.missingNode())) {
            values.put(choice.get("text").asText(), choice.get("id").asText());
        }
        return values;
    }

    private JsonNode value(String scope) {
        return form.get("data").at(scope.substring(1).replace("/properties", ""));
    }

    private void set(String scope, JsonNode value) throws IOException {
        if (value(scope).equals(value)) {
            return;
        }
        int lastStep = scope.lastIndexOf("/properties/");
        ((ObjectNode) value(scope.substring(0, lastStep))).set(scope.substring(scope.lastIndexOf('/') + 1), value);
        for (JsonNode update : form.path("globalUpdates")) {
            if (update.at("/trigger/scope").asText().equals(scope)) {
                request(update);
            }
        }
    }

    private void request(JsonNode update) throws IOException {
        Map<String, Object> dependencies = new HashMap<>();
        for (JsonNode scope : update.get("dependencies")) {
            dependencies.put(scope.asText(), List.of(Map.of("indices", List.of(), "value", value(scope.asText()))));
        }
        List<Object> parameters = Arrays.asList(null, update.get("trigger"), dependencies);
        JsonNode answer = result(services.callRpcDataService(
                node,
                JSON.writeValueAsString(
                        Map.of("jsonrpc", "2.0", "id", 1, "method", "settings.update2", "params", parameters))));
        assertThat(answer.path("state").asText()).as(answer.toString()).isEqualTo("SUCCESS");
        take(answer.get("result"));
    }

    private void take(JsonNode updates) throws IOException {
        for (JsonNode update : updates) {
            JsonNode value = update.at("/values/0/value");
            if (!update.hasNonNull("providedOptionName")) {
                set(update.get("scope").asText(), value);
            } else if (update.get("providedOptionName").asText().equals("possibleValues")) {
                providedChoices.put(update.get("scope").asText(), value);
            }
        }
    }

    private static JsonNode result(String answer) throws IOException {
        JsonNode json = JSON.readTree(answer);
        assertThat(json.has("result")).as(answer).isTrue();
        return json.get("result");
    }
}
