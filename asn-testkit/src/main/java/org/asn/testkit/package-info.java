/**
 * Contract tests for plugins. Extend the class for your kind of plugin in your own tests, and JUnit
 * runs its checks against your plugin. Later versions may add checks.
 */
@org.jspecify.annotations.NullMarked
package org.asn.testkit;
