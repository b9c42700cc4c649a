/** Finding plugins: distributions, evaluators, allocation methods and file formats. */
@org.jspecify.annotations.NullMarked
package org.asn.plugin;
