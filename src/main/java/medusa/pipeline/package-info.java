/**
 * What all runs share: the {@link medusa.pipeline.RunLog} through which a run speaks, and {@link
 * medusa.pipeline.OptionValues}, which turns texts into values. Each job is a class {@code *Run} in
 * a subpackage, with a record {@code Options}. No class here knows SciJava or opens a window.
 */
package medusa.pipeline;
