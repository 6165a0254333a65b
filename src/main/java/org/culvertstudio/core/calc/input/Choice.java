package org.culvertstudio.core.calc.input;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.culvertstudio.core.calc.text.BadInput;
import org.culvertstudio.core.calc.text.Keys;
import org.culvertstudio.core.calc.text.Message;
import org.culvertstudio.core.units.Quantity;
import org.culvertstudio.core.units.Unit;

/** One of an enum's constants, written as {@link Keys#of} spells it. */
public record Choice<E extends Enum<E>>(List<E> options) implements TextDomain<E> {

    public static <E extends Enum<E>> Choice<E> of(Class<E> type) {
        return new Choice<>(List.of(type.getEnumConstants()));
    }

    public List<String> keys() {
        return options.stream().map(Keys::of).toList();
    }

    @Override
    public E read(String text) throws BadInput {
        return find(text).orElseThrow(() -> new BadInput("input.notAChoice", text, allowed()));
    }

    @Override
    public String spelledOut(String typed, Function<Quantity, Unit> bare) {
        return find(typed).map(Keys::of).orElse(typed);
    }

    private Optional<E> find(String text) {
        String wanted = Keys.folded(text);
        String bare = wanted.replace(" ", "").replace('×', 'x').replace(',', '.');
        return options.stream()
                .filter(option -> option instanceof Keys.Spelled spelled
                        ? spelled.spellings().stream().anyMatch(bare::equalsIgnoreCase)
                        : Keys.of(option).equals(wanted))
                .findFirst();
    }

    @Override
    public Message allowed() {
        return Message.plain(keys());
    }
}
