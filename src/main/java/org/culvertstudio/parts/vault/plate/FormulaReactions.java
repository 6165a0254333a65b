package org.culvertstudio.parts.vault.plate;

import java.util.ArrayList;
import java.util.List;
import org.culvertstudio.core.calc.text.Message;
import org.culvertstudio.core.codes.loads.LoadFactor;
import org.culvertstudio.core.kind.Findings;
import org.culvertstudio.core.mechanics.frame.Response;
import org.culvertstudio.parts.vault.FootingChecks;
import org.culvertstudio.parts.vault.LoadSum;
import org.culvertstudio.parts.vault.RoadCase;
import org.culvertstudio.parts.vault.StripFooting;

/** The footing of a structure whose reaction the standard gives by a formula, along a fixed direction. */
public record FormulaReactions(double downward, double outward, LoadFactor earth) {
    /**
     * The unfactored thrusts at the foot under one road.
     *
     * @param liveFactor in strength
     */
    public record Thrusts(RoadCase over, double dead, double live, double liveFactor) {}

    /** The finished road's come first. */
    public void add(Findings found, StripFooting footing, List<Thrusts> cases) {

        var service = new ArrayList<FootingChecks.Load>();
        var strength = new ArrayList<FootingChecks.Load>();
        for (Thrusts each : cases) {
            LoadFactor dead = earth.modified(each.over.factors().earthModifier());
            for (int present = 1; present >= 0; present--) {
                service.add(load(each, each.over.during(Message.of("loads.service")), 1, present));
                strength.add(load(each, each.over.name(), dead.greatest(), present * each.liveFactor));
                strength.add(load(each, each.over.name(), dead.least(), present * each.liveFactor));
            }
        }
        FootingChecks.add(found, footing, service, strength);
    }

    private FootingChecks.Load load(Thrusts each, Message name, double dead, double live) {
        Response unit = Response.of(List.of(), 0, new Response.Reaction(downward, outward, 0));
        return FootingChecks.Load.of(
                each.over,
                new LoadSum(
                        name,
                        List.of(
                                LoadSum.term("fill", dead, unit.times(each.dead)),
                                LoadSum.term("vehicle", live, unit.times(each.live)))));
    }
}
