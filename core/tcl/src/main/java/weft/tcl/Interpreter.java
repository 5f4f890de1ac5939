package weft.tcl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostics;
import weft.base.FileProblem;
import weft.base.SourceFile;
import weft.base.Span;
import weft.base.Spelling;
import weft.base.Workers;

/**
 * A real Tcl interpreter with commands written in Java.
 *
 * <p>Whatever evaluates Tcl throws {@link TclError} if that fails, and {@link ScriptExit} at {@code
 * exit}. A handler may throw these too, or {@link weft.base.Stop} after reporting its errors, which
 * a script sees as a Tcl error. Any other exception ends the script and is thrown again outside.
 */
public final class Interpreter {
  private static final String INSTALL_HELP =
      "install it with 'apt install libtcl8.6', 'dnf install tcl' or 'brew install tcl-tk', or set "
          + Library.OVERRIDE
          + " to the library file";

  private final Console console;
  private final List<Command> handlers = new ArrayList<>();
  private final SortedMap<String, Command> commands = new TreeMap<>();
  private final ScriptPlaces places = new ScriptPlaces();
  private final NativeInterpreter tcl;
  private final Evaluation evaluation;
  private Consumer<Call> observer = _ -> {};
  private List<String> keptProcedures = List.of();

  private Interpreter(Library library, Console console) {
    this.console = console;
    tcl = new NativeInterpreter(library, this::dispatch);
    evaluation = new Evaluation(tcl, places);
  }

  /**
   * Loads Tcl and gives a job a new interpreter, on a thread with a deep stack. The interpreter may
   * be used only on that thread, until the job returns.
   *
   * @throws TclError if Tcl is not installed, or the job throws one
   */
  public static <R> R run(Console console, Function<Interpreter, R> job) {
    return run(Library.candidates(), console, job);
  }

  static <R> R run(List<String> libraryFiles, Console console, Function<Interpreter, R> job) {
    Library library = Library.load(libraryFiles);
    if (library == null) {
      throw notInstalled("cannot load " + String.join(" or ", libraryFiles));
    }
    return Workers.withDeepStack(() -> new Interpreter(library, console).perform(job));
  }

  private <R> R perform(Function<Interpreter, R> job) {
    try (tcl) {
      if (tcl.initialize() != NativeInterpreter.OK) {
        throw notInstalled(tcl.result().lines().findFirst().orElse(""));
      }
      StandardCommands.defineIn(this);
      onUnknown(this::refuseUnknown);
      eval(startupScript());
      try {
        return job.apply(this);
      } finally {
        tcl.evalText("::weft::end");
      }
    }
  }

  private static TclError notInstalled(String reason) {
    return new TclError(TclProblem.NO_LIBRARY.at(null, reason).withHelp(INSTALL_HELP));
  }

