package org.headrace.hydraulics;

import java.util.List;
import java.util.Optional;
import org.headrace.hydraulics.FrictionLaw.Coefficient;
import org.headrace.hydraulics.internal.ColebrookWhite;
import org.headrace.hydraulics.internal.GanguilletKutter;
import org.headrace.hydraulics.internal.PowerFriction;
import org.headrace.hydraulics.internal.SwameeJain;
import org.headrace.hydraulics.internal.WeisbachZeuner;

/** The built-in friction laws. */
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
            "epanet-darcy-weisbach",
            "Swamee-Jain, as in EPANET",
            Coefficient.SAND_ROUGHNESS,
            (d, k, liquid) -> new SwameeJain(d, k, liquid, 3.7, 2000));

    /** EPANET's "C-M", whose rounded constants give 0.6 % less loss than Manning's formula. */
    public static final FrictionLaw EPANET_MANNING = new Law(
            "epanet-manning",
            "Manning, as in EPANET",
            Coefficient.MANNING_N,
            (d, n, liquid) -> PowerFriction.epanetManning(d, n));

    /** λ = 64/Re, whatever the Reynolds number. */
    public static final FrictionLaw LAMINAR =
            new Law("laminar", "Laminar", Coefficient.NONE, (d, none, liquid) -> PowerFriction.laminar(d, liquid));

    /** Prandtl and von Kármán's smooth pipe, which is Colebrook-White without roughness. */
    public static final FrictionLaw SMOOTH = new Law(
            "smooth",
            "Smooth (Prandtl-Kármán)",
            Coefficient.NONE,
            (d, none, liquid) -> new ColebrookWhite(d, 0, liquid));

    /** 1/√λ = −2·log₁₀(k/(3.71·D)), whatever the Reynolds number. */
    public static final FrictionLaw ROUGH = new Law(
            "rough",
            "Fully rough",
            Coefficient.SAND_ROUGHNESS,
            (d, k, liquid) -> PowerFriction.darcy(d, Math.pow(2 * Math.log10(k / (3.71 * d)), -2), liquid));

    /** Swamee and Jain's explicit form of Colebrook-White. */
    public static final FrictionLaw SWAMEE_JAIN = new Law(
            "swamee-jain",
            "Swamee-Jain",
            Coefficient.SAND_ROUGHNESS,
            (d, k, liquid) -> new SwameeJain(d, k, liquid, 3.71, 2320));

    /** Chézy with Kutter's C = 100·√R/(m + √R). */
    public static final FrictionLaw KUTTER = new Law(
            "kutter",
            "Chézy-Kutter",
            Coefficient.KUTTER_M,
            (d, m, liquid) -> PowerFriction.chezy(d, 100 / (1 + m / Math.sqrt(d / 4))));

    /** Chézy with Ganguillet and Kutter's C, which depends on the slope. Its n is Manning's. */
    public static final FrictionLaw GANGUILLET_KUTTER = new Law(
            "ganguillet-kutter",
            "Ganguillet-Kutter",
            Coefficient.MANNING_N,
            (d, n, liquid) -> new GanguilletKutter(d, n));

    /** Chézy with Bazin's C = 87/(1 + γ/√R). */
    public static final FrictionLaw BAZIN = new Law(
            "bazin",
            "Chézy-Bazin",
            Coefficient.BAZIN_GAMMA,
            (d, gamma, liquid) -> PowerFriction.chezy(d, 87 / (1 + gamma / Math.sqrt(d / 4))));

    /** λ = 0.014312 + 0.010327/√v. */
    public static final FrictionLaw WEISBACH_ZEUNER = new Law(
            "weisbach-zeuner", "Weisbach-Zeuner", Coefficient.NONE, (d, none, liquid) -> new WeisbachZeuner(d, liquid));

    /** A given λ. */
    public static final FrictionLaw FIXED =
            new Law("fixed", "Fixed λ", Coefficient.FRICTION_FACTOR, PowerFriction::darcy);

    private static final List<FrictionLaw> ALL = List.of(
            COLEBROOK_WHITE,
            HAZEN_WILLIAMS,
            MANNING,
            SWAMEE_JAIN,
            SMOOTH,
            ROUGH,
            LAMINAR,
            KUTTER,
            GANGUILLET_KUTTER,
            BAZIN,
            WEISBACH_ZEUNER,
            FIXED,
            EPANET_DARCY_WEISBACH,
            EPANET_MANNING);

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
