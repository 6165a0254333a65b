package org.culvertstudio.designs;

import java.util.List;
import org.culvertstudio.core.calc.text.BadInput;
import org.culvertstudio.core.calc.text.Keys;
import org.culvertstudio.core.kind.DesignKind;
import org.culvertstudio.designs.abutment.AbutmentKind;
import org.culvertstudio.designs.box.BoxCulvertKind;
import org.culvertstudio.designs.catchment.CatchmentKind;
import org.culvertstudio.designs.channel.ChannelKind;
import org.culvertstudio.designs.concretearch.ConcreteArchKind;
import org.culvertstudio.designs.concretepipe.ConcretePipeKind;
import org.culvertstudio.designs.culvertflow.CulvertFlowKind;
import org.culvertstudio.designs.deepplate.DeepPlateKind;
import org.culvertstudio.designs.dropinlet.DropInletKind;
import org.culvertstudio.designs.footing.FootingKind;
import org.culvertstudio.designs.linerplate.LinerPlateKind;
import org.culvertstudio.designs.longspan.LongSpanKind;
import org.culvertstudio.designs.metalbox.MetalBoxKind;
import org.culvertstudio.designs.metalpipe.MetalPipeKind;
import org.culvertstudio.designs.pier.PierKind;
import org.culvertstudio.designs.plasticpipe.PlasticPipeKind;
import org.culvertstudio.designs.reach.ReachKind;
import org.culvertstudio.designs.retainingwall.RetainingWallKind;
import org.culvertstudio.designs.siphon.SiphonKind;
import org.culvertstudio.designs.siphonbridge.SiphonBridgeKind;
import org.culvertstudio.designs.threesided.ThreeSidedKind;

/** Every kind of design. A new kind is one package and one line here. */
public final class Kinds {
    public static final List<DesignKind> ALL = List.of(
            new BoxCulvertKind(),
            new ConcretePipeKind(),
            new MetalPipeKind(),
            new PlasticPipeKind(),
            new LinerPlateKind(),
            new LongSpanKind(),
            new DeepPlateKind(),
            new MetalBoxKind(),
            new ThreeSidedKind(),
            new ConcreteArchKind(),
            new AbutmentKind(),
            new RetainingWallKind(),
            new CatchmentKind(),
            new ChannelKind(),
            new CulvertFlowKind(),
            new ReachKind(),
            new DropInletKind(),
            new SiphonKind(),
            new SiphonBridgeKind(),
            new PierKind(),
            new FootingKind());

    private Kinds() {}

    public static DesignKind withKey(String key) throws BadInput {
        return ALL.stream()
                .filter(kind -> kind.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        "project.unknownKind",
                        key,
                        Keys.nearest(key, ALL.stream().map(DesignKind::key).toList())));
    }
}
