package org.culvertstudio.studio.view;

import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import javafx.geometry.Insets;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Slider;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.HBox;
import javafx.scene.text.Text;
import org.controlsfx.control.ToggleSwitch;

/** Looks over what a window shows for what no user should meet. */
final class Audit {
    private static final Pattern RAW_KEY = Pattern.compile("\\{\\d}|\\bnull\\b|\\bNaN\\b|^[a-z]+(\\.[a-zA-Z-]+)+$");

    final Set<String> faults = new TreeSet<>();

    void look(Node node) {
        if (!node.isVisible()) {
            return;
        }
        if (node instanceof Labeled labeled) {
            clipped(labeled);
        }
        if (node instanceof ComboBox<?> box) {
            options(box);
        }
        if (node instanceof Text text && RAW_KEY.matcher(text.getText()).find()) {
            faults.add("raw: " + text.getText());
        }
        if (node instanceof Control control && needsAName(control) && !isNamed(control)) {
            faults.add("unnamed: " + control.getClass().getSimpleName() + " " + control.getId() + " "
                    + control.getStyleClass());
        }
        if (node instanceof HBox row) {
            overflows(row);
        }
        if (node instanceof Parent parent) {
            parent.getChildrenUnmodifiable().forEach(this::look);
        }
    }

    private void clipped(Labeled labeled) {
        String whole = Objects.toString(labeled.getText(), "");
        for (Node child : labeled.getChildrenUnmodifiable()) {
            if (child instanceof Text shown
                    && labeled.getWidth() > 0
                    && shown.getText().endsWith("...")
                    && !whole.endsWith("...")) {
                faults.add("clipped: " + whole);
            }
        }
    }

    private <T> void options(ComboBox<T> box) {
        for (Node child : box.getChildrenUnmodifiable()) {
            if (child instanceof ListCell<?> cell && box.getStyleClass().contains("wide")) {
                box.getItems().forEach(item -> fits(cell, box.getConverter().toString(item)));
            }
        }
    }

    /** Notes words that would not fit in a label. */
    void fits(Labeled label, String words) {
        Insets edge = label.getInsets();
        double width = label.getWidth() - edge.getLeft() - edge.getRight();
        var text = new Text(words);
        text.setFont(label.getFont());
        text.setWrappingWidth(label.isWrapText() ? width : 0);
        if (label.isWrapText()
                ? text.getLayoutBounds().getHeight() > label.getHeight() - edge.getTop() - edge.getBottom()
                : text.getLayoutBounds().getWidth() > width) {
            faults.add("too long: " + words);
        }
    }

    private void overflows(HBox row) {
        for (Node child : row.getChildren()) {
            if (child.isVisible()
                    && child.isManaged()
                    && row.getWidth() > 0
                    && child.getLayoutX() + child.getLayoutBounds().getMaxX() > row.getWidth() + 1) {
                faults.add("overflows: " + row.getStyleClass() + " "
                        + child.getClass().getSimpleName() + " " + child.getId());
            }
        }
    }

    private static boolean needsAName(Control control) {
        boolean inner = control.getParent() instanceof ComboBoxBase<?>;
        return !inner
                && (control instanceof ButtonBase
                        || control instanceof TextInputControl
                        || control instanceof ComboBoxBase<?>
                        || control instanceof Slider
                        || control instanceof ToggleSwitch
                        || control instanceof ListView<?>
                        || control instanceof TableView<?>);
    }

    private static boolean isNamed(Control control) {
        return control.queryAccessibleAttribute(AccessibleAttribute.LABELED_BY) != null
                || !Objects.toString(control.getAccessibleText(), "").isBlank()
                || (control instanceof Labeled labeled
                        && !Objects.toString(labeled.getText(), "").isBlank());
    }
}
