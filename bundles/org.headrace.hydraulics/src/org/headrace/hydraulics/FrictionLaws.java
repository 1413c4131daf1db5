package org.headrace.hydraulics;

import java.util.List;
import java.util.Optional;
import org.headrace.hydraulics.FrictionLaw.Coefficient;
import org.headrace.hydraulics.internal.ColebrookWhite;
import org.headrace.hydraulics.internal.PowerFriction;
import org.headrace.hydraulics.internal.SwameeJainDunlop;

/** The friction laws that a scheme or a pipe can name. */
public final class FrictionLaws {
    /** Darcy-Weisbach with λ from Colebrook-White, and 64/Re in laminar flow. */
    public static final FrictionLaw COLEBROOK_WHITE =
            new Law("colebrook-white", "Colebrook-White", Coefficient.SAND_ROUGHNESS, ColebrookWhite::new);

    /** Hazen-Williams, with the constants that EPANET also uses. */
    public static final FrictionLaw HAZEN_WILLIAMS = new Law(
            "hazen-williams",
            "Hazen-Williams",
            Coefficient.HAZEN_WILLIAMS_C,
            (d, c, liquid) -> PowerFriction.hazenWilliams(d, c));

    /** Manning-Strickler. */
    public static final FrictionLaw MANNING = new Law(
            "manning", "Manning-Strickler", Coefficient.MANNING_N, (d, n, liquid) -> PowerFriction.manning(d, n));

    /** EPANET's "D-W": Swamee-Jain, and Dunlop's cubic between Reynolds numbers of 2000 and 4000. */
    public static final FrictionLaw EPANET_DARCY_WEISBACH = new Law(
            "epanet-darcy-weisbach", "Swamee-Jain, as in EPANET", Coefficient.SAND_ROUGHNESS, SwameeJainDunlop::new);

    /** EPANET's "C-M", whose rounded constants give 0.6 % less loss than Manning's formula. */
    public static final FrictionLaw EPANET_MANNING = new Law(
            "epanet-manning",
            "Manning, as in EPANET",
            Coefficient.MANNING_N,
            (d, n, liquid) -> PowerFriction.epanetManning(d, n));

    private static final List<FrictionLaw> ALL =
            List.of(COLEBROOK_WHITE, HAZEN_WILLIAMS, MANNING, EPANET_DARCY_WEISBACH, EPANET_MANNING);

    private FrictionLaws() {}

    /** Every law. */
    public static List<FrictionLaw> all() {
        return ALL;
    }

    /** The law with this id, if there is one. */
    public static Optional<FrictionLaw> byId(String id) {
        for (FrictionLaw law : ALL) {
            if (law.id().equals(id)) {
                return Optional.of(law);
            }
        }
        return Optional.empty();
    }

    private interface Formula {
        Friction of(double diameter, double coefficient, Liquid liquid);
    }

    private record Law(String id, String label, Coefficient coefficient, Formula formula) implements FrictionLaw {
        @Override
        public Friction friction(double diameter, double wall, Liquid liquid) {
            return formula.of(diameter, wall, liquid);
        }
    }
}
