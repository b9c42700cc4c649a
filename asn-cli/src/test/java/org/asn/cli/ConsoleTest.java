package org.asn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConsoleTest {
  private final StringWriter err = new StringWriter();

  private int runFailing(String cause, String command) {
    Writer failing =
        new Writer() {
          @Override
          public void write(char[] text, int from, int length) {}

          @Override
          public void flush() throws IOException {
            throw new IOException(cause);
          }

          @Override
          public void close() {}
        };
    return Main.run(new Console(failing, err, false), command.split(" ", -1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--version", "solve --help", "plugins", "validate --json " + Cli.NINE})
  void aFailedWriteIsAnError(String command) {
    assertThat(runFailing("No space left on device", command)).isEqualTo(Main.BAD_INPUT);
    assertThat(err.toString()).contains("standard output", "No space left on device");
  }

  @Test
  void aClosedPipeEndsQuietly() {
    assertThat(runFailing("Broken pipe", "plugins")).isEqualTo(Main.PIPE_CLOSED);
    assertThat(err.toString()).isEmpty();
  }

  private String logAfter(String... args) {
    Main.run(new Console(Writer.nullWriter(), err, false), args);
    Logger own = System.getLogger("org.asn.Phase");
    own.log(Level.DEBUG, "step {0}", 7);
    own.log(Level.TRACE, "detail");
    System.getLogger("org.asnew").log(Level.INFO, "chatter");
    System.getLogger("com.example").log(Level.WARNING, () -> "it's odd");
    return err.toString();
  }

  @Test
  void verboseShowsOurOwnDebugMessages() {
    assertThat(logAfter("plugins", "--verbose"))
        .contains(" s] Phase: step 7", "it's odd")
        .doesNotContain("detail", "chatter");
  }

  @Test
  void otherwiseOnlyWarningsShow() {
    assertThat(logAfter("plugins")).contains("it's odd").hasLineCount(1);
  }
}
