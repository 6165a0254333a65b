package org.culvertstudio.core.calc.input;

import java.util.Optional;
import java.util.function.Function;
import org.culvertstudio.core.calc.text.BadInput;
import org.culvertstudio.core.calc.text.Keys;
import org.culvertstudio.core.calc.text.Message;
import org.culvertstudio.core.units.Quantity;
import org.culvertstudio.core.units.Unit;

/** On or off. */
public record Switch() implements TextDomain<Boolean> {

    @Override
    public Boolean read(String text) throws BadInput {
        return meaning(text).orElseThrow(() -> new BadInput("input.notAChoice", text, allowed()));
    }

    @Override
    public String spelledOut(String typed, Function<Quantity, Unit> bare) {
        return meaning(typed).map(String::valueOf).orElse(typed);
    }

    @Override
    public Message allowed() {
        return Message.plain("true, false");
    }

    private static Optional<Boolean> meaning(String text) {
        return switch (Keys.folded(text)) {
            case "true", "yes", "on", "sí", "si" -> Optional.of(true);
            case "false", "no", "off" -> Optional.of(false);
            default -> Optional.empty();
        };
    }
}
