package org.culvertstudio.studio.viewmodel.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import org.culvertstudio.core.calc.text.Message;
import org.culvertstudio.project.Evaluation;
import org.culvertstudio.project.Link;
import org.culvertstudio.project.LinkChoices;
import org.culvertstudio.studio.viewmodel.state.Document;
import org.culvertstudio.studio.viewmodel.state.Results;

/** The links that one field could take, and the way out of the one that it has. */
public record FieldLinks(Document document, Results results, Field field) {
    /** By the name of each other design that has something to offer. */
    public Map<String, List<Option>> options() {
        var options = new LinkedHashMap<String, List<Option>>();
        for (Evaluation source : results.all()) {
            List<Option> offered = LinkChoices.from(source, field.parameter()).stream()
                    .map(it -> new Option(Message.of("input.named", it.name(), it.now()), () -> take(it.link())))
                    .toList();
            if (!offered.isEmpty()
                    && !source.design().name().equals(document.design().name())) {
                options.put(source.design().name(), offered);
            }
        }
        return options;
    }

    /** Whether there is another design to link to, or a link to undo. */
    public ObservableValue<Boolean> offered() {
        // Unlike map(), this binding lets go of the document once its field is gone.
        return Bindings.createBooleanBinding(
                () -> document.project().designs().size() > 1 || field.linked().get(),
                document.state(),
                field.linked());
    }

    public record Option(Message label, Runnable choose) {}

    private void take(Link link) {
        field.typed().revert();
        field.enter(link.text());
    }

    /** It keeps the value that the link gave, or takes its default if there was none. */
    public void unlink() {
        field.typed().revert();
        document.set(field.parameter(), results.followed(field.parameter()));
    }
}
