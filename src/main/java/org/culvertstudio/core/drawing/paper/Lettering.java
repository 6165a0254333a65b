package org.culvertstudio.core.drawing.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.culvertstudio.core.calc.text.Translator;
import org.culvertstudio.core.drawing.Bounds;
import org.culvertstudio.core.drawing.Direction;
import org.culvertstudio.core.drawing.Ink;
import org.culvertstudio.core.drawing.Point;

/** Turns messages into text of a known size, and finds each a place that no other text has taken. */
public final class Lettering {
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\x{FFFE}\\x{FFFF}\\s]+");
    private static final double STEP = 9;
    /** Text may move this part of the sheet from its place; further off it would only confuse, and is left out. */
    private static final double STRAY = 0.17;

    /** Pixels that it may move on however small a sheet. */
    private static final double LEAST_REACH = 130;

    private final Translator translator;
    private final ToDoubleFunction<String> widths;

    /** {@code widths} measures text in the output's font at {@link Mark#TEXT_SIZE}. */
    public Lettering(Translator translator, ToDoubleFunction<String> widths) {
        this.translator = translator;
        this.widths = widths;
    }

    public Translator translator() {
        return translator;
    }

    /** One line from the left of a box, cut short with an ellipsis if it would not fit. */
    public Mark.Text line(String text, Point topLeft, double room, Ink ink, boolean bold) {
        int[] letters = oneLine(text).codePoints().limit(400).toArray();
        String shown = new String(letters, 0, letters.length);
        for (int kept = letters.length - 1; width(shown, bold) > room && kept > 0; kept--) {
            shown = new String(letters, 0, kept) + "…";
        }
        var box =
                new Bounds(topLeft.x(), topLeft.y(), topLeft.x() + width(shown, bold), topLeft.y() + Mark.Text.HEIGHT);
        return new Mark.Text(shown, box, ink, bold);
    }

    /** The width of a text's box. Bold letters are at most a sixth wider. */
    public double width(String text, boolean bold) {
        return widths.applyAsDouble(text) * (bold ? 1.17 : 1) + 2 * Mark.Text.PADDING;
    }

    /** Of plain letters of some size. */
    public double width(String text, double size) {
        return widths.applyAsDouble(text) * size / Mark.TEXT_SIZE;
    }

    /** With a space for each run of what no file can hold as a line of text. */
    public static String oneLine(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }

    Page onto(Bounds sheet) {
        return new Page(sheet);
    }

    /** The text on one sheet so far. */
    final class Page {
        private final Bounds sheet;
        private final List<Bounds> taken = new ArrayList<>();

        private Page(Bounds sheet) {
            this.sheet = sheet;
        }

        void reserve(Bounds box) {
            taken.add(box);
        }

        /** As near as it can to one side of a pixel. Empty if that pixel is off the sheet, or there is no room. */
        Optional<Mark.Text> place(String text, Point anchor, Direction side, double gap, Ink ink) {
            if (!sheet.contains(anchor)) {
                return Optional.empty();
            }
            double width = width(text, false);
            double height = Mark.Text.HEIGHT;
            Point out = side.onPaper();
            var across = new Point(out.y(), out.x());
            Point wanted = anchor.plus(out, gap + (side.isHorizontal() ? width : height) / 2);
            for (int ring = 0;
                    ring * STEP <= Math.max(LEAST_REACH, STRAY * Math.min(sheet.width(), sheet.height()));
                    ring++) {
                // Outward first, then sideways, and back across the anchor last.
                for (int outward = ring; outward >= -ring; outward--) {
                    int sideways = ring - Math.abs(outward);
                    for (int sign = 1; sign >= (sideways == 0 ? 1 : -1); sign -= 2) {
                        Point centre = wanted.plus(out, outward * STEP).plus(across, sign * sideways * STEP);
                        Bounds box = Bounds.around(centre, width, height);
                        if (isFree(box)) {
                            taken.add(box.grown(1));
                            return Optional.of(new Mark.Text(text, box, ink, false));
                        }
                    }
                }
            }
            return Optional.empty();
        }

        private boolean isFree(Bounds box) {
            for (Bounds other : taken) {
                if (other.overlaps(box)) {
                    return false;
                }
            }
            return sheet.contains(box);
        }
    }
}
