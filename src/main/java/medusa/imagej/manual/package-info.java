/**
 * Shows the documentation that the jar holds in a window of its own. Start with {@link
 * medusa.imagej.manual.Manual}.
 */
package medusa.imagej.manual;
