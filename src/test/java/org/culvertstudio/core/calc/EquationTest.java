package org.culvertstudio.core.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.culvertstudio.Mutations;
import org.culvertstudio.core.calc.equation.Clause;
import org.culvertstudio.core.calc.equation.Equation;
import org.culvertstudio.core.calc.equation.Sheet;
import org.culvertstudio.core.calc.equation.Step;
import org.culvertstudio.core.calc.equation.Symbol;
import org.culvertstudio.core.units.Quantity;
import org.culvertstudio.core.units.Unit;
import org.culvertstudio.core.units.UnitSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EquationTest {
    private static final Symbol A = Symbol.of("a", Quantity.LENGTH);

    private static Equation of(String formula, Symbol... symbols) {
        return Equation.of("common.plain", Clause.STATICS, Symbol.ratio("y"), formula, symbols);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 + 2*a^2 | 19",
                "-a^2 | -9",
                "12/a/2 | 2",
                "10 - a - 1 | 6",
                "min(a, 2, 5) + max(a, 4) | 6",
                "sqrt(a*12) + abs(-1) | 7",
                "(a*9)^(1/3) | 3"
            })
    void followsTheRulesOfArithmetic(String formula, double value) {
        assertThat(of(formula, A).value(3)).isCloseTo(value, within(1e-12));
    }

    @Test
    void oneTextGivesTheValueTheSymbolsAndTheNumbers() {
        Equation area = of("0.5*a^2 - b", A, Symbol.of("b", Quantity.AREA));
        assertThat(area.value(2, -1)).isEqualTo(3);
        assertThat(area.formula()).isEqualTo("0.5 · a² − b");
        assertThat(area.substituted(List.of(2.0, -1.0), UnitSystem.SI)).isEqualTo("0.5 · (2 m)² − (−1 m²)");
    }

    @Test
    void anEmpiricalEquationConvertsAtItsEdge() {
        Equation rupture = Equation.of(
                "common.plain",
                Clause.STATICS,
                Symbol.of("fr", Quantity.STRESS).in("ksi"),
                "0.24*sqrt(fc)",
                Symbol.of("fc", Quantity.STRESS).in("ksi"));
        var sheet = new Sheet();
        assertThat(sheet.work(rupture, 4 * Unit.KSI)).isCloseTo(0.48 * Unit.KSI, within(1e-9));
        var step = (Step.Worked) sheet.steps().get(0);
        assertThat(rupture.substituted(step.arguments(), UnitSystem.KGF)).isEqualTo("0.24 · √(4)");
        assertThat(step.result(UnitSystem.SI)).isEqualTo("0.48 ksi = 3.309 MPa");
    }

    @Test
    void divisionByZeroIsNotHidden() {
        assertThat(of("a/a", A).value(0)).isNaN();
    }

    @Test
    void aMisdeclaredEquationIsRefusedAtOnce() {
        assertThatThrownBy(() -> of("a + b", A)).hasMessageContaining("Undeclared symbol b");
        assertThatThrownBy(() -> of("2", A)).hasMessageContaining("unused");
    }

    @Test
    void aDamagedEquationGivesAValueOrIsQuotedInItsRefusal() {
        List<String> seeds = List.of("min(a, 2.5) + max(a, 4)^2", "sqrt(a*12) - abs(-1)/π", "-(a*9)^(1/3) * tan(a)");
        int read = 0;
        for (int seed = 0; seed < Mutations.SEEDS; seed++) {
            String text = Mutations.of(seeds.get(seed % seeds.size()), new Random(seed * 7919L));
            Equation equation;
            try {
                equation = of(text, A);
            } catch (IllegalArgumentException e) {
                assertThat(e).hasMessageContaining(text);
                continue;
            }
            equation.value(3);
            assertThat(equation.formula()).as(text).contains("a");
            read++;
        }
        assertThat(read).isBetween(1, Mutations.SEEDS - 1);
    }
}
