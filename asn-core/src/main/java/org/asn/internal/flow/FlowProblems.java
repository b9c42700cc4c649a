package org.asn.internal.flow;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.asn.internal.text.Text;
import org.asn.model.Activity;
import org.asn.model.Network;

/**
 * Finds what keeps a flow from having a meaning: loops that never end, or that split parallel work.
 */
public final class FlowProblems {
  /** A problem, at the activity nearest to it. */
  public record Found(Activity activity, String cause, String fix) {}

  /** An alternative comes after another of the same choice, so the stations have no order. */
  static final class ChoiceInCircle extends RuntimeException {
    private static final long serialVersionUID = 1L;
    final int activity;

    ChoiceInCircle(int activity) {
      this.activity = activity;
    }
  }

  private final Network network;
  private final Flow flow;
  private final List<Found> found = new ArrayList<>();

  private FlowProblems(Network network, Flow flow) {
    this.network = network;
    this.flow = flow;
  }

  /** Returns the problems of a network's flow. */
  public static List<Found> of(Network network, Supplier<Flow> flow) {
    FlowProblems problems;
    try {
      problems = new FlowProblems(network, flow.get());
    } catch (ChoiceInCircle circle) {
      return List.of(
          new Found(
              network.activities().get(circle.activity),
              "a choice that it belongs to, or comes before, would have to be made after one of its own alternatives",
              "Let no alternative wait for another of the same choice"));
    }
    problems.findEndlessLoop();
    for (int s = 0; s < problems.flow.size() && !network.isTaskList(); s++) {
      Station station = problems.flow.station(s);
      if (problems.flow.isInLoop(s) && !station.picks() && station.arcs().size() > 1) {
        problems.checkMeeting(s);
      }
    }
    return problems.found;
  }

  /**
   * A station ends if one branch that never closes does, or all that it wakes: a least fixed point.
   */
  private void findEndlessLoop() {
    boolean[] ends = new boolean[flow.size()];
    for (int last = flow.end(); last >= 0; ) {
      int first = last;
      while (first > 0 && flow.loopEnd(first - 1) == last) {
        first--;
      }
      for (boolean changed = true; changed; ) {
        changed = false;
        for (int s = last; s >= first; s--) {
          boolean now = ends[s] || ends(s, ends);
          changed |= now != ends[s];
          ends[s] = now;
        }
      }
      for (int s = first; s <= last; s++) {
        if (!ends[s] && flow.station(s).isActivity()) {
          explainEndless(s, ends);
          return;
        }
      }
      last = first - 1;
    }
  }

  private boolean ends(int s, boolean[] ends) {
    List<Arc> arcs = flow.station(s).arcs();
    if (!flow.station(s).picks()) {
      boolean done = flow.station(s).chance() == 1;
      return arcs.stream().allMatch(arc -> !arc.wakes().after(done) || ends[arc.to()]);
    }
    double[] chances = flow.chances(s, guard -> Station.NO_LIMIT);
    return IntStream.range(0, chances.length)
        .anyMatch(i -> chances[i] > 0 && ends[arcs.get(i).to()]);
  }

  /** Every station that does not end leads to another, so following them meets a circle. */
  private void explainEndless(int first, boolean[] ends) {
    Set<Integer> walk = new LinkedHashSet<>();
    int s = first;
    while (walk.add(s)) {
      s =
          flow.station(s).arcs().stream()
              .map(Arc::to)
              .filter(to -> !ends[to])
              .findFirst()
              .orElseThrow();
    }
    int again = s;
    List<Activity> circle =
        walk.stream()
            .dropWhile(station -> station != again)
            .map(flow::station)
            .filter(Station::isActivity)
            .map(station -> network.activities().get(station.activity()))
            .toList();
    if (network.isTaskList()) {
      found.add(
          new Found(
              circle.get(circle.size() - 1),
              "its rework would go on for ever",
              "Give it a probability below 1, or an atMost"));
      return;
    }
    List<String> nodes = new ArrayList<>(List.of(circle.get(0).from().id()));
    circle.forEach(activity -> nodes.add(activity.to().id()));
    found.add(
        new Found(
            circle.get(0),
            "it is in a loop with no way out: " + Text.abridge(nodes, " > ", 24),
            "Add a branch that leaves the loop, with a probability above 0 and no atMost"));
  }

  /** Follows all that a split starts until only one station is left to wait for. */
  private void checkMeeting(int split) {
    TreeSet<Integer> open = new TreeSet<>();
    flow.station(split).arcs().forEach(arc -> open.add(arc.to()));
    while (open.size() > 1 && open.first() > split && open.last() <= flow.loopEnd(split)) {
      int station = open.first();
      open.remove(station);
      flow.station(station).arcs().stream()
          .map(Arc::to)
          .filter(to -> to > station || to <= split)
          .forEach(open::add);
    }
    if (open.size() != 1 || open.first() <= split || open.last() > flow.loopEnd(split)) {
      Activity first = network.activities().get(flow.station(split + 1).activity());
      found.add(
          new Found(
              first,
              "the parallel work that starts at '"
                  + first.from()
                  + "' is in a loop, but does not meet again inside it",
              "Lead all its branches to one node, and let the loop go back or on from there"));
    }
  }
}
