package org.culvertstudio.designs;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Supplier;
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
import org.jspecify.annotations.Nullable;

/** Every kind of design. A new kind is one package and one line here. Each is made when first needed, for a quick start. */
public final class Kinds {
    private static final List<Slot> SLOTS = List.of(
            new Slot("box-culvert", BoxCulvertKind::new),
            new Slot("concrete-pipe", ConcretePipeKind::new),
            new Slot("metal-pipe", MetalPipeKind::new),
            new Slot("plastic-pipe", PlasticPipeKind::new),
            new Slot("liner-plate", LinerPlateKind::new),
            new Slot("long-span", LongSpanKind::new),
            new Slot("deep-corrugated", DeepPlateKind::new),
            new Slot("metal-box", MetalBoxKind::new),
            new Slot("three-sided", ThreeSidedKind::new),
            new Slot("concrete-arch", ConcreteArchKind::new),
            new Slot("abutment", AbutmentKind::new),
            new Slot("retaining-wall", RetainingWallKind::new),
            new Slot("catchment", CatchmentKind::new),
            new Slot("channel", ChannelKind::new),
            new Slot("culvert-flow", CulvertFlowKind::new),
            new Slot("reach", ReachKind::new),
            new Slot("drop-inlet", DropInletKind::new),
            new Slot("siphon", SiphonKind::new),
            new Slot("siphon-bridge", SiphonBridgeKind::new),
            new Slot("pier", PierKind::new),
            new Slot("footing", FootingKind::new));

    public static final List<String> KEYS = SLOTS.stream().map(slot -> slot.key).toList();

    public static final List<DesignKind> ALL = new AbstractList<>() {
        @Override
        public DesignKind get(int index) {
            return SLOTS.get(index).kind();
        }

        @Override
        public int size() {
            return SLOTS.size();
        }
    };

    private static final class Slot {
        private final String key;
        private final Supplier<DesignKind> maker;
        private @Nullable DesignKind kind;

        Slot(String key, Supplier<DesignKind> maker) {
            this.key = key;
            this.maker = maker;
        }

        synchronized DesignKind kind() {
            if (kind == null) {
                kind = maker.get();
            }
            return kind;
        }
    }

    private Kinds() {}

    /** The key may be in any case. */
    public static DesignKind withKey(String key) throws BadInput {
        int index = KEYS.indexOf(Keys.respelled(key, KEYS));
        if (index < 0) {
            throw new BadInput("project.unknownKind", key, Keys.nearest(key, KEYS));
        }
        return ALL.get(index);
    }
}
