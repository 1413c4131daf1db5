<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="formats" name="File formats" schema="schema/formats.exsd"/>
  <extension point="org.headrace.io.formats">
    <format extension="pipenet" name="Headrace model"
        reader="org.headrace.io.internal.PipenetFormat" writer="org.headrace.io.internal.PipenetFormat"/>
  </extension>
</plugin>
