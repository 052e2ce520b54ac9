package medusa.imagej.boot;

import medusa.work.Internal;
import org.scijava.Priority;
import org.scijava.module.Module;
import org.scijava.module.ModuleItem;
import org.scijava.module.process.AbstractPreprocessorPlugin;
import org.scijava.module.process.PreprocessorPlugin;
import org.scijava.plugin.Plugin;

/**
 * Keeps SciJava from asking for the inputs of Medusa's commands, and from displaying their outputs.
 * It comes first, when only a script can have set an input.
 *
 * <p>A {@code DynamicCommand} could do this itself, but {@code CommandService.run} returns null for
 * one, and so a script would not get its outputs.
 */
@Internal
@Plugin(type = PreprocessorPlugin.class, priority = Priority.FIRST)
public final class CallPreprocessor extends AbstractPreprocessorPlugin {
  @Override
  public void process(Module module) {
    if (!(module.getDelegateObject() instanceof Preparable)) {
      return;
    }
    boolean scripted = false;
    for (ModuleItem<?> input : module.getInfo().inputs()) {
      scripted |= module.isInputResolved(input.getName());
      module.resolveInput(input.getName());
    }
    module.getInfo().outputs().forEach(output -> module.resolveOutput(output.getName()));
    ((Preparable) module.getDelegateObject()).prepare(scripted);
  }
}
