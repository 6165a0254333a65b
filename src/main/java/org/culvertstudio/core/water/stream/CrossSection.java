package org.culvertstudio.core.water.stream;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.culvertstudio.core.water.Wetted;

/** A surveyed section. Beyond its two ends it is taken to rise as walls with no friction. */
public record CrossSection(double station, List<Spot> ground) {
    /** Its roughness holds as far as the next. */
    public record Spot(double offset, double level, double manningN) {}

    /** The water at one depth; {@code alpha} weighs the velocity head for an uneven flow. */
    public record Water(Wetted wetted, double conveyance, double alpha) {
        Water towards(Water other, double part) {
            DoubleBinaryOperator mix = (here, there) -> here + part * (there - here);
            return new Water(
                    new Wetted(
                            mix.applyAsDouble(wetted.area(), other.wetted.area()),
                            mix.applyAsDouble(wetted.perimeter(), other.wetted.perimeter()),
                            mix.applyAsDouble(wetted.width(), other.wetted.width()),
                            mix.applyAsDouble(wetted.moment(), other.wetted.moment())),
                    mix.applyAsDouble(conveyance, other.conveyance),
                    mix.applyAsDouble(alpha, other.alpha));
        }

        public double velocityHead(double flow) {
            return alpha * wetted.velocityHead(flow);
        }
    }

    public double bed() {
        double lowest = Double.POSITIVE_INFINITY;
        for (Spot spot : ground) {
            lowest = Math.min(lowest, spot.level);
        }
        return lowest;
    }

    /** The lower of its two ends. */
    public double brim() {
        return Math.min(ground.get(0).level, ground.get(ground.size() - 1).level);
    }

    /** Conveyance is summed over the parts between changes of roughness. */
    public Water at(double depth) {
        double level = bed() + depth;
        double area = 0;
        double perimeter = 0;
        double width = 0;
        double moment = 0;
        double conveyance = 0;
        double cubes = 0;
        double partArea = 0;
        double partPerimeter = 0;
        for (int i = 1; i < ground.size(); i++) {
            Spot left = ground.get(i - 1);
            Spot right = ground.get(i);
            double deep = level - Math.min(left.level, right.level);
            double shallow = level - Math.max(left.level, right.level);
            if (deep > 0) {
                double run = (right.offset - left.offset) * (shallow < 0 ? deep / (deep - shallow) : 1);
                shallow = Math.max(0, shallow);
                partArea += run * (deep + shallow) / 2;
                partPerimeter += Math.sqrt(run * run + (deep - shallow) * (deep - shallow));
                width += run;
                moment += run * (deep * deep + deep * shallow + shallow * shallow) / 6;
            }
            if (i == ground.size() - 1 || right.manningN != left.manningN) {
                double part = new Wetted(partArea, partPerimeter, 0, 0).conveyance(left.manningN);
                conveyance += part;
                cubes += partArea > 0 ? part * part * part / (partArea * partArea) : 0;
                area += partArea;
                perimeter += partPerimeter;
                partArea = 0;
                partPerimeter = 0;
            }
        }
        double alpha = conveyance > 0 ? cubes * area * area / (conveyance * conveyance * conveyance) : 1;
        return new Water(new Wetted(area, perimeter, width, moment), conveyance, alpha);
    }
}
