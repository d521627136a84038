package org.redraw.engine.poisson;

import java.io.Serializable;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.LongStream;

/**
 * Says where the sums of a unit, which is a cluster or a row, are kept for a jackknife. Each unit goes into the bucket
 * that its random key picks, and while the units are few each also has a slot to itself. Neither depends on the order
 * of the rows, and the memory is the same for any number of units.
 */
final class UnitSlots implements Serializable {
    static final int BUCKETS = 1024;
    static final int SLOTS = 2 * BUCKETS;

    /** Of the members, once all are there. */
    static final double BYTES = 96.0 * BUCKETS;

    private static final long serialVersionUID = 1L;

    /** The units with the smallest keys: all of them, or else a random sample. */
    private final NavigableMap<Long, Member> members = new TreeMap<>();

    private boolean many;

    private static final class Member implements Serializable {
        private static final long serialVersionUID = 1L;

        private final int slot;
        private double rows;

        Member(int slot) {
            this.slot = slot;
        }
    }

    /** Adds a slot of other sums to one of these. */
    @FunctionalInterface
    interface Merger {
        void merge(int slot, int from);
    }

    static int bucket(long key) {
        return (int) key & (BUCKETS - 1);
    }

    /** Notes rows of a unit, and returns its own slot; -1 once the units are too many. */
    int add(long key, double rows) {
        if (many && key > members.lastKey()) {
            return -1;
        }
        Member member = members.computeIfAbsent(key, unseen -> new Member(BUCKETS + members.size()));
        member.rows += rows;
        if (members.size() > BUCKETS) {
            many = true;
            members.pollLastEntry();
        }
        return many ? -1 : member.slot;
    }

    void merge(UnitSlots other, Merger sums) {
        for (int bucket = 0; bucket < BUCKETS; bucket++) {
            sums.merge(bucket, bucket);
        }
        other.members.forEach((key, member) -> {
            int slot = add(key, member.rows);
            if (slot >= 0 && !other.many) {
                sums.merge(slot, member.slot);
            }
        });
        many |= other.many;
    }

    /** Whether only the buckets hold all units. */
    boolean areMany() {
        return many;
    }

    /** Those of all units, unless they {@link #areMany}. */
    LongStream keys() {
        return members.keySet().stream().mapToLong(key -> key);
    }

    /** The unit's own slot; -1 if it has no row here. */
    int slot(long key) {
        Member member = members.get(key);
        return member == null ? -1 : member.slot;
    }

    /** About how many units these rows make for each step of a jackknife. */
    double unitsInStep(long rows) {
        double meanRows = members.values().stream()
                .mapToDouble(member -> member.rows)
                .average()
                .orElse(1);
        return many ? rows / meanRows / BUCKETS : 1;
    }

    /** Whether the members all have the same number of rows. */
    boolean areEqual() {
        return members.values().stream()
                        .mapToDouble(member -> member.rows)
                        .distinct()
                        .count()
                <= 1;
    }
}
