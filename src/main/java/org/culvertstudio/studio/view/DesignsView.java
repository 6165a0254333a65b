package org.culvertstudio.studio.view;

import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.culvertstudio.core.calc.text.Message;
import org.culvertstudio.studio.view.controls.Controls;
import org.culvertstudio.studio.view.controls.StatusIcon;
import org.culvertstudio.studio.viewmodel.DesignsViewModel;
import org.culvertstudio.studio.viewmodel.StudioViewModel;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** The designs in the project, each with its status. */
final class DesignsView extends VBox {
    private static final int ROW = 26;
    private static final int MOST_ROWS = 5;

    DesignsView(StudioViewModel studio, Controls controls) {
        DesignsViewModel designs = studio.designs();
        MenuButton add = Controls.styled(
                new MenuButton(null, new FontIcon(MaterialDesignP.PLUS)), "flat", "button-icon", "no-arrow");
        controls.explain(add, Message.of("studio.addDesign"));
        // Listing the kinds sets them all up, which can wait until one is wanted.
        add.getItems().add(new MenuItem());
        add.setOnShowing(event -> add.getItems()
                .setAll(designs.kinds().stream()
                        .map(kind -> controls.item(kind.label(), () -> designs.add(kind)))
                        .toList()));

        Button remove = controls.iconButton("removeDesign", MaterialDesignD.DELETE_OUTLINE, designs::remove);
        remove.disableProperty().bind(Bindings.size(designs.items()).isEqualTo(1));
        Label heading = controls.label(Message.of("studio.designs"), "pane-title");
        heading.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(heading, Priority.ALWAYS);
        Button duplicate =
                controls.iconButton("duplicateDesign", MaterialDesignC.CONTENT_DUPLICATE, designs::duplicate);

        ListView<DesignsViewModel.Item> list = Controls.styled(new ListView<>(designs.items()), "edge-to-edge");
        list.setId("designs");
        heading.setLabelFor(list);
        list.setFixedCellSize(ROW);
        list.prefHeightProperty()
                .bind(Bindings.min(Bindings.size(designs.items()), MOST_ROWS)
                        .multiply(ROW)
                        .add(2));
        list.setMinHeight(USE_PREF_SIZE);
        list.setCellFactory(view -> cell(controls));
        Runnable followSelection = () -> list.getSelectionModel().select(designs.selectedIndex());
        designs.items().addListener((InvalidationListener) items -> Platform.runLater(followSelection));
        Controls.follow(followSelection, studio.document().state());
        Runnable choose = () -> Optional.ofNullable(list.getSelectionModel().getSelectedItem())
                .ifPresent(item -> studio.document().select(item.name()));
        // The selection also shifts when the items change, so only what the user does chooses a design.
        list.setOnMouseClicked(event -> choose.run());
        list.setOnKeyReleased(event -> {
            if (event.getCode().isNavigationKey()) {
                choose.run();
            }
        });
        getChildren().addAll(Controls.styled(new HBox(heading, add, duplicate, remove), "pane-header"), list);
    }

    private static ListCell<DesignsViewModel.Item> cell(Controls controls) {
        var icon = new StatusIcon();
        return new ListCell<>() {
            @Override
            protected void updateItem(DesignsViewModel.@Nullable Item item, boolean empty) {
                super.updateItem(item, empty);
                setPrefWidth(0);
                setGraphic(item == null ? null : icon);
                textProperty()
                        .bind(controls.text(
                                item == null
                                        ? Message.plain("")
                                        : Message.of("studio.designItem", item.name(), item.kind())));
                if (item != null) {
                    icon.show(item.status());
                }
            }
        };
    }
}
