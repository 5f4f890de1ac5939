package weft.project;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weft.project.ProjectReading.Origin;
import weft.project.ProjectState.Entry;
import weft.tcl.ScriptEdits;
import weft.tcl.ScriptText.Word;

/** Edits the {@code add_file} commands of a project file. */
final class FileListEdits {
  private final ProjectReading reading;
  private final ScriptEdits edits;
  private final Map<Entry, Origin> origins = new HashMap<>();
  private final Map<Origin, List<Entry>> added = new LinkedHashMap<>();

  FileListEdits(ProjectReading reading, ScriptEdits edits) {
    this.reading = reading;
    this.edits = edits;
    List<Entry> files = reading.state().files();
    for (int at = 0; at < files.size(); at++) {
      Origin origin = reading.origins().get(at);
      if (origin != null) {
        origins.put(files.get(at), origin);
        added.computeIfAbsent(origin, _ -> new ArrayList<>()).add(files.get(at));
      }
    }
  }

  /** Files that stay keep their command. Each other one joins that of the file before it. */
  void make(List<Entry> wanted) {
    if (added.isEmpty()) {
      return;
    }
    Set<Entry> staying = staying(reading.state().files(), wanted);
    Map<Origin, List<Entry>> planned = new HashMap<>();
    Origin current = added.keySet().iterator().next();
    for (Entry entry : wanted) {
      boolean stays = staying.contains(entry);
      current = stays ? origins.getOrDefault(entry, current) : current;
      if (!stays || origins.containsKey(entry)) {
        planned.computeIfAbsent(current, _ -> new ArrayList<>()).add(entry);
      }
    }
    added.forEach((origin, old) -> edit(origin, old, planned.getOrDefault(origin, List.of())));
  }

  private void edit(Origin origin, List<Entry> old, List<Entry> planned) {
    int kept = Collections.indexOfSubList(planned, old);
    if (kept >= 0) {
      edits.insertBefore(origin.statement(), lines(planned.subList(0, kept)));
      edits.insertAfter(
          origin.statement(), lines(planned.subList(kept + old.size(), planned.size())));
    } else if (canBeRewritten(origin)) {
      edits.replace(origin.statement(), lines(planned));
    }
  }

  /** A command that looks for files may find more of them later, and so must stay. */
  private static boolean canBeRewritten(Origin origin) {
    return origin.isPlain()
        && origin.statement().name().equals("add_file")
        && origin.statement().words().stream()
            .map(Word::written)
            .noneMatch(w -> w.contains("glob"));
  }

  /** A file that only moves takes its command along, if it has one to itself. */
  private List<String> lines(List<Entry> entries) {
    List<String> lines = new ArrayList<>();
    for (Entry entry : entries) {
      Origin origin = origins.get(entry);
      if (origin != null && canBeRewritten(origin) && List.of(entry).equals(added.get(origin))) {
        lines.add(reading.text().substring(origin.statement().start(), origin.statement().end()));
      } else {
        lines.add(entry.command());
      }
    }
    return lines;
  }

  /** The most files that have the same order in both lists: a longest rising subsequence. */
  private static Set<Entry> staying(List<Entry> old, List<Entry> wanted) {
    Map<Entry, Integer> oldIndex = new HashMap<>();
    old.forEach(entry -> oldIndex.put(entry, oldIndex.size()));
    List<Integer> lastOfLength = new ArrayList<>();
    int[] previous = new int[old.size()];
    for (Entry entry : wanted) {
      Integer index = oldIndex.get(entry);
      if (index != null) {
        int length = -Collections.binarySearch(lastOfLength, index) - 1;
        previous[index] = length == 0 ? -1 : lastOfLength.get(length - 1);
        if (length == lastOfLength.size()) {
          lastOfLength.add(index);
        } else {
          lastOfLength.set(length, index);
        }
      }
    }
    Set<Entry> staying = new HashSet<>();
    for (int at = lastOfLength.isEmpty() ? -1 : lastOfLength.getLast();
        at >= 0;
        at = previous[at]) {
      staying.add(old.get(at));
    }
    return staying;
  }
}
