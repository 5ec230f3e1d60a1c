package dev.cleanshop.labs.starter;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.labs.project.Project;
import dev.cleanshop.labs.project.Sources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a new project holds. {@code .ci/new-project} builds and runs it. */
@Tag("maintainers")
class TemplateTest {

  private static final Project SHOP = new Project(Path.of("../.."));

  private static final Pattern OF_THE_SHOP =
      Pattern.compile(
          "(?i)shop|catalog|\\bcart|customer|buyer|seller|merchant\\b|storefront|stripe|legacy|only-with"
              + "|\\blabs?\\b|\\bsku|\\borders\\b|\\b(an|the|my) order\\b(?! (of|in which))|docs/\\S+\\.md");

  /** The sample does not call these, but they are there for the owner's use cases. */
  private static final Set<String> FOR_THE_OWNER =
      Set.of("ANYONE", "ofApp", "NotYours", "subject", "body", "undeliverable", "disable");

  private static Sources project(String auth, String... extras) throws IOException {
    return new Template(SHOP)
        .sources(new Options(new Names("library", "acme"), auth, List.of(extras)));
  }

  private static Sources ownersMainCode(Sources project) {
    return project.only(path -> path.matches("library-\\w+/src/main/java/.*"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"local", "oidc"})
  void onlyTheLicenceAndTheReadmeSpeakOfTheShop(String auth) throws IOException {
    Sources project =
        project(auth, "workflows", "job-admin").only(path -> !path.startsWith("results/"));

    assertThat(
            project
                .paths()
                .flatMap(path -> project.text(path).lines().map(line -> path + ": " + line))
                .filter(line -> OF_THE_SHOP.matcher(line.replace("dev.cleanshop", "")).find()))
        .satisfiesExactly(
            notice -> assertThat(notice).startsWith("LICENSE: Copyright"),
            credit -> assertThat(credit).startsWith("README.md: This project was started from"),
            updates -> assertThat(updates).startsWith("README.md: To get later fixes"));
  }

  /**
   * It compares only names. Spring calls what has an annotation, and finds use cases and adapters
   * by itself.
   */
  @ParameterizedTest
  @ValueSource(strings = {"local", "oidc"})
  void everyMethodConstantAndFaultIsUsed(String auth) throws IOException {
    Sources main = ownersMainCode(project(auth));
    String code =
        main.paths().map(main::text).collect(joining()).replaceAll("(?s)/\\*\\*.*?\\*/", "");
    Map<String, Long> uses =
        Pattern.compile("\\w+")
            .matcher(code)
            .results()
            .collect(groupingBy(MatchResult::group, counting()));
    var declared =
        Pattern.compile(
            "(?m)^\\s*\\n +(?:(?:public|static|default|final) )*(?:<\\w+> )?[\\w.<>, ?]+ (?<member>\\w+)(?:\\(| =)|^ +(?<constant>[A-Z_]{4,})[,;(]");

    List<String> names =
        declared
            .matcher(code)
            .results()
            .map(it -> it.group(1) != null ? it.group(1) : it.group(2))
            .toList();

    assertThat(names).contains("lockRoom", "MAX_LENGTH", "RoomTaken", "CLERK");
    assertThat(names.stream().filter(name -> uses.get(name) == 1 && !name.equals("main")))
        .as("List these under unused in from-the-shop.yml")
        .isSubsetOf(FOR_THE_OWNER);
  }

  @Test
  void aPartComesOnlyIfItIsChosen() throws IOException {
    Sources oidc = ownersMainCode(project("oidc"));

    assertThat(oidc.paths())
        .noneMatch(path -> path.matches(".*(Password|SignIn|[Ww]orkflow|JobBoard).*"));
    assertThat(project("oidc").text("pom.xml")).doesNotContain("jjwt", "bcprov", "dev.failsafe");
    assertThat(project("local").paths()).noneMatch(path -> path.contains("oidc"));
    assertThat(project("local", "workflows").named("Step.java")).hasSize(1);
  }

  @Test
  void theNewNamesMayContainTheOldOnes() throws IOException {
    Sources project = new NewProject(SHOP, new Names("pet-shop", "org.shop")).sources();

    assertThat(project.text("pom.xml")).contains("<module>pet-shop-core</module>");
    assertThat(project.text("pet-shop-core/src/main/java/org/shop/core/account/User.java"))
        .startsWith("package org.shop.core.account;");
  }

  @Test
  void theResultsLibraryIsCopiedUnchangedAndKeepsItsNames() throws IOException {
    Sources project = project("local");
    Sources copy = project.only(path -> path.startsWith("results/"));
    String version =
        copy.text("results/pom.xml")
            .replaceFirst("(?s).*results-parent</artifactId>\\s*<version>(.*?)<.*", "$1");

    assertThat(copy.named("Result.java")).hasSize(1);
    assertThat(copy.differencesFrom(Sources.read(SHOP.root(), copy.paths().toList()))).isEmpty();
    assertThat(project.text("library-web/src/main/java/acme/web/http/CorrelationIdFilter.java"))
        .contains("import dev.cleanshop.web.http.CorrelationIds;")
        .doesNotContain("import dev.cleanshop.web.http.Succeeds;");
    assertThat(project.text("pom.xml"))
        .contains(
            "<include>dev.cleanshop:results<",
            "<include>acme:library-core<",
            "<results.version>" + version + "<");
  }

  @Test
  void theLibrariesAndImagesHaveTheVersionsOfTheShop() throws IOException {
    var version =
        Pattern.compile(
            "<artifactId>[^<]*</artifactId>\\s*<version>\\d[^<]*|<(?!results)[\\w-]+\\.version>[^<]*|(FROM|image:) \\S+:\\S+");
    List<String> files = List.of("pom.xml", "Dockerfile", "docker-compose.yml");
    Sources shop = Sources.read(SHOP.root(), files);
    Sources base = new Part(SHOP, "base").ownFiles();

    for (String file : files) {
      assertThat(shop.text(file))
          .contains(version.matcher(base.text(file)).results().map(MatchResult::group).toList());
    }
  }

  /** An update never changes a migration, so an edit would reach only new projects. */
  @Test
  void noMigrationIsEditedAndTheSampleHasTheLast() throws IOException {
    Sources migrations = project("local").only(path -> path.endsWith(".sql"));

    assertThat(
            migrations
                .paths()
                .map(path -> path.replaceFirst(".*/", "") + " " + migrations.text(path).hashCode()))
        .containsExactly(
            "V1__accounts.sql -128889838",
            "V2__jobs.sql -857825264",
            "V3__idempotency_keys.sql 651375432",
            "V4__disabled_users.sql 706500236",
            "V5__meetings.sql -698233279");
  }
}
