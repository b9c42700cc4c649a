package org.asn.testkit.repository;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Java in the documentation is copied from a source file, so that a build compiles it. */
class DocumentedCodeTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```java\\b[^\\n]*\\n(.*?)^ *```");
  private static final Pattern IMPORT = Pattern.compile("(?m)^ *import [^;\\n]+;");

  @Test
  void everyJavaBlockOccursInASourceFile() throws IOException {
    List<String> sources = new ArrayList<>();
    for (Path file : Repository.filesEndingIn(".java")) {
      sources.add(squeeze(Files.readString(file)));
    }
    List<String> blocks = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    for (Path page : Repository.filesEndingIn(".md")) {
      for (String block : blocks(Files.readString(page))) {
        blocks.add(block);
        if (sources.stream().noneMatch(source -> occurs(block, source))) {
          missing.add(Repository.ROOT.relativize(page) + ":\n" + block);
        }
      }
    }

    assertThat(blocks).isNotEmpty();
    assertThat(missing).as("Java blocks that occur in no .java file").isEmpty();
  }

  @Test
  void importsMayStandApartButNothingMayDiffer() {
    String source = squeeze("import a.A;\nimport b.B;\nclass C { int x =\n 1; }");

    assertThat(blocks("```sh\nls\n```\n- item\n  ```java\n  int x;\n  ```\n"))
        .containsExactly("  int x;\n");
    assertThat(occurs("import a.A;\n\nint x = 1;", source)).isTrue();
    assertThat(occurs("import c.A;\n\nint x = 1;", source)).isFalse();
    assertThat(occurs("int x = 2;", source)).isFalse();
  }

  private static List<String> blocks(String page) {
    return BLOCK.matcher(page).results().map(block -> block.group(1)).toList();
  }

  private static boolean occurs(String block, String source) {
    return source.contains(squeeze(IMPORT.matcher(block).replaceAll("")))
        && IMPORT.matcher(block).results().allMatch(line -> source.contains(squeeze(line.group())));
  }

  private static String squeeze(String code) {
    return code.replaceAll("\\s+", "");
  }
}
