package org.asn.io.internal.project;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.table.Columns;
import org.asn.io.internal.table.DataRows;
import org.asn.model.Correlation;
import org.asn.model.NetworkBuilder;

/**
 * Correlated groups in a table. A row above the header reads: correlation, the group's label, the
 * figure; and a column gives each activity's label. A row with only a figure takes in all.
 */
final class Correlations {
  /** What sets apart groups whose names are blank or alike. */
  private static final Pattern NUMBER = Pattern.compile("^\\(\\d+\\) ?");

  private Correlations() {}

  /** Returns each group's label in a table, from which {@link #read} gets its name back. */
  static List<String> labels(List<Correlation> groups) {
    Set<String> taken = new HashSet<>();
    List<String> labels = new ArrayList<>();
    for (Correlation group : groups) {
      String name = group.name();
      boolean plain =
          !Words.fold(name).isEmpty() && !NUMBER.matcher(name).find() && taken.add(key(name));
      labels.add(
          plain ? name : "(" + (labels.size() + 1) + ")" + (name.isEmpty() ? "" : " " + name));
    }
    return labels;
  }

  private static String key(String label) {
    return Words.strip(label).toLowerCase(Locale.ROOT);
  }

  static void read(DataRows rows, Collection<ActivityRows> activities, NetworkBuilder network) {
    Reading reading = rows.reading();
    List<List<Value>> given = rows.settings().rows("correlation");
    Map<String, List<ActivityRows>> members = new LinkedHashMap<>();
    for (ActivityRows activity : activities) {
      Value label = activity.detail("group");
      if (label != null) {
        members.computeIfAbsent(key(label.text()), key -> new ArrayList<>()).add(activity);
      }
    }
    for (List<Value> row : given) {
      boolean labelled =
          row.size() > 1 && Columns.hasDigits(row.get(1)) && !row.get(1).text().startsWith("# ");
      if (row.stream().noneMatch(Columns::hasDigits)) {
        reading.warning(
            row.get(0), "a correlation without a figure is ignored", "Give one from 0 to 1");
        continue;
      }
      Double figure = reading.share(row.get(labelled ? 1 : 0).as("correlation"));
      if (figure == null) {
        return;
      } else if (labelled) {
        List<ActivityRows> group = members.remove(key(row.get(0).text()));
        if (group == null) {
          reading.error(
              row.get(0),
              "no activity is in the group " + row.get(0).describe(),
              "Name it in their rows, in a column 'correlation group'");
        }
        network.correlation(
            NUMBER.matcher(row.get(0).text()).replaceFirst(""),
            figure,
            ids(group == null ? List.of() : group));
      } else if (given.size() > 1) {
        reading.error(
            row.get(0),
            "a correlation of all activities stands beside others",
            "Name its group in the cell before the figure");
      } else if (members.isEmpty()) {
        network.correlation(figure);
      } else {
        members.values().removeIf(group -> Columns.isBlank(label(group)));
        members
            .values()
            .forEach(group -> network.correlation(label(group).text(), figure, ids(group)));
        members.clear();
      }
    }
    for (List<ActivityRows> group : members.values()) {
      Value label = label(group);
      if (!Columns.isBlank(label)) {
        reading.error(
            label,
            "the group " + label.describe() + " has no correlation",
            "Put a row above the header with 'correlation', the group's name and a figure from 0 to 1");
      }
    }
  }

  private static Value label(List<ActivityRows> group) {
    return requireNonNull(group.get(0).detail("group"));
  }

  private static List<String> ids(List<ActivityRows> group) {
    return group.stream().map(activity -> activity.id).toList();
  }
}
