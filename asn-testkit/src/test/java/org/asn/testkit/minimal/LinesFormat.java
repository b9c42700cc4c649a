package org.asn.testkit.minimal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.asn.distribution.Definition;
import org.asn.distribution.Parameters;
import org.asn.format.NetworkFormat;
import org.asn.format.ReadOptions;
import org.asn.model.Activity;
import org.asn.model.ActivityBuilder;
import org.asn.model.Amount;
import org.asn.model.InvalidInputException;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.model.Problem;

/** The due date and the budget, then a line for each activity, with tabs between the fields. */
public class LinesFormat implements NetworkFormat {
  @Override
  public String name() {
    return "lines";
  }

  @Override
  public void read(InputStream in, NetworkBuilder network, ReadOptions options) throws IOException {
    List<String> lines = new String(in.readAllBytes(), UTF_8).lines().toList();
    try {
      network.dueDate(Double.parseDouble(lines.get(0))).budget(Amount.parse(lines.get(1)));
      for (String line : lines.subList(2, lines.size())) {
        List<String> cells = Splitter.on('\t').splitToList(line);
        network.activity(
            cells.get(0),
            cells.get(1),
            cells.get(2),
            activity -> {
              activity.probability(Double.parseDouble(cells.get(3)));
              cells.stream().skip(4).forEach(level -> readLevel(level, activity, options));
            });
      }
    } catch (NumberFormatException | IndexOutOfBoundsException e) {
      network.error(Problem.of(options.sourceName(), "a field is missing or no number", ""));
    }
  }

  private static void readLevel(String level, ActivityBuilder activity, ReadOptions options) {
    List<String> words = Splitter.on(' ').splitToList(level);
    Parameters parameters = Parameters.none();
    for (int i = 2; i < words.size(); i += 2) {
      parameters = parameters.with(words.get(i), Double.parseDouble(words.get(i + 1)));
    }
    activity.level(
        Amount.parse(words.get(0)), options.plugins().distribution(words.get(1), parameters));
  }

  @Override
  public void write(Network network, OutputStream out) throws IOException {
    if (network.sinks().stream().anyMatch(sink -> sink.weight() != 1)) {
      throw cannotHold("weights");
    }
    StringBuilder text = new StringBuilder(network.dueDate() + "\n" + network.budget());
    for (Activity a : network.activities()) {
      text.append("\n" + a.id() + "\t" + a.from() + "\t" + a.to() + "\t" + a.probability());
      for (Level level : a.levels()) {
        Definition duration = level.duration().definition().orElseThrow(() -> cannotHold("code"));
        text.append("\t" + level.amount() + " " + duration.type());
        for (String name : duration.parameters().names()) {
          text.append(" " + name + " " + duration.parameters().number(name));
        }
      }
    }
    out.write(text.toString().getBytes(UTF_8));
  }

  private static InvalidInputException cannotHold(String what) {
    return new InvalidInputException("", "this format cannot hold " + what, "Use JSON");
  }
}
