<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.headrace.ui.map.editor" name="Map" extensions="pipenet" default="true"
        class="org.headrace.ui.map.internal.MapEditor" icon="platform:/plugin/org.headrace.model.edit/icons/Scheme.svg"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.headrace.ui.map.overview" name="Overview" category="org.headrace.ui"
        class="org.headrace.ui.map.internal.OverviewView" icon="platform:/plugin/org.headrace.ui/icons/fit.svg"/>
  </extension>
</plugin>
