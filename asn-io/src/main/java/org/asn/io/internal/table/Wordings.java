package org.asn.io.internal.table;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.asn.io.internal.common.MoneyUnit;
import org.asn.io.internal.common.SpanUnit;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.table.Vocabulary.Meaning;
import org.jspecify.annotations.Nullable;

/**
 * The many ways in which planners head a column. A label is reduced to the words that carry
 * meaning, in any order, so {@code Planned duration, best case} and {@code Best (days)} are one.
 * The result is only a proposal: the column's cells and its neighbours must bear it out.
 */
public final class Wordings {
  /** The rank of these meanings, which yield to those of the {@link Vocabulary}. */
  public static final int RANK = 3;

  private static final Set<String> NEUTRAL =
      Set.of(
          "case",
          "planned",
          "plan",
          "original",
          "orig",
          "normal",
          "regular",
          "takes",
          "take",
          "it",
          "ht",
          "excl",
          "incl",
          "ex",
          "vat",
          "net",
          "standard",
          "the",
          "a",
          "an",
          "task",
          "tasks",
          "activity",
          "activities",
          "immediate",
          "direct",
          "required",
          "needed",
          "approx",
          "working",
          "business",
          "calendar",
          "scenario",
          "estimates",
          "durations",
          "times",
          "dur",
          "percent",
          "pct",
          "percentage",
          "for",
          "s",
          "to");

  /** Each line gives a role and its names, the surest first. A bar starts a lower rank. */
  private static final String NAMES =
      """
      parameter:min = best, optimistic, opt, optim, optimist, min, minimum, low, lo, lowest, lower, lower bound, shortest, fastest, quickest, optimistisch, optimiste, optimista | early, least
      parameter:mode = most likely, most probable, probable, likely, likeliest, ml, mode, modal, realistic, wahrscheinlich, realistisch | best guess, usually, normally, typically, typical, nominal, usual, mid, middle, medium, central
      parameter:max = worst, pessimistic, pess, pessim, pes, pessimist, max, maximum, high, hi, highest, upper, upper bound, longest, slowest, pessimistisch, pessimiste, pessimista | late
      parameter:mean = mean, average, avg, \u03BC, mu
      parameter:sd = sd, std, stdev, st dev, std dev, deviation, std deviation, sigma, \u03C3
      parameter:variance = variance, var, \u03C32, sigma2, sd2
      parameter:p50 = median
      parameter:lambda = lambda, gamma, shape, \u03BB, pert weight, mode weight, pert lambda, pert shape, weight mode
      parameter:spread = plus minus, uncertainty, tolerance
      parameter:value = dauer, dur\u00E9e, duree, duraci\u00F3n, duracion, durata, duur, dura\u00E7\u00E3o | length, base, how long, deterministic, fixed | expected, te, pert, pert expected | baseline
      impact = impact, delay, schedule impact, delay if occurs, risk impact, risk delay
      resource = cost, costs, kosten, co\u00FBt, cout, costo, coste, custo | total cost, budgeted cost, budgeted total cost, base cost, fee, quote, option cost | fixed cost, baseline cost, mitigation cost, response cost
      name = vorgangsname, vorgang, aufgabe, t\u00E2che, nom de la t\u00E2che, nombre de tarea, tarea, actividad, activit\u00E9 | description, work item, work package, job, item name, step name, job name, deliverable, operation, what | work, item, summary, stage, primary
      id = code, act id, ref, reference, key, label, identifier, letter
      row = no, nr, num, number, n\u00BA, row, row number, row id, line, line no, sn, sl no, sr no, serial no, item no, step no, seq
      after = predecessor details | predecessors, predecessor, pred, preds, ipa, predecessor id, predecessor ids, after, depends on, dependencies, dependency, depends, dependent on, depends upon, deps, preceded by, preceding, precedence, precedents, prerequisites, prerequisite, prereq, prereqs, follows, must follow, comes after, starts after, start after, waits for, waiting on, blocked by, requires, needs, prior, previous, prior step, previous step, vorg\u00E4nger, pr\u00E9d\u00E9cesseurs, ant\u00E9c\u00E9dents, predecesoras, predecesores, predecessoras, predecessori, voorgangers
      successors = successors, successor, succ, successor details, followed by, blocks, blocking, precedes, nachfolger
      link = link, link type, dependency type, relationship, relationship type, relation, relation type
      lag = lag, lead lag
      not before = not before, start no earlier than, no earlier than, snet, start not before, start on or after, available from, release date, cannot start before
      constraint = constraint, constraint type, primary constraint
      constraint date = constraint date, primary constraint date
      start date = start, start date, begin, begin date, starts, scheduled start, anfang, d\u00E9but, comienzo, inicio | early start, earliest start, earliest start date
      finish date = finish, finish date, end, end date, ends, scheduled finish, ende, fin | early finish
      outline = outline level, outline, indent, indent level, wbs level, hierarchy, hierarchy level, depth
      wbs = wbs, wbs code, wbs no, wbs id, wbs number, outline number, psp
      parent = parent, parent id
      summary = is summary, summary row
      milestone = milestone, is milestone
      level name = option name, alternative, speed, method, variant, approach, mitigation, response
      distribution = distribution name, distr, probability distribution
      probability = probability occurring, chance happening, probability happening, branch chance, branch prob
      risk = risk chance, level chance, risk probability, risk likelihood, risk prob, occurrence, probability occurrence, chance occurrence, likelihood occurrence, delay probability, delay chance
      choice = choice, choice group, alternative group, one, outcome group
      weight = worth, weight
      rework = rework, rework probability, rework chance, rework prob, rework likelihood, rework rate, redo chance, redo probability, repeat probability, repeat chance, retest probability, retest chance
      back to = back, rework back, go back, goes back, rework from, redo from, return, repeat from, loop back
      at most = at most, rework at most, max repeats, max reworks, max rework, max loops, max retries, rework limit, repeat limit
      group = correlation group, correlation, correlated with, correlated group
      continuous = continuous
      step = step, step size, increment
      unit = unit, units, uom
      from = i, i node, node i, start event, tail event, from event, tail node, begin node, initial node
      to = j, j node, node j, finish node, end event, head event, head node, final node
      """;

