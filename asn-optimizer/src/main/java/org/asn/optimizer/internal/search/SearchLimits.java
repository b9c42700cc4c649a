package org.asn.optimizer.internal.search;

/**
 * The amounts of work and memory at which a search changes its means. No result depends on them,
 * only its cost, so tests make them tiny to drive small networks through the code for large ones.
 *
 * @param firstSearch the multiplications that the depth-first search of all plans may take before
 *     they are split
 * @param searchShare what each later depth-first search may take, as a share of its bound's work
 * @param mostOpen the parts that wait in order of their bounds; further ones are taken depth first
 * @param mostStates the reserves that a bound tells apart at one node; others are rounded up
 * @param gridWork the multiplications that one bound may cost before its grid is left coarser
 * @param listedPaths up to this many paths, the evaluator scores each to find the worst
 * @param listedSteps up to this many durations in all combinations of a path's levels, the
 *     evaluator scores each combination
 * @param listedTies the tied plans that a lexicographic stage lists
 * @param checks the durations, in all plans together, that a {@link BoundCheck} may have scored
 */
public record SearchLimits(
    long firstSearch,
    double searchShare,
    long mostOpen,
    int mostStates,
    double gridWork,
    int listedPaths,
    int listedSteps,
    int listedTies,
    int checks) {

  /**
   * The limits in use. A core does about 2e9 multiplications a second, so the first search gets a
   * tenth of a second and a grid two seconds. An evaluator's step takes about 0.1 ms, so the lists
   * cost no more than the grid that would replace them. The system property {@code asn.checks}
   * turns the checking mode on.
   */
  public static final SearchLimits DEFAULT =
      new SearchLimits(
          200_000_000,
          0.5,
          Long.MAX_VALUE,
          4096,
          4e9,
          16,
          150,
          24,
          Integer.getInteger("asn.checks", 0));
}
