package cazac.cli;

import cazac.catalogue.Build;
import cazac.dsp.BadInputException;
import cazac.io.ClosedPipeException;
import cazac.io.SampleType;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The {@code cazac} command. It exits with 0 when done, 2 on bad options or input, 141 on a closed
 * pipe, else 1.
 */
@Command(
    name = "cazac",
    description = "Generates and detects the sequences of cellular radio.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpAutoWidth = false,
    usageHelpWidth = 100,
    scope = ScopeType.INHERIT)
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    StandardError.install();
    HeapTrimmer.start();
    // Java cannot tell whether standard error is a terminal; the launcher can.
    boolean terminal = Boolean.getBoolean("cazac.terminal");
    Console console =
        new Console(System.in, new FileOutputStream(FileDescriptor.out), System.err, terminal);
    System.exit(run(console, true, args));
  }

  static int run(Console console, String... args) {
    return run(console, false, args);
  }

  private static int run(Console console, boolean ownsProcess, String... args) {
    return new Commands(console, args)
        .addTo(new CommandLine(new Main()))
        .registerConverter(SampleType.class, Main::sampleType)
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setOut(new PrintWriter(console.out(), true, StandardCharsets.UTF_8))
        .setErr(new PrintWriter(console.err(), true, StandardCharsets.UTF_8))
        .setParameterExceptionHandler((error, given) -> misused(console, error))
        .setExecutionStrategy(parsed -> execute(console, parsed, ownsProcess))
        .setExecutionExceptionHandler((error, command, parsed) -> failed(console, error))
        .execute(args);
  }

  private static int execute(Console console, ParseResult parsed, boolean ownsProcess) {
    ParseResult command = parsed;
    while (command.hasSubcommand()) {
      command = command.subcommand();
    }
    ClosedPipe pipe = new ClosedPipe(command);
    // A server outlives whoever has read its address, and a block that has failed.
    boolean serves = command.commandSpec().userObject() instanceof ServeCommand;
    if (ownsProcess) {
      Thread.setDefaultUncaughtExceptionHandler(
          (thread, error) -> uncaught(console, thread, error, serves));
    }
    if (ownsProcess && !serves) {
      pipe.watch();
    }
    try {
      return new CommandLine.RunLast().execute(parsed);
    } catch (RuntimeException | Error error) {
      if (cause(error, ClosedPipeException.class).isPresent()) {
        return pipe.end(console);
      }
      if (reportsOutOfMemory(console, error)) {
        return ExitCode.SOFTWARE;
      }
      // A class that reads an environment variable refuses it while Java loads the class.
      if (error instanceof ExceptionInInitializerError
          && error.getCause() instanceof BadInputException refusal) {
        console.warn(refusal.getMessage());
        return ExitCode.USAGE;
      }
      throw error;
    }
  }

  private static void uncaught(Console console, Thread thread, Throwable error, boolean goesOn) {
    if (!reportsOutOfMemory(console, error)) {
      console.err().print("Exception in thread \"" + thread.getName() + "\" ");
      error.printStackTrace(console.err());
    } else if (!goesOn) {
      System.exit(ExitCode.SOFTWARE);
    }
  }

  private static boolean reportsOutOfMemory(Console console, Throwable error) {
    Optional<OutOfMemoryError> full = cause(error, OutOfMemoryError.class);
    full.map(Limits::outOfMemory).ifPresent(console::warn);
    return full.isPresent();
  }

  private static <T> Optional<T> cause(Throwable error, Class<T> kind) {
    return Stream.iterate(error, Objects::nonNull, Throwable::getCause)
        .filter(kind::isInstance)
        .map(kind::cast)
        .findFirst();
  }

  private static SampleType sampleType(String name) {
    return SampleType.named(name)
        .orElseThrow(
            () ->
                new TypeConversionException(
                    "use one of " + List.of(SampleType.values()) + ", not " + name));
  }

  private static int misused(Console console, ParameterException error) {
    CommandLine command = error.getCommandLine();
    console.warn(error.getMessage());
    UnmatchedArgumentException.printSuggestions(error, console.err());
    if (!command.getSubcommands().isEmpty()) {
      command.usage(console.err());
    } else {
      console.err().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    }
    return ExitCode.USAGE;
  }

  /** The exit status for an exception. One that is our own fault is thrown on, for its trace. */
  static int failed(Console console, Exception error) throws Exception {
    Exception cause = error instanceof UncheckedIOException wrapped ? wrapped.getCause() : error;
    if (!(cause instanceof BadInputException
        || cause instanceof InvalidPathException
        || cause instanceof IOException)) {
      throw error;
    }
    console.warn(cause.getMessage());
    return cause instanceof IOException ? ExitCode.SOFTWARE : ExitCode.USAGE;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"cazac " + Build.version()};
    }
  }
}
