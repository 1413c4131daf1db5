package org.headrace.analysis.calibration.internal;

import java.util.List;
import org.headrace.analysis.Refusal;
import org.headrace.model.Pipe;

/** Measurements, and what a scheme would give for them at a roughness. */
interface Experiment {
    /** The pipes that share the roughness. */
    List<Pipe> pipes();

    /** Each measurement less its prediction. */
    double[] residuals(double roughness) throws Refusal;

    /** The standard error of each residual, near this roughness. */
    double[] errors(double roughness) throws Refusal;

    /** How each residual would move if all flows were too high by their stated error, as they are with one meter. */
    double[] sharedErrors(double roughness) throws Refusal;

    /** The greatest flow in a pipe, at the roughness that was last tried. */
    double greatestFlow(Pipe pipe);
}
