package org.asn.cli;

import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.asn.internal.text.Text;
import org.asn.io.internal.AtomicFiles;
import org.asn.io.internal.CsvOutput;
import org.asn.optimizer.BestPolicy;
import org.asn.optimizer.Rule;

/** Saves a policy's rules as JSON or CSV. */
final class RulesFile {
  private RulesFile() {}

  static void checkName(Path file) {
    if (!endsWith(file, ".json") && !endsWith(file, ".csv")) {
      throw BaseCommand.badOption(
          "--out " + file, "rules are saved as JSON or CSV", "End the name with .json or .csv");
    }
  }

  private static boolean endsWith(Path file, String ending) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }

  static Json figures(BestPolicy policy) {
    return new Json()
        .put("probability", policy.probability())
        .put("objective", policy.objective())
        .put("error", policy.error())
        .put("objectiveError", policy.objectiveError())
        .put("upperBound", policy.upperBound())
        .put("exact", policy.isExact())
        .put("dueDate", policy.network().dueDate())
        .put("budget", policy.network().budget());
  }

  static void write(BestPolicy policy, Path file) {
    if (endsWith(file, ".csv")) {
      List<List<String>> rows = rows(policy);
      AtomicFiles.write(file, out -> CsvOutput.write(out, rows));
    } else {
      Json json =
          figures(policy)
              .put("format", 1)
              .put("rules", policy.rules().stream().map(RulesFile::json).toList());
      AtomicFiles.write(
          file, out -> json.writeTo(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
    }
  }

  private static Json json(Rule rule) {
    List<Json> bands = new ArrayList<>();
    for (Rule.Band band : rule.bands()) {
      bands.add(
          new Json()
              .put("minTimeLeft", band.minTimeLeft())
              .put("maxTimeLeft", band.maxTimeLeft())
              .put("resource", band.level().amount())
              .put("level", band.level().index() + 1));
    }
    return new Json()
        .put("activity", rule.activity().id())
        .put("budgetLeft", rule.budgetLeft())
        .put("chance", rule.chance())
        .put("bands", bands);
  }

  private static List<List<String>> rows(BestPolicy policy) {
    List<String> resources = policy.network().resources();
    List<String> header = new ArrayList<>(List.of("activity", "name"));
    resources.forEach(resource -> header.add(("budget left " + resource).strip()));
    header.addAll(List.of("time left from", "time left under"));
    resources.forEach(resource -> header.add(("give " + resource).strip()));
    header.addAll(List.of("level", "level name"));
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (Rule rule : policy.rules()) {
      for (Rule.Band band : rule.bands()) {
        List<String> row = new ArrayList<>(List.of(rule.activity().id(), rule.activity().name()));
        resources.forEach(resource -> row.add(rule.budgetLeft().get(resource).toPlainString()));
        row.addAll(List.of(limit(band.minTimeLeft()), limit(band.maxTimeLeft())));
        resources.forEach(resource -> row.add(band.level().amount().get(resource).toPlainString()));
        row.addAll(
            List.of(String.valueOf(band.level().index() + 1), band.level().name().orElse("")));
        rows.add(row);
      }
    }
    return rows;
  }

  private static String limit(double time) {
    return Double.isFinite(time) ? Text.number(time) : "";
  }
}
