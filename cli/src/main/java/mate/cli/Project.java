package mate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import mate.builder.Application;
import mate.builder.Specification;
import mate.builder.Vmdf;
import mate.diagnostic.Diagnostics;
import mate.diagnostic.Failure;
import mate.files.Folders;
import mate.files.Hash;
import mate.firmware.Firmware;
import mate.firmware.Platform;
import mate.inject.Overrun;
import mate.script.Compilers;
import mate.script.Program;
import mate.script.Programs;
import mate.script.ProgramsFile;
import mate.script.Script;
import mate.script.ScriptFinder;
import mate.vm.Vm;
import org.jspecify.annotations.Nullable;

/** The VM that a command works on: a folder that was built, or a .vmsf file. */
record Project(Vm vm, Path path, @Nullable Specification specification) {

  static Project open(Path given, Console console) throws IOException {
    Path path = resolve(given);
    if (Files.isDirectory(path)) {
      return new Project(
          console.checked(diagnostics -> Vmdf.read(path.resolve(Vmdf.FILE_NAME), diagnostics)),
          path,
          null);
    }
    Specification specification =
        console.checked(diagnostics -> Specification.read(path, diagnostics));
    return new Project(specification.vm(), path, specification);
  }

  private static Path resolve(Path given) {
    if (Folders.nameOf(given).equals(Vmdf.FILE_NAME)) {
      return Folders.parentOf(given);
    }
    if (!Files.isDirectory(given) || Files.exists(given.resolve(Vmdf.FILE_NAME))) {
      return given;
    }
    List<Path> files =
        Folders.list(given).stream()
            .filter(file -> Folders.nameOf(file).toLowerCase(Locale.ROOT).endsWith(".vmsf"))
            .toList();
    if (files.size() == 1) {
      return files.get(0).normalize();
    }
    String where = given.toString().equals(".") ? "the working directory" : given.toString();
    throw Failure.usage(
        files.isEmpty()
            ? where + " holds no VM: neither a " + Vmdf.FILE_NAME + " nor a .vmsf file"
            : where + " holds several .vmsf files",
        "name a VM folder or a .vmsf file with --vm");
  }

  Firmware firmware(Platform platform, Console console) throws IOException {
    if (vm.original()) {
      throw Failure.usage(
          path + " was written by Maté 2.2, so it has no firmware that this release can build",
          "give --vm its .vmsf file; with <LANGUAGE NAME=\"tinyscript-classic\"> the opcodes stay"
              + " the same");
    }
    if (platform.isTinyOs()) {
      throw Failure.usage(
          platform + " is a TinyOS mote, which TinyOS's own tools install and emulate",
          "write the folder with `mate build`, and in it run `make "
              + platform
              + " install,ID`; to simulate, leave out --platform");
    }
    return Firmware.build(
        vm,
        specification == null ? Application.in(path) : Application.of(specification),
        platform,
        console::progress);
  }

  /**
   * The record is in the VM's folder. A .vmsf file shares that of the folder that it names, once
   * that is built, and until then has one among the user's own state.
   */
  ProgramsFile programs() throws IOException {
    String key = vm.name() + "-" + Hash.of(path.toRealPath().toString().getBytes(UTF_8));
    Path own = Folders.state().resolve(key).resolve(ProgramsFile.NAME);
    if (specification == null) {
      Path inFolder = path.resolve(ProgramsFile.NAME).normalize();
      return new ProgramsFile(Files.isWritable(path) || Files.exists(inFolder) ? inFolder : own);
    }
    boolean built =
        specification.namesFolder() && Files.exists(specification.folder().resolve(Vmdf.FILE_NAME));
    Path shared = built ? specification.folder().resolve(ProgramsFile.NAME) : own;
    return new ProgramsFile(Files.exists(own) && !Files.exists(shared) ? own : shared);
  }

  /** Reads the record afresh each time. A damaged one costs line numbers, and stops nothing. */
  Supplier<Programs> record(Console console) throws IOException {
    ProgramsFile file = programs();
    return () -> {
      try {
        return file.read();
      } catch (Failure damaged) {
        console.progress(String.valueOf(damaged.getMessage()).stripTrailing());
        return Programs.NONE;
      }
    };
  }

  /** With no arguments, the scripts are those beside the VM, or in its folder {@code scripts}. */
  Program compile(List<String> arguments, Programs onRecord, boolean force, Console console)
      throws IOException {
    return console.checked(
        diagnostics -> {
          Program program =
              Compilers.compile(vm, scripts(arguments, diagnostics), onRecord, diagnostics);
          Overrun.check(vm, program, force, diagnostics);
          return program;
        });
  }

  List<Script> scripts(List<String> arguments, Diagnostics diagnostics) {
    return ScriptFinder.find(
        vm, arguments.isEmpty() ? List.of(scriptFolder().toString()) : arguments, diagnostics);
  }

  Path scriptFolder() {
    Path home =
        specification == null ? path : Objects.requireNonNullElse(path.getParent(), Path.of("."));
    return Files.isDirectory(home.resolve("scripts")) ? home.resolve("scripts").normalize() : home;
  }
}
