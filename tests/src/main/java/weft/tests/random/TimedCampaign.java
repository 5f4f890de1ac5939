package weft.tests.random;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import weft.tests.harness.Synthesizer;

/** Runs batches of random designs, each subject in turn, on several cores until a time is up. */
public final class TimedCampaign {
  private static final int REDUCTIONS_IN_A_BATCH = 1;

  private final Path folder;
  private final Instant end;
  private final List<Subject> subjects;
  private int nextSeed;
  private int batches;
  private Campaign.Tally total = Campaign.Tally.NONE;

  private record Batch(Subject subject, int firstSeed) {}

  private TimedCampaign(Path folder, Instant end, int firstSeed, List<Subject> subjects) {
    this.folder = folder;
    this.end = end;
    this.subjects = subjects;
    nextSeed = firstSeed;
  }

  /** The arguments are a folder, minutes, cores, the first seed, and any subjects to keep to. */
  public static void main(String[] words) {
    List<Subject> named =
        Arrays.stream(words, 4, words.length)
            .map(word -> Subject.valueOf(word.toUpperCase(Locale.ROOT)))
            .toList();
    TimedCampaign campaign =
        new TimedCampaign(
            Path.of(words[0]),
            Instant.now().plus(Duration.ofMinutes(Long.parseLong(words[1]))),
            Integer.parseInt(words[3]),
            named.isEmpty() ? List.of(Subject.values()) : named);
    int cores = Integer.parseInt(words[2]);
    try (ExecutorService pool = Executors.newFixedThreadPool(cores)) {
      Dice.times(cores, _ -> CompletableFuture.runAsync(campaign::work, pool))
          .forEach(CompletableFuture::join);
    }
    System.exit(campaign.total.failed() == 0 ? 0 : 1);
  }

  private void work() {
    while (Instant.now().isBefore(end)) {
      Batch batch = take();
      Campaign campaign =
          new Campaign(Synthesizer::weft, folder, System.out, REDUCTIONS_IN_A_BATCH);
      count(batch, campaign.run(batch.subject(), batch.firstSeed(), batch.subject().batch()));
    }
  }

  private synchronized Batch take() {
    Batch batch = new Batch(subjects.get(batches++ % subjects.size()), nextSeed);
    nextSeed += batch.subject().batch();
    return batch;
  }

  private synchronized void count(Batch batch, Campaign.Tally tally) {
    total = total.plus(tally);
    System.out.println("After " + batch + ": " + total);
  }
}
