package org.asn.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import org.asn.format.NetworkFormat;
import org.asn.format.ReadOptions;
import org.asn.model.InvalidInputException;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.plugin.Plugins;

/**
 * Stands in for the schedule plugin in the folder {@code schedules} beside {@code asn.jar}. Its
 * jars are opened only to read a schedule, so other commands do not wait for them.
 */
final class BundledSchedules implements NetworkFormat {
  private static final String NAME = "schedule";

  private final Path folder;

  private BundledSchedules(Path folder) {
    this.folder = folder;
  }

  /** Adds the stand-in, if the folder is there and the plugin itself is not. */
  static Plugins addTo(Plugins plugins) {
    CodeSource jar = BundledSchedules.class.getProtectionDomain().getCodeSource();
    if (jar == null || plugins.find(NetworkFormat.class, NAME).isPresent()) {
      return plugins;
    }
    try {
      Path folder = Path.of(jar.getLocation().toURI()).resolveSibling("schedules");
      return Files.isDirectory(folder) ? plugins.with(new BundledSchedules(folder)) : plugins;
    } catch (URISyntaxException | IllegalArgumentException e) {
      return plugins; // The jar is not in a folder. Reading a schedule will say what to add.
    }
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Microsoft Project and Primavera schedules, also as XML";
  }

  @Override
  public List<String> extensions() {
    return List.of("mpp", "mpt", "xer", "pmxml");
  }

  @Override
  public boolean canWrite() {
    return false;
  }

  @Override
  public void read(InputStream in, NetworkBuilder network, ReadOptions options) throws IOException {
    try {
      PluginFolders.load(folder)
          .find(NetworkFormat.class, NAME)
          .orElseThrow(this::incomplete)
          .read(in, network, options);
    } catch (NoClassDefFoundError e) {
      throw incomplete();
    }
  }

  private InvalidInputException incomplete() {
    return new InvalidInputException(
        "",
        "the folder " + folder + " lacks some of its jars",
        "Copy it whole, or build ASN again");
  }

  @Override
  public void write(Network network, OutputStream out) {
    throw new InvalidInputException("", "schedules are only read", "Write a table or JSON");
  }
}
