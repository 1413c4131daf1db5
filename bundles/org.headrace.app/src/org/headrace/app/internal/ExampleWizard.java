package org.headrace.app.internal;

import java.io.IOException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.INewWizard;
import org.headrace.model.Scheme;
import org.headrace.ui.internal.Widgets;
import org.headrace.ui.internal.workspace.SchemeWizard;

/** Copies an example into a project. */
public final class ExampleWizard extends SchemeWizard implements INewWizard {
    private Example chosen = Example.values()[0];

    public ExampleWizard() {
        super("New Example", "A copy of a worked example, with results.", Example.PROJECT);
    }

    @Override
    protected void createFields(Composite form) {
        for (Example example : Example.values()) {
            Button button = new Button(form, SWT.RADIO);
            button.setText(example.title);
            button.setSelection(example == chosen);
            button.addListener(SWT.Selection, event -> {
                if (button.getSelection()) {
                    chosen = example;
                    suggest(firstName());
                }
            });
            Widgets.label(form, example.summary);
        }
    }

    @Override
    protected String firstName() {
        return chosen.title;
    }

    @Override
    protected Scheme createScheme(String name) throws IOException {
        Scheme scheme = chosen.solved();
        scheme.setName(name);
        return scheme;
    }
}
