package weft.tcl;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.tcl.Library.Function;

/**
 * One {@code Tcl_Interp}, in terms of Java strings. Tcl binds it to the thread that made it; only
 * {@link #unwind} may be called from another.
 */
final class NativeInterpreter implements AutoCloseable {
  static final int OK = 0;
  static final int ERROR = 1;
  static final int RETURN = 2;
  static final int BREAK = 3;
  static final int CONTINUE = 4;

  private static final int UP_TO_NUL = -1;
  private static final int CANCEL_UNWIND = 0x100000;
  private static final int STANDARD_OUTPUT = 1 << 2;
  private static final int STANDARD_ERROR = 1 << 3;
  private static final MemorySegment MEMORY = MemorySegment.NULL.reinterpret(Long.MAX_VALUE);

  /** Receives every call of a command that was made with {@link #createCommand}. */
  interface Dispatcher {
    /** Returns a completion code, and must not throw. The words are Tcl objects. */
    int dispatch(int command, long[] words);
  }

  private final Library library;
  private final Thread owner = Thread.currentThread();
  private final Arena arena = Arena.ofConfined();

  /** Two slots for functions that answer through pointers. */
  private final MemorySegment answers = arena.allocate(2 * Long.BYTES, Long.BYTES);

  private final long utf8 = arena.allocateFrom("utf-8").address();
  private final boolean isTcl9;
  private final long interpreter;
  private final long commandProcedure;

  NativeInterpreter(Library library, Dispatcher dispatcher) {
    this.library = library;
    call(Function.GET_VERSION, answers.address());
    isTcl9 = answers.get(JAVA_INT, 0) >= 9;
    call(Function.FIND_EXECUTABLE);
    call(Function.SET_SYSTEM_ENCODING, 0, utf8);
    interpreter = call(Function.CREATE_INTERP);
    commandProcedure =
        Library.pointerTo(
            (command, _, count, words) -> dispatcher.dispatch((int) command, objects(words, count)),
            arena);
    keepOpen(STANDARD_OUTPUT);
    keepOpen(STANDARD_ERROR);
  }

  /** The descriptor is Java's too, so a script's {@code close stdout} must not reach it. */
  private void keepOpen(int standardChannel) {
    long channel = call(Function.GET_STANDARD_CHANNEL, standardChannel);
    if (channel != 0) {
      call(Function.REGISTER_CHANNEL, 0, channel);
    }
  }

  /** Loads the part of Tcl that is written in Tcl. */
  int initialize() {
    return (int) call(Function.INIT, interpreter);
  }

  void createCommand(String name, int command) {
    try (Arena scratch = Arena.ofConfined()) {
      call(Function.CREATE_COMMAND, interpreter, bytes(name, scratch), commandProcedure, command);
    }
  }

  int evalText(String script) {
    try (Arena scratch = Arena.ofConfined()) {
      return (int) call(Function.EVAL_TEXT, interpreter, bytes(script, scratch), UP_TO_NUL);
    }
  }

  /**
   * Evaluates a UTF-8 file command by command. The {@code source} command compiles it whole, after
   * which finding the line of a running command takes time in proportion to the file.
   */
  int evalFile(String path) {
    long name = retained(object(path));
    int code = (int) call(Function.EVAL_FILE, interpreter, name, utf8);
    release(name);
    return code;
  }

  /** Runs one command, whose words are the texts followed by the objects. */
  int evalWords(List<String> texts, long... objects) {
    int count = texts.size() + objects.length;
    try (Arena scratch = Arena.ofConfined()) {
      MemorySegment words = scratch.allocate(JAVA_LONG, count);
      for (int i = 0; i < count; i++) {
        long word = i < texts.size() ? object(texts.get(i)) : objects[i - texts.size()];
        words.setAtIndex(JAVA_LONG, i, retained(word));
      }
      int code = (int) call(Function.EVAL_WORDS, interpreter, count, words.address());
      for (int i = 0; i < count; i++) {
        release(words.getAtIndex(JAVA_LONG, i));
      }
      return code;
    }
  }

  /** Makes every running command fail, past any {@code catch}. */
  void unwind() {
    library.call(Function.CANCEL_EVAL, interpreter, 0, 0, CANCEL_UNWIND);
  }

  /** Makes the interpreter usable again after {@link #unwind}. */
  void recover() {
    // Tcl may not have seen the request yet, and would apply it to the next script.
    evalText("::list");
    call(Function.RESET_CANCELLATION, interpreter, 1);
  }

  String result() {
    return text(call(Function.GET_RESULT, interpreter));
  }

  void setResult(String value) {
    call(Function.RESET_RESULT, interpreter);
    call(Function.SET_RESULT, interpreter, object(value));
  }

  /** The dictionary that {@code catch} would give for the error just raised. */
  String errorOptions() {
    long options = retained(call(Function.GET_RETURN_OPTIONS, interpreter, ERROR));
    String text = text(options);
    release(options);
    return text;
  }

  void setErrorOptions(String options) {
    call(Function.SET_RETURN_OPTIONS, interpreter, object(options));
  }

  /** The elements of a list, or null if the text is not one. */
  @Nullable List<String> split(String list) {
    long object = retained(object(list));
    long countSlot = answers.address();
    List<String> elements = null;
    if ((int) call(Function.LIST_ELEMENTS, 0, object, countSlot, countSlot + Long.BYTES) == OK) {
      elements = texts(objects(answers.get(JAVA_LONG, Long.BYTES), answeredSize()));
    }
    release(object);
    return elements;
  }

  List<String> texts(long[] objects) {
    List<String> texts = new ArrayList<>(objects.length);
    for (long object : objects) {
      texts.add(text(object));
    }
    return texts;
  }

  private String text(long object) {
    long start = call(Function.GET_STRING, object, answers.address());
    return InternalText.decode(MEMORY.asSlice(start, answeredSize()).toArray(JAVA_BYTE));
  }

  private long answeredSize() {
    return isTcl9 ? answers.get(JAVA_LONG, 0) : answers.get(JAVA_INT, 0);
  }

  private static long[] objects(long array, long count) {
    return MEMORY.asSlice(array, count * Long.BYTES).toArray(JAVA_LONG);
  }

  private long object(String text) {
    try (Arena scratch = Arena.ofConfined()) {
      return call(Function.NEW_STRING, bytes(text, scratch), UP_TO_NUL);
    }
  }

  private long bytes(String text, Arena scratch) {
    byte[] encoded = InternalText.encode(text, isTcl9);
    MemorySegment terminated = scratch.allocate(encoded.length + 1L);
    MemorySegment.copy(encoded, 0, terminated, JAVA_BYTE, 0, encoded.length);
    return terminated.address();
  }

  private long retained(long object) {
    call(Function.RETAIN, object);
    return object;
  }

  private void release(long object) {
    call(Function.RELEASE, object);
  }

  private long call(Function function, long... arguments) {
    if (Thread.currentThread() != owner || !arena.scope().isAlive()) {
      throw new IllegalStateException("a Tcl interpreter is used outside the job it was made for");
    }
    return library.call(function, arguments);
  }

  /** Ends Tcl's use of this thread too. */
  @Override
  public void close() {
    call(Function.DELETE_INTERP, interpreter);
    call(Function.FINALIZE_THREAD);
    arena.close();
  }
}
