<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.headrace.analysis.analyses">
    <analysis id="steady" name="Steady state" class="org.headrace.analysis.steady.internal.SteadyAnalysis"
        description="Heads and flows at time 0, by the global gradient method."/>
  </extension>
</plugin>
