package org.asn.cli;

import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Runs the common commands on a network, so that the launcher can archive the classes they load.
 */
final class Rehearsal {
  /** The first files are plain routes, which every command takes; any others have parallel work. */
  private static final int ROUTES = 2;

  private Rehearsal() {}

  public static void main(String[] files) {
    List<String> projects = List.of(files);
    for (String network : projects.subList(0, ROUTES)) {
      for (String command :
          List.of(
              "solve",
              "solve --method lexicographic --evaluator montecarlo --samples 100",
              "evaluate",
              "policy",
              "advise",
              "simulate --runs 100",
              "validate")) {
        rehearse(command, network);
      }
    }
    for (String command :
        List.of(
            "evaluate",
            "solve --time-limit 0.2",
            "advise --time-limit 0.1",
            "simulate --runs 100 --time-limit 0")) {
      for (String project : projects.subList(ROUTES, projects.size())) {
        rehearse(command, project);
      }
    }
    Main.main(new String[] {"--version"});
  }

  private static void rehearse(String command, String project) {
    for (String form : List.of("", " --json")) {
      List<String> args = new ArrayList<>(Arrays.asList((command + form).split(" ", -1)));
      args.add(project);
      Main.run(
          new Console(Writer.nullWriter(), Writer.nullWriter(), false),
          args.toArray(new String[0]));
    }
  }
}
