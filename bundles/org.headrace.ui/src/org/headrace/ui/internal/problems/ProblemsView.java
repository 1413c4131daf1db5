package org.headrace.ui.internal.problems;

import org.eclipse.ui.views.markers.MarkerSupportView;

/** The platform's view of markers, as one flat list with room for whole sentences. */
public final class ProblemsView extends MarkerSupportView {
    public static final String ID = "org.headrace.ui.problems";

    public ProblemsView() {
        super("org.headrace.ui.problemList");
    }
}
