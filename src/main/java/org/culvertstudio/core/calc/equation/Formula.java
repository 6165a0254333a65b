package org.culvertstudio.core.calc.equation;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A piece of an equation as it is to be typeset. A list of them runs from left to right. */
public sealed interface Formula {
    /** Abbreviations, which have no subscript. */
    Set<String> WHOLE = Set.of(
            "BR", "CN", "FF", "FI", "FS", "HW", "LLDF", "SS", "TW", "VAF", "ΔA", "ΔE", "ΔK", "Δt", "s/t", "tanΔ");

    record Text(String text, String subscript) implements Formula {}

    /** A line may break before one. */
    record Operator(String sign) implements Formula {}

    record Fraction(List<Formula> above, List<Formula> below) implements Formula {}

    record Root(List<Formula> inner) implements Formula {}

    /** It is raised beside the piece before it. */
    record Exponent(List<Formula> inner) implements Formula {}

    record Fenced(String open, List<Formula> inner, String close) implements Formula {}

    static Formula text(String text) {
        return new Text(text, "");
    }

    /** What follows a symbol's first letter and its prime is its subscript. */
    static Formula symbol(String name) {
        int base = WHOLE.stream()
                .filter(name::startsWith)
                .mapToInt(String::length)
                .max()
                .orElse(name.startsWith("′", 1) ? 2 : 1);
        return new Text(name.substring(0, base), name.substring(base));
    }

    /** Without brackets that a bar, a root or a raised place makes needless. */
    static List<Formula> bare(List<Formula> row) {
        return row.size() == 1 && row.get(0) instanceof Fenced fenced && fenced.open.equals("(") ? fenced.inner : row;
    }

    static List<Formula> joined(List<Formula> left, String sign, List<Formula> right) {
        return Stream.of(left, List.<Formula>of(new Operator(sign)), right)
                .flatMap(List::stream)
                .toList();
    }
}
