package org.headrace.model.internal.meta;

import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.headrace.hydraulics.FrictionLaws;

/** Hands the built-in friction law whose id follows the class name to the extension point. */
public final class BuiltInLaw implements IExecutableExtension, IExecutableExtensionFactory {
    private String id;

    @Override
    public void setInitializationData(IConfigurationElement declaration, String attribute, Object data) {
        id = (String) data;
    }

    @Override
    public Object create() {
        return FrictionLaws.byId(id).orElseThrow();
    }
}
