package dev.cleanshop.web.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.context.LifecycleProperties;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The manifest repeats facts about the image and the shop. These tests keep them the same. */
class KubernetesManifestTest {

  private JsonNode pod;
  private JsonNode container;

  private static String read(String file) throws IOException {
    return Files.readString(Path.of("..", file));
  }

  @BeforeEach
  void readTheDeployment() throws IOException {
    Object deployment = new Yaml().loadAll(read("config/kubernetes.yml")).iterator().next();
    pod = new JsonMapper().valueToTree(deployment).requiredAt("/spec/template/spec");
    container = pod.requiredAt("/containers/0");
  }

  @Test
  void theUserAndThePortAreThoseOfTheImage() throws IOException {
    String dockerfile = read("Dockerfile");

    assertThat(dockerfile.lines()).contains("USER " + pod.requiredAt("/securityContext/runAsUser"));
    assertThat(dockerfile.substring(dockerfile.lastIndexOf("FROM ")).lines())
        .contains("EXPOSE " + container.requiredAt("/ports/0/containerPort"));
  }

  @Test
  void theManualNamesEverySettingAndProbe() throws IOException {
    String manual = read("docs/operations.md") + read("docs/deploying.md");

    assertThat(container.required("env").findValuesAsString("name"))
        .isNotEmpty()
        .allSatisfy(name -> assertThat(manual).containsPattern("`" + name + "[`=]"));
    assertThat(container.findValuesAsString("path"))
        .hasSize(3)
        .allSatisfy(path -> assertThat(manual).contains("`" + path + "`"));
  }

  @Test
  void theShopHasTimeToFinishItsLastRequests() {
    long preStop = container.requiredAt("/lifecycle/preStop/exec/command/1").asLong();
    long lastRequests = new LifecycleProperties().getTimeoutPerShutdownPhase().toSeconds();

    assertThat(pod.required("terminationGracePeriodSeconds").asLong())
        .isGreaterThan(preStop + lastRequests);
  }
}
