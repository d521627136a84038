package org.redraw.cli.read;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A column's cells in runs of characters, which take a fraction of the memory of a string for each. Runs that were moved
 * to a spool come back one at a time, so they are best read in order, and by one thread.
 */
final class Cells extends AbstractList<String> {
    private final List<Spilled> spilled = new ArrayList<>();
    private Page last = new Page(0);
    private Page current = last;
    private boolean blank = true;

    private record Spilled(int firstRow, int rows, Spool spool, Spool.Place place) {}

    @Override
    public boolean add(String cell) {
        last.add(cell);
        blank &= cell.isEmpty();
        return true;
    }

    @Override
    public String get(int row) {
        if (row < current.firstRow || row >= current.firstRow + current.size) {
            current = row >= last.firstRow ? last : load(row);
        }
        return current.get(row);
    }

    @Override
    public int size() {
        return last.firstRow + last.size;
    }

    boolean isBlank() {
        return blank;
    }

    /** Moves the cells that are in memory to the spool. */
    void spill(Spool spool) {
        byte[] text = last.characters.toString().getBytes(StandardCharsets.UTF_8);
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * last.size + text.length);
        bytes.asIntBuffer().put(last.ends, 0, last.size);
        bytes.put(Integer.BYTES * last.size, text);
        spilled.add(new Spilled(last.firstRow, last.size, spool, spool.write(bytes)));
        last = new Page(size());
        current = last;
    }

    private Page load(int row) {
        int low = 0;
        for (int high = spilled.size() - 1; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (spilled.get(middle).firstRow() <= row) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        Spilled found = spilled.get(low);
        ByteBuffer bytes = found.spool().read(found.place());
        Page page = new Page(found.firstRow());
        page.size = found.rows();
        page.ends = new int[page.size];
        bytes.asIntBuffer().get(page.ends);
        int start = Integer.BYTES * page.size;
        page.characters.append(
                new String(bytes.array(), bytes.arrayOffset() + start, bytes.limit() - start, StandardCharsets.UTF_8));
        return page;
    }

    private static final class Page {
        private final int firstRow;
        private final StringBuilder characters = new StringBuilder();
        private int[] ends = new int[16];
        private int size;

        Page(int firstRow) {
            this.firstRow = firstRow;
        }

        void add(String cell) {
            if (size == ends.length) {
                ends = Arrays.copyOf(ends, size + size / 2);
            }
            ends[size++] = characters.append(cell).length();
        }

        String get(int row) {
            int index = row - firstRow;
            return characters.substring(index == 0 ? 0 : ends[index - 1], ends[index]);
        }
    }
}
