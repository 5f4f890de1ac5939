package weft.workbench.results;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import weft.base.TextDecoding;
import weft.device.Families;
import weft.device.Family;
import weft.device.Target;
import weft.workbench.files.FileNames;
import weft.workbench.server.Refusal;

/**
 * The figures of one run.
 *
 * @param report report.json without its long lists
 * @param time when the run ended, in milliseconds
 * @param messages how many there are of each severity
 * @param cellResources the resource that each cell type counts as
 */
public record RunSummary(
    JsonNode report,
    long time,
    Map<String, Integer> messages,
    List<AreaTree.Level> area,
    Map<String, String> cellResources,
    List<ResultFile> files) {
  private static final ObjectMapper JSON = new ObjectMapper();

  record ResultFile(String path, long size, long time) {}

  public static RunSummary of(Runs.Run run) throws IOException {
    ObjectNode report = report(run.folder().resolve(Runs.REPORT));
    report.remove(List.of("messages", "attributes"));
    Map<String, Integer> counts = new TreeMap<>(Map.of("error", 0, "warning", 0, "note", 0));
    run.log().messages().forEach(each -> counts.computeIfPresent(each.severity(), (_, n) -> n + 1));
    List<AreaTree.Level> area = List.of();
    Map<String, String> cellResources = new TreeMap<>();
    Family family = Families.named(report.path("family").asText()).orElse(null);
    // A run that only compiles has no cells, but leaves the area report of an earlier one.
    if (family != null && !report.path("cells").isEmpty()) {
      Target target = family.target(family.parts().getFirst());
      area = AreaTree.of(text(run.file(".areasrr")), target);
      report
          .path("cells")
          .fieldNames()
          .forEachRemaining(type -> cellResources.put(type, AreaTree.resourceOf(type, target)));
    }
    List<ResultFile> files = new ArrayList<>();
    for (Path file : run.files()) {
      files.add(new ResultFile(file.toString(), Files.size(file), FileNames.changedAt(file)));
    }
    return new RunSummary(report, run.time(), counts, area, cellResources, files);
  }

  private static ObjectNode report(Path file) throws IOException {
    try {
      if (JSON.readTree(text(file)) instanceof ObjectNode report && report.has("resources")) {
        return report;
      }
    } catch (JacksonException _) {
      // As any other file that is no report.
    }
    throw Refusal.notFound(file + " is missing or is not the report of a run");
  }

  private static String text(Path file) throws IOException {
    boolean isThere = Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
    return isThere ? TextDecoding.decode(Files.readAllBytes(file)) : "";
  }
}
