package org.asn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher on a tiny jar, whose main class says whether it can open its argument. */
@EnabledOnOs(OS.LINUX)
class LauncherTest {
  @TempDir static Path root;

  @BeforeAll
  static void install() throws IOException {
    Files.copy(Path.of("../asn"), root.resolve("asn"));
    Path target = Files.createDirectories(root.resolve("asn-cli/target"));
    Files.createDirectories(root.resolve("asn-cli/src/main"));
    Files.createFile(root.resolve("pom.xml"));
    Files.createFile(root.resolve("asn-cli/pom.xml"));
    Path source =
        Files.writeString(
            root.resolve("Main.java"),
            """
            package org.asn.cli;
            public class Main {
              public static void main(String[] args) {
                System.out.print(java.nio.file.Path.of(args[0]).toFile().exists());
              }
            }
            """);
    String classes = root.resolve("classes").toString();
    tool("javac", "-proc:none", "-d", classes, source.toString());
    tool("jar", "cf", target.resolve("asn.jar").toString(), "-C", classes, ".");
  }

  private static void tool(String name, String... args) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, args))
        .isZero();
  }

  /** Makes a Java home that runs this Java, but only notes down the making of an archive. */
  private static Path home(String name, String version) throws IOException {
    Path java = Files.createDirectories(root.resolve(name + "/bin")).resolve("java");
    Files.writeString(
        java,
        """
        #!/bin/sh
        case $1 in
          -version) echo 'openjdk version "VERSION"' >&2 ;;
          -Xshare:off) echo "made${_JAVA_OPTIONS:-}" >>"$JAVA_HOME/log"; exit 1 ;;
          *) exec 'REAL/bin/java' "$@" ;;
        esac
        """
            .replace("VERSION", version)
            .replace("REAL", System.getProperty("java.home")));
    assertThat(java.toFile().setExecutable(true)).isTrue();
    return root.resolve(name);
  }

  /** The shell names the file, since this process may itself be unable to. */
  private static Cli launch(Path home, Map<String, String> variables) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-c", "f=$(printf 'caf\\303\\251'); : >\"$f\"; sh ./asn \"$f\"")
            .directory(root.toFile())
            .redirectOutput(root.resolve("out").toFile())
            .redirectError(root.resolve("err").toFile());
    builder.environment().keySet().retainAll(List.of("PATH"));
    builder.environment().put("JAVA_HOME", home.toString());
    builder.environment().putAll(variables);
    int code = builder.start().waitFor();
    new ProcessBuilder("sh", "-c", "rm caf*").directory(root.toFile()).start().waitFor();
    return new Cli(
        code, Files.readString(root.resolve("out")), Files.readString(root.resolve("err")));
  }

  @Test
  void anAccentedNameOpensInAnyLocale() throws Exception {
    Path home = home("locales", "17.0.1");
    for (Map<String, String> locale :
        List.<Map<String, String>>of(
            Map.of(), Map.of("LC_ALL", "C"), Map.of("LANG", "xx_XX.UTF-8"))) {
      assertThat(launch(home, locale).out()).as("%s", locale).isEqualTo("true");
    }
  }

  @Test
  void aCollectorMayBeChosenInAnyVariable() throws Exception {
    Path home = home("collectors", "17.0.1");
    for (String name :
        List.of("_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "ASN_JAVA_OPTS")) {
      assertThat(launch(home, Map.of(name, "-XX:+UseParallelGC")).out()).as(name).isEqualTo("true");
    }
    assertThat(home.resolve("log")).hasContent("made");
  }

  @Test
  void aMistypedOptionIsNamed() throws Exception {
    Cli run = launch(home("typo", "17.0.1"), Map.of("ASN_JAVA_OPTS", "-XX:MaxHeepSize=1g"));

    assertThat(run.code()).isNotZero();
    assertThat(run.err()).contains("MaxHeepSize");
  }

  @Test
  void eachJavaGetsItsOwnArchiveOnce() throws Exception {
    Path first = home("first", "17.0.1");
    Path second = home("second", "21");
    for (Path home : List.of(first, second, first)) {
      assertThat(launch(home, Map.of()).code()).isZero();
    }
    Files.setLastModifiedTime(second.resolve("bin/java"), FileTime.fromMillis(0));
    launch(second, Map.of());

    assertThat(first.resolve("log")).hasContent("made");
    assertThat(second.resolve("log")).hasContent("made\nmade");
  }

  @Test
  void anOldJavaIsRefused() throws Exception {
    Cli run = launch(home("old", "1.8.0_402"), Map.of());

    assertThat(run.code()).isEqualTo(Main.BAD_INPUT);
    assertThat(run.err()).contains("older than Java 17");
  }
}
