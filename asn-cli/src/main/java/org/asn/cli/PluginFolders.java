package org.asn.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.asn.model.InvalidInputException;
import org.asn.plugin.Plugins;

/** Loads the plugins in folders of jars, beside the built-in ones. */
final class PluginFolders {
  private PluginFolders() {}

  /** The class loader is never closed: its plugins are in use until the process ends. */
  static Plugins load(List<Path> folders, Console console) {
    if (folders.isEmpty()) {
      return BundledSchedules.addTo(Plugins.discover(PluginFolders.class.getClassLoader()));
    }
    List<URL> jars = new ArrayList<>();
    for (Path folder : folders) {
      List<Path> found = Files.isRegularFile(folder) ? List.of(folder) : list(folder);
      if (found.isEmpty()) {
        console.warn("--plugins " + folder + ": there are no jars in this folder.");
      }
      found.forEach(jar -> jars.add(open(jar)));
    }
    return BundledSchedules.addTo(discover(jars));
  }

  /** Loads one folder's plugins. */
  static Plugins load(Path folder) {
    return discover(list(folder).stream().map(PluginFolders::open).toList());
  }

  private static Plugins discover(List<URL> jars) {
    return Plugins.discover(
        new URLClassLoader(jars.toArray(new URL[0]), PluginFolders.class.getClassLoader()));
  }

  private static List<Path> list(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> isPluginJar(String.valueOf(file.getFileName())))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new InvalidInputException(
          "--plugins " + folder,
          "the folder cannot be read",
          "Name the folder that holds the jars");
    }
  }

  /** A Maven target folder also holds jars of sources and Javadoc, and a shaded jar's original. */
  private static boolean isPluginJar(String name) {
    return name.endsWith(".jar")
        && !name.endsWith("-sources.jar")
        && !name.endsWith("-javadoc.jar")
        && !name.startsWith("original-");
  }

  /** A class loader would pass over a broken jar in silence. */
  private static URL open(Path jar) {
    try {
      new JarFile(jar.toFile()).close();
      return jar.toUri().toURL();
    } catch (IOException e) {
      throw new InvalidInputException(
          jar.toString(),
          "this plugin failed to load: it is not a readable jar",
          "Rebuild or remove it");
    }
  }
}
