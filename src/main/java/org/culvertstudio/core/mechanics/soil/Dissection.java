package org.culvertstudio.core.mechanics.soil;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Nested dissection, which keeps Cholesky's factors sparse; EJML has no ordering of its own. The elements are halved
 * again and again, and the unknowns that two halves share come after those of both.
 */
final class Dissection {
    private Dissection() {}

    /** The unknowns, in the order to eliminate them. */
    static int[] order(List<Element> elements, int unknowns) {
        var sorted = new ArrayList<>(elements);
        halve(sorted);
        int[] first = new int[unknowns];
        int[] last = new int[unknowns];
        Arrays.fill(first, sorted.size());
        for (int i = 0; i < sorted.size(); i++) {
            for (int unknown : sorted.get(i).unknowns) {
                first[unknown] = Math.min(first[unknown], i);
                last[unknown] = i;
            }
        }
        long[] ranks = new long[unknowns];
        Arrays.setAll(ranks, i -> rank(first[i], last[i], sorted.size()));
        return IntStream.range(0, unknowns)
                .boxed()
                .sorted(Comparator.comparingLong(i -> ranks[i]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** By the end, and then the size, of the smallest part that holds all of an unknown's elements. */
    private static long rank(int first, int last, int count) {
        int from = 0;
        int to = count;
        while (to - from > 1) {
            int middle = from + (to - from) / 2;
            if (last < middle) {
                to = middle;
            } else if (first >= middle) {
                from = middle;
            } else {
                break;
            }
        }
        return (long) to * (count + 1) + to - from;
    }

    /** Upright or level, whichever cut is the shorter. */
    private static void halve(List<Element> part) {
        if (part.size() > 2) {
            ToDoubleFunction<Element> x = it -> it.centre.x();
            ToDoubleFunction<Element> y = it -> it.centre.y();
            if (shared(part, x) < shared(part, y)) {
                part.sort(Comparator.comparingDouble(x));
            }
            halve(part.subList(0, part.size() / 2));
            halve(part.subList(part.size() / 2, part.size()));
        }
    }

    /** Sorts a part, and counts the unknowns that its halves then share. */
    private static int shared(List<Element> part, ToDoubleFunction<Element> along) {
        part.sort(Comparator.comparingDouble(along));
        var one = new BitSet();
        var other = new BitSet();
        for (int i = 0; i < part.size(); i++) {
            for (int unknown : part.get(i).unknowns) {
                (i < part.size() / 2 ? one : other).set(unknown);
            }
        }
        one.and(other);
        return one.cardinality();
    }
}
