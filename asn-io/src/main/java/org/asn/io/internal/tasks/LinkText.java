package org.asn.io.internal.tasks;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.asn.io.internal.common.Notation;
import org.asn.io.internal.common.Numbers;
import org.asn.io.internal.common.TypedTime;
import org.asn.io.internal.common.Words;
import org.asn.model.Activity;
import org.asn.model.Link;
import org.asn.model.Network;
import org.asn.model.Predecessor;
import org.jspecify.annotations.Nullable;

/**
 * A cell of predecessors, as in {@code 3FS+2d; 4SS}, {@code A, B} or {@code Walls (SS+5)}.
 *
 * <p>Names may hold commas, signs and the letters of a link, so the text is cut where the parts are
 * tasks that exist, the longest first. An id in double quotes is taken as it stands.
 */
public final class LinkText {
  /**
   * One predecessor.
   *
   * @param target its id, name or number as typed, which may be unknown
   * @param link null if none is given
   * @param lag with its sign and unit, or empty
   */
  record Reference(String target, @Nullable Link link, String lag) {}

  private static final Set<String> NONE =
      Set.of(
          "",
          "none",
          "na",
          "nil",
          "null",
          "no",
          "start",
          "0",
          "keine",
          "nopredecessor",
          "nopredecessors");

  /** The links as Microsoft Project abbreviates them in German, French and Spanish. */
  private static final Map<String, Link> FOREIGN =
      Map.of(
          "ea", Link.FS, "aa", Link.SS, "ee", Link.FF, "ae", Link.SF, "fd", Link.FS, "dd", Link.SS,
          "df", Link.SF, "fc", Link.FS, "cc", Link.SS, "cf", Link.SF);

  private static final Pattern SUFFIX =
      Pattern.compile(
          "(?i)[ :]*+[(\\[]? *+(?<link>fs|ss|ff|sf|ea|aa|ee|ae|fd|dd|df|fc|cc|cf)?[)\\]]? *+[(\\[]?(?<word>(?:with )?lag:? *+)?"
              + "(?:(?<sign>[-+\u2013])? *+(?<lag>[\\d.][\\d.,/]*+(?:e[-+]?\\d++)?(?: ?%|[\\p{L}\\d. ]*?))(?: lag)?\\??)? *+[)\\]]?");
  private static final Pattern QUOTED =
      Pattern.compile("\\G *+\"((?:[^\"]++|\"\")*+)\"([^;\"]*+)(?:;|$)");
  private static final Pattern STRONG = Pattern.compile("[;|\\r\\n\u3001]");
  private static final Pattern WEAK = Pattern.compile(" *[&+] *| and | und ");
  private static final Pattern PLAIN_ID =
      Pattern.compile("[\\p{L}\\p{N}](?:[\\p{L}\\p{N}_. -]*[\\p{L}\\p{N}])?");

  /** The most characters of a link with its lag, and the most commas in a name. */
  private static final int LONGEST_SUFFIX = 40;

  private static final int MOST_COMMAS = 4;

  private final Predicate<String> known;

  /** Takes the test of whether a text refers to a task. */
  LinkText(Predicate<String> known) {
    this.known = known;
  }

  /** Returns the predecessors in a cell. What is not understood comes back as an unknown target. */
  List<Reference> parse(String typed) {
    List<Reference> found = new ArrayList<>();
    if (typed.startsWith("\"") && quoted(typed, found)) {
      return found;
    }
    if (typed.equals("-")
        || (!known.test(typed) && NONE.contains(Words.fold(typed)) && !typed.contains("?"))) {
      return List.of();
    }
    Reference whole = one(typed);
    if (whole != null) {
      return List.of(whole);
    }
    for (String part : STRONG.split(Words.narrow(typed), -1)) {
      List<String> pieces = List.of(part.split(",", -1));
      for (int from = 0; from < pieces.size(); ) {
        from = longest(pieces, from, found);
      }
    }
    return found;
  }

  private static boolean quoted(String text, List<Reference> found) {
    int end = 0;
    for (Matcher part = QUOTED.matcher(text);
        end < text.length() && part.find();
        end = part.end()) {
      Reference reference = with(part.group(1).replace("\"\"", "\""), part.group(2), true);
      if (reference == null) {
        break;
      }
      found.add(reference);
    }
    if (end < text.length()) {
      found.clear();
    }
    return !found.isEmpty();
  }

