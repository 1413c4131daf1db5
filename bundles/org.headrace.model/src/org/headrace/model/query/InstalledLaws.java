package org.headrace.model.query;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.headrace.hydraulics.Friction;
import org.headrace.hydraulics.FrictionLaw;
import org.headrace.hydraulics.FrictionLaws;
import org.headrace.hydraulics.Liquid;
import org.headrace.model.plugins.Extensions;

/** The friction laws that a scheme or a pipe can name: those at {@code org.headrace.model.frictionLaws}. */
public final class InstalledLaws {
    private static final Map<String, FrictionLaw> BY_ID = read();

    private InstalledLaws() {}

    /** The built-in ones come first. */
    public static List<FrictionLaw> all() {
        return List.copyOf(BY_ID.values());
    }

    /** The law with this id. */
    public static Optional<FrictionLaw> byId(String id) {
        return Optional.ofNullable(BY_ID.get(id));
    }

    private static Map<String, FrictionLaw> read() {
        Map<String, FrictionLaw> laws = new LinkedHashMap<>();
        for (Extensions.Contribution<FrictionLaw> each :
                Extensions.load("org.headrace.model.frictionLaws", FrictionLaw.class)) {
            try {
                FrictionLaw own = each.instance();
                FrictionLaw law = FrictionLaws.all().contains(own)
                        ? own
                        : new Watched(
                                each,
                                Objects.requireNonNull(own.id()),
                                Objects.requireNonNull(own.label()),
                                Objects.requireNonNull(own.coefficient()));
                if (laws.putIfAbsent(law.id(), law) != null) {
                    throw new IllegalArgumentException("the id \"" + law.id() + "\" of its friction law is taken");
                }
            } catch (RuntimeException | LinkageError e) {
                Extensions.noteFault(each.blame(e).getMessage() + ".");
            }
        }
        return laws;
    }

    /** An outside law, whose faults would otherwise pass for those of the solver. */
    private record Watched(
            Extensions.Contribution<FrictionLaw> source, String id, String label, Coefficient coefficient)
            implements FrictionLaw {
        @Override
        public Friction friction(double diameter, double wall, Liquid liquid) {
            Friction own;
            try {
                own = source.instance().friction(diameter, wall, liquid);
            } catch (RuntimeException | LinkageError e) {
                throw source.blame(e);
            }
            return new Friction() {
                @Override
                public double gradient(double flow) {
                    return checked(() -> own.gradient(flow));
                }

                @Override
                public double exponent(double flow, double gradient) {
                    return checked(() -> own.exponent(flow, gradient));
                }
            };
        }

        private double checked(DoubleSupplier formula) {
            try {
                double value = formula.getAsDouble();
                if (!(value >= 0 && Double.isFinite(value))) {
                    throw new ArithmeticException("its friction law gave no finite number of zero or more");
                }
                return value;
            } catch (RuntimeException | LinkageError e) {
                throw source.blame(e);
            }
        }
    }
}