  private static final Map<String, String> LETTERS =
      Map.of(
          "a", "min", "o", "min", "to", "min", "m", "mode", "tm", "mode", "b", "max", "p", "max",
          "tp", "max");

  private static final Set<String> CRASH =
      Set.of(
          "crash",
          "crashed",
          "crashing",
          "expedited",
          "expedite",
          "accelerated",
          "rush",
          "express",
          "faster",
          "rushed",
          "compressed",
          "fast");
  private static final Set<String> SAVED =
      Set.of(
          "max",
          "maximum",
          "limit",
          "by",
          "available",
          "allowed",
          "allowable",
          "possible",
          "reduction",
          "saved",
          "saving");
  private static final Set<String> EXTRA =
      Set.of("extra", "additional", "added", "incremental", "premium", "increase");

  private static final Pattern PERCENTILE =
      Pattern.compile(
          "[pq]0?(5|[1-9]\\d)|0?[1-9]\\d?(th|(st|nd|rd|th)?(percentile|pctl|confidence))|percentile[1-9]\\d?");
  private static final Pattern NUMBERED =
      Pattern.compile("(?:pred|predecessor|dependency|dependson)(\\d)");

  /** What makes a figure one for each day, piece or the like. */
  private static final Pattern RATE =
      Pattern.compile(
          "(?i)(?:/|\\bper\\b(?! cent)) *(\\p{L}[\\p{L}\\p{N}]*)|\\b(?:daily|hourly|weekly|monthly|annual|each)\\b|(?<=\\p{Ll})(?-i:Per\\p{Lu})|_per_");

  /** The words that make an estimate one of something else than the duration. */
  private static final Pattern OTHER_FIGURE =
      Pattern.compile(
          "costs?|price|spend|budget|rate|per|date|start|finish|end|effort|work|actual|remaining|baseline|impact|delay|risk|lag|qty|quantity|saving|log|weight|factor");

  private static final Map<String, Meaning> BY_WORDS = new HashMap<>();

