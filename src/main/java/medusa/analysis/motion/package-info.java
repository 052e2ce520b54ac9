/** How the cells of each type move. Start with {@link medusa.analysis.motion.CellMotion}. */
package medusa.analysis.motion;
