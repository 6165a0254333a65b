package org.culvertstudio.parts.vault.plate;

import java.util.List;
import org.culvertstudio.core.calc.text.Message;
import org.culvertstudio.core.drawing.Direction;
import org.culvertstudio.core.drawing.Hatch;
import org.culvertstudio.core.drawing.Ink;
import org.culvertstudio.core.drawing.Point;
import org.culvertstudio.core.drawing.Sketch;
import org.culvertstudio.core.units.Quantity;
import org.culvertstudio.parts.vault.Shell;
import org.culvertstudio.parts.vault.Vault;

/** Draws a wall of corrugated plate. */
public final class PlateSketch {
    private PlateSketch() {}

    /** {@code checks} are those that colour it. */
    public static void wall(Sketch sketch, Shell shell, String checks) {
        sketch.area(shell.boundary(), Ink.CONCRETE, Hatch.NONE);
        sketch.tint(shell.boundary(), checks);
        sketch.line(shell.inner().whole(), Ink.OUTLINE);
        sketch.line(shell.outer().whole(), Ink.THIN);
    }

    /** Calls out the radius so far along the left half. */
    public static void radius(Sketch sketch, Vault line, double radius, double along) {
        List<Point> half = Vault.mirrored(line.half());
        int i = 1;
        for (double run = 0; i < half.size() - 1 && run < along; i++) {
            run += half.get(i).distanceTo(half.get(i - 1));
        }
        Point run = half.get(i).minus(half.get(i - 1));
        Point inward = new Point(-run.y() / run.length(), run.x() / run.length());
        sketch.callOut(
                half.get(i),
                half.get(i).plus(inward, 0.05 * line.span()),
                Direction.along(inward),
                Ink.TEXT,
                Message.of("vault.radiusLabel", Quantity.LENGTH.of(Math.rint(100 * radius) / 100)));
    }

    public static void thickness(Sketch sketch, Vault line, String corrugation, double thickness) {
        sketch.caption(
                new Point(0, 0.55 * line.rise()),
                Direction.DOWN,
                "vault.plateLabel",
                corrugation,
                Quantity.SMALL_LENGTH.of(thickness));
    }
}
