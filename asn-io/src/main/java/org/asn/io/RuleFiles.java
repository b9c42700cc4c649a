package org.asn.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.asn.format.ReadOptions;
import org.asn.io.internal.json.JsonRules;
import org.asn.io.internal.table.RuleTable;
import org.asn.model.InvalidInputException;
import org.asn.model.Network;
import org.asn.model.Problem;
import org.asn.model.RuleBook;

/** Sends a policy's rules to the reader or writer of their format. */
final class RuleFiles {
  private RuleFiles() {}

  static RuleBook read(
      InputStream in, Network network, ReadOptions options, Consumer<Problem> warnings)
      throws IOException {
    return switch (FormatChoice.recognise(in, FormatChoice.extension(options.sourceName()))) {
      case "json" -> JsonRules.read(in, network, options, warnings);
      case "csv", "tsv" -> RuleTable.read(in, network, options, warnings);
      default ->
          throw new InvalidInputException(
              "", "rules are kept as JSON or CSV", "Give a file from 'policy --out'");
    };
  }

  static void write(RuleBook rules, OutputStream out, String fileName) throws IOException {
    switch (FormatChoice.extension(fileName)) {
      case "json" -> JsonRules.write(rules, out);
      case "csv" -> RuleTable.write(rules, out);
      default ->
          throw new InvalidInputException(
              "", "rules are saved as JSON or CSV", "End the name with .json or .csv");
    }
  }
}