  static {
    for (String line : NAMES.lines().toList()) {
      String[] sides = line.split(" = ", -1);
      String[] ranks = sides[1].split(" \\| ", -1);
      for (int rank = 0; rank < ranks.length; rank++) {
        for (String name : ranks[rank].split(", ", -1)) {
          Meaning meaning = new Meaning(sides[0], RANK + rank);
          BY_WORDS.putIfAbsent(name.replace(" ", ""), meaning);
          BY_WORDS.putIfAbsent(sorted(List.of(name.split(" ", -1))), meaning);
        }
      }
    }
  }

  private Wordings() {}

  private static String sorted(List<String> words) {
    return words.stream().sorted().collect(Collectors.joining());
  }

  /**
   * Returns what a label is likely to mean, or null.
   *
   * @param letters whether a, m and b, or o, m and p, stand for three estimates
   */
  public static @Nullable Meaning meaning(String label, boolean letters) {
    Heading heading = Heading.of(label);
    if (label.contains("\u00B1") || label.contains("+/-")) {
      return heading.words().size() > 1 ? null : parameter("spread");
    }
    if (label.matches("(5|[1-9]\\d) ?%")) {
      return parameter("p" + heading.whole());
    }
    if (letters && LETTERS.containsKey(heading.core())) {
      return parameter(LETTERS.get(heading.core()));
    }
    List<String> words = telling(heading.words());
    if (heading.words().isEmpty() || words.equals(List.of("cost"))) {
      // As in "Time (pessimistic)" and "Cost (crash)".
      for (String aside : heading.asides()) {
        boolean vague = SpanUnit.of(aside) != null || Words.fold(aside).equals("m");
        Meaning inner =
            vague && !(letters && aside.equals("m"))
                ? null
                : meaning(words.isEmpty() ? aside : aside + " cost", letters);
        if (inner != null && Columns.holdsNumbers(inner.role())) {
          return inner;
        }
      }
    }
    if (words.size() == 1
        && words.get(0).matches("total|complete|completion|lead|elapsed")
        && (heading.time() != null || heading.whole().matches(".*(time|duration).*"))) {
      return new Meaning(Vocabulary.PARAMETER + "value", RANK + 2);
    }
    if (words.isEmpty()) {
      return bare(label, heading);
    }
    if (words.contains("with") && words.contains("overtime")) {
      return crash(label, words.stream().filter(word -> !word.matches("with|overtime")).toList());
    }
    if (words.contains("slope") || words.stream().anyMatch(CRASH::contains)) {
      return crash(label, words);
    }

    Meaning meaning = named(words);
    // A symbol beside the words adds nothing, as in "Optimistic a".
    List<String> spelt = words.stream().filter(word -> !LETTERS.containsKey(word)).toList();
    meaning = meaning != null || spelt.isEmpty() ? meaning : named(spelt);
    meaning = meaning != null ? meaning : loosely(words);
    // "Rework time" is no chance of rework.
    boolean timed = heading.time() != null || heading.whole().matches(".*(time|duration).*");
    return meaning != null && timed && meaning.role().matches("rework|risk|probability|weight")
        ? null
        : meaning;
  }

  /** Finds a chance, or an estimate among words of no account, as in "Optimistic completion". */
  private static @Nullable Meaning loosely(List<String> words) {
    if (words.stream().anyMatch(word -> word.matches("occur.*|happen.*"))
        && words.stream()
            .allMatch(word -> word.matches("occur.*|happen.*|prob.*|chance|likelihood|p|risk"))) {
      return new Meaning("risk", RANK + 1);
    }
    List<String> telling =
        words.stream()
            .filter(word -> word.matches("optimistic|pessimistic|likely|probable|best|worst"))
            .toList();
    if (telling.size() != 1 || words.stream().anyMatch(OTHER_FIGURE.asMatchPredicate())) {
      return null;
    }
    return new Meaning(requireNonNull(BY_WORDS.get(telling.get(0))).role(), RANK + 2);
  }

  private static List<String> telling(List<String> words) {
    return words.stream().filter(word -> !NEUTRAL.contains(word)).toList();
  }

