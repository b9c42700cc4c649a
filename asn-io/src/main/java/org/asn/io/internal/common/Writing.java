package org.asn.io.internal.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.asn.distribution.Definition;
import org.asn.distribution.Parameters;
import org.asn.model.Activity;
import org.asn.model.InvalidInputException;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.Node;

/** What the writers of all formats share. */
public final class Writing {
  /** The parameters of the built-in types, in the order of a table's columns. */
  public static final List<String> BUILT_IN_PARAMETERS =
      List.of(
          "min",
          "p10",
          "mode",
          "p90",
          "max",
          "mean",
          "sd",
          "rate",
          "alpha",
          "beta",
          "shape",
          "scale",
          "shift",
          "value",
          "values",
          "probabilities",
          "samples");

  private Writing() {}

  /** Returns a writer that fails on text that UTF-8 cannot hold, where others would write '?'. */
  public static Writer utf8(OutputStream out) {
    return new BufferedWriter(new OutputStreamWriter(out, UTF_8.newEncoder()));
  }

  /** Refuses, before anything is written, a network that would not read back the same. */
  public static void checkWritable(Network network) {
    network.resources().forEach(resource -> checkId("resource", resource));
    network.nodes().forEach(node -> checkId("node", node.id()));
    for (Activity activity : network.activities()) {
      checkId("activity", activity.id());
      for (Level level : activity.levels()) {
        if (level.duration().definition().isEmpty()) {
          throw new InvalidInputException(
              "activity " + Words.quote(activity.id()),
              "the duration of level "
                  + (level.index() + 1)
                  + " has no type that a file could name",
              "Make it with Distributions.of and a DistributionType");
        }
      }
    }
  }

  private static void checkId(String kind, String id) {
    if (!Words.strip(id).equals(id)) {
      throw new InvalidInputException(
          kind + " " + Words.quote(id),
          "it starts or ends with a space, which readers drop",
          "Remove the space");
    }
  }

  /** Returns whether a parameter is one of the built-in types', whose names clash with nothing. */
  public static boolean isBuiltIn(String parameter) {
    return BUILT_IN_PARAMETERS.contains(parameter);
  }

  /** Returns a level's type and parameters, after {@link #checkWritable}. */
  public static Definition definition(Level level) {
    return level.duration().definition().orElseThrow();
  }

  /** Returns the nodes that have a name or a weight of their own. */
  public static List<Node> describedNodes(Network network) {
    return network.nodes().stream()
        .filter(node -> node.weight() != 1 || !node.name().equals(node.id()))
        .toList();
  }

  /** Returns a parameter as a number, or as a list in brackets. */
  public static String parameter(Parameters parameters, String name) {
    return parameter(parameters, name, Numbers::write, ", ");
  }

  /** Returns a parameter in a format's own notation. */
  public static String parameter(
      Parameters parameters, String name, DoubleFunction<String> number, String joint) {
    return parameters.isList(name)
        ? Arrays.stream(parameters.list(name))
            .mapToObj(number)
            .collect(Collectors.joining(joint, "[", "]"))
        : number.apply(parameters.number(name));
  }

  /** Returns whether an activity's probability says anything: it is one of several branches. */
  public static boolean isBranch(Activity activity) {
    return activity.probability() != 1 || activity.from().leaving().size() > 1;
  }
}
