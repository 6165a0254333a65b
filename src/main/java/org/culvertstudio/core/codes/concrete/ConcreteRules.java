package org.culvertstudio.core.codes.concrete;

import java.util.OptionalDouble;
import org.culvertstudio.core.codes.Standard;

/**
 * Which rules a concrete member follows.
 *
 * @param aci whether sections follow ACI 318, an option of the Standard Specifications
 * @param ownShearFactor a resistance factor for shear that replaces ACI's
 * @param exposure the factor γe of 5.7.3.4
 * @param yieldRatio the bars' yield over their tensile strength, γ3 of 5.7.3.3.2
 */
public record ConcreteRules(
        Standard standard,
        boolean aci,
        boolean precast,
        OptionalDouble ownShearFactor,
        double exposure,
        double yieldRatio,
        double aggregate,
        OptionalDouble ownFlexureFactor) {
    /** ACI 318, cast in place. */
    public static final ConcreteRules ACI =
            new ConcreteRules(Standard.AASHTO_STANDARD, true, false, OptionalDouble.empty(), 1, 0.67, 0.019);

    /** Table 12.5.5-1, for a section whose bars yield well before its concrete crushes. */
    public double flexureFactor() {
        return ownFlexureFactor.orElse(standard.isLrfd() && precast ? 1.00 : 0.90);
    }

    public double compressionFactor() {
        return standard.isLrfd() ? 0.75 : aci ? 0.65 : 0.70;
    }

    public double shearFactor() {
        return aci ? ownShearFactor.orElse(0.75) : standard.isLrfd() && precast ? 0.90 : 0.85;
    }

    public ConcreteRules(
            Standard standard,
            boolean aci,
            boolean precast,
            OptionalDouble ownShearFactor,
            double exposure,
            double yieldRatio,
            double aggregate) {
        this(standard, aci, precast, ownShearFactor, exposure, yieldRatio, aggregate, OptionalDouble.empty());
    }

    /** The same for a precast three-sided unit, whose flexure has a factor of its own in Table 12.5.5-1. */
    public ConcreteRules threeSided() {
        return new ConcreteRules(
                standard, aci, true, ownShearFactor, exposure, yieldRatio, aggregate, OptionalDouble.of(0.95));
    }
}
