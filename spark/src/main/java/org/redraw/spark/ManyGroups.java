package org.redraw.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.InputException;
import org.redraw.engine.Plan;
import org.redraw.engine.Result;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.output.Fields;
import org.redraw.engine.run.Memory;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Warnings;
import org.redraw.engine.sample.Group;
import org.redraw.engine.table.Excerpt;
import org.redraw.engine.table.Table;
import scala.Tuple2;

/** Each group goes whole to a task, which runs the analysis on it just as one machine would. */
final class ManyGroups implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Beyond this many, small groups share a task, since starting one takes longer than they do. */
    private static final int TASKS_PER_CORE = 32;

    /** The share of its heap that a task fills with several groups. */
    private static final double SHARED_HEAP = 0.1;

    private final Request request;
    private final List<String> groupColumns;
    private final Places places;
    private final int groups;

    /** How many of the first groups list their replicates, as far as can be foreseen. */
    private final int listing;

    private final Broadcast<byte[]> layout;
    private transient @Nullable Layout known;

    /** Each group's place among all and its task, by its key; and the witnesses of the whole table, packed. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Layout(Map<List<@Nullable String>, Integer> indices, int[] tasks, byte[] witnesses)
            implements Serializable {
        int index(Group group) {
            return Objects.requireNonNull(indices.get(Census.key(group)));
        }
    }

    /** What the driver hears of a group. */
    private record Report(int replicateRows, List<String> warnings) implements Serializable {}

    private ManyGroups(Input input, List<String> groupColumns, Census census, int[] tasks) {
        this.request = input.request();
        this.groupColumns = groupColumns;
        this.places = census.places();
        this.groups = tasks.length;
        this.listing = listing(request, census.groups());
        Map<List<@Nullable String>, Integer> indices = new HashMap<>();
        census.groups().forEach(group -> indices.put(group.key(), indices.size()));
        Witnesses witnesses = new Witnesses(request);
        byte[] witnessed = groups == 1
                ? new byte[0]
                : census.batches()
                        .map(bytes -> witnesses.among(Rows.unpack(bytes)).pack())
                        .treeReduce((first, second) -> witnesses
                                .among(Rows.unpack(first).add(Rows.unpack(second)))
                                .pack());
        this.layout = input.context().broadcast(Bytes.of(new Layout(indices, tasks, witnessed)));
    }

    /** Unless the groups go apart, the whole table goes to one task. */
    static SparkResult run(Input input, boolean apart) {
        List<String> columns = apart ? input.request().groupColumns() : List.of();
        try (Census census = new Census(input, columns)) {
            census.requireRoom("Split it with option " + RunOptions.GROUP + ", use the scheme 'poisson'");
            int[] tasks = tasks(census, input.context().defaultParallelism());
            ManyGroups job = new ManyGroups(input, columns, census, tasks);
            JavaRDD<byte[]> harvests = census.shuffle(tasks[tasks.length - 1] + 1, job::deal)
                    .mapPartitions(job::analyse)
                    .persist(StorageLevel.DISK_ONLY());
            List<Report> reports = harvests
                    .map(Harvest::unpack)
                    .map(harvest -> Bytes.of(new Report(harvest.replicateRows(), harvest.warnings())))
                    .collect()
                    .stream()
                    .map(bytes -> Bytes.read(bytes, Report.class))
                    .toList();
            return job.result(input, harvests, census.groups(), reports);
        }
    }

    /** Neighbours share a task, so that the results come in order. */
    private static int[] tasks(Census census, int cores) {
        List<Census.Size> groups = census.groups();
        double rows =
                groups.stream().mapToDouble(group -> (double) group.rows()).sum();
        double wanted = (double) TASKS_PER_CORE * cores;
        int[] tasks = new int[groups.size()];
        double load = 0;
        for (int index = 0; index < tasks.length; index++) {
            Census.Size group = groups.get(index);
            double share = Math.max(
                    wanted * Math.max((double) group.rows() / rows, 1.0 / tasks.length),
                    Census.bytesInTask(group) / (SHARED_HEAP * (double) census.heap()));
            boolean fits = load + share <= 1;
            tasks[index] = index == 0 ? 0 : tasks[index - 1] + (fits ? 0 : 1);
            load = fits ? load + share : share;
        }
        return tasks;
    }

    /** A result lists as many rows as it has replicates, or else one for each row that it deletes. */
    private static int listing(Request request, List<Census.Size> groups) {
        Settings settings = request.settings();
        if (!request.analysis().options().contains(RunOptions.REPLICATES_TABLE)
                || !settings.get(RunOptions.REPLICATES_TABLE)) {
            return groups.size();
        }
        boolean random =
                request.analysis().applicability().of(RunOptions.REPLICATES).holds(settings);
        return fitting(
                groups.stream()
                        .mapToLong(group -> random ? settings.get(RunOptions.REPLICATES) : group.rows())
                        .toArray(),
                settings);
    }

    /** How many of the first groups the Replicates table takes, given the rows of each. It always takes one. */
    private static int fitting(long[] rows, Settings settings) {
        int count = 1;
        long total = rows[0];
        while (count < rows.length
                && (rows[count] == 0 || total + rows[count] <= settings.get(RunOptions.REPLICATES_TABLE_LIMIT))) {
            total += rows[count++];
        }
        return count;
    }

    private Layout layout() {
        if (known == null) {
            known = Bytes.read(layout.value(), Layout.class);
        }
        return known;
    }

    private Iterator<Tuple2<Integer, Rows>> deal(Rows batch) {
        Map<Integer, Rows> byTask = new HashMap<>();
        for (Group group : Group.split(batch.table(), groupColumns)) {
            byTask.computeIfAbsent(layout().tasks()[layout().index(group)], task -> batch.empty())
                    .add(batch, Arrays.stream(group.rows()));
        }
        return byTask.entrySet().stream()
                .map(part -> new Tuple2<>(part.getKey(), part.getValue()))
                .iterator();
    }

    private Iterator<byte[]> analyse(Iterator<byte[]> packed) {
        Rows rows = Memory.guarded(() -> Rows.join(packed), "Make smaller groups with option " + RunOptions.GROUP);
        if (groups == 1) {
            return List.of(Bytes.of(new Harvest(0, request.plan().run(table(rows), TaskHost.current()), true)))
                    .iterator();
        }
        Rows witnesses = Rows.unpack(layout().witnesses());
        Plan listed = request.plan();
        Plan unlisted = listing < groups
                ? request.with(RunOptions.REPLICATES_TABLE, false).plan()
                : listed;
        List<Group> own = new ArrayList<>(Group.split(rows.table(), groupColumns));
        own.sort(Comparator.comparingInt(layout()::index));
        return own.stream()
                .map(group -> {
                    int index = layout().index(group);
                    Rows excerpt =
                            rows.empty().add(rows, Arrays.stream(group.rows())).add(witnesses);
                    Table table = table(excerpt)
                            .as(new Excerpt(group.rows().length, groups, row -> places.inTable(excerpt.place(row))));
                    return Bytes.of(
                            new Harvest(index, run(index < listing ? listed : unlisted, table, group.label()), false));
                })
                .iterator();
    }

    private Table table(Rows rows) {
        return rows.table(place -> "Row" + places.inTable(place));
    }

    private static Result run(Plan plan, Table table, String group) {
        Result result;
        try {
            result = plan.run(table, TaskHost.current());
        } catch (InputException refusal) {
            String message = String.valueOf(refusal.getMessage());
            throw message.contains("-Xmx")
                    ? new InputException("The group '" + group + "' is too large for an executor. " + message, refusal)
                    : refusal;
        }
        Table summary = result.fullSummary();
        if (!IntStream.range(0, summary.rowCount())
                .mapToObj(summary.column(Fields.GROUP.name())::text)
                .allMatch(group::equals)) {
            throw new IllegalStateException("The analysis has taken witnesses for a group beside '" + group + "'");
        }
        return result;
    }

    private SparkResult result(Input input, JavaRDD<byte[]> harvests, List<Census.Size> sizes, List<Report> reports) {
        List<String> lines = new ArrayList<>(groups == 1 ? reports.get(0).warnings() : warnings(sizes, reports));
        int kept = Math.min(
                listing,
                fitting(reports.stream().mapToLong(Report::replicateRows).toArray(), request.settings()));
        if (kept < groups) {
            lines.add("The Replicates table leaves out " + Notes.count(groups - kept, "group")
                    + "; the summary is complete." + " Raise option " + RunOptions.REPLICATES_TABLE_LIMIT
                    + " to keep them.");
        }
        return new SparkResult(input, harvests, lines, kept);
    }

    private List<String> warnings(List<Census.Size> sizes, List<Report> reports) {
        Map<String, List<String>> concerned = new LinkedHashMap<>();
        for (int index = 0; index < groups; index++) {
            String label = sizes.get(index).label();
            for (String line : reports.get(index).warnings()) {
                // A line that concerns only some of its group's results names them, and the group.
                String warning = line.replaceFirst("(?s)^\\[" + Pattern.quote(label) + ": .*?] ", "");
                concerned.computeIfAbsent(warning, text -> new ArrayList<>()).add(label);
            }
        }
        // Even a warning in every group may spare some of their results.
        return Warnings.lines(concerned, Integer.MAX_VALUE, label -> label);
    }
}
