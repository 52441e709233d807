package mate.script;

import java.util.List;
import mate.diagnostic.Diagnostics;
import mate.vm.Vm;

/** A compiler for one of the languages that a VM can have. */
public interface Language {
  /**
   * Compiles scripts that are to join, or replace, those on record. Mistakes go to the diagnostics,
   * and a script that has one is left out of the result.
   */
  Program compile(Vm vm, List<Script> scripts, Programs onRecord, Diagnostics diagnostics);
}
