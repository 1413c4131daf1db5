package org.headrace.hydraulics.internal;

import org.headrace.hydraulics.Liquid;

/** λ = 0.25 / log₁₀(k/(3.7·D) + 5.74/Re^0.9)². With laminar flow up to Re 2000, the bridge is Dunlop's cubic. */
public final class SwameeJainDunlop extends DarcyWeisbach {
    public SwameeJainDunlop(double diameter, double roughness, Liquid liquid) {
        super(diameter, roughness, liquid, 2000);
    }

    @Override
    double turbulentLambda(double reynolds) {
        double log = Math.log10(relativeRoughness / 3.7 + smoothTerm(reynolds));
        return 0.25 / (log * log);
    }

    @Override
    double turbulentExponent(double reynolds, double lambda) {
        double smooth = smoothTerm(reynolds);
        double sum = relativeRoughness / 3.7 + smooth;
        return 1.8 * smooth / (sum * Math.log(sum));
    }

    private static double smoothTerm(double reynolds) {
        return 5.74 / Math.pow(reynolds, 0.9);
    }
}