  /** Judges a label that has only neutral words, such as "Normal time", "Days" or "#". */
  private static @Nullable Meaning bare(String label, Heading heading) {
    String whole = heading.whole();
    if (whole.isEmpty() || whole.equals("task") || whole.equals("activity")) {
      return label.contains("#") ? new Meaning("row", RANK) : null;
    }
    if (whole.equals("scenario")) {
      return new Meaning("level name", RANK);
    }
    if (whole.equals("tasks") || whole.equals("activities")) {
      return new Meaning("activity", RANK);
    }
    if (whole.contains("dur")
        || whole.contains("time")
        || whole.contains("est")
        || whole.equals("normal")) {
      return parameter("value");
    }
    if (whole.matches("planned|plan|standard|regular|original")) {
      return new Meaning(Vocabulary.PARAMETER + "value", RANK + 2);
    }
    // "Weeks" holds durations, but "Week" says when.
    boolean plural =
        heading.time() != null
            && (whole.endsWith("s")
                || whole.equals("tage")
                || !heading.words().isEmpty()
                || !heading.asides().isEmpty());
    return plural ? new Meaning(Vocabulary.PARAMETER + "value", RANK + 1) : null;
  }

  private static @Nullable Meaning named(List<String> words) {
    String joined = String.join("", words);
    for (String word : Stream.concat(Stream.of(joined), words.stream()).toList()) {
      Matcher percentile = PERCENTILE.matcher(word);
      if (percentile.matches() && (word.equals(joined) || isEstimate(joined.replace(word, "")))) {
        return parameter("p" + Integer.parseInt(word.replaceAll("\\D", "")));
      }
    }
    Matcher numbered = NUMBERED.matcher(joined);
    if (numbered.matches()) {
      return new Meaning("after:" + numbered.group(1), RANK);
    }
    Meaning listed = BY_WORDS.getOrDefault(joined, BY_WORDS.get(sorted(words)));
    boolean links =
        joined.matches(".*(predec|depend|prereq|wait|after|follows|finishedfirst|donefirst).*")
            && !joined.matches(".*(type|lag|count|cost|independ|external|note|risk).*");
    return listed == null && links && !joined.endsWith("wait")
        ? new Meaning("after", RANK + 2)
        : listed;
  }

  private static boolean isEstimate(String name) {
    Meaning meaning = BY_WORDS.get(name);
    return meaning != null && meaning.role().matches("parameter:(min|mode|max|p50)");
  }

  private static @Nullable Meaning crash(String label, List<String> words) {
    List<String> rest =
        words.stream().filter(word -> !CRASH.contains(word) && !word.equals("total")).toList();
    boolean cost =
        rest.contains("cost")
            || rest.contains("costs")
            || rest.contains("price")
            || !Heading.of(label).money().equals(MoneyUnit.NONE);
    if (rest.contains("slope") || (!rate(label).isEmpty() && (cost || rest.isEmpty()))) {
      return new Meaning("crash slope", RANK);
    }
    if (cost || rest.contains("premium")) {
      boolean extra =
          rest.stream().anyMatch(EXTRA::contains)
              || Heading.of(label).asides().stream().anyMatch(a -> EXTRA.contains(Words.fold(a)));
      return extra || rest.size() <= 1
          ? new Meaning(extra ? "crash extra" : "crash cost", RANK)
          : null;
    }
    if (rest.isEmpty()) {
      return new Meaning("crash:value", RANK);
    }
    if (SAVED.containsAll(rest)) {
      return new Meaning("crash limit", RANK);
    }
    Meaning estimate = named(rest);
    return estimate != null && estimate.role().startsWith(Vocabulary.PARAMETER)
        ? new Meaning(estimate.role().replace(Vocabulary.PARAMETER, "crash:"), RANK)
        : null;
  }

  private static Meaning parameter(String name) {
    return new Meaning(Vocabulary.PARAMETER + name, RANK);
  }

  /** Returns the words that make a label a rate, such as {@code /day}; else empty. */
  public static String rate(String label) {
    for (Matcher rate = RATE.matcher(label); rate.find(); ) {
      String per = rate.group(1);
      // "Cost / EUR" gives a unit, and "Cost / price" a second name.
      if (per == null
          || SpanUnit.of(per) != null
          || (per.length() < 3
              || (MoneyUnit.of(per) == null
                  && !per.matches(
                      "(?i)price|budget|amount|task|activity|option|level|cost|duration|time|chance|likelihood|probability|lag|lead")))) {
        return rate.group();
      }
    }
    return "";
  }
}
