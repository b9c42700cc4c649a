package org.asn.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The other tests run on the class path, where templates and layout need no module's leave. */
class ModulePathTest {
  private static final Pattern NEEDED =
      Pattern.compile(
          "classes|(asn-|org\\.eclipse\\.|guava-|failureaccess-|jspecify-|jmustache-"
              + "|commons-(math3|statistics|rng|numbers)).*\\.jar");

  @Test
  void aPageIsDrawnOnTheModulePath(@TempDir Path folder) throws Exception {
    String program =
        """
        public class Use {
          public static void main(String[] args) {
            var duration = org.asn.distribution.Distributions.uniform(0, 4);
            var network = org.asn.model.Network.builder().dueDate(3).budget(1)
                .task("one", a -> a.level(1, duration))
                .task("two", a -> a.after("one").level(0, org.asn.distribution.Distributions.constant(0)))
                .build();
            var report = org.asn.report.Report.of(org.asn.optimizer.Asn.create(), network);
            System.out.println(report.getClass().getModule() + report.html());
          }
        }
        """;
    String modules =
        Splitter.on(File.pathSeparator)
            .omitEmptyStrings()
            .splitToStream(System.getProperty("java.class.path"))
            .filter(entry -> NEEDED.matcher(new File(entry).getName()).matches())
            .filter(entry -> !entry.contains("asn-io"))
            .collect(joining(File.pathSeparator));
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--module-path=" + modules,
                "--add-modules=org.asn.report",
                Files.writeString(folder.resolve("Use.java"), program).toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(java.getInputStream().readAllBytes(), UTF_8);
    assertThat(output)
        .contains("module org.asn.report<!DOCTYPE", "75.0%", "class=\"arrow\"", "class=\"lane\"");
    assertThat(java.waitFor()).isZero();
  }
}