  private static String startupScript() {
    try (InputStream in = requireNonNull(Interpreter.class.getResourceAsStream("startup.tcl"))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Console console() {
    return console;
  }

  /** Adds a command, replacing any of the same name. */
  public void define(Command command) {
    handlers.add(command);
    for (String name : command.names()) {
      if (keptProcedures.contains("::" + name)) {
        continue;
      }
      tcl.createCommand(name.startsWith("::") ? name : "::" + name, handlers.size() - 1);
      if (!name.startsWith("::weft::")) {
        commands.put(name, command);
      }
    }
  }

  /** Runs code that defines commands, leaving out those that a script has a procedure for. */
  public void keepingProcedures(Runnable defining) {
    keptProcedures = split(invoke("::info", "procs", "::*"));
    try {
      defining.run();
    } finally {
      keptProcedures = List.of();
    }
  }

  /** The commands defined in Java, under each of their names. */
  public SortedMap<String, Command> commands() {
    return Collections.unmodifiableSortedMap(commands);
  }

  /** The names of all commands in scope: Tcl's, the scripts' and ours. */
  public List<String> commandNames() {
    return split(invoke("::info", "commands"));
  }

  /**
   * Sets what happens when a command does not exist; by default it is an error. The first of the
   * call's words is the name that was not found.
   */
  public void onUnknown(Function<Call, String> handler) {
    define(Command.named("::weft::unknown", "").rawWords("COMMAND...").returns(handler));
  }

  /** Has each call of one of {@link #commands} shown to an observer before it runs. */
  public void onCall(Consumer<Call> observer) {
    this.observer = observer;
  }

  /** The help for a command that does not exist, or null if there is none to give. */
  public @Nullable String unknownCommandHelp(String name) {
    if (name.matches("[0-9:*?]+")) {
      return "brackets run a command; write a name that holds them in braces, as {data[0]}";
    }
    return Spelling.suggestion(name, commandNames());
  }

  private String refuseUnknown(Call call) {
    String name = call.words().isEmpty() ? "" : call.words().getFirst();
    throw call.errorAt(name, TclProblem.UNKNOWN_COMMAND, name).withHelp(unknownCommandHelp(name));
  }

  /** Reads a script file as {@link SourceFile} does, and evaluates it in the current scope. */
  public String source(Path file) {
    Diagnostics problems = new Diagnostics();
    SourceFile script = SourceFile.read(file, where(), problems);
    if (script == null) {
      throw new TclError(problems.all().getFirst());
    }
    return source(script);
  }

  /**
   * Evaluates a script in the current scope, so that its commands know their places.
   *
   * <p>Tcl keeps line numbers only for what it reads from a file itself. Where it would not get the
   * decoded text from the original, it is given a copy, whose first line deletes the copy and
   * corrects {@code info script}.
   */
  public String source(SourceFile script) {
    ScriptFiles.checkDepth(script);
    String original = invoke("::file", "normalize", path(script.name()).toString());
    remember(original, script);
    String file = original;
    if (!ScriptFiles.holds(original, script.text())) {
      String disguise = "::file delete [::info script]; ::info script " + TclText.word(original);
      String copy = invoke("::weft::copy", disguise + "; ::list; " + script.text());
      file = invoke("::file", "normalize", copy);
      remember(file, script);
    }
    String evaluated = file;
    return evaluation.value(() -> tcl.evalFile(evaluated), script);
  }

  private void remember(String tclName, SourceFile script) {
    places.add(tclName, script);
    setVariable("::weft::scripts(" + tclName + ")", "");
  }

  /** The scripts evaluated so far. */
  public List<SourceFile> scripts() {
    return places.scripts();
  }

  /** Evaluates text that is in no file, in the current scope. */
  public String eval(String script) {
    ScriptFiles.checkDepth(SourceFile.of("<command>", script));
    return evaluation.value(() -> tcl.evalText(script), null);
  }

  /** Runs one command with exactly these words; nothing in them is substituted. */
  public String invoke(String... words) {
    return evaluation.value(() -> tcl.evalWords(List.of(words)), null);
  }

  boolean runBody(long body) {
    return evaluation.loopBody(() -> tcl.evalWords(List.of("::uplevel", "0"), body));
  }

  /** Whether a script closes all its braces, brackets and quotes. */
  public boolean isComplete(String script) {
    return ScriptFiles.isTooDeep(script) || invoke("::info", "complete", script).equals("1");
  }

  public boolean isList(String text) {
    return tcl.split(text) != null;
  }

  /** The elements of a Tcl list. {@link TclText#list} builds one. */
  public List<String> split(String list) {
    List<String> elements = tcl.split(list);
    if (elements == null) {
      throw new TclError(TclProblem.BAD_VALUE.at(where(), "the value", "a Tcl list", list));
    }
    return elements;
  }

  /** A variable of the current scope (of the global one if it starts with "::"), or null. */
  public @Nullable String variable(String name) {
    boolean exists = invoke("::info", "exists", name).equals("1");
    return exists && invoke("::array", "exists", name).equals("0") ? invoke("::set", name) : null;
  }

  public void setVariable(String name, String value) {
    invoke("::set", name, value);
  }

  /**
   * A script that gives another interpreter the variables and procedures that scripts made here.
   */
  public String definitions() {
    return invoke("::weft::definitions", "::");
  }

  /** Changes the current folder of the process, until the interpreter's job ends. */
  public void changeFolder(Path folder) {
    invoke("::cd", folder.toString());
  }

  /** A file name as the script means it: absolute, starting from the script's current folder. */
  public Path path(String name) {
    try {
      return Path.of(invoke("::pwd")).resolve(name);
    } catch (InvalidPathException e) {
      throw new TclError(FileProblem.UNREADABLE.at(where(), name, e.getReason()));
    }
  }

  /** The innermost running command that stands in a script file. */
  public @Nullable Span where() {
    return evaluation.where();
  }

  /**
   * Makes the running script fail with {@link TclProblem#INTERRUPTED}, past any {@code catch}. Safe
   * from any thread, and without effect when nothing runs.
   */
  public void interrupt() {
    evaluation.interrupt();
  }

  private int dispatch(int handler, long[] objects) {
    return evaluation.command(() -> run(handlers.get(handler), objects));
  }

  private String run(Command command, long[] objects) {
    List<String> words = tcl.texts(objects);
    boolean listed = commands.containsKey(command.name());
    if (listed && words.size() == 2 && words.getLast().equals("-help")) {
      console.out().println(command.usage());
      return "";
    }
    Call call = new Call(this, command, words, objects);
    if (listed) {
      observer.accept(call);
    }
    return command.handler().apply(call);
  }
}
