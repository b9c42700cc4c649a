package org.asn.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.asn.model.InvalidInputException;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.plugin.Plugin;

/**
 * A plugin that reads or writes networks in one file format. Implementations must be thread-safe.
 */
public interface NetworkFormat extends Plugin {
  /** Returns the file name endings, in lower case and without a dot. By default, the name. */
  default List<String> extensions() {
    return List.of(name());
  }

  /** Returns whether {@link #read} is supported. */
  default boolean canRead() {
    return true;
  }

  /** Returns whether {@link #write} is supported. */
  default boolean canWrite() {
    return true;
  }

  /**
   * Puts a file's contents into a builder, which the caller builds. Pass each problem to {@link
   * NetworkBuilder#error} and carry on, so that the user sees them all at once. The caller closes
   * the stream.
   *
   * @throws InvalidInputException if nothing more can be read
   * @throws IOException if the stream fails
   */
  void read(InputStream in, NetworkBuilder network, ReadOptions options) throws IOException;

  /**
   * Writes a network. The caller closes the stream.
   *
   * @throws InvalidInputException if the format cannot hold this network
   * @throws IOException if the stream fails
   */
  void write(Network network, OutputStream out) throws IOException;
}
