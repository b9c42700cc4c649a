package org.asn.optimizer.internal.envelope;

import com.google.common.math.LongMath;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Longs;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.asn.distribution.Distribution;
import org.asn.distribution.Distributions;
import org.asn.distribution.PointMass;
import org.asn.engine.internal.blocks.Part;
import org.asn.engine.internal.sampling.Project;
import org.asn.internal.math.Times;
import org.asn.model.Network;

/** Turns a tree of blocks into a balanced binary tree of {@link Piece}s. */
final class PieceTree {
  private final Project project;
  private final double heaviest;

  private PieceTree(Project project) {
    this.project = project;
    heaviest = project.flow.greatestWorth();
  }

  /** Returns whether the least worth that a run meets is the product of all that it meets. */
  static boolean takes(Network network, Part whole) {
    boolean plain = network.weights().stream().allMatch(weight -> weight == 0 || weight == 1);
    return plain
        || (mostEndings(whole) <= 1
            && (!network.isTaskList() || Collections.max(network.weights()) <= 1));
  }

  /** An ending in a race counts whoever wins, so it is taken as too many. */
  private static int mostEndings(Part part) {
    IntStream inner = part.parts().stream().mapToInt(PieceTree::mostEndings);
    return part instanceof Part.Ending
        ? 1
        : part instanceof Part.Choice
            ? inner.max().orElse(0)
            : inner.sum() * (part instanceof Part.First ? 2 : 1);
  }

  static Piece of(Project project, Part whole) {
    return new PieceTree(project).piece(whole);
  }

  private Piece piece(Part part) {
    if (part instanceof Part.Work work) {
      return leaf(work.activity());
    }
    if (part instanceof Part.Loop loop) {
      return new Piece(
          Piece.Kind.LOOP, piece(loop.body()), piece(loop.back()), loop.chance(), loop.atMost());
    }
    if (part.parts().isEmpty()) {
      Distribution time = Distributions.constant(part instanceof Part.Wait wait ? wait.time() : 0);
      double worth = part instanceof Part.Ending ending ? ending.worth() / heaviest : 1;
      return new Piece(
          -1, List.of(new Piece.Option(0, time, new long[project.costs().resources], worth)));
    }
    return join(part, 0, part.parts().size());
  }

  /** Where a loop has no limit, the budget holds only for levels that are free. */
  private Piece leaf(int activity) {
    List<Piece.Option> options = new ArrayList<>();
    for (int level = 0; level < project.levels.get(activity).size(); level++) {
      long[] spend = new long[project.costs().resources];
      for (int r = 0; r < spend.length; r++) {
        spend[r] = project.costs().cost(r, activity, level);
      }
      if (level == 0 || !project.scenarios().isUnlimited(activity) || Longs.max(spend) == 0) {
        options.add(
            new Piece.Option(level, project.levels.get(activity).get(level).duration(), spend, 1));
      }
    }
    return new Piece(activity, options);
  }

  private Piece join(Part whole, int from, int to) {
    if (to - from == 1) {
      return piece(whole.parts().get(from));
    }
    int middle = (from + to) / 2;
    Piece a = join(whole, from, middle);
    Piece b = join(whole, middle, to);
    if (whole instanceof Part.Choice choice) {
      double first =
          choice.chances().subList(from, middle).stream().mapToDouble(Double::doubleValue).sum();
      double second =
          choice.chances().subList(middle, to).stream().mapToDouble(Double::doubleValue).sum();
      return new Piece(Piece.Kind.CHOICE, a, b, first / (first + second), 0);
    }
    return new Piece(
        whole instanceof Part.Series
            ? Piece.Kind.SERIES
            : whole instanceof Part.All ? Piece.Kind.ALL : Piece.Kind.FIRST,
        a,
        b,
        1,
        0);
  }

  /**
   * Returns the step of a lattice that holds every time, with not too many points to the date; else
   * 0.
   */
  static double exactStep(Piece root, double date, int mostPoints) {
    List<Double> times = new ArrayList<>();
    for (Deque<Piece> open = new ArrayDeque<>(List.of(root)); !open.isEmpty(); ) {
      Piece piece = open.pop();
      open.addAll(piece.parts);
      for (Piece.Option option : piece.options) {
        List<PointMass> masses = option.duration().pointMasses();
        if (masses.stream().mapToDouble(PointMass::probability).sum() < 1 - Times.ROUNDING) {
          return 0;
        }
        masses.forEach(mass -> times.add(mass.value()));
      }
    }
    double scale = Times.decimalScale(Doubles.toArray(times));
    long divisor =
        Math.max(
            1, times.stream().mapToLong(time -> Math.round(time * scale)).reduce(0, LongMath::gcd));
    return scale > 0 && date * scale / (double) divisor <= mostPoints
        ? (double) divisor / scale
        : 0;
  }
}
