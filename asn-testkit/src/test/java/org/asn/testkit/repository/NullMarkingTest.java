package org.asn.testkit.repository;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** On the class path a module's annotation is not seen, so each package needs its own. */
class NullMarkingTest {
  private static final Pattern MARK =
      Pattern.compile("(?m)^@(org\\.jspecify\\.annotations\\.)?NullMarked\\b");

  @Test
  void everyModuleAndPackageIsNullMarked() throws IOException {
    Set<Path> declarations = new TreeSet<>();
    for (Path file : Repository.filesEndingIn(".java")) {
      String path = Repository.ROOT.relativize(file).toString().replace('\\', '/');
      if (path.matches("asn-[^/]+/src/main/java/.*")) {
        declarations.add(
            file.endsWith("module-info.java") ? file : file.resolveSibling("package-info.java"));
      }
    }

    assertThat(declarations)
        .isNotEmpty()
        .allSatisfy(file -> assertThat(file).content(UTF_8).containsPattern(MARK));
  }
}
