package org.culvertstudio.core.codes.plate;

import java.util.stream.IntStream;
import org.culvertstudio.core.calc.StandardTable;
import org.culvertstudio.core.calc.equation.Clause;

/** Table 12.8.3.1.1-1: the least plate and cover for a top radius. What it does not allow is not a number. */
public final class LongSpanTable {
    public static final Clause CLAUSE = Clause.source("12.8.3.1.1");
    private static final StandardTable TABLE = StandardTable.named("long-span-cover");

    private LongSpanTable() {}

    public static double leastThickness(double radius) {
        double[] covers = covers(radius);
        return IntStream.range(0, covers.length)
                .filter(i -> covers[i] > 0)
                .mapToDouble(i -> TABLE.column("thickness")[i] / 1000)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** Of the thickest row that a plate reaches. */
    public static double leastCover(double radius, double thickness) {
        double[] covers = covers(radius);
        double[] rows = TABLE.column("thickness");
        return IntStream.range(0, covers.length)
                .filter(i -> rows[i] / 1000 <= thickness + 1e-9)
                .mapToDouble(i -> covers[i])
                .reduce(Double.NaN, (thinner, next) -> next);
    }

    private static double[] covers(double radius) {
        return TABLE.headings().stream()
                .skip(1)
                .filter(band -> radius <= Double.parseDouble(band) + 1e-9)
                .findFirst()
                .map(TABLE::column)
                .orElse(new double[0]);
    }
}
