package dev.jsongate.bench;

import static java.util.stream.Collectors.joining;

import dev.jsongate.testing.Sandbox;
import dev.jsongate.tree.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Large and hostile input, in small heaps. Each figure is a whole run of Maven. */
record Scale(Workload workload) {
  private static final int MEGABYTE = 1 << 20;

  void print() throws IOException, InterruptedException {
    Sandbox project =
        workload
            .empty("scale")
            .file("unique.json", "{\"uniqueItems\": true}")
            .file("slow.json", "{\"pattern\": \"^(a+)+(a|aa)+\\\\1b$\"}");
    Random random = new Random(7);
    String order = JsonWriter.compact(Workload.order(1, random));
    System.out.printf("%n| Input | Heap | Time |%n|---|---|---|%n");
    for (int count : List.of(25_000, 100_000)) {
      row(
          count + " files",
          Command.maven(workload.orders(count), "no findings", "validate -Pjsongate -Dgoal=check")
              .inHeap("256m"));
    }
    for (int megabytes : List.of(25, 50, 100)) {
      repeat(project, "a.json", "[", order + ",", megabytes, "{}]");
      row(
          "One document on one line, " + megabytes + " MB",
          check(project, "no findings", "a.json -Djsongate.style=minified").inHeap("1g"));
    }
    for (int i = 0; i < 8; i++) {
      repeat(project, "large-" + i + ".json", "[", order + ",", 15, "{}]");
    }
    row(
        "8 documents of 15 MB, on 8 threads",
        check(project, "no findings", "large-*.json -Djsongate.style=minified -Djsongate.threads=8")
            .inHeap("256m"));
    for (int count : List.of(250_000, 500_000, 1_000_000)) {
      project.file(
          "a.json",
          IntStream.range(0, count)
              .mapToObj(i -> "{\"a\":" + i + "}")
              .collect(joining(",", "[", "]")));
      row(
          count + " objects under `uniqueItems`",
          check(project, "no findings", "a.json -Djsongate.schema=unique.json").inHeap("1g"));
    }
    repeat(project, "a.jsonl", "", order + "\n", 1_024, "");
    row(
        "1 GB of JSON Lines",
        check(project, "no findings", "a.jsonl -Djsongate.schema=order.schema.json")
            .inHeap("256m"));
    repeat(project, "a.jsonl", "", order.replace("ORD", "BAD") + "\n", 1_024, "");
    row(
        "The same, every record wrong",
        check(project, "not listed", "a.jsonl -Djsongate.schema=order.schema.json").inHeap("256m"));
    limits(project);
  }

  private void limits(Sandbox project) throws IOException, InterruptedException {
    repeat(project, "size.json", "[", "0,", 300, "0]");
    repeat(project, "dense.json", "[", "0,", 40, "0]");
    project
        .file("depth.json", "[".repeat(1_000_000))
        .file("digits.json", "1".repeat(MEGABYTE))
        .file("pattern.json", '"' + "a".repeat(60) + '"')
        .file(
            "aliases.yaml",
            IntStream.range(1, 60)
                .mapToObj(i -> "a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1))
                .collect(joining("", "a0: &a0 1\n", "")));
    for (String file :
        List.of(
            "size.json",
            "dense.json",
            "depth.json",
            "digits.json",
            "pattern.json",
            "aliases.yaml")) {
      String limit = file.substring(0, file.indexOf('.')).replace("dense", "size");
      row(
          "Past the limit `"
              + limit
              + "`"
              + (file.startsWith("dense") ? ", by filling the heap" : ""),
          check(project, "[limit/" + limit + "]", file + " -Djsongate.schema=slow.json")
              .inHeap("256m"));
    }
  }

  private Command check(Sandbox project, String expected, String arguments) {
    return Command.maven(
        project.path(""), expected, workload.goal("check") + " -Djsongate.includes=" + arguments);
  }

  private static void repeat(
      Sandbox project, String name, String head, String part, int megabytes, String tail)
      throws IOException {
    try (Writer out = Files.newBufferedWriter(project.path(name))) {
      out.write(head);
      for (long i = (long) megabytes * MEGABYTE / part.length(); i > 0; i--) {
        out.write(part);
      }
      out.write(tail.isEmpty() ? "" : tail + "\n");
    }
  }

  private static void row(String input, Command command) throws IOException, InterruptedException {
    System.out.printf(
        "| %s | %s | %.1f s |%n",
        input, command.mavenOptions().substring("-Xmx".length()), command.seconds());
  }
}
