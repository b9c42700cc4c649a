package org.asn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One run of the command line, in this process. */
record Cli(int code, String out, String err) {
  static final String NINE = "../examples/nine-activities.json";
  static final String STAGE_GATE = "../examples/stage-gate.json";
  static final String TWO_RESOURCES = "../examples/two-resources.json";

  /** Runs a command. The words are split at spaces, and the further arguments are added whole. */
  static Cli run(String words, Object... more) {
    List<String> args = new ArrayList<>(Splitter.on(' ').omitEmptyStrings().splitToList(words));
    Arrays.stream(more).forEach(argument -> args.add(argument.toString()));
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code = Main.run(new Console(out, err, false), args.toArray(new String[0]));
    assertThat(err.toString()).doesNotContain("\tat ");
    return new Cli(code, out.toString(), err.toString());
  }

  /** Returns the output, which must be one JSON object and nothing else. */
  JsonNode json() throws IOException {
    assertThat(code).as(err).isZero();
    return new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS).readTree(out);
  }
}
