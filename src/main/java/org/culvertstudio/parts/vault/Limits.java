package org.culvertstudio.parts.vault;

import java.util.function.Function;
import org.culvertstudio.core.calc.check.Check;
import org.culvertstudio.core.calc.check.Comparison;
import org.culvertstudio.core.calc.equation.Clause;
import org.culvertstudio.core.calc.equation.Sheet;
import org.culvertstudio.core.calc.equation.Symbol;
import org.culvertstudio.core.calc.text.Message;
import org.culvertstudio.core.drawing.Point;
import org.culvertstudio.core.kind.Findings;
import org.culvertstudio.core.units.Quantity;

/** Checks that set one value against a plain limit. A limit that is not a number is not in the standard's table. */
public record Limits(Findings found, Point at, Clause clause) {
    public void atMost(String key, Symbol symbol, double value, double greatest) {
        add(key, symbol, value, greatest, sheet -> greatest(sheet, symbol, value, greatest));
    }

    public void atLeast(String key, Symbol symbol, double value, double least) {
        add(key, symbol, value, least, sheet -> least(sheet, symbol, value, least));
    }

    public void between(String key, Symbol symbol, double value, double least, double greatest) {
        add(
                key,
                symbol,
                value,
                least,
                sheet -> least(sheet, symbol, value, least).orWorse(greatest(sheet, symbol, value, greatest)));
    }

    /** Something that must be there. It is listed only when it is missing. */
    public void require(String key, boolean present) {
        if (!present) {
            found.check(key, at, sheet -> {
                sheet.note("vault.missing");
                return new Comparison(1, 0, Quantity.RATIO, clause);
            });
        }
    }

    private void add(String key, Symbol symbol, double value, double limit, Function<Sheet, Comparison> rule) {
        Check check = found.worked(key, at, sheet -> {
            sheet.given("vault.provided", symbol, value);
            return rule.apply(sheet);
        });
        found.add(Double.isNaN(limit) ? check.unchecked(Message.of("vault.notInTable")) : check);
    }

    private Comparison least(Sheet sheet, Symbol symbol, double value, double least) {
        return new Comparison(
                sheet.given("vault.least", Symbol.of(symbol.name() + "min", symbol.quantity()), least),
                value,
                symbol.quantity(),
                clause);
    }

    private Comparison greatest(Sheet sheet, Symbol symbol, double value, double greatest) {
        return new Comparison(
                value,
                sheet.given("vault.greatest", Symbol.of(symbol.name() + "max", symbol.quantity()), greatest),
                symbol.quantity(),
                clause);
    }
}
