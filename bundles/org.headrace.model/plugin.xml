<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:headrace:pipenet" class="org.headrace.model.PipenetPackage" genModel="model/pipenet.genmodel"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="pipenet" class="org.headrace.model.internal.files.PipenetResourceFactory"/>
  </extension>
</plugin>
