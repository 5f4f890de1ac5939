package weft.project;

import org.jspecify.annotations.Nullable;

/**
 * One entry of a project's file list.
 *
 * @param standard a value of {@code -vlog_std} for this file alone
 * @param jobOwner the later tool, such as {@code par}, that the file is for; null for synthesis
 */
record ProjectFile(
    WrittenPath path,
    FileType type,
    String library,
    @Nullable String standard,
    @Nullable String jobOwner) {

  boolean isRead() {
    return type.isRead() && jobOwner == null;
  }

  ProjectFile withPath(WrittenPath other) {
    return new ProjectFile(other, type, library, standard, jobOwner);
  }

  ProjectFile withLibrary(String other) {
    return new ProjectFile(path, type, other, standard, jobOwner);
  }
}
