package org.asn.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.asn.distribution.DistributionType;
import org.asn.evaluation.Evaluator;
import org.asn.format.NetworkFormat;
import org.asn.method.AllocationMethod;
import org.asn.plugin.Plugin;
import org.asn.plugin.Plugins;
import picocli.CommandLine.Command;

@Command(
    name = "plugins",
    description = "List the distributions, evaluators, methods and file formats.",
    footer = {"  asn plugins", "  asn plugins --plugins custom-plugins/target"})
final class PluginsCommand extends BaseCommand {
  @Override
  Result run(Console console, Plugins plugins) {
    Map<String, List<? extends Plugin>> kinds = new LinkedHashMap<>();
    kinds.put("Distributions", plugins.all(DistributionType.class));
    kinds.put("Evaluators", plugins.all(Evaluator.class));
    kinds.put("Methods", plugins.all(AllocationMethod.class));
    kinds.put("Formats", plugins.all(NetworkFormat.class));
    return result(
        () -> {
          Json json = new Json();
          kinds.forEach(
              (kind, all) ->
                  json.put(
                      kind.toLowerCase(Locale.ROOT),
                      all.stream().map(PluginsCommand::json).toList()));
          return json;
        },
        out -> {
          out.println("Add your own with --plugins DIR.");
          kinds.forEach(
              (kind, all) -> {
                Table table = new Table("name", "what it is");
                all.forEach(
                    plugin -> table.add(plugin.name(), plugin.description() + details(plugin)));
                table.print(out, kind);
              });
        });
  }

  private static Json json(Plugin plugin) {
    Json json = new Json().put("name", plugin.name()).put("description", plugin.description());
    if (plugin instanceof DistributionType type) {
      json.put("parameters", type.parameterNames());
    }
    if (plugin instanceof NetworkFormat format) {
      json.put("extensions", format.extensions())
          .put("reads", format.canRead())
          .put("writes", format.canWrite());
    }
    return json;
  }

  private static String details(Plugin plugin) {
    if (plugin instanceof DistributionType type) {
      return " (" + String.join(", ", type.parameterNames()) + ")";
    }
    if (plugin instanceof NetworkFormat format && format.canRead() != format.canWrite()) {
      return format.canRead() ? " (read only)" : " (write only)";
    }
    return "";
  }
}
