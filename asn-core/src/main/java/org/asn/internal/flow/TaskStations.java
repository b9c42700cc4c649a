package org.asn.internal.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.asn.internal.graph.WeakTopologicalOrder;
import org.asn.model.Activity;
import org.asn.model.Link;
import org.asn.model.Node;
import org.asn.model.Predecessor;
import org.asn.model.Rework;

/**
 * Translates a task list. Each task is a station. A choice adds a moment before its alternatives,
 * and rework adds three after its task: the check, the way back, and the way on.
 */
final class TaskStations {
  private static final int START = 0;
  private static final int END = 1;

  private final List<Station> stations = new ArrayList<>();
  private final int[] own;

  /** By task: the station that sends its finish, once any rework is over. */
  private final int[] finish;

  /** By task: whether some later task is sure to end no sooner. */
  private final boolean[] covered;

  /** The stations that go back. */
  private final Set<Integer> waysBack = new HashSet<>();

  TaskStations(List<Node> nodes, List<Activity> tasks) {
    own = new int[tasks.size()];
    finish = new int[tasks.size()];
    covered = new boolean[tasks.size()];
    add(Station.moment(false));
    add(
        new Station(
            Station.NONE,
            nodes.size() - 1,
            false,
            false,
            0,
            1,
            Double.NaN,
            Station.NO_LIMIT,
            List.of()));
    Map<String, List<Activity>> choices = new LinkedHashMap<>();
    for (Node node : nodes) {
      for (Activity task : node.leaving()) {
        addTask(task);
        task.choice()
            .ifPresent(label -> choices.computeIfAbsent(label, key -> new ArrayList<>()).add(task));
      }
    }
    for (Activity task : tasks) {
      if (task.choice().isEmpty()) {
        tie(task, own[task.index()], Arc.Wakes.ALWAYS, true);
      }
    }
    choices.values().forEach(this::addChoice);
    for (Activity task : tasks) {
      if (!covered[task.index()]) {
        arcs(finish[task.index()]).add(Arc.plain(END));
      }
    }
  }

  private int add(Station station) {
    stations.add(station);
    return stations.size() - 1;
  }

  private List<Arc> arcs(int station) {
    return stations.get(station).arcs();
  }

  private void addTask(Activity task) {
    double chance = task.choice().isPresent() ? 1 : task.probability();
    int station =
        add(
            new Station(
                task.index(),
                Station.NONE,
                false,
                false,
                task.notBefore(),
                chance,
                task.weight().orElse(Double.NaN),
                Station.NO_LIMIT,
                new ArrayList<>(2)));
    own[task.index()] = station;
    finish[task.index()] = station;
    Rework rework = task.rework().orElse(null);
    if (rework != null && rework.probability() > 0 && rework.atMost().orElse(1) > 0) {
      int check = add(Station.moment(true));
      int back = add(Station.moment(false).withAtMost(rework.atMost().orElse(Station.NO_LIMIT)));
      int on = add(Station.moment(false));
      arcs(station)
          .add(Arc.of(check, chance < 1 ? Arc.Wakes.IF_DONE : Arc.Wakes.ALWAYS, Link.FS, 0));
      if (chance < 1) {
        arcs(station).add(Arc.of(on, Arc.Wakes.IF_SKIPPED, Link.FS, 0));
      }
      arcs(check).add(Arc.branch(back, rework.probability()));
      arcs(check).add(Arc.branch(on, 1 - rework.probability()));
      arcs(back).add(Arc.plain(own[rework.backTo().index()]));
      waysBack.add(back);
      finish[task.index()] = on;
    }
  }

  /**
   * Alternatives that start alike take their time from the choice; others each keep their links.
   */
  private void addChoice(List<Activity> alternatives) {
    int choice = add(Station.moment(true));
    Set<Predecessor> first = Set.copyOf(alternatives.get(0).predecessors());
    boolean alike =
        first.stream().noneMatch(before -> before.link().isToFinish())
            && alternatives.stream()
                .allMatch(task -> first.equals(Set.copyOf(task.predecessors())));
    if (alike) {
      tie(alternatives.get(0), choice, Arc.Wakes.ALWAYS, true);
    }
    for (Activity task : alternatives) {
      arcs(choice).add(Arc.branch(own[task.index()], task.probability()));
      if (!alike) {
        tie(task, choice, Arc.Wakes.ALWAYS, false);
        tie(task, own[task.index()], Arc.Wakes.NEVER, true);
      }
    }
  }

  /** Leads a task's links to a station, which they wake, hold back, or both. */
  private void tie(Activity task, int to, Arc.Wakes wakes, boolean holdsBack) {
    if (task.predecessors().isEmpty() && wakes == Arc.Wakes.ALWAYS) {
      arcs(START).add(Arc.plain(to));
    }
    for (Predecessor before : task.predecessors()) {
      int other = before.activity().index();
      boolean fromStart = before.link().isFromStart();
      arcs(fromStart ? own[other] : finish[other])
          .add(Arc.of(to, wakes, holdsBack ? before.link() : null, before.lag()));
      covered[other] |= wakes == Arc.Wakes.ALWAYS && holdsBack && !fromStart && before.lag() >= 0;
    }
  }

  /** Returns the stations in working order. */
  List<Station> sorted() {
    int[][] successors = new int[stations.size()][];
    for (int s = 0; s < successors.length; s++) {
      successors[s] = new int[arcs(s).size()];
      for (int i = 0; i < successors[s].length; i++) {
        successors[s][i] = arcs(s).get(i).to();
      }
    }
    int[] position = new int[stations.size()];
    int next = 0;
    for (int station : WeakTopologicalOrder.of(successors, this::cutOutermost)) {
      position[station] = station == END ? position.length - 1 : next++;
    }
    Station[] sorted = new Station[position.length];
    for (int s = 0; s < sorted.length; s++) {
      if (s != END) {
        arcs(s).replaceAll(arc -> arc.moved(station -> position[station]));
      }
      sorted[position[s]] = stations.get(s);
    }
    return List.of(sorted);
  }

  /** Cuts the way back that leads farthest back, and of those the one from the latest task. */
  private void cutOutermost(int[] loop, int[][] successors) {
    int outermost = Station.NONE;
    for (int station : loop) {
      if (waysBack.contains(station)
          && (outermost == Station.NONE || successors[station][0] <= successors[outermost][0])) {
        outermost = station;
      }
    }
    if (outermost == Station.NONE) {
      int task =
          Arrays.stream(loop).filter(s -> stations.get(s).isActivity()).findFirst().orElseThrow();
      throw new FlowProblems.ChoiceInCircle(stations.get(task).activity());
    }
    successors[outermost] = new int[0];
  }
}
