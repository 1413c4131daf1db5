<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.headrace.analysis.analyses">
    <analysis id="criticality" name="Pipe criticality" class="com.example.criticality.Criticality"
        description="The demand that is lost when each pipe fails."/>
  </extension>
</plugin>
