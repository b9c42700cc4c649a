package org.asn.format;

import java.nio.charset.Charset;
import java.util.Optional;
import org.asn.plugin.Plugins;
import org.jspecify.annotations.Nullable;

/** What a {@link NetworkFormat} needs besides the bytes. Immutable. */
public final class ReadOptions {
  private final Plugins plugins;
  private final String sourceName;
  private final @Nullable Charset encoding;
  private final @Nullable String project;

  private ReadOptions(
      Plugins plugins, String sourceName, @Nullable Charset encoding, @Nullable String project) {
    this.project = project;
    this.plugins = plugins;
    this.sourceName = sourceName;
    this.encoding = encoding;
  }

  /** Returns the options for reading a source, whose name is used in messages. */
  public static ReadOptions of(Plugins plugins, String sourceName) {
    return new ReadOptions(plugins, sourceName, null, null);
  }

  /** Returns these options with the text encoding that the user named. */
  public ReadOptions withEncoding(Charset encoding) {
    return new ReadOptions(plugins, sourceName, encoding, project);
  }

  /** Returns these options with the project that the user chose, for a file that holds several. */
  public ReadOptions withProject(String project) {
    return new ReadOptions(plugins, sourceName, encoding, project);
  }

  /** Returns the id or name of the project to read, if the user chose one. */
  public Optional<String> project() {
    return Optional.ofNullable(project);
  }

  /** Returns the plugins, whose {@link Plugins#distribution} makes the durations. */
  public Plugins plugins() {
    return plugins;
  }

  /** Returns the name of the file, for messages. */
  public String sourceName() {
    return sourceName;
  }

  /** Returns the text encoding, if the user named one. */
  public Optional<Charset> encoding() {
    return Optional.ofNullable(encoding);
  }
}
