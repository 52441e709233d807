package net.tinyos.script;

import java.io.Reader;
import java.io.StringWriter;
import mate.assembly.Bytecode;
import mate.assembly.Disassembler;
import mate.builder.Vmdf;
import mate.cli.Console;
import mate.cli.OldCommands;
import mate.diagnostic.Diagnostics;
import mate.diagnostic.SourceFile;
import mate.script.Compilers;
import mate.vm.Vm;
import mate.wire.Bytes;

/** Compiles one script on its own, as if no other handler shared its variables. */
public class TinyScriptCompiler {
  private final Vm vm;
  private String assembly = "";
  private Bytes code = Bytes.EMPTY;

  public TinyScriptCompiler(Configuration configuration) {
    vm = Vmdf.read(configuration.file(), new Diagnostics());
  }

  /** A mistake in the script is thrown, with the diagnostics as its message. */
  public void compile(Reader script) throws Exception {
    StringWriter text = new StringWriter();
    script.transferTo(text);
    SourceFile source = new SourceFile("script", text.toString());
    Bytecode compiled = Compilers.compileAlone(vm, source, new Diagnostics());
    assembly = Disassembler.list(vm, compiled, source);
    code = compiled.bytes();
  }

  public String getAssembly() {
    return assembly;
  }

  public byte[] getBytecodes() {
    return code.toArray();
  }

  /** The code in hex. */
  public String getByteString() {
    return code.toString();
  }

  /** Prints the assembly of the file that the one argument names. */
  public static void main(String[] arguments) {
    System.exit(OldCommands.run(Console.standard(), OldCommands::compiler, arguments));
  }
}
