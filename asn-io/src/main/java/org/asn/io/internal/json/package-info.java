/** Networks, plans and progress as JSON. */
@org.jspecify.annotations.NullMarked
package org.asn.io.internal.json;
