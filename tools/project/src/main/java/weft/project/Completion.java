package weft.project;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import weft.tcl.Command;
import weft.tcl.Interpreter;
import weft.tcl.TclError;

/** Offers commands, options, variables and file names for the end of a typed line. */
public final class Completion {
  private static final String WORD_BREAKS = " \t\n[;{\"";
  private static final String COMMAND_BREAKS = "\n[;";

  private final Interpreter tcl;

  public Completion(Interpreter tcl) {
    this.tcl = tcl;
  }

  public static int lastWordStart(String line) {
    return afterLast(line, WORD_BREAKS);
  }

  public List<String> of(String line) {
    int wordStart = lastWordStart(line);
    String word = line.substring(wordStart);
    String before = line.substring(0, wordStart);
    String command = before.substring(commandStart(before)).strip().split("\\s", 2)[0];
    try {
      return candidates(command, word).stream().filter(c -> c.startsWith(word)).sorted().toList();
    } catch (TclError _) {
      // The current folder is gone, or no file can have this name.
      return List.of();
    }
  }

  /** Skips over the commands in brackets that are closed already. */
  private static int commandStart(String text) {
    int depth = 0;
    for (int at = text.length() - 1; at >= 0; at--) {
      char c = text.charAt(at);
      if (depth == 0 && COMMAND_BREAKS.indexOf(c) >= 0) {
        return at + 1;
      }
      depth += c == ']' ? 1 : c == '[' ? -1 : 0;
    }
    return 0;
  }

  private List<String> candidates(String commandName, String word) {
    if (word.startsWith("$")) {
      return tcl.split(tcl.invoke("::info", "globals")).stream().map(name -> "$" + name).toList();
    }
    if (commandName.isEmpty() || commandName.equals("help")) {
      return tcl.commandNames();
    }
    Command command = tcl.commands().get(commandName);
    return command != null && word.startsWith("-") ? command.optionNames() : files(word);
  }

  private List<String> files(String word) {
    String folder = word.substring(0, afterLast(word, "/"));
    File[] entries = tcl.path(folder).toFile().listFiles();
    List<String> names = new ArrayList<>();
    for (File entry : entries == null ? new File[0] : entries) {
      names.add(folder + entry.getName() + (entry.isDirectory() ? "/" : ""));
    }
    return names;
  }

  private static int afterLast(String text, String breaks) {
    int at = text.length();
    while (at > 0 && breaks.indexOf(text.charAt(at - 1)) < 0) {
      at--;
    }
    return at;
  }
}
