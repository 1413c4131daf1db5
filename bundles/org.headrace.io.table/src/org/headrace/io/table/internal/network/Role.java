package org.headrace.io.table.internal.network;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.model.PipenetPackage.Literals;
import org.headrace.model.internal.meta.Property;
import org.headrace.model.internal.meta.ScenarioChanges;

/**
 * What a column holds.
 *
 * @param name that of the feature, in whichever kind of element has it
 * @param dimension null for text
 */
public record Role(String name, String label, Dimension dimension) {
    public static final Role NAME = new Role("name", "Name", null);
    public static final Role ELEMENT = new Role("element", "Kind of element", null);
    public static final Role LENGTH = of(Literals.PIPE, Property.of(Literals.PIPE__LENGTH));
    public static final Role LOCAL_LOSS = of(Literals.PIPE, Property.of(Literals.PIPE__LOSS_COEFFICIENT));
    static final Role CHAINAGE = new Role("chainage", "Chainage", Dimension.LENGTH);
    static final Role X = of(Literals.JUNCTION, Property.of(Literals.NODE__X));
    static final Role Y = of(Literals.JUNCTION, Property.of(Literals.NODE__Y));
    static final Role ELEVATION = of(Literals.JUNCTION, Property.of(Literals.NODE__ELEVATION));
    static final Role FROM = of(Literals.PIPE, Property.of(Literals.LINK__FROM));
    static final Role TO = of(Literals.PIPE, Property.of(Literals.LINK__TO));
    static final Role CURVE_KIND = new Role("kind", "Kind", null);
    static final Role CURVE_X = new Role("x", "x in SI", Dimension.NUMBER);
    static final Role CURVE_Y = new Role("y", "y in SI", Dimension.NUMBER);

    static Role of(EClass kind, Property property) {
        return new Role(
                ScenarioChanges.name(property.feature()),
                property.label(),
                property.isQuantity() ? property.dimension(EcoreUtil.create(kind)) : null);
    }

    /** The headings that stand for it, the surest first. */
    public List<String> headings() {
        String others = switch (name) {
            case "name" -> "id,node,node id,pipe,pipe id,link,link id,label,junction,point,curve";
            case "element" -> "type,kind";
            case "chainage" -> "station,distance,stationing";
            case "x" -> "easting,east,x coord,x coordinate";
            case "y" -> "northing,north,y coord,y coordinate";
            case "elevation" -> "elev,level,invert,invert level,altitude,z";
            case "from" -> "from node,node 1,start,start node,upstream,upstream node";
            case "to" -> "to node,node 2,end,end node,stop node,downstream,downstream node";
            case "diameter" -> "diam,dia,d,inner diameter,internal diameter,pipe diameter,bore";
            case "length" -> "len,l,pipe length";
            case "roughness" -> "k,ks,pipe roughness";
            case "hazenWilliamsC" -> "c,c factor,hw,hazen williams";
            case "manningN" -> "n,manning";
            case "lossCoefficient" -> "minor loss,zeta";
            case "demand" -> "base demand,node demand";
            case "wallThickness" -> "wall";
            default -> name;
        };
        return Stream.concat(Stream.of(name, label), Stream.of(others.split(",")))
                .toList();
    }
}