  /** Takes as many pieces as make one predecessor, and returns the position after them. */
  private int longest(List<String> pieces, int from, List<Reference> found) {
    for (int to = Math.min(pieces.size(), from + MOST_COMMAS + 1); to > from; to--) {
      Reference reference = one(Words.strip(String.join(",", pieces.subList(from, to))));
      if (reference != null) {
        found.add(reference);
        return to;
      }
    }
    String piece = Words.strip(Words.plainSpaces(pieces.get(from))).replaceFirst("^(and|&) ", "");
    boolean sum = piece.matches(".*\\+ *\\d.*");
    if (!piece.isEmpty()
        && !all(List.of(piece), found)
        && (sum || !all(List.of(WEAK.split(piece, -1)), found))
        && !all(List.of(piece.split(" +", -1)), found)) {
      found.add(new Reference(piece, null, ""));
    }
    return from + 1;
  }

  private boolean all(List<String> words, List<Reference> found) {
    List<Reference> references = words.stream().map(this::one).filter(Objects::nonNull).toList();
    return references.size() == words.size() && found.addAll(references);
  }

  private @Nullable Reference one(String text) {
    if (known.test(text)) {
      return new Reference(text, null, "");
    }
    for (int cut = text.length() - 1; cut > Math.max(0, text.length() - LONGEST_SUFFIX); cut--) {
      char next = text.charAt(cut);
      if (!Character.isDigit(next)
          && next != ','
          && next != '.'
          && text.charAt(cut - 1) != ' '
          && known.test(text.substring(0, cut))) {
        Reference reference = with(text.substring(0, cut), text.substring(cut), false);
        if (reference != null) {
          return reference;
        }
      }
    }
    return null;
  }

  private static @Nullable Reference with(String target, String suffix, boolean quoted) {
    Matcher parts = SUFFIX.matcher(Words.plainSpaces(Words.narrow(suffix)));
    if (suffix.length() > 2 * LONGEST_SUFFIX || !parts.matches()) {
      return null;
    }
    String code = parts.group("link");
    String lag = parts.group("lag") == null ? "" : parts.group("lag").strip();
    String sign = parts.group("sign") == null ? "" : parts.group("sign");
    Link link = code == null ? null : link(code);
    boolean numbered = target.chars().allMatch(c -> Character.isDigit(c) || c == '.');
    boolean hasUnit = lag.endsWith("%") || !TypedTime.split(lag).isEmpty();
    if (code != null && link == null) {
      link = numbered ? FOREIGN.get(code.toLowerCase(Locale.ROOT)) : null;
    }
    // "3FS+1,5" is two predecessors, and "2-4", "1+2" or "A 3" need not be a lag at all.
    boolean figure = hasUnit || lag.isEmpty() || Numbers.isPlain(lag);
    boolean meant =
        quoted
            || code != null
            || parts.group("word") != null
            || (!sign.isEmpty() && (hasUnit || (!numbered && sign.equals("+"))));
    if (!figure || !meant || (code != null && link == null)) {
      return null;
    }
    return new Reference(
        target, link, (lag.isEmpty() || sign.isEmpty() || sign.equals("+") ? "" : "-") + lag);
  }

  /** Returns the link that a text such as {@code SS} or {@code Start-to-Start} names, or null. */
  public static @Nullable Link link(String text) {
    String letters =
        Words.fold(text).replaceAll("finish|end", "f").replace("start", "s").replace("to", "");
    return letters.matches("[fs]{2}") ? Link.valueOf(letters.toUpperCase(Locale.ROOT)) : null;
  }

  /** Returns what writes the predecessors of a network's tasks. */
  public static LinkText of(Network network) {
    Set<String> keys = new HashSet<>();
    for (Activity task : network.activities()) {
      keys.add(TaskKeys.key(task.id()));
      keys.add(TaskKeys.key(task.name()));
    }
    return new LinkText(text -> keys.contains(TaskKeys.key(text)) || TaskKeys.number(text) >= 0);
  }

  /** Writes predecessors so that they read back as they are. */
  public String write(List<Predecessor> predecessors) {
    List<Reference> references = new ArrayList<>();
    for (Predecessor before : predecessors) {
      String lag = before.lag() == 0 ? "" : Notation.forTable(Numbers.write(before.lag()));
      references.add(
          new Reference(
              before.activity().id(),
              before.link() == Link.FS && lag.isEmpty() ? null : before.link(),
              lag));
    }
    String plain = join(references, false);
    boolean safe =
        references.stream().allMatch(reference -> PLAIN_ID.matcher(reference.target()).matches())
            && parse(plain).equals(references);
    return safe ? plain : join(references, true);
  }

  private static String join(List<Reference> references, boolean quoted) {
    StringJoiner text = new StringJoiner("; ");
    for (Reference reference : references) {
      String id =
          quoted ? '"' + reference.target().replace("\"", "\"\"") + '"' : reference.target();
      String sign = reference.lag().isEmpty() || reference.lag().startsWith("-") ? "" : "+";
      text.add(
          reference.link() == null ? id : id + " " + reference.link() + sign + reference.lag());
    }
    return text.toString();
  }
}
