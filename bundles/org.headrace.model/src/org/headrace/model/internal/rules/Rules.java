package org.headrace.model.internal.rules;

import java.util.List;

/** The rules, in the order in which their findings are listed. */
public final class Rules {
    public static final List<Rule> ALL = List.of(
            new UniqueNamesRule(),
            new ReferencesRule(),
            new RangesRule(),
            new SettingsRule(),
            new PipeRule(),
            new FittingRule(),
            new StorageRule(),
            new OutletRule(),
            new CurveUseRule(),
            new CurveShapeRule(),
            new ControlRule(),
            new ConditionsRule(),
            new FieldTestRule(),
            new ScenarioRule(),
            new SourceRule());

    private Rules() {}
}
