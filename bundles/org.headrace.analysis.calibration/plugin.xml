<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.headrace.analysis.analyses">
    <analysis id="calibration" rank="40" name="Calibration" class="org.headrace.analysis.calibration.internal.CalibrationAnalysis"
      description="The equivalent sand roughness that explains the scheme's field tests, with its uncertainty."/>
  </extension>
</plugin>
