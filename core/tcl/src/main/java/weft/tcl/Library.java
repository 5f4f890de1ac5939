package weft.tcl;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The loaded Tcl library, as functions over raw addresses.
 *
 * <p>Linking a downcall costs a cold run several milliseconds, so one handle serves every function:
 * all take at most five integers or pointers, which 64-bit calling conventions pass in whole
 * registers or slots. A callee ignores the surplus, and reads an {@code int} from the low half.
 * That also covers sizes, which are {@code int} in Tcl 8.6 and 64 bits wide in 9.0.
 */
final class Library {
  /** The environment variable that names a library file to use in place of the system's. */
  static final String OVERRIDE = "WEFT_TCL_LIBRARY";

  private static final int MAX_ARGUMENTS = 5;
  private static final MethodHandle CALL =
      Linker.nativeLinker()
          .downcallHandle(
              FunctionDescriptor.of(
                  JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG));
  private static final FunctionDescriptor COMMAND_PROCEDURE =
      FunctionDescriptor.of(JAVA_INT, JAVA_LONG, JAVA_LONG, JAVA_INT, JAVA_LONG);

  /** The functions used, by their C names. None takes a variable number of arguments. */
  enum Function {
    GET_VERSION("Tcl_GetVersion"),
    FIND_EXECUTABLE("Tcl_FindExecutable"),
    SET_SYSTEM_ENCODING("Tcl_SetSystemEncoding"),
    CREATE_INTERP("Tcl_CreateInterp"),
    INIT("Tcl_Init"),
    DELETE_INTERP("Tcl_DeleteInterp"),
    FINALIZE_THREAD("Tcl_FinalizeThread"),
    CREATE_COMMAND("Tcl_CreateObjCommand"),
    EVAL_WORDS("Tcl_EvalObjv"),
    EVAL_TEXT("Tcl_EvalEx"),
    EVAL_FILE("Tcl_FSEvalFileEx"),
    CANCEL_EVAL("Tcl_CancelEval"),
    RESET_CANCELLATION("TclResetCancellation"),
    GET_RESULT("Tcl_GetObjResult"),
    SET_RESULT("Tcl_SetObjResult"),
    RESET_RESULT("Tcl_ResetResult"),
    GET_RETURN_OPTIONS("Tcl_GetReturnOptions"),
    SET_RETURN_OPTIONS("Tcl_SetReturnOptions"),
    NEW_STRING("Tcl_NewStringObj"),
    GET_STRING("Tcl_GetStringFromObj"),
    LIST_ELEMENTS("Tcl_ListObjGetElements"),
    // The plain forms of these two are macros in Tcl 8.6.
    RETAIN("Tcl_DbIncrRefCount"),
    RELEASE("Tcl_DbDecrRefCount"),
    GET_STANDARD_CHANNEL("Tcl_GetStdChannel"),
    REGISTER_CHANNEL("Tcl_RegisterChannel");

    private final String symbol;

    Function(String symbol) {
      this.symbol = symbol;
    }
  }

  /** The C type {@code Tcl_ObjCmdProc}. It must not throw. */
  interface CommandProcedure {
    int invoke(long clientData, long interpreter, int count, long words);
  }

  private final MemorySegment[] addresses;

  private Library(MemorySegment[] addresses) {
    this.addresses = addresses;
  }

  /** The files tried, in order. */
  static List<String> candidates() {
    String chosen = System.getenv(OVERRIDE);
    if (chosen != null && !chosen.isEmpty()) {
      return List.of(chosen);
    }
    List<String> names = new ArrayList<>();
    for (String stem : List.of("tcl8.6", "tcl9.0")) {
      String file = System.mapLibraryName(stem);
      names.add(file);
      if (file.endsWith(".dylib")) {
        String formula = stem.equals("tcl8.6") ? "tcl-tk@8" : "tcl-tk";
        names.add("/opt/homebrew/opt/" + formula + "/lib/" + file);
        names.add("/usr/local/opt/" + formula + "/lib/" + file);
      }
    }
    return names;
  }

  /** The first of the files that loads and has every function, or null. */
  static @Nullable Library load(List<String> files) {
    for (String file : files) {
      Library library = load(file);
      if (library != null) {
        return library;
      }
    }
    return null;
  }

  private static @Nullable Library load(String file) {
    SymbolLookup symbols;
    try {
      symbols = SymbolLookup.libraryLookup(file, Arena.global());
    } catch (IllegalArgumentException absent) {
      return null;
    }
    MemorySegment[] addresses = new MemorySegment[Function.values().length];
    for (Function function : Function.values()) {
      MemorySegment address = symbols.find(function.symbol).orElse(null);
      if (address == null) {
        return null;
      }
      addresses[function.ordinal()] = address;
    }
    return new Library(addresses);
  }

  /** Calls a function. Where it returns an {@code int}, only the low half of the result counts. */
  long call(Function function, long... arguments) {
    long[] padded = Arrays.copyOf(arguments, MAX_ARGUMENTS);
    MemorySegment address = addresses[function.ordinal()];
    try {
      return (long)
          CALL.invokeExact(address, padded[0], padded[1], padded[2], padded[3], padded[4]);
    } catch (Throwable failure) {
      throw new IllegalStateException("cannot call " + function.symbol, failure);
    }
  }

  /** A C function pointer that calls the procedure, valid until the arena closes. */
  static long pointerTo(CommandProcedure procedure, Arena arena) {
    try {
      MethodHandle invoke =
          MethodHandles.lookup()
              .findVirtual(CommandProcedure.class, "invoke", COMMAND_PROCEDURE.toMethodType());
      return Linker.nativeLinker()
          .upcallStub(invoke.bindTo(procedure), COMMAND_PROCEDURE, arena)
          .address();
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException(failure);
    }
  }
}
