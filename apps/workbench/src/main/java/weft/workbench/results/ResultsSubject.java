package weft.workbench.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import weft.base.Diagnostics;
import weft.workbench.ResultFeatures;
import weft.workbench.Subject;
import weft.workbench.WorkbenchProblem;
import weft.workbench.server.Feature;

/** A results folder, which is only read. */
public final class ResultsSubject implements Subject {
  private final Path folder;

  private ResultsSubject(Path folder) {
    this.folder = folder;
  }

  public static Subject open(Path folder, Diagnostics diagnostics) {
    if (!Files.isRegularFile(folder.resolve("report.json"))) {
      throw diagnostics.fatal(WorkbenchProblem.NO_RESULTS.at(null, folder));
    }
    return new ResultsSubject(folder.toAbsolutePath().normalize());
  }

  @Override
  public String kind() {
    return "results";
  }

  @Override
  public String title() {
    return String.valueOf(folder.getFileName());
  }

  @Override
  public Path folder() {
    return folder;
  }

  @Override
  public List<Path> files() {
    return List.of();
  }

  @Override
  public Optional<Path> results() {
    return Optional.of(folder);
  }

  @Override
  public List<Feature> features() {
    return ResultFeatures.of(this);
  }
}
