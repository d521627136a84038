package org.redraw.cli.read;

import java.util.AbstractList;
import java.util.Arrays;

/** A column's cells in one run of characters, which takes a fraction of the memory of a string for each. */
final class Cells extends AbstractList<String> {
    private final StringBuilder characters = new StringBuilder();
    private int[] ends = new int[16];
    private int size;

    @Override
    public boolean add(String cell) {
        if (size == ends.length) {
            ends = Arrays.copyOf(ends, size + size / 2);
        }
        ends[size++] = characters.append(cell).length();
        return true;
    }

    @Override
    public String get(int row) {
        return characters.substring(row == 0 ? 0 : ends[row - 1], ends[row]);
    }

    @Override
    public int size() {
        return size;
    }

    boolean isBlank() {
        return characters.isEmpty();
    }
}
