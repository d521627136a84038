package org.redraw.engine.run;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** 64 bits that tell apart what was mixed up by accident. They are the same on every machine. */
public record Fingerprint(long bits) {
    public static final Fingerprint EMPTY = new Fingerprint(1);

    public Fingerprint with(long number) {
        return new Fingerprint(RandomStream.mix(RandomStream.mix(bits) + number + 1));
    }

    /** Tables do not keep the sign of a zero. */
    public Fingerprint withReal(double number) {
        return with(Double.doubleToLongBits(number + 0.0));
    }

    public Fingerprint with(String text) {
        return with(new RandomStream(bits, 0).branch(text).key());
    }

    /** It does not depend on whether a reader took whole numbers for integers. */
    public static Fingerprint of(Table table, List<String> columns) {
        Rows rows = new Rows(columns);
        rows.add(table);
        return rows.fingerprint();
    }

    /** Takes a table in batches of any length. */
    static final class Rows {
        private final Map<String, Fingerprint> prints = new TreeMap<>();

        Rows(List<String> columns) {
            columns.forEach(name -> prints.put(name, EMPTY.with(name)));
        }

        void add(Table batch) {
            prints.replaceAll((name, print) -> print.with(batch.column(name)));
        }

        Fingerprint fingerprint() {
            Fingerprint all = EMPTY;
            for (Fingerprint print : prints.values()) {
                all = all.with(print.bits());
            }
            return all;
        }
    }

    private Fingerprint with(Column column) {
        Fingerprint print = this;
        for (int row = 0; row < column.size(); row++) {
            print = column.spec().type().isNumeric()
                    ? print.withReal(column.number(row))
                    : print.with(column.text(row));
        }
        return print;
    }

    /** The letter keeps readers from taking it for a number. */
    public String text() {
        return "h" + Long.toHexString(bits);
    }
}
