package org.asn.io.internal.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.asn.distribution.Definition;
import org.asn.distribution.Parameters;
import org.asn.model.Activity;
import org.asn.model.Feature;
import org.asn.model.InvalidInputException;
import org.asn.model.Join;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.Node;
import org.asn.model.Plan;
import org.asn.model.ProjectCalendar;
import org.asn.model.Run;
import org.asn.model.Split;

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

  /** What format 2 holds. It is spelt out so that a later feature is refused, and not lost. */
  public static final Set<Feature> FEATURES =
      Set.of(
          Feature.TASK_LIST,
          Feature.PARALLEL,
          Feature.LOOPS,
          Feature.CORRELATION,
          Feature.CONTINUOUS,
          Feature.JOINT_BUDGET,
          Feature.RISKS,
          Feature.CALENDAR);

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
      activity.choice().ifPresent(label -> checkId("choice", label));
      for (Level level : activity.levels()) {
        if (level.impact().definition().isEmpty()) {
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
    return level.impact().definition().orElseThrow();
  }

  /** Returns the nodes that have a name, a weight, a split or a join of their own. */
  public static List<Node> describedNodes(Network network) {
    return network.nodes().stream()
        .filter(node -> node.weight() != 1 || !node.name().equals(node.id()) || hasRule(node))
        .toList();
  }

  private static boolean hasRule(Node node) {
    return node.split() != Split.ONE || node.join() != Join.ALL;
  }

  /** Returns the oldest format that holds a network, so that older releases read what they can. */
  public static int format(Network network) {
    boolean plain =
        network.features().isEmpty()
            && network.hasBudget()
            && network.statedBudgetRule().isEmpty()
            && network.correlations().isEmpty()
            && network.nodes().stream().noneMatch(Writing::hasRule)
            && network.activities().stream().noneMatch(Activity::isContinuous);
    return plain ? 1 : 2;
  }

  /** Returns the oldest format that holds a plan. */
  public static int format(Plan plan) {
    return plan.network().activities().stream().anyMatch(a -> plan.level(a).isBetween()) ? 2 : 1;
  }

  /** Returns the oldest format that holds a run. */
  public static int format(Run run) {
    boolean plain =
        run.running().isEmpty()
            && run.statedNow().isEmpty()
            && run.steps().stream().allMatch(step -> step.start().isEmpty());
    return plain ? 1 : 2;
  }

  /** Returns the due date as a date, if it is exactly the end of a working day. */
  public static Optional<LocalDate> dueDay(Network network) {
    double due = network.dueDate();
    return network
        .calendar()
        .filter(calendar -> calendar.timeAtEndOf(calendar.finishDate(due)) == due)
        .map(calendar -> calendar.finishDate(due))
        .filter(Writing::hasFourDigits);
  }

  /** Returns a start as a date, if it is exactly the morning of a working day. */
  public static Optional<LocalDate> startDay(Network network, double time) {
    return network
        .calendar()
        .filter(calendar -> calendar.timeAtStartOf(calendar.startDate(time)) == time)
        .map(calendar -> calendar.startDate(time))
        .filter(Writing::hasFourDigits);
  }

  private static boolean hasFourDigits(LocalDate date) {
    return date.getYear() <= 9999;
  }

  /** Returns the working days as {@code Mon}, {@code Tue} and so on. */
  public static List<String> workDays(ProjectCalendar calendar) {
    return calendar.workDays().stream()
        .map(day -> day.name().charAt(0) + word(day).substring(1, 3))
        .toList();
  }

  /** Returns a split, a join or a budget rule as files spell it. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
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
    return activity.probability() != 1
        || activity.choice().isPresent()
        || (activity.from().leaving().size() > 1 && activity.from().split() == Split.ONE);
  }
}
