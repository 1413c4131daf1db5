package org.headrace.io.epanet.internal;

import java.util.Objects;
import java.util.stream.Stream;
import org.headrace.hydraulics.units.Numbers;
import org.headrace.model.Curve;
import org.headrace.model.CurveKind;
import org.headrace.model.CurvePoint;
import org.headrace.model.DemandModel;
import org.headrace.model.Junction;
import org.headrace.model.Scheme;
import org.headrace.model.query.Elements;
import org.headrace.model.query.Schemes;

/** Writes the title, the options, the times, the patterns and the curves. */
record SettingsWriter(Export out) {
    private static final int FACTORS_IN_A_ROW = 6;

    void write() {
        Scheme scheme = out.scheme;
        Objects.requireNonNullElse(scheme.getDescription(), Elements.name(scheme))
                .lines()
                .forEach(line -> out.row(Section.TITLE, Export.oneLine(line).replaceFirst("^\\s*\"?\\[", "(")));
        options(scheme);
        out.row(Section.TIMES, "DURATION", Numbers.clock(scheme.getDuration()));
        out.row(Section.TIMES, "HYDRAULIC TIMESTEP", Numbers.clock(scheme.getHydraulicStep()));
        out.row(Section.TIMES, "PATTERN TIMESTEP", Numbers.clock(scheme.getPatternStep()));
        out.row(Section.TIMES, "PATTERN START", Numbers.clock(scheme.getPatternStart()));
        out.row(Section.TIMES, "REPORT TIMESTEP", Numbers.clock(scheme.getReportStep()));
        out.row(Section.TIMES, "START CLOCKTIME", Numbers.clock(scheme.getStartClockTime()));
        if (scheme.isSetRuleStep()) {
            out.row(Section.TIMES, "RULE TIMESTEP", Numbers.clock(scheme.getRuleStep()));
        }
        for (org.headrace.model.Pattern pattern : scheme.getPatterns()) {
            for (int i = 0; i < pattern.getFactors().size(); i += FACTORS_IN_A_ROW) {
                out.row(
                        Section.PATTERNS,
                        Stream.concat(
                                        Stream.of(out.patterns.of(pattern)),
                                        pattern.getFactors().stream().skip(i).limit(FACTORS_IN_A_ROW))
                                .toArray());
            }
        }
        scheme.getCurves().stream()
                .filter(curve -> curve.getKind() != CurveKind.NPSH && curve.getKind() != CurveKind.MANOEUVRE)
                .forEach(this::curve);
    }

    private void options(Scheme scheme) {
        out.row(
                Section.OPTIONS,
                "UNITS",
                out.units.flowUnit() == InpUnits.Flow.SI ? InpUnits.Flow.LPS : out.units.flowUnit());
        out.row(Section.OPTIONS, "HEADLOSS", Options.FORMULAS.get(Options.LAWS.indexOf(out.law)));
        out.row(Section.OPTIONS, "SPECIFIC GRAVITY", out.units.specificGravity());
        out.row(Section.OPTIONS, "VISCOSITY", out.liquid.viscosity() / Options.VISCOSITY);
        out.row(Section.OPTIONS, "DEMAND MULTIPLIER", Math.max(scheme.getDemandMultiplier(), 1e-12));
        out.row(Section.OPTIONS, "EMITTER EXPONENT", scheme.getEmitterExponent());
        if (scheme.getDefaultPattern() != null) {
            out.row(Section.OPTIONS, "PATTERN", out.patterns.of(scheme.getDefaultPattern()));
        } else if (scheme.getPatterns().stream()
                .anyMatch(pattern -> out.patterns.of(pattern).equals("1"))) {
            // EPANET would take the pattern named 1 for the default.
            String constant = out.patterns.fresh("constant");
            out.row(Section.OPTIONS, "PATTERN", constant);
            out.row(Section.PATTERNS, constant, 1.0);
        }
        if (scheme.getDemandModel() == DemandModel.PRESSURE_DRIVEN) {
            out.row(Section.OPTIONS, "DEMAND MODEL", "PDA");
            out.row(Section.OPTIONS, "MINIMUM PRESSURE", out.pressure(scheme.getMinimumPressureHead()));
            out.row(Section.OPTIONS, "REQUIRED PRESSURE", out.pressure(scheme.getRequiredPressureHead()));
            out.row(Section.OPTIONS, "PRESSURE EXPONENT", scheme.getPressureExponent());
        }
        if (!scheme.isEmitterBackflow()
                && Schemes.nodes(scheme).stream()
                        .anyMatch(node -> node instanceof Junction junction && junction.getEmitterFlow() > 0)) {
            out.row(Section.OPTIONS, "BACKFLOW ALLOWED", "NO");
            out.note(LinkWriter.NEEDS_2_3, scheme);
        }
        if (out.kept.rows(Section.OPTIONS).isEmpty()) {
            out.row(Section.OPTIONS, "ACCURACY", 1e-5);
        }
    }

    private void curve(Curve curve) {
        for (CurvePoint point : curve.getPoints()) {
            double x = switch (curve.getKind()) {
                case VOLUME -> out.length(point.getX());
                case VALVE_CHARACTERISTIC -> 100 * point.getX();
                default -> out.flow(point.getX());
            };
            double y = switch (curve.getKind()) {
                case VOLUME -> point.getY() / out.units.volume(1);
                case VALVE_CHARACTERISTIC, EFFICIENCY -> 100 * point.getY();
                default -> out.length(point.getY());
            };
            out.row(Section.CURVES, out.curves.of(curve), x, y);
        }
    }
}
