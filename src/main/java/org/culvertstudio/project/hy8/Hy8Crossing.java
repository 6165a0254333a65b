package org.culvertstudio.project.hy8;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.culvertstudio.core.calc.input.Entry;
import org.culvertstudio.core.calc.text.BadInput;
import org.culvertstudio.core.calc.text.Message;
import org.culvertstudio.core.calc.text.Translator;
import org.culvertstudio.core.units.Amount;
import org.culvertstudio.core.units.Digits;
import org.culvertstudio.core.units.Quantity;
import org.culvertstudio.core.units.Unit;
import org.culvertstudio.core.units.UnitSystem;
import org.culvertstudio.designs.Kinds;
import org.culvertstudio.project.Design;
import org.culvertstudio.project.Project;

/** One crossing as a {@code culvert-flow}. What would change its result and cannot be carried over stops it. */
final class Hy8Crossing {
    /** What stands in a field whose value is unknown. It is refused until the user replaces it. */
    private static final String ASK = "?";
    /** The inlets whose index is confirmed, by shape, material and index. */
    private static final Map<List<Integer>, String> INLETS = Map.of(List.of(1, 1, 1), "1-3", List.of(1, 1, 3), "3-A");

    final List<Message> remarks = new ArrayList<>();

    private final Block crossing;
    private final UnitSystem units;
    private final Map<String, String> inputs = new LinkedHashMap<>();

    Hy8Crossing(Block crossing, UnitSystem units) {
        this.crossing = crossing;
        this.units = units;
    }

    Design design(Translator translator) throws BadInput {
        if (crossing.children.size() != 1) {
            throw new BadInput("hy8.severalCulverts", crossing.children.size());
        }
        Block culvert = crossing.children.get(0);
        barrel(culvert);
        flow();
        tailwater(culvert.number("INVERTDATA", 3));
        road();
        String name = crossing.name
                .substring(0, Math.min(crossing.name.length(), Project.LONGEST_NAME))
                .replace('.', ',')
                .strip();
        Design design = Design.withDefaults(name.isEmpty() ? "opening" : name, Kinds.withKey("culvert-flow"));
        for (Map.Entry<String, String> input : inputs.entrySet()) {
            design = design.with(input.getKey(), Entry.of(input.getValue()));
        }
        return design.withNotes(Hy8Import.notes(crossing.notes + culvert.notes.toString(), remarks, translator));
    }

    /** The file is in feet and cfs, whatever units it shows. */
    private void put(String key, Quantity quantity, double value) {
        Unit shown = quantity.unit(units);
        double number = shown.fromBase(quantity.unit(UnitSystem.US).toBase(value));
        inputs.put(key, shown.after(Digits.significant(Math.rint(number * 1e6) / 1e6, Digits.EXACT)));
    }

    private void barrel(Block culvert) throws BadInput {
        int shape = (int) culvert.number("CULVERTSHAPE", 0);
        if (shape != 1 && shape != 2) {
            throw new BadInput("hy8.shape", shape);
        }
        if (culvert.number("INLETTYPE", 0, 1) != 1 || culvert.number("BROKENCULVERT", 0, 0) != 0) {
            throw new BadInput("hy8.tapered");
        }
        if (culvert.number("EMBEDDEPTH", 0, 0) != 0 || culvert.number("DEPRESSION", 0, 0) != 0) {
            throw new BadInput("hy8.embedded");
        }
        if (culvert.count("INVERTDATA") < 4) {
            throw new BadInput("hy8.noInverts");
        }
        inputs.put("shape", shape == 1 ? "circular" : "box");
        put(shape == 1 ? "diameter" : "span", Quantity.LENGTH, culvert.number("BARRELDATA", 0));
        if (shape == 2) {
            put("rise", Quantity.LENGTH, culvert.number("BARRELDATA", 1));
        }
        put("manningN", Quantity.RATIO, culvert.number("BARRELDATA", 2));
        put("barrels", Quantity.RATIO, culvert.number("NUMBEROFBARRELS", 0, 1));
        put("length", Quantity.LENGTH, Math.abs(culvert.number("INVERTDATA", 2) - culvert.number("INVERTDATA", 0)));
        put("inletInvert", Quantity.LEVEL, culvert.number("INVERTDATA", 1));
        put("outletInvert", Quantity.LEVEL, culvert.number("INVERTDATA", 3));
        int edge = (int) culvert.number("INLETEDGETYPE71", 0, -1);
        String inlet = INLETS.getOrDefault(List.of(shape, (int) culvert.number("CULVERTMATERIAL", 0), edge), ASK);
        inputs.put("inlet", inlet);
        if (inlet.equals(ASK)) {
            remarks.add(Message.of("hy8.inlet", edge));
        }
        if (culvert.number("STARTENERGYDISSIPATION", 0, 0) != 0) {
            remarks.add(Message.of("hy8.dissipator"));
        }
    }

