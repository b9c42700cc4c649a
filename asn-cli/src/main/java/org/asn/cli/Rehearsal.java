package org.asn.cli;

import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Runs the common commands on a network, so that the launcher can archive the classes they load.
 */
final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] networks) {
    for (String network : networks) {
      for (String command :
          List.of(
              "solve",
              "solve --method lexicographic --evaluator montecarlo --samples 100",
              "evaluate",
              "policy",
              "advise",
              "simulate --runs 100",
              "validate")) {
        for (String form : List.of("", " --json")) {
          List<String> args = new ArrayList<>(Arrays.asList((command + form).split(" ", -1)));
          args.add(network);
          Main.run(
              new Console(Writer.nullWriter(), Writer.nullWriter(), false),
              args.toArray(new String[0]));
        }
      }
    }
    Main.main(new String[] {"--version"});
  }
}
