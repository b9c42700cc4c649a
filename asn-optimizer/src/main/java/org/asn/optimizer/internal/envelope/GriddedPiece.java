package org.asn.optimizer.internal.envelope;

import java.util.ArrayList;
import java.util.List;

/** A {@link Piece} on a lattice that suits its spread, with the arithmetic for its kind. */
final class GriddedPiece {
  /** A piece's curves have no more points than this for each that a deviation has. */
  private static final int WIDEST = 200;

  /** The rounds of a loop that are followed at most; all later ones count as the last. */
  private static final int MOST_ROUNDS = 200;

  /** What all pieces of one tree share. */
  record Scheme(Majorants majorants, double date, double exactStep, double pointsPerSpread) {}

  final Piece piece;
  final List<GriddedPiece> parts = new ArrayList<>(2);
  final Lattice lattice;
  private final Scheme scheme;
  private final Majorants majorants;

  /**
   * Lays out a tree.
   *
   * @param anchor a time at which the rest of the project has a jump, and so needs a point; or NaN
   * @param coarsest the parent's step
   */
  GriddedPiece(Piece piece, Scheme scheme, double anchor, double coarsest) {
    this.piece = piece;
    this.scheme = scheme;
    majorants = scheme.majorants();
    double step = step(coarsest);
    for (int i = 0; i < piece.parts.size(); i++) {
      Piece other = piece.parts.get(1 - i);
      double own =
          piece.kind != Piece.Kind.SERIES
              ? anchor
              : other.spread == 0 ? anchor - other.shortest : Double.NaN;
      parts.add(new GriddedPiece(piece.parts.get(i), scheme, own, step));
    }
    double origin =
        piece.kind == Piece.Kind.SERIES
            ? parts.get(0).lattice.origin() + parts.get(1).lattice.origin()
            : piece.kind == Piece.Kind.LOOP
                ? 0
                : Double.isNaN(anchor) || isFixed() ? piece.shortest : anchor;
    lattice = new Lattice(majorants.stepped() ? 0 : origin, step);
  }

  private boolean isFixed() {
    return piece.kind == Piece.Kind.LEAF && piece.spread == 0 && piece.options.size() == 1;
  }

  /** Steps are powers of two, so that a part and its parent often share a lattice. */
  private double step(double coarsest) {
    if (majorants.stepped()) {
      return scheme.exactStep();
    }
    if (piece.kind == Piece.Kind.LEAF && Double.isFinite(coarsest)) {
      return coarsest;
    }
    double spread = Math.max(Math.min(piece.spread, scheme.date()), scheme.date() / WIDEST);
    return Math.min(
        coarsest,
        Math.scalb(
            1.0, (int) Math.round(Math.log(spread / scheme.pointsPerSpread()) / Math.log(2))));
  }

  /** Returns the first point of a lattice that is not before the due date. */
  private int end(Lattice on) {
    double place = on.place(scheme.date());
    return (int) (majorants.stepped() ? Math.floor(place) : Math.ceil(place));
  }

  /** Returns the lattice on which a part meets the other. */
  private Lattice meeting(int part) {
    return piece.kind == Piece.Kind.SERIES
        ? new Lattice(parts.get(part).lattice.origin(), lattice.step())
        : lattice;
  }

  private double date() {
    return majorants.stepped() ? lattice.time(end(lattice)) : scheme.date();
  }

  Curve leaf(Piece.Option option, Outline outline) {
    return outline.on(lattice, end(lattice), majorants).scaled(option.worth(), 0);
  }

  /** Returns a part's curve, ready to be combined. */
  Curve raise(int part, Curve curve) {
    return majorants.moved(curve, parts.get(part).lattice, meeting(part), end(meeting(part)));
  }

  /** Returns the piece's curve from its parts' raised ones. */
  Curve combine(Curve a, Curve b) {
    return switch (piece.kind) {
      case SERIES -> majorants.sum(a, b, end(lattice));
      case ALL -> majorants.later(a, b);
      case FIRST -> majorants.earlier(a, b);
      case CHOICE -> majorants.mix(piece.chance, a, 1 - piece.chance, b);
      default -> repeat(a, b);
    };
  }

  private Curve repeat(Curve body, Curve back) {
    Curve round = majorants.sum(back, body, end(lattice));
    Curve sofar = body;
    Curve ended = body.scaled(0, 0);
    double going = 1;
    for (int k = 0;
        k < Math.min(piece.atMost, MOST_ROUNDS) && going * sofar.mass() > majorants.negligible();
        k++) {
      ended = majorants.mix(1, ended, going * (1 - piece.chance), sofar);
      going *= piece.chance;
      sofar = majorants.sum(sofar, round, end(lattice));
    }
    return majorants.mix(1, ended, going, sofar);
  }

  /** Returns the rest of the project for the whole of it: nothing. */
  Curve noRest() {
    Lattice left = lattice.leftUntil(date());
    return majorants.over(new double[] {left.place(0)}, new double[] {1}, Integer.MAX_VALUE, 0);
  }

  /**
   * Returns the rest of the project for one part, on the lattice where the parts meet. A loop takes
   * at least its body's time, and may not need its way back at all.
   *
   * @param rest the rest for this piece
   * @param other the other part's raised curve
   */
  Curve restFor(int part, Curve rest, Curve other) {
    double share = part == 0 ? piece.chance : 1 - piece.chance;
    return switch (piece.kind) {
      case SERIES -> majorants.sum(other, rest, latestRest(part, meeting(part)));
      case ALL -> majorants.beside(rest, other, true);
      case FIRST -> majorants.beside(rest, other, false);
      case CHOICE ->
          rest.scaled(
              share, rest.floor() + (1 - share) * (majorants.value(other, rest) - rest.floor()));
      default -> part == 0 ? rest : Curve.ZERO.scaled(0, majorants.value(other, rest));
    };
  }

  /** Returns the last point of a rest that a part can meet: that of its shortest time. */
  private int latestRest(int part, Lattice on) {
    return 1 - (int) Math.floor(on.place(piece.parts.get(part).shortest));
  }

  /** Returns a rest from {@link #restFor} on the part's own lattice. */
  Curve lower(int part, Curve rest) {
    Lattice own = parts.get(part).lattice;
    return majorants.moved(
        rest, meeting(part).leftUntil(date()), own.leftUntil(date()), latestRest(part, own));
  }

  double value(Curve time, Curve rest) {
    return majorants.value(time, rest);
  }
}