    private void flow() throws BadInput {
        int method = (int) crossing.number("DISCHARGEMETHOD", 0, 0);
        String keyword = method == 0 ? "DISCHARGERANGE" : method == 1 ? "DISCHARGEXYUSER_Y" : "DISCHARGEXYRECURRENCE_Y";
        var flows = new TreeSet<Double>();
        for (int i = 0; i < Math.max(1, crossing.count(keyword)); i++) {
            flows.add(crossing.number(keyword, i));
        }
        double design = method == 0 ? crossing.number(keyword, 1) : flows.last();
        put("flow", Quantity.FLOW, design);
        List<Amount> others = flows.stream()
                .filter(it -> it > 0 && it != design)
                .map(it -> Quantity.FLOW.of(Unit.of("cfs").toBase(it)))
                .toList();
        if (!others.isEmpty()) {
            remarks.add(Message.of(method == 0 ? "hy8.designFlow" : "hy8.greatestFlow", others));
        }
    }

    private void tailwater(double outlet) throws BadInput {
        int type = (int) crossing.number("TAILWATERTYPE", 0);
        if (type == 6) {
            put("tailwater", Quantity.LENGTH, Math.max(0, crossing.number("TWRATINGCURVE", 0) - outlet));
        } else if (type >= 1 && type <= 3) {
            inputs.put("tailwaterFrom", "channel");
            put("channelWidth", Quantity.LENGTH, type == 3 ? 0 : crossing.number("CHANNELGEOMETRY", 0));
            put("channelSideSlope", Quantity.RATIO, type == 1 ? 0 : crossing.number("CHANNELGEOMETRY", 1));
            put("channelSlope", Quantity.RATIO, crossing.number("CHANNELGEOMETRY", 2));
            put("channelN", Quantity.RATIO, crossing.number("CHANNELGEOMETRY", 3));
            put("channelInvert", Quantity.LEVEL, crossing.number("CHANNELGEOMETRY", 4));
        } else {
            inputs.put("tailwater", ASK);
            remarks.add(Message.of("hy8.tailwater"));
        }
    }

    /** An uneven crest becomes a level one at its lowest point. */
    private void road() throws BadInput {
        var points = new ArrayList<double[]>();
        for (String keyword : List.of("ROADWAYSECDATA", "ROADWAYPOINT")) {
            for (int i = 0;
                    i + 1 < crossing.count(keyword) && points.size() < crossing.number("NUMSTATIONS", 0, 2);
                    i += 2) {
                points.add(new double[] {crossing.number(keyword, i), crossing.number(keyword, i + 1)});
            }
        }
        if (points.size() < 2) {
            throw new BadInput("hy8.badLine", "ROADWAYSECDATA");
        }
        var levels = points.stream().mapToDouble(it -> it[1]).summaryStatistics();
        put("roadElevation", Quantity.LEVEL, levels.getMin());
        put("crestLength", Quantity.LENGTH, Math.abs(points.get(points.size() - 1)[0] - points.get(0)[0]));
        put("roadWidth", Quantity.LENGTH, crossing.number("ROADWIDTH", 0));
        if (levels.getMax() > levels.getMin()) {
            remarks.add(Message.of("hy8.crest"));
        }
        int surface = (int) crossing.number("SURFACE", 0, 1);
        inputs.put("roadSurface", surface == 1 ? "paved" : "gravel");
        if (surface != 1 && surface != 2) {
            remarks.add(Message.of("hy8.weir"));
        }
    }
}
