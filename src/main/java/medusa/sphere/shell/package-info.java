/**
 * Centers on a curved layer: the ellipsoid that is fitted to them, and their cells on it. Start
 * with {@link medusa.sphere.shell.Shell}.
 */
package medusa.sphere.shell;
